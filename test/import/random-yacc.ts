import type { Dice } from '../engines/random/dice.js';

const TOKENS = ['A', 'B', 'C', "'+'", "'-'", "';'"];
/** What `yylex` returns for each of those, and then for three that no rule takes: unknown, `YYerror` and far off. */
const CODES = [258, 259, 260, 43, 45, 59];
const ODD_CODES = [33, 256, 5000];
const STEERING = [
  'YYERROR;',
  'YYERROR;',
  'yyerrok;',
  'yyclearin;',
  'yyerrok; yyclearin;',
  'YYACCEPT;',
  'YYABORT;',
  'return 7;',
];

export interface RandomYacc {
  /** The grammar, whose functions begin with `prefix`. */
  text(prefix: string): string;
  /** Lists of token codes, valid or not. */
  inputs: number[][];
}

/** A grammar whose scanner, actions and destructors tell of all that they see. With `steers`, actions direct recovery. */
export function randomYacc(dice: Dice, steers: boolean): RandomYacc {
  const [locations, pure, union, verbose, destructors] = [0.4, 0.5, 0.5, 0.5, 0.4].map(dice.chance);
  const names = dice.times(2, 5, (index) => `n${index}`);
  const unlevelled = [...TOKENS, 'UNARY'].filter(() => dice.chance(0.7));
  const levels = dice
    .times(0, 4, () => unlevelled.splice(dice.between(0, 3), dice.between(1, 2)))
    .filter(({ length }) => length > 0);
  const tagged = (symbols) =>
    symbols.map((symbol) => `${union ? dice.pick(['<n>', '<box.n>']) : ''} ${symbol}`).join(' ');
  const any = union ? '<n>' : '';

  let actionCount = 0;
  function action(seen: string[], isLast: boolean, isNested: boolean) {
    const own = isLast ? '$$' : `$${any}$`;
    const values = seen.map((element, index) => `$${/^[{e]/.test(element) ? any : ''}${index + 1}`);
    const beneath = isNested && dice.chance(0.2) ? [`$${any}0`] : [];
    const sum = [++actionCount, ...values, ...beneath].reduce((all, next) => `(${all}) % 997 * 3 + ${next}`);
    const places = locations ? ['@$', ...(seen.length > 0 ? ['@1'] : []), '@0'].map((at) => `PLACE(${at});`) : [];
    const change = !isLast && values.length > 0 && dice.chance(0.3) ? `${values[0]}++;` : '';
    const assignment = isLast && seen.length > 0 && dice.chance(0.15) ? '' : `${own} = ${sum};`;
    const odds = seen.includes('error') ? 0.6 : 0.12;
    const steering = steers && dice.chance(odds) ? `if (next_random() % 3 != 0) { ${dice.pick(STEERING)} }` : '';
    const told = `if (tell("action ${actionCount}", ${own}, yychar, YYRECOVERING() + 2 * yynerrs)) YYABORT;`;
    return `{ ${[assignment, told, ...places, change, steering].filter(Boolean).join(' ')} }`;
  }

  const bodies = names.map((name, index) =>
    dice.times(1, 4, (alternative) => {
      if (alternative > 0 && dice.chance(0.25)) return [name, dice.pick(TOKENS), name];
      const symbols = [...TOKENS, ...(alternative === 0 ? names.slice(index + 1) : names), ...names.slice(index + 1)];
      return dice.times(0, 3, () => (dice.chance(0.13) ? 'error' : dice.pick(symbols)));
    }),
  );
  const rules = bodies.map((alternatives, index) => {
    const written = alternatives.map((symbols) => {
      const elements: string[] = [];
      for (const symbol of symbols)
        elements.push(...(dice.chance(0.1) ? [action(elements, false, true), symbol] : [symbol]));
      const level = dice.chance(0.2) ? `%prec ${dice.pick([...TOKENS, 'UNARY'])}` : '';
      const isBare = elements.length > 0 && dice.chance(0.25);
      return [...elements, level, isBare ? '' : action(elements, true, true)].join(' ');
    });
    return `${names[index]}: ${written.join('\n  | ')};`;
  });
  const declarations = [
    locations ? '%locations' : '',
    pure ? '%define api.pure full' : '',
    verbose ? '%define parse.error verbose' : '',
    dice.chance(0.1) ? '%define lr.default-reduction consistent' : '',
    union ? '%union { int n; struct { int n; } box; }' : '',
    `%token ${tagged(TOKENS)}\n%token UNARY\n%type ${tagged(names)}`,
    ...levels.map((tokens) => `%${dice.pick(['left', 'right', 'nonassoc', 'precedence'])} ${tokens.join(' ')}`),
    destructors
      ? `%destructor { tell("discard", $$, 0, 0); ${locations ? 'PLACE(@$);' : ''} } ${union ? '<*>' : '<>'} `
      : '',
  ];
  // The first rule puts a value beneath all others, for $0.
  const separator = dice.pick(TOKENS);
  const recovery = dice.pick(['', `| error ${separator} n0`, `| list error ${separator} n0 | error`, '| error']);
  const top = `top: { $${any}$ = 0; } list;\nlist: n0 | list ${separator} n0 ${recovery};`;
  const [value, location] = pure ? ['(*value)', '(*location)'] : ['yylval', 'yylloc'];
  const lex = `static int yylex(${pure ? `YYSTYPE *value${locations ? ', YYLTYPE *location' : ''}` : 'void'})`;
  const fault = `static void yyerror(${pure && locations ? 'YYLTYPE *location, ' : ''}const char *message)`;
  const setLocation = `${location}.first_line = ${location}.first_column = 2 * read_count; ${location}.last_line = ${location}.last_column = 2 * read_count + 1;`;
  const rest = `${declarations.join('\n')}
%code {
#include "runtime.h"
${lex} { int code = read_token(); ${value}${union ? '.n' : ''} = read_count; ${locations ? setLocation : ''} return code; }
${fault} { tell(message, read_count, 0, 0); ${locations ? `PLACE(${location});` : ''} }
}
%initial-action { $${any}$ = 0; yynerrs = 0; ${locations ? '@$.first_line = @$.last_line = -1;' : ''} }
%%
${top}
${rules.join('\n')}
`;

  const derive = (symbol: string, depth: number): number[] => {
    const alternatives = bodies[names.indexOf(symbol)];
    if (!alternatives) return [CODES[TOKENS.indexOf(symbol)] ?? dice.pick(CODES)];
    return (depth > 3 ? alternatives[0] : dice.pick(alternatives)).flatMap((each) => derive(each, depth + 1));
  };
  const damage = (codes: number[]) =>
    codes.flatMap((code) =>
      dice.chance(0.85) ? [code] : dice.times(0, 2, () => dice.pick(dice.chance(0.8) ? CODES : ODD_CODES)),
    );
  const inputs = dice.times(40, 40, (index) => {
    const codes = dice.times(1, index % 4 === 0 ? 2 : 8, (part) => [
      ...(part > 0 ? derive(separator, 0) : []),
      ...derive('n0', 0),
    ]);
    return (index % 4 === 0 ? codes.flat() : damage(codes.flat())).slice(0, 60);
  });
  return { text: (prefix) => `%define api.prefix {${prefix}}\n${rest}`, inputs };
}
