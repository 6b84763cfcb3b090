import { describe, expect, test } from 'vitest';
import { TokenSamples } from '../../src/scanner/sample-tokens.js';
import { firstToken, scannerOf } from './support.js';

/** A grammar that scans `t`, with the given rules. */
const grammarOf = (rules: string, section = '', terminals = 't') =>
  `[\n pointer input\n scan {t}\n ${section}\n]\neof = 0\nletter = 'a-z'\ntext $ -> {${terminals}}?..., eof\n${rules}\n`;

/** For each input, the text of its first token, or else what is unfinished. */
function scanned(grammar: string, ...inputs: string[]) {
  const built = scannerOf(grammar);
  expect(built.diagnostics.map(({ message }) => message)).toEqual([]);
  return inputs.map((input) => {
    const { name, end, unfinished } = firstToken(built, input);
    return name ? [...input].slice(0, end).join('') : `unfinished ${unfinished}`;
  });
}

const LONG = "long bracket -> '[', '='?...:level, '[', ~eof?..., ']', level, ']'";
const COMMENT = 'comment -> "/*", ~eof?..., "*/"';

describe('matching', () => {
  test.each([
    `'c', ~eof?..., "ab"`,
    `'c', ~eof..., "aab"`,
    `'c', {'b', ~eof | ~eof}?..., "a"`,
    `'c', {"aa" | ~'c'}?..., "a", 'b'?`,
    `'c', {'a', 'b'..., 'c' | ~eof}?..., "cb"`,
    `'c', {{'b', ~eof?..., "bb"} | ~'b'}?..., "a"`,
  ])('as an item, %s matches what it does as a token', (rule) => {
    const alone = scannerOf(grammarOf(`t -> ${rule}`));
    const asItem = scannerOf(grammarOf(`t -> '<', {{${rule}, '!'} | '>'}..., ">"`));
    const texts = ['c'];
    for (const text of texts) if (text.length < 7) texts.push(...[...'abc'].map((each) => text + each));
    const matching = (built, before, after) =>
      texts.filter((text) => {
        const { name, end } = firstToken(built, before + text + after);
        return name === 't' && end === (before + text + after).length;
      });
    const wanted = matching(alone, '', '');
    expect(wanted.length).toBeGreaterThan(10);
    expect(matching(asItem, '<', '!>')).toEqual(wanted);
  });

  test('an opener wins over a longer match of its own token, and names its rule if it is not closed', () => {
    const grammar = grammarOf(`t -> "--", long bracket | "--", ~(eof + '\\n')?...\n${LONG}`);
    expect(scanned(grammar, '--[=[ ]] ]=] x', '--[= x\ny', '--[[ x', '-x', '?')).toEqual([
      '--[=[ ]] ]=]',
      '--[= x',
      'unfinished long bracket',
      'unfinished t',
      'unfinished undefined',
    ]);
  });

  test('a binding is found between parts of any length, and a closer may hold two', () => {
    const raw = `t -> {"u8" | 'L'}?, 'R', '"', letter?...:a, '/', '0-9'...:b, ' '?..., '(', ~eof?..., ')', b, a, '"'`;
    expect(scanned(grammarOf(raw), 'u8R"xy/12  ()xy12")12xy")12xy"', 'R"/1()1"x')).toEqual([
      'u8R"xy/12  ()xy12")12xy"',
      'R"/1()1"',
    ]);
  });

  test('a token may hold one delimited pattern after another, and falls back to the last place where it could end', () => {
    expect(scanned(grammarOf(`t -> {' ' | comment}...\n${COMMENT}`), ' /* a */ /**/x*/', '/**/ /x')).toEqual([
      ' /* a */ /**/',
      '/**/ ',
    ]);
    expect(scanned(grammarOf(`t -> comment, {comment, '!'}?\n${COMMENT}`), '/**//**/!', '/**//**/?')).toEqual([
      '/**//**/!',
      '/**/',
    ]);
  });

  test('a nested token may stand behind a name, and what follows its closer follows each', () => {
    const grammar = grammarOf(`t -> "(*", part?..., "*)", '!'\npart -> t | ~eof`);
    expect(scanned(grammar, '(* (**)! *)! *)!', '(* (**) *)!')).toEqual(['(* (**)! *)!', 'unfinished t']);
  });

  test('a rule whose opener could be empty is an ordinary pattern', () => {
    expect(scanned(grammarOf('t -> letter..., "ing"'), 'singing.')).toEqual(['singing']);
  });

  test('recursion may pass through brackets, and alternatives may alternate', () => {
    expect(scanned(grammarOf("t -> 'a', t? | 'b'"), 'aabb', 'aac')).toEqual(['aab', 'aa']);
    expect(scanned(grammarOf("t -> {'a' | 'b' | 'c'}/..."), 'abcabba')).toEqual(['abcab']);
  });

  test('case is ignored in keywords but not in a bound name, and codes may be wide', () => {
    const grammar = grammarOf(`t -> "q", letter:tag, ~eof?..., '€', tag`, '~case sensitive\n utf8');
    expect(scanned(grammar, 'Qa😀€A€a€a')).toEqual(['Qa😀€A€a']);
  });

  test('no more is read than settles the match', () => {
    const built = scannerOf(grammarOf('t -> letter...', 'contextual {">>"}', `t | '>' | ">>" | '\\n'`));
    const examined = (input, shiftable = []) => firstToken(built, input, shiftable).examined;
    expect([examined('\nab'), examined('ab\n'), examined('>>>'), examined('>>>', ['">>"'])]).toEqual([1, 3, 1, 2]);
  });
});

