import { expect, test } from 'vitest';
import { browse, TABLES } from '../../src/browse/browse.js';
import { cellText, viewsOf } from '../../src/browse/table.js';
import { analysed, SCRIPT, SUM, TYPEDEFS } from '../trace/support.js';

const rowsOf = (section) => Array.from({ length: section.rowCount }, (_, index) => section.row(index));
const textsOf = (view, title = '') =>
  rowsOf(view.sections.find((section) => section.title === title)).map(({ cells }) => cells.map(cellText).join('|'));

const ODD = `[ sticky {word} ]
eof = -1
top $ -> item..., eof
item -> word | "if", item | "if", item, "else", item | error, ';' | left, '!' | right, '?' | ['x' | 'y']/..., !act();, '.'
left, right -> '#' = pick();
word -> 'a-z' | word, 'a-z'
`;

test.each([SUM, ODD, SCRIPT, TYPEDEFS, 'top $ -> A, {B | C}\n'])(
  'every link and key of every view leads to a view (%#)',
  (text) => {
    const open = browse(analysed(text));
    const keys = new Set(Object.keys(TABLES));
    for (const key of keys) {
      const view = open(key);
      expect(view.key, view.problem).toBe(key);
      for (const section of view.sections) {
        for (const row of rowsOf(section)) {
          expect(row.cells.length).toBe(section.columns.length);
          for (const next of [...viewsOf(row.keys), ...row.cells.flat().flatMap(({ link }) => link ?? [])])
            keys.add(next);
        }
      }
    }
    expect(keys.size).toBeGreaterThan(40);
  },
);

test('a marked rule is keyed to its marked token, and has its source', () => {
  const studied = analysed(SUM);
  const row = rowsOf(browse(studied)('states').sections[0]).find(({ cells }) => cellText(cells[3]).includes('• name'));
  expect(row.cells[3].filter(({ marked }) => marked).map(({ text }) => text)).toEqual(['• ', 'name']);
  expect(row.keys.token).toBe(studied.grammar.names.get('name'));
  expect(SUM.slice(row.span.start, row.span.end)).toBe(`"let", name, '=', sum`);
});

test('a universe of a million code points takes few rows', () => {
  const rows = textsOf(browse(analysed("[utf8]\neof = -1\ntop $ -> 'α-ω', eof\n"))('characters'));
  expect(rows.length).toBe(260);
  expect(rows.at(-2)).toBe("945..969|'α'..'ω'|2|'α-ω'");
});

test('a pair says what decided its action', () => {
  const open = browse(analysed("[ nonassoc {'<'} ]\neof = -1\ntop $ -> e, eof\ne -> 'n' | e, '<', e | e, '+', e\n"));
  const state = textsOf(open('resolved'))[0].split('|')[0];
  const action = (token) => textsOf(open(`state:${state},token:${token}`), 'Action')[0];
  expect(action("'<'")).toBe(
    "'<'|syntax error (nonassoc)|conflict of a shift with rule 2; precedence: the same level (nonassoc, line 1)",
  );
  expect(action("'+'")).toMatch(
    /^'\+'\|shift to state \d+\|conflict of a shift with rule 2; nothing decides, so it shifts$/,
  );
  expect(action('eof')).toBe("eof|reduce by rule 2: e -> e, '<', e|it can follow the rule");
  expect(action("'n'")).toMatch(/so the default reduction is made$/);
});

test('conflicts are listed also when the grammar expects them', () => {
  const text = "eof = -1\ntop $ -> e, eof\ne -> 'n' | e, '+', e\n";
  const [reported, expected] = [[], ['expected conflicts = 1']].map((set) =>
    textsOf(browse(analysed(text, set))('conflicts')),
  );
  expect(reported).toEqual([expect.stringMatching(/ambiguous\|"n\+n\+n"$/)]);
  expect(expected).toEqual(reported);
});

test.each([
  ['rule', 'there is no table `rule`; did you mean `rules`?'],
  ['constructor', 'there is no table `constructor`'],
  ['state:-1', 'there is no state `-1`'],
  ['token:0', 'there is no token `0`'],
  ['token:let', 'there is no token `let`; did you mean `"let"`?'],
  ['set:sum', 'there is no set `sum`'],
  ['partition:99', 'there is no class `99`'],
  ['rule:1,token:sum', 'there is no view `rule:1,token:sum`'],
  ['state:0,rule:0', 'rule 0 does not stand in state 0'],
])('%s is refused', (key, problem) => {
  expect(browse(analysed(SUM))(key).problem).toBe(problem);
});
