import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { type Findings, type GrammarDocument, readDocument, type TokenFacts } from '../../language/index.js';
import type { InputFile } from '../../pipeline.js';
import { MAX_FILE_BYTES } from '../../syntax/limits.js';
import { diagnosticOf } from '../failure.js';
import type { Options } from '../options.js';
import { readFile } from '../read-file.js';
import { judge } from '../reporter.js';
import { type Inputs, overridesOf } from '../study-grammar.js';
import { Analyst } from './analyst.js';
import { asWindows1252, configurationsOf, isSavedAsWindows1252, pathOf, stampOf } from './editor-inputs.js';
import { Places } from './places.js';

export interface Surroundings {
  readonly options: Options;
  /** The folders of the editor's workspace. */
  readonly roots: readonly string[];
  readonly onMessages: (grammar: OpenGrammar) => void;
}

/** A grammar that is open in the editor, and what is known of it. */
export class OpenGrammar {
  /** What its messages call it. */
  readonly name: string;
  version = 0;
  places = new Places();
  /** Undefined until the present text has been analysed. */
  diagnostics: readonly Diagnostic[] | undefined;
  /** From the latest analysis that got through, which may be of an earlier text. */
  facts: TokenFacts | undefined;

  private readonly path: string | undefined;
  private readonly analyst = new Analyst((findings) => this.receive(findings));
  private file: InputFile;
  private isWindows1252: boolean;
  private configurations: InputFile[] = [];
  private unreadable: Diagnostic[] = [];
  private stamp = '';
  private read: GrammarDocument | undefined;

  constructor(
    readonly uri: string,
    private readonly surroundings: Surroundings,
  ) {
    this.path = pathOf(uri);
    this.name = this.path ?? uri.replace(/^.*[:/]/, '');
    this.file = { name: this.name, content: '' };
    this.isWindows1252 = isSavedAsWindows1252(this.path);
  }

  get document(): GrammarDocument {
    this.read ??= readDocument(this.file, this.inputs);
    return this.read;
  }

  change(text: string, version: number): void {
    this.version = version;
    this.places = new Places(text);
    this.file = { name: this.name, content: this.isWindows1252 ? asWindows1252(text) : text };
    this.readConfigurations();
    this.analyse();
  }

  /** It may have been saved in another encoding. */
  followSave(text: string): void {
    if (this.isWindows1252 === isSavedAsWindows1252(this.path)) return;
    this.isWindows1252 = !this.isWindows1252;
    this.change(text, this.version);
  }

  followConfigurations(): void {
    if (this.readConfigurations()) this.analyse();
  }

  close(): void {
    this.analyst.close();
  }

  private get inputs(): Inputs {
    return { file: this.file, configurations: this.configurations, overrides: overridesOf(this.surroundings.options) };
  }

  /** Says whether they have changed. */
  private readConfigurations(): boolean {
    const paths = configurationsOf(this.surroundings.options, this.path, this.surroundings.roots);
    const stamp = stampOf(paths);
    if (stamp === this.stamp) return false;
    this.stamp = stamp;
    this.configurations = [];
    this.unreadable = [];
    for (const name of paths) {
      try {
        this.configurations.push({ name, content: readFile(name, 'the configuration file', MAX_FILE_BYTES) });
      } catch (error) {
        this.unreadable.push(diagnosticOf(error, name));
      }
    }
    return true;
  }

  private analyse(): void {
    this.read = undefined;
    this.diagnostics = undefined;
    this.analyst.analyse(this.inputs, this.surroundings.options.allow);
  }

  private receive({ diagnostics, facts }: Findings): void {
    this.diagnostics = judge([...this.unreadable, ...diagnostics], this.surroundings.options);
    this.facts = facts ?? this.facts;
    this.surroundings.onMessages(this);
  }
}
