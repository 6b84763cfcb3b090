import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { readDocument } from '../../src/language/index.js';
import { EXAMPLES } from '../language/support.js';
import { projectPath } from '../support/folders.js';

const GRAMMARS = {
  'source.syn': 'editors/syn.tmLanguage.json',
  // The one that VS Code has.
  'source.c': 'node_modules/tm-grammars/grammars/c.json',
};
let grammar: textmate.IGrammar;

beforeAll(async () => {
  await oniguruma.loadWASM(readFileSync(projectPath('node_modules/vscode-oniguruma/release/onig.wasm')));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (scope) => GRAMMARS[scope] && JSON.parse(readFileSync(projectPath(GRAMMARS[scope]), 'utf8')),
  });
  grammar = await registry.loadGrammar('source.syn');
});

/** The scopes of each character. */
function highlight(text: string) {
  let state = textmate.INITIAL;
  return text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return Array.from({ length: line.length + 1 }, (_, at) =>
      tokens.findLast(({ startIndex }) => startIndex <= at).scopes.join(' '),
    );
  });
}

const SCOPES = {
  head: /entity\.name\.function\.syn$/,
  use: /variable\.other\.token\.syn$/,
  parameter: /variable\.parameter\.syn$/,
  binding: /variable\.parameter\.syn$/,
  setting: /support\.type\.property-name\.syn$/,
  statement: /keyword\.other\.attribute\.syn$/,
  mark: /keyword\.control\.directive\.syn$/,
  literal: /^(?!.*embedded).*(string\.quoted|constant)\./,
  code: /meta\.embedded\.(block|line)\.c/,
  comment: /comment\.\S+\.syn$/,
};

const AWKWARD = String.raw`{ const char *brace = "}"; /* } */ }
[ disregard white space
  enum {a, b = 5}
  extend pcb
  { int depth; }
  wrapper {std::map<int, int>}
  parser file name = "#.c" // ]
  ~backtrack ]
set =
  'a' + // more
  ^Z - 0..9
action = !count++;
(std::pair<int, void (*)()>) first, second $
 -> set:x@s, /* ; */
    ['[', '{' | "=" = f(x);]...,
    {'\''}/... =
 // later;
 { return p->q; }
 | !{ g(';'); }:n, set %prec a = (struct T){1, 2}.x
   + 1; | second
last -> '-' - '-' %not ';'
`;

test.each([...EXAMPLES.filter(({ name }) => !name.startsWith('linear')), { name: 'awkward.syn', content: AWKWARD }])(
  'in $name, the colours agree with how agcl reads it',
  (file) => {
    const { source, pieces, syntax, damage } = readDocument(file);
    expect(damage).toEqual([]);
    const scopes = highlight(source.text);
    const parts = [...pieces, ...syntax.comments.map((span) => ({ role: 'comment', span }))];
    const wrong = parts.flatMap(({ role, span: { start, end } }) => {
      const isRight = (at) => at < start || !/\S/.test(source.text[at]) || SCOPES[role].test(scopes[at]);
      const isWrong = role in SCOPES && !(isRight(start) && isRight(end - 1));
      return isWrong
        ? `${role} ${source.text.slice(start, end).slice(0, 60)}: ${scopes[start]} to ${scopes[end - 1]}`
        : [];
    });
    expect(wrong).toEqual([]);
    expect(scopes.at(-1)).toBe('source.syn');
  },
);

test('embedded C has the colours of C', () => {
  const text = '{\n#include <stdio.h>\n}\n(int) s $ -> \'a\' = sizeof "b";\n -> s = { return 42; }';
  const scopes = highlight(text);
  const scopeOf = (word) => scopes[text.indexOf(word)];
  expect(scopeOf('include')).toMatch(/keyword\.control\.directive\.include\.c/);
  expect(scopeOf('"b"')).toMatch(/string\.quoted\.double\.c/);
  expect(scopeOf('return')).toMatch(/keyword\.control\.c$/);
  expect(scopeOf('42')).toMatch(/constant\.numeric\.decimal\.c$/);
  expect(scopeOf('int)')).toMatch(/storage\.type\.syn$/);
});

test.each(["s -> {'a', 'b", 's -> a = f', '[ debug', '(int s -> a'])(
  'what %j leaves open ends by the next rule',
  (line) => {
    const text = `${line}\n -> next`;
    expect(highlight(text)[text.indexOf('next')]).toBe('source.syn variable.other.token.syn');
  },
);
