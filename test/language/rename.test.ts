import { expect, test } from 'vitest';
import { applyEdits } from '../../src/diagnostics/edits.js';
import { compile } from '../../src/index.js';
import { prepareRename, readDocument, rename } from '../../src/language/index.js';
import { study } from '../../src/pipeline.js';
import { buildProgram, generate } from '../support/compile-c.js';
import { at, EXAMPLES } from './support.js';

function renamed(marked, name, options?) {
  const [document, offset] = at(marked, options);
  const result = rename(document, offset, name);
  return 'refusal' in result ? result.refusal : applyEdits(document.source.text, result.edits);
}

test('a name of several words changes wherever it stands, and C follows', async () => {
  const text = renamed(
    `[ grammar token = whole ]
whole -> type  ‸name, '\\n' = printf("%d\\n", calc_type_name_token != calc_variable_token);
      -> variable, '\\n' = puts("variable");
variable, type name -> 'a-z':c = { if (c == 't') CHANGE_REDUCTION(type_name); }`,
    '  name of\t8 types ',
  );
  expect(text).toContain('whole -> name of 8 types,');
  expect(compile(text, { name: 'calc.syn' }).diagnostics).toEqual([]);
  const program = await buildProgram(generate('calc', text));
  expect([(await program.run([], 't\n')).stdout, (await program.run([], 'v\n')).stdout]).toEqual(['1\n', 'variable\n']);
});

test.each([
  ["s $ -> 'a', ‸eof\neof = 0", "[ eof token = x y ]\ns $ -> 'a', x y\nx y = 0"],
  ["[\n  debug\n]\ns $ -> ‸error, 'a'", "[\n  debug\n  error token = x y\n]\ns $ -> x y, 'a'"],
  ["‸grammar -> 'a'", "[ grammar token = x y ]\nx y -> 'a'"],
  ["‸grammar $ -> 'a'", "x y $ -> 'a'"],
  ['[ EOF Token = end ]\ns $ -> ‸end\nend = 0', '[ EOF Token = x y ]\ns $ -> x y\nx y = 0'],
])('a special name keeps its part: %j', (marked, result) => {
  expect(renamed(marked, 'x y')).toBe(result);
});

test('a name that a configuration file gives is overridden, and one from the command line refused', () => {
  const configurations = [{ name: 'AnaGram.cfg', content: 'grammar token = top' }];
  expect(renamed("‸top -> 'a'", 'all', { configurations })).toBe("[ grammar token = all ]\nall -> 'a'");
  expect(renamed("‸top -> 'a'", 'all', { overrides: ['grammar token = top'] })).toContain('The command line names');
});

const GRAMMAR = `s $ -> a, b c, list(a), outside
‸a -> 'a':v = f(calc_spare_token);
b c = 'b'
list(item) -> item, a`;

test.each([
  [GRAMMAR, 'b  c', '`b c` is taken: see line 3.'],
  [GRAMMAR, 'b_c', 'taken by `b c`, which is spelt the same in C'],
  [GRAMMAR, 'list', 'is taken'],
  [GRAMMAR, 'outside', 'is taken'],
  [GRAMMAR, 'item', 'already means something else'],
  [GRAMMAR, 'spare', 'already means something else'],
  [GRAMMAR, 'eof', 'it is the `eof token`'],
  [GRAMMAR, 'error', 'it is the `error token`'],
  ...['', ' ', '8 bit', 'a-b', 'größe', 'a\nb', 'a, b', "'a'", 'a(b)'].map((name) => [GRAMMAR, name, 'is not a name']),
  [GRAMMAR, 'a'.repeat(1001), '1000 characters at most'],
  ["list(‸item) -> item, a\na -> 'a'", 'a', 'already means something else'],
  ['pair(‸x, y) -> x, y', 'y', 'already means something else'],
  ["s $ -> 'a':‸x = x + count;", 'count', 'already means something else'],
  ["s $ -> 'a':‸x, 'b':y", 'y', 'already means something else'],
  ["{\n#define TWICE (x + x)\n}\ns $ -> 'a':‸x = TWICE;", 'y', '`TWICE`, which this rule uses, names `x`'],
  ["s $ -> 'a':‸x, !f(A(x));, 'b'\n{\n#define A(n) n + B\n#define B y\n}", 'y', '`B`, which this rule uses, names `y`'],
  ["s $ -> 'a':‸x", 'two words', 'is not a name in C'],
  ["s $ -> 'a':‸x", 'int', 'a keyword or a macro'],
  ["s $ -> 'a':‸x 'b' = x;", 'y', 'no name here'],
  ["s $ -> ‸'a'", 'b', 'no name here'],
  ['s $ -> ‸a\n -> "if, a, "then"', 'b', 'Mend line 2 first'],
  ["s $ -> ‸a\n/* open\na -> 'a'", 'b', 'Mend line 2 first'],
  ["s $ -> ‸a\n{ open\na = 'a'", 'b', 'Mend line 2 first'],
])('%j: the new name %j is refused', (marked, name, reason) => {
  expect(renamed(marked, name)).toContain(reason);
});

test('renaming works around mistakes, and leaves alone what only looks alike', () => {
  expect(renamed("s $ -> ‸a 'x' a, a b\na = 'a' + + // a", 'z')).toBe("s $ -> z 'x' z, a b\nz = 'a' + + // a");
  expect(renamed("s $ -> 'a':‸x = x;\nt -> 'b':y = y;", 'y')).toBe("s $ -> 'a':y = y;\nt -> 'b':y = y;");
});

test('a macro stands in the way of a bound name only if the rule reaches the variable through it', () => {
  const macros = '{\n#define UNUSED x\n#define F(x) x + p->y + F(x)\n}\n';
  expect(renamed(`${macros}s $ -> 'a':‸x = F(x);`, 'y')).toBe(`${macros}s $ -> 'a':y = F(y);`);
  expect(renamed("s $ -> 'a':‸x = {\n#define X x\nreturn X; }", 'y')).toContain('#define X y');
});

test('from a constant in C, the name is offered as the grammar spells it', () => {
  expect(prepareRename(...at("a b -> 'x' = ‸calc_a_b_token;"))).toMatchObject({ name: 'a b' });
});

test.each(EXAMPLES.filter(({ name }) => /lua|json\.syn|script/.test(name)))(
  'with every name in $name changed, the parser is the same',
  (file) => {
    let document = readDocument(file);
    const count = new Set(document.mentions.map(({ referent }) => referent)).size;
    const isOld = ({ referent }) => !referent.name.startsWith('zz');
    let round = 0;
    for (let old = document.mentions.find(isOld); old; old = document.mentions.find(isOld)) {
      const name = old.referent.kind === 'binding' ? `zz${round}` : `zz ${round} new`;
      const content = applyEdits(document.source.text, rename(document, old.span.start, name).edits);
      document = readDocument({ ...file, content });
      expect(++round).toBeLessThanOrEqual(count);
    }
    const shapeOf = (content) => {
      const { analysis, diagnostics } = study({ ...file, content });
      const { rules } = analysis.tables.grammar;
      return [
        diagnostics.length,
        analysis.tables.automaton.states.length,
        rules.map(({ elements }) => elements.map(({ token }) => token)),
      ];
    };
    expect(shapeOf(document.source.text)).toEqual(shapeOf(file.content));
  },
);
