import type { GrammarInputs, NamedBytes } from '../protocol.js';
import { type Replacement, replacementsBetween } from '../replacements.js';
import { SavedText } from '../saved-text.js';
import type { Reading } from './host.js';
import type { KeptWork } from './kept-work.js';

export function hasKeptEdits(kept: KeptWork): boolean {
  return typeof kept.get('edits').basis === 'string';
}

/** The open grammar: the file as it was last read, and the text as the user has edited it, which the browser keeps. */
export class GrammarDocument {
  text: string;
  /** The digest of the file that the edits were made to. */
  basis: string;
  private saved: SavedText;

  constructor(
    private reading: Reading,
    readonly kept: KeptWork,
  ) {
    this.saved = new SavedText(reading.file.bytes);
    this.text = this.saved.text;
    this.basis = this.digest;
    // A cookie is soon replaced, so what came in one is stored in full.
    if (this.restoreEdits()) this.edit(this.text);
  }

  get name(): string {
    return this.reading.file.name;
  }

  get isEdited(): boolean {
    return this.text !== this.saved.text;
  }

  /** The file has changed under the edits. */
  get isOutdated(): boolean {
    return this.isEdited && this.basis !== this.digest;
  }

  /** With the file as it was read. */
  get settings(): GrammarInputs {
    return this.reading;
  }

  get inputs(): GrammarInputs {
    return { ...this.reading, file: this.editedFile };
  }

  get editedFile(): NamedBytes {
    return { name: this.name, bytes: this.saved.bytesWith(this.text) };
  }

  /** One that makes `editedFile` UTF-8, which the file was not. */
  get foreignCharacter(): string | undefined {
    return this.isEdited ? this.saved.foreignCharacterIn(this.text) : undefined;
  }

  private get digest(): string {
    return this.reading.digest ?? '';
  }

  edit(text: string): void {
    this.text = text;
    if (!this.isEdited) this.basis = this.digest;
    const { basis, saved } = this;
    const brief = this.isOutdated ? { basis, text } : { basis, replacements: replacementsBetween(saved.text, text) };
    if (this.isEdited) this.kept.set('edits', { basis, text }, brief);
    else this.kept.set('edits', undefined);
  }

  discardEdits(): void {
    this.edit(this.saved.text);
  }

  /** Leaves alone what the browser keeps, which is the business of the tab that dropped them. */
  forgetEdits(): void {
    this.text = this.saved.text;
    this.basis = this.digest;
  }

  /** Takes up what an earlier page or another tab has kept. Says whether there was any. */
  restoreEdits(): boolean {
    const { basis, text, replacements } = this.kept.get('edits');
    const isPatch = basis === this.digest && Array.isArray(replacements);
    const restored = isPatch ? replacements.reduceRight(replace, this.saved.text) : text;
    if (typeof basis !== 'string' || typeof restored !== 'string') return false;
    this.basis = basis;
    this.text = restored;
    return true;
  }

  /** Takes the new settings, and the new text unless that would drop edits. Says whether either has changed. */
  follow(reading: Reading): boolean {
    const factsOf = ({ digest, configurations }: Reading) =>
      JSON.stringify([digest, configurations.map(({ name, bytes }) => [name, bytes.join()])]);
    const hasChanged = factsOf(reading) !== factsOf(this.reading);
    const { isEdited, isOutdated, saved } = this;
    this.reading = reading;
    this.saved = new SavedText(reading.file.bytes);
    if (!isEdited) this.text = this.saved.text;
    if (!isEdited || (!isOutdated && saved.text === this.saved.text)) this.basis = this.digest;
    // Another tab may have typed on since.
    if (isEdited && hasChanged && this.kept.get('edits').text === this.text) this.edit(this.text);
    return hasChanged;
  }

  /** The user may have typed on while `file` was being written. */
  noteSaved(file: NamedBytes, digest: string): void {
    this.reading = { ...this.reading, file, digest };
    this.saved = new SavedText(file.bytes);
    this.basis = digest;
    this.edit(this.text);
  }
}

function replace(text: string, { from, to, insert }: Replacement): string {
  return text.slice(0, from) + insert + text.slice(to);
}
