import { bigGrammar } from './big-grammar.js';

export const FORMS = ['token codes', 'scanned', 'characters'] as const;
export type Form = (typeof FORMS)[number];

const PUNCTUATION: Readonly<Record<string, string>> = {
  OR: '"or"',
  AND: '"and"',
  EQ: "'='",
  LT: "'<'",
  PLUS: "'+'",
  MINUS: "'-'",
  STAR: "'*'",
  SLASH: "'/'",
  OPEN: "'('",
  CLOSE: "')'",
  COMMA: "','",
  DOT: "'.'",
  SEMI: "';'",
};

const WORDS = `eof = -1
letter = 'a-z' + '_'
digit = '0-9'
IDENT -> letter | IDENT, letter + digit
NUMBER -> digit | NUMBER, digit
TEXT -> '"', ~(eof + '"')?..., '"'
`;

const SECTIONS = {
  scanned: "[\n  disregard ' '\n  scan {IDENT, NUMBER, TEXT}\n]\n",
  characters:
    "[\n  disregard ' '\n  lexeme {IDENT, NUMBER, TEXT}\n  distinguish lexemes\n  distinguish keywords {letter + digit}\n]\n",
};

/**
 * The large SQL-like grammar with a conflict in each statement: two optional clauses can begin alike. Over characters,
 * every second statement also has a keyword anomaly, since a word can follow its target in only one of two contexts.
 */
export function troubledGrammar(statements: number): { syn: Record<Form, string>; yacc: string } {
  const { syn, yacc } = bigGrammar(statements);
  const added: [left: string, right: string][] = [];
  for (let i = 0; i < statements; i++) {
    const [, head] = new RegExp(`^s${i}: (\\w+ \\w+ \\w+)`, 'm').exec(yacc) ?? [];
    const [, word] = new RegExp(`^s${i}c0: (\\w+)`, 'm').exec(yacc) ?? [];
    added.push([`s${i}c1`, `${word} STAR`]);
    if (i % 2 === 1) continue;
    added.push([`s${i}`, `${head} EQ t${i} R99`], [`s${i}`, `${head} LT t${i} STAR`]);
    added.push([`t${i}`, 'TEXT'], [`t${i}`, 'TEXT IDENT']);
  }
  const codes = syn + added.map(([left, right]) => `${left} -> ${right.replaceAll(' ', ', ')}\n`).join('');
  const spelled = codes
    .replace(/^\w+ = \d+\n/gm, '')
    .replace(/\b[KR]\d+\b/g, (keyword) => `"${keyword.toLowerCase()}"`)
    .replace(/\b[A-Z]+\b/g, (name) => PUNCTUATION[name] ?? name);
  return {
    syn: {
      'token codes': codes,
      scanned: SECTIONS.scanned + WORDS + spelled,
      characters: SECTIONS.characters + WORDS + spelled,
    },
    yacc: yacc + added.map(([left, right]) => `${left}: ${right};\n`).join(''),
  };
}
