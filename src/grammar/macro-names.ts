import type { SyntaxFile } from '../syntax/syntax-file.js';

/** Every macro that user code may define, use or rename. */
export const MACROS: readonly string[] = [
  'GET_INPUT',
  'SYNTAX_ERROR',
  'PARSER_STACK_OVERFLOW',
  'REDUCTION_TOKEN_ERROR',
  'MISSING_FORMAT',
  'UNEXPECTED_FORMAT',
  'UNFINISHED_FORMAT',
  'UNNAMED_TOKEN',
  'FIRST_LINE',
  'FIRST_COLUMN',
  'TAB_SPACING',
  'AG_NEWLINE',
  'AG_RETURN',
  'AG_FORMFEED',
  'AG_TABCHAR',
  'CONVERT_CASE',
  'INPUT_CODE',
  'INPUT_VALUE',
  'GET_CONTEXT',
  'CONTEXT',
  'RULE_CONTEXT',
  'RULE_SPAN',
  'RULE_VALUE',
  'VALUE_BENEATH',
  'SPAN_BENEATH',
  'PROCEDURE_LOCALS',
  'CALL_YYLEX',
  'CALL_YYERROR',
  'ERROR_CONTEXT',
  'PCONTEXT',
  'PRULE_CONTEXT',
  'PERROR_CONTEXT',
  'CHANGE_REDUCTION',
  'TOKEN_NAMES',
  'PCB',
  'PCB_POINTER',
  'PCB_DECL',
  'PCB_TYPE',
  'AG_RUNNING_CODE',
  'AG_SUCCESS_CODE',
  'AG_SYNTAX_ERROR_CODE',
  'AG_REDUCTION_ERROR_CODE',
  'AG_STACK_ERROR_CODE',
  'AG_SEMANTIC_ERROR_CODE',
  'AG_MALLOC',
  'AG_FREE',
  'AG_DEBUG_WRITE',
  'AG_PORTABLE',
];

export const renameStatements = ({ attributes }: SyntaxFile) =>
  attributes.filter((item) => item.kind === 'rename macro');

/** The name that a macro goes by after `rename macro`. */
export function renamed(syntax: SyntaxFile, macro: string): string {
  return renameStatements(syntax).findLast(({ from }) => from.name === macro)?.to.name ?? macro;
}
