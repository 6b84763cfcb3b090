import { ask } from './dialogs.js';
import { download } from './files.js';
import type { GrammarDocument } from './grammar-document.js';
import type { ServedHost } from './served-host.js';

/** Says whether the file now holds the text, which it does not if the user thinks better of it. */
export async function saveDocument(host: ServedHost, document: GrammarDocument): Promise<boolean> {
  if (!(await mayEncode(document))) return false;
  for (let known = document.basis; ; ) {
    const file = document.editedFile;
    const { isSaved, digest } = await host.save(file, known);
    if (isSaved) {
      document.noteSaved(file, digest);
      return true;
    }
    const answer = await (digest === ''
      ? ask('Save it again?', `${file.name} has been deleted from the disk.`, 'Save')
      : ask(
          'Overwrite the file?',
          `${file.name} has changed on disk since you began these edits. Saving would replace those changes.`,
          'Overwrite',
        ));
    if (!answer) return false;
    known = digest;
  }
}

export async function downloadDocument(document: GrammarDocument): Promise<boolean> {
  const agrees = await mayEncode(document);
  if (agrees) download(document.editedFile);
  return agrees;
}

/** Asks before edits are dropped, and offers a copy. */
export async function mayDropEdits(document: GrammarDocument | undefined): Promise<boolean> {
  if (!document?.isEdited) return true;
  const text = `Your edits to ${document.name} are only in this page. The file itself does not have them.`;
  const answer = await ask('Discard your edits?', text, 'Discard Edits', 'Download and Continue');
  return answer === 'Download and Continue' ? downloadDocument(document) : answer !== undefined;
}

async function mayEncode({ name, text, foreignCharacter }: GrammarDocument): Promise<boolean> {
  if (foreignCharacter === undefined) return true;
  const line = text.slice(0, text.indexOf(foreignCharacter)).split('\n').length;
  const reason = `${name} is in Windows-1252, which cannot keep the \`${foreignCharacter}\` on line ${line}. In UTF-8, every character beyond ASCII gets other bytes, in the C code too.`;
  return (await ask('Change the encoding?', reason, 'Save as UTF-8')) !== undefined;
}
