/** What the command and the page say to each other. Bytes travel as base64. */
export interface PackedFile {
  readonly name: string;
  readonly base64: string;
}

/** A grammar and all that the command line adds to it. */
export interface PackedInputs {
  readonly file: PackedFile;
  readonly configurations: readonly PackedFile[];
  readonly overrides: readonly string[];
  /** The codes of silenced warnings. */
  readonly allowed: readonly string[];
  /** Changes whenever one of the files does. Only a server gives it. */
  readonly stamp?: string;
  /** Of the grammar's bytes. Empty if there is no such file. */
  readonly digest?: string;
}

/** The data that a page starts from. */
export type Launch =
  | { readonly kind: 'saved'; readonly inputs: PackedInputs; readonly cases?: PackedFile }
  | {
      readonly kind: 'served';
      readonly grammar?: string;
      /** Tells one served folder from another, without saying where it is. */
      readonly folderId: string;
    };

export interface Listing {
  readonly files: readonly string[];
  /** The folder holds more than was looked at. */
  readonly isPartial: boolean;
}

export interface BuildResult {
  readonly written: readonly string[];
  readonly problems: readonly string[];
  /** Outputs outside the folder. To build, ask again with these as `agreed`, in JSON. */
  readonly outside?: readonly string[];
}

/** `digest` is that of the file as it now is: the new one, or the one that stood in the way. */
export interface SaveResult {
  readonly isSaved: boolean;
  readonly digest: string;
}

/** Where a grammar's cases are, as for `--test`. */
export function casesNameOf(grammar: string): string {
  return `${grammar.replace(/(?<=[^/])\.[^./]*$/, '')}.cases`;
}

export const LAUNCH_ELEMENT = 'launch';
/** The page's cookies are kept to this path, so that other local servers are not sent them. */
export const SERVED_PATH = '/workbench/';
export const MAX_INPUT_BYTES = 16 * 1024 * 1024;