describe('the automaton', () => {
  test('is minimal, and leaves out the keywords that it is told to', () => {
    const grammar = grammarOf("t -> letter | t, letter | letter, letter, 'a-m'", '', 't | "if"');
    // The dead state, the start, eof and a name; then `i` and `if`.
    expect(scannerOf(grammar, { keywords: () => false }).scanner.states).toHaveLength(4);
    expect(scannerOf(grammar).scanner.states).toHaveLength(6);
  });

  test('knows whether an opener can drop out', () => {
    const dropsOut = (item) => scannerOf(grammarOf(`t -> "/*", ${item}?..., "*/"`)).scanner.delimited[0].dropsOut;
    expect(['~eof', "{~(eof + '%') | '%', ~eof}", "~(eof + '%')"].map(dropsOut)).toEqual([false, false, true]);
  });

  test('gives the shortest readable text of each token', () => {
    const rules = `t -> letter... \ns -> long bracket\n${LONG}\nc -> "/*", ~eof..., "*/"`;
    const { grammar, scanner } = scannerOf(grammarOf(rules, 'scan {s, c}', 't | s | c | "a"'));
    const samples = new TokenSamples(grammar, scanner);
    const shortest = (name) => String.fromCharCode(...samples.shortest(grammar.names.get(name)));
    expect(['t', 's', 'c'].map(shortest)).toEqual(['b', '[[]]', '/*a*/']);
  });

  test('is made from a long chain of names', () => {
    const chain = Array.from({ length: 4000 }, (_, index) => `p${index} -> p${index + 1}`).join('\n');
    expect(scanned(grammarOf(`t -> p0\n${chain}\np4000 -> 'x'`), 'xx')).toEqual(['x']);
  });
});

const doubling = Array.from({ length: 30 }, (_, index) => `p${index} -> p${index + 1}, p${index + 1}`).join('\n');

test.each([
  ["t -> 'x' | {t, 'y'}...", 'uses itself other than first or last'],
  ["t -> 'x' | 'y', u\nu -> t", 'leads back to itself'],
  ["t -> 'x' = f();\n -> t, 'x'", 'has a procedure, so its rules cannot be recursive'],
  ["t -> 'x' | 'y', t %not 'z'", 'has `%not` on a rule that ends with itself'],
  ["t -> u, u\nu -> | 'x'", 'can be empty'],
  ["t -> 'x':a, {~eof?..., a}", 'must be bound in this rule'],
  ["t -> 'x', letter?...:a, letter, letter?, ~eof?..., a", 'extent of `a` is ambiguous'],
  [`t -> 'x', comment:a, ~eof?..., a\n${COMMENT}`, 'lost in another delimited pattern'],
  ["t -> 'x'?:a, ~eof?..., '.', a", 'opener of this delimited pattern can be empty'],
  [`t -> '<', {long bracket | ~eof}?..., ">"\n${LONG}`, 'cannot be an item of another'],
  [`t -> '<', {u | ~eof}?..., ">"\nu -> '(', {u | ~eof}?..., ")"`, 'cannot be an item of another'],
  [`t -> '<', {u | ~eof}?..., ">"\nu -> '(', {")ab" | ~eof}?..., ")"`, 'looks too far ahead'],
  [`t -> '<', {'a' | '>'}/..., ">"`, 'cannot alternate'],
  ["t -> '<':a, {t | ~eof}?..., a", 'can bind no name'],
  [`t -> '<'?, {t | ~eof}?..., ">"`, 'its opener cannot be empty'],
  ["t -> t, 'x'", 'matches no text'],
  [`t -> "/*", ~eof?..., "*/" | u\nu -> '"', ~eof?..., '"'`, 'only the end of input'],
  [`t -> ('a' + 'b')?..., 'a'${", 'a' + 'b'".repeat(30)}`, '`t` takes part in the growth'],
  [`t -> p0\n${doubling}\np30 -> 'x'`, 'once their names are written out'],
])('mistake %# is reported', (rules, message) => {
  const messages = scannerOf(grammarOf(rules)).diagnostics.map((each) => each.message);
  expect(messages).toContainEqual(expect.stringContaining(message));
});

test('a keyword that an opener always cuts short never matches', () => {
  const messages = (item) =>
    scannerOf(grammarOf(`t -> "/*", ${item}?..., "*/"`, '', 't | "/*+"')).diagnostics.map(({ message }) => message);
  expect(messages('~eof')).toEqual(['`"/*+"` can never match: others always win']);
  expect(messages("~(eof + '+')")).toEqual([]);
});
