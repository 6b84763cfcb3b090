import { Random } from './random.js';

const LEVELS = [
  ['OR', 'AND'],
  ['EQ', 'LT'],
  ['PLUS', 'MINUS'],
  ['STAR', 'SLASH'],
  ['BAR', 'AMPERSAND'],
  ['CARET', 'PERCENT'],
];
const PUNCTUATION = ['OPEN', 'CLOSE', 'COMMA', 'DOT', 'SEMI', 'IDENT', 'NUMBER', 'TEXT'];
const TAILS = ['expr', 'path', 'NUMBER', 'TEXT', 'OPEN exprs CLOSE'];

export interface GrammarSize {
  readonly statements: number;
  /** Keywords that may also be names. */
  readonly free: number;
  /** The other keywords: a multiple of 4, from 8 up. */
  readonly reserved: number;
  /** Levels of precedence, up to 6. */
  readonly levels: number;
}

export interface Rules {
  readonly tokens: readonly string[];
  /** Left-associative operators, the loosest first. */
  readonly levels: readonly (readonly string[])[];
  readonly rules: readonly (readonly [left: string, right: string])[];
}

/** About the size of PostgreSQL's grammar. */
export const USUAL_SIZE: GrammarSize = { statements: 380, free: 400, reserved: 100, levels: 4 };

export const USUAL_STATEMENTS = USUAL_SIZE.statements;

/** The rules of an SQL-like language. As in SQL, most keywords may also be names. */
export function sqlRules(size: GrammarSize): Rules {
  const random = new Random(1);
  const levels = LEVELS.slice(0, size.levels);
  const free = Array.from({ length: size.free }, (_, i) => `K${i}`);
  const reserved = Array.from({ length: size.reserved }, (_, i) => `R${i}`);
  const verbs = size.reserved / 2;
  const clauseWords = [reserved.slice(verbs, 1.5 * verbs), reserved.slice(1.5 * verbs)];
  const rules: [left: string, right: string][] = [];
  const add = (left: string, ...rights: string[]) => {
    for (const right of rights) rules.push([left, right]);
  };
  add('script', 'statement', 'script SEMI statement');
  add('name', 'IDENT', 'keyword');
  add('keyword', ...free);
  add('path', 'name', 'path DOT name');
  add('exprs', 'expr', 'exprs COMMA expr');
  add('expr', ...levels.flat().map((operator) => `expr ${operator} expr`));
  add('expr', 'path', 'NUMBER', 'TEXT', 'OPEN expr CLOSE', 'path OPEN exprs CLOSE');
  for (let i = 0; i < size.statements; i++) {
    const variant = Math.floor(i / verbs);
    const head = `${reserved[i % verbs]} ${free[variant % size.free]} ${free[Math.floor(variant / size.free)]}`;
    add('statement', `s${i}`);
    add(`s${i}`, `${head} path s${i}c0 s${i}c1`);
    for (const [clause, words] of clauseWords.entries()) {
      const rights = random.sample(words, 2).map((word) => `${word} ${random.pick(free)} ${random.pick(TAILS)}`);
      add(`s${i}c${clause}`, '', ...rights);
    }
  }
  return { tokens: [...levels.flat(), ...PUNCTUATION, ...free, ...reserved], levels, rules };
}

/** Those rules over numbered tokens, written for agcl and for bison. */
export function bigGrammar(statements: number): { rules: number; syn: string; yacc: string } {
  const { tokens, levels, rules } = sqlRules({ ...USUAL_SIZE, statements });
  const syn = [
    '[',
    ...levels.map((level) => `  left {${level.join(', ')}}`),
    ']',
    'eof = 0',
    ...tokens.map((token, index) => `${token} = ${258 + index}`),
    'top $ -> script, eof',
    ...rules.map(([left, right]) => `${left} -> ${right.replaceAll(' ', ', ')}`),
  ];
  const yacc = [
    `%token ${tokens.join(' ')}`,
    ...levels.map((level) => `%left ${level.join(' ')}`),
    '%%',
    ...rules.map(([left, right]) => `${left}: ${right};`),
  ];
  return { rules: rules.length, syn: `${syn.join('\n')}\n`, yacc: `${yacc.join('\n')}\n` };
}
