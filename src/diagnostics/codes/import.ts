/** Problems with a grammar for yacc or bison. */
export const IMPORT_CODES = {
  'bad-yacc': 'error',
  'cannot-import': 'error',
  'not-imported': 'warning',
} as const;
