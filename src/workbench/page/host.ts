import type { GrammarInputs, NamedBytes } from '../protocol.js';
import type { PackedFile, PackedInputs } from '../server-protocol.js';
import type { KeptWork } from './kept-work.js';

export const MOST_RECENT = 6;
export const GRAMMAR_MASK = '*.syn';

export interface Reading extends GrammarInputs {
  readonly stamp?: string;
  readonly digest?: string;
}

export interface PickedInput extends NamedBytes {
  /** `name` is a path under the served folder. */
  readonly isServed?: boolean;
}

/** Where grammars and inputs come from: a saved page's own data, or a server. */
export interface Host {
  /** The grammar to start with. */
  readonly first: string | undefined;
  /** The latest first. */
  readonly recent: readonly string[];
  workOn(name: string): KeptWork;
  noteOpened(name: string): void;
  /** The grammar and its settings, as they are now. */
  read(name: string, mayBeAbsent?: boolean): Promise<Reading>;
  /** Says whether it did, which it does not if the name is taken. */
  create(file: NamedBytes): Promise<boolean>;
  readCases(grammar: string): Promise<NamedBytes | undefined>;
  addCase(grammar: string, line: string): Promise<void>;
  pickGrammar(): Promise<string | undefined>;
  pickInput(title: string, mask: string): Promise<PickedInput | undefined>;
}

export function packFile({ name, bytes }: NamedBytes): PackedFile {
  return { name, base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')) };
}

export function unpackFile({ name, base64 }: PackedFile): NamedBytes {
  const text = atob(base64);
  return { name, bytes: new Uint8Array(text.length).map((_, index) => text.charCodeAt(index)) };
}

export function unpack({ file, configurations, ...rest }: PackedInputs): Reading {
  return { ...rest, file: unpackFile(file), configurations: configurations.map(unpackFile) };
}
