/** For a topic, the words by which users of other tools may ask for it. */
export const OTHER_NAMES: Readonly<Record<string, readonly string[]>> = {
  'scanned grammar': ['lexer', 'tokenizer', 'flex', 'lex', 'yylex', 'longest match', 'phrase'],
  pattern: ['regular expression', 'regex', 'backing up'],
  'delimited pattern': ['nested comment', 'raw string', 'heredoc', 'here document', 'dollar quote', 'closer', 'opener'],
  'procedure of a token': ['yytext', 'yyleng', 'yylval', 'yyless', 'token text', 'typedef name'],
  'reserved word': ['reserved words', 'soft keyword'],
  'start condition': ['start conditions', 'lexer mode', 'BEGIN'],
  '%not': ['trailing context'],
  span: ['location', 'locations', 'position', 'yylloc', 'YYLTYPE'],
  'rule with parameters': ['rules with parameters', 'parameterized rule', 'template'],
};
