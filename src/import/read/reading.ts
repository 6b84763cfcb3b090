import type { YaccFile } from '../yacc-file.js';
import type { Symbols } from './symbols.js';
import type { YaccScanner } from './yacc-scanner.js';

/** A `.y` file that is being read. */
export interface Reading {
  readonly file: YaccFile;
  readonly scanner: YaccScanner;
  readonly symbols: Symbols;
}
