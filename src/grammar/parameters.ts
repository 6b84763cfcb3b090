import type { Settings } from './settings.js';

export type ParameterKind =
  | 'switch'
  | 'integer'
  | 'string'
  /** A string that names a file to write. */
  | 'file'
  /** A string that makes C names, with `$` and `%` in it. */
  | 'pattern'
  | 'type'
  | 'token'
  | 'identifier'
  | 'engine'
  /** Served DOS or a compiler older than ANSI C. Any value is accepted. */
  | 'ignored';

export interface ParameterDefinition {
  /** As it is written, in lower case. */
  readonly name: string;
  readonly key?: keyof Settings;
  readonly kind: ParameterKind;
  /** `#` stands for the syntax file's name. */
  readonly default?: boolean | number | string;
  readonly range?: readonly [number, number];
}

export const PARAMETERS: readonly ParameterDefinition[] = [
  { name: 'allow macros', key: 'allowMacros', kind: 'switch', default: true },
  { name: 'auto init', key: 'autoInit', kind: 'switch', default: true },
  { name: 'auto resynch', key: 'autoResynch', kind: 'switch', default: false },
  { name: 'backtrack', key: 'backtrack', kind: 'switch', default: true },
  { name: 'bounded input', key: 'boundedInput', kind: 'switch', default: false },
  { name: 'case sensitive', key: 'caseSensitive', kind: 'switch', default: true },
  { name: 'chunked input', key: 'chunkedInput', kind: 'switch', default: false },
  { name: 'const data', key: 'constData', kind: 'switch', default: true },
  { name: 'context type', key: 'contextType', kind: 'type' },
  { name: 'coverage file name', key: 'coverageFileName', kind: 'file', default: '#.nrc' },
  { name: 'debug', key: 'debug', kind: 'switch', default: false },
  { name: 'declare pcb', key: 'declarePcb', kind: 'switch', default: true },
  { name: 'default input type', key: 'defaultInputType', kind: 'type', default: 'int' },
  { name: 'default reductions', key: 'defaultReductions', kind: 'switch', default: true },
  { name: 'default token type', key: 'defaultTokenType', kind: 'type', default: 'void' },
  { name: 'diagnose errors', key: 'diagnoseErrors', kind: 'switch', default: true },
  { name: 'distinguish lexemes', key: 'distinguishLexemes', kind: 'switch', default: false },
  { name: 'engine', key: 'engine', kind: 'engine', default: 'auto' },
  { name: 'enum constant name', key: 'enumConstantName', kind: 'pattern', default: '$_%_token' },
  { name: 'eof token', key: 'eofToken', kind: 'token', default: 'eof' },
  { name: 'error code', key: 'errorCode', kind: 'integer', default: 256, range: [1, 2_000_000_000] },
  { name: 'error frame', key: 'errorFrame', kind: 'switch', default: false },
  { name: 'error token', key: 'errorToken', kind: 'token', default: 'error' },
  { name: 'error trace', key: 'errorTrace', kind: 'switch', default: false },
  { name: 'escape backslashes', key: 'escapeBackslashes', kind: 'switch', default: false },
  { name: 'event driven', key: 'eventDriven', kind: 'switch', default: false },
  { name: 'expected conflicts', key: 'expectedConflicts', kind: 'integer', range: [0, 1_000_000] },
  { name: 'expected tokens', key: 'expectedTokens', kind: 'switch', default: false },
  { name: 'freestanding', key: 'freestanding', kind: 'switch', default: false },
  { name: 'grammar token', key: 'grammarToken', kind: 'token', default: 'grammar' },
  { name: 'growable stack', key: 'growableStack', kind: 'switch', default: false },
  { name: 'header file name', key: 'headerFileName', kind: 'file', default: '#.h' },
  { name: 'ielr', key: 'ielr', kind: 'switch', default: false },
  { name: 'input values', key: 'inputValues', kind: 'switch', default: false },
  { name: 'iso latin 1', key: 'isoLatin1', kind: 'switch', default: true },
  { name: 'line numbers', key: 'lineNumbers', kind: 'switch', default: false },
  { name: 'line numbers path', key: 'lineNumbersPath', kind: 'string' },
  { name: 'lines and columns', key: 'linesAndColumns', kind: 'switch', default: true },
  { name: 'main program', key: 'mainProgram', kind: 'switch', default: true },
  { name: 'max conflicts', key: 'maxConflicts', kind: 'integer', default: 50, range: [0, 1_000_000] },
  { name: 'nest comments', key: 'nestComments', kind: 'switch', default: false },
  { name: 'no cr', key: 'noCr', kind: 'switch', default: false },
  { name: 'parser file name', key: 'parserFileName', kind: 'file', default: '#.c' },
  { name: 'parser name', key: 'parserName', kind: 'identifier', default: '#' },
  { name: 'parser stack alignment', key: 'parserStackAlignment', kind: 'type', default: 'long' },
  {
    name: 'parser stack limit',
    key: 'parserStackLimit',
    kind: 'integer',
    default: 10_000_000,
    range: [1, 2_000_000_000],
  },
  { name: 'parser stack size', key: 'parserStackSize', kind: 'integer', default: 128, range: [1, 10_000_000] },
  { name: 'pointer input', key: 'pointerInput', kind: 'switch', default: false },
  { name: 'pointer type', key: 'pointerType', kind: 'type', default: 'unsigned char *' },
  { name: 'reduction choices', key: 'reductionChoices', kind: 'switch', default: false },
  { name: 'reentrant parser', key: 'reentrantParser', kind: 'switch', default: false },
  { name: 'rule coverage', key: 'ruleCoverage', kind: 'switch', default: false },
  { name: 'spans', key: 'spans', kind: 'switch', default: false },
  { name: 'tab spacing', key: 'tabSpacing', kind: 'integer', default: 8, range: [1, 1_000] },
  { name: 'test file binary', key: 'testFileBinary', kind: 'switch', default: false },
  { name: 'test file mask', key: 'testFileMask', kind: 'string', default: '*' },
  { name: 'test range', key: 'testRange', kind: 'switch', default: true },
  { name: 'token buffer size', key: 'tokenBufferSize', kind: 'integer', default: 4096, range: [1, 100_000_000] },
  { name: 'token names', key: 'tokenNames', kind: 'switch', default: false },
  { name: 'traditional engine', key: 'traditionalEngine', kind: 'switch', default: false },
  { name: 'utf8', key: 'utf8', kind: 'switch', default: false },
  { name: 'yacc interface', key: 'yaccInterface', kind: 'switch', default: false },
  { name: 'yacc parsing', key: 'yaccParsing', kind: 'switch', default: false },
  { name: 'bottom margin', kind: 'ignored' },
  { name: 'bright background', kind: 'ignored' },
  { name: 'compile command', kind: 'ignored' },
  { name: 'edit command', kind: 'ignored' },
  { name: 'enable mouse', kind: 'ignored' },
  { name: 'far tables', kind: 'ignored' },
  { name: 'line length', kind: 'ignored' },
  { name: 'near functions', kind: 'ignored' },
  { name: 'old style', kind: 'ignored' },
  { name: 'page length', kind: 'ignored' },
  { name: 'print file name', kind: 'ignored' },
  { name: 'quick reference', kind: 'ignored' },
  { name: 'top margin', kind: 'ignored' },
  { name: 'video mode', kind: 'ignored' },
];
