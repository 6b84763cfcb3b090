import { ANALYSIS_CODES } from './codes/analysis.js';
import { COMMAND_CODES } from './codes/command.js';
import { GRAMMAR_CODES } from './codes/grammar.js';
import { IMPORT_CODES } from './codes/import.js';
import { TRACE_CODES } from './codes/trace.js';

/** Every message code, with its severity. Codes are part of the interface: add to them, never rename. */
export const CODES = {
  ...GRAMMAR_CODES,
  ...ANALYSIS_CODES,
  ...TRACE_CODES,
  ...IMPORT_CODES,
  ...COMMAND_CODES,
} as const;

export type Code = keyof typeof CODES;
