import { describe, expect, test } from 'vitest';
import { grammarOf, mistakesIn, studyOf } from './support.js';

const terminalsOf = ({ tokens, terminalCount }) => tokens.slice(1, terminalCount).map(({ display }) => display);
const entriesOf = ({ lexicon, tokens }) =>
  lexicon.tokens.map(({ terminal }) => tokens[terminal].display + (tokens[terminal].disregarded ? ' (skipped)' : ''));

/** A pattern in a notation of its own: `<a|b>` with `?`, `+` and `/` for its flags. */
function spell(lexicon, id) {
  const { rules, optional, repeated, alternating } = lexicon.patterns[id];
  const element = (each) => {
    if (each.kind === 'set') return each.characters.map(({ low, high }) => `${low}-${high}`).join('+');
    if (each.kind === 'keyword') return `"${String.fromCharCode(...each.codes)}"`;
    if (each.kind === 'bound') return `=${each.name}`;
    return lexicon.patterns[each.pattern].name ?? spell(lexicon, each.pattern);
  };
  const rule = ({ elements }) =>
    elements.map((each) => element(each) + (each.binding ? `:${each.binding}` : '')).join(' ');
  return `<${rules.map(rule).join('|')}>${optional ? '?' : ''}${repeated ? '+' : ''}${alternating ? '/' : ''}`;
}

function patternOf(rules, settings = '') {
  const { lexicon } = grammarOf(`[\n scan {t}\n ${settings}\n]\neof = 0\ntop $ -> t, eof\nt -> ${rules}`);
  return spell(lexicon, lexicon.tokens[0].pattern);
}

describe('the phrases', () => {
  const text = `[
    disregard space
    disregard '\\t'
    disregard "\\\\\\n"
    scan {number, name, mistake}
    left {'+', '@', "**"}
  ]
  eof = 0
  top $ -> "let", name, '+' + '-', sign, number, eof
  sign -> '-'
  name -> 'a-z'...
  (int) number -> sign?, '0-9'... = 1;
  mistake -> '0-9'..., 'a-z'...
  space -> ' ' | "//", 'a-z'...`;

  test('have as terminals their own characters and keywords, and the tokens', () => {
    expect(mistakesIn(text)).toEqual([]);
    const grammar = grammarOf(text);
    const skipped = ['space', "'\\t'", '"\\\\\\n"'];
    expect(terminalsOf(grammar)).toEqual(['eof', "'+'", "'-'", '"let"', 'number', 'name', 'mistake', ...skipped]);
    expect(entriesOf(grammar)).toEqual(['number', 'name', 'mistake', ...skipped.map((each) => `${each} (skipped)`)]);
    expect(grammar.rules.map(({ lefts }) => grammar.tokens[lefts[0]].display)).toEqual([
      'top',
      'sign',
      'the whole input',
    ]);
    expect([grammar.skipping, grammar.tokens[grammar.names.get('number')].type]).toEqual([undefined, 'int']);
  });

  test('leave out rules that nothing uses, so that their keywords are not reserved', () => {
    const unused = `[ scan {name} ]\ntop $ -> name, ';'\nname -> 'a-z'...\nold -> "goto", name`;
    expect(mistakesIn(unused)).toEqual(['4:1 unused-token']);
    expect(terminalsOf(grammarOf(unused))).toEqual(["';'", 'name']);
  });

  test('see through other names for a token, and may scan a defined name', () => {
    const grammar = grammarOf(
      "[ scan {id, digit} ]\nid = name\nd = digit\ndigit = '0-9'\ntop $ -> name, id, d\nname -> 'a-z'",
    );
    expect(grammar.rules[0].elements.map(({ token }) => grammar.tokens[token].display)).toEqual([
      'name',
      'name',
      'digit',
    ]);
    expect([terminalsOf(grammar), grammar.readsTokenNumbers]).toEqual([['name', 'digit'], false]);
  });

  test('mark contextual keywords, characters and tokens', () => {
    const { tokens } = grammarOf(
      `[\n scan {t}\n contextual {"k", '>', t}\n]\ntop $ -> "k", "j", '<' + '>', t\nt -> 'a'`,
    );
    expect(tokens.filter(({ contextual }) => contextual).map(({ display }) => display)).toEqual(["'>'", '"k"', 't']);
  });

  test('make a sole reduction without a lookahead, even an empty one, only if the grammar is scanned', () => {
    const immediateRules = (section) => {
      const { decisions } = studyOf(`${section}\ntop $ -> t, mark, ';'\nmark ->\nt -> 'a'`).analysis.tables;
      return decisions.filter(({ immediate }) => immediate).map(({ defaultRule }) => defaultRule);
    };
    expect(immediateRules('[ scan {t} ]')).toContain(1);
    expect(immediateRules('')).not.toContain(1);
  });
});

describe('the lexicon', () => {
  test.each([
    ["'a'?, 'b'..., 'c'?...", '<<97-97>? <98-98>+ <99-99>?+>'],
    [`'x', ['a' | "bc"]..., {'d' | 'e'}/...`, '<120-120 <97-97|"bc">?+ <100-100|101-101>+/>'],
    ["'x', u | u\nu -> 'a' | u, 'b'", '<120-120 u|u>'],
    [`'x', run, word\nrun = 'a'...\nword = "ab"`, '<120-120 <97-97>+ "ab">'],
    ["'[', '='?...:n, '[', ~eof?..., ']', n, ']'", '<91-91 <61-61>?+:n 91-91 <1-255>?+ 93-93 =n 93-93>'],
    ["0..9, two('a')\ntwo(x) -> x, x", "<1-9 two('a')>"],
  ])('holds %s', (rules, expected) => {
    expect(patternOf(rules)).toBe(expected);
  });

  test('folds case', () => {
    expect(patternOf(`'a', "bc"`, '~case sensitive')).toBe('<65-65+97-97 "BC">');
  });

  test('gives a rule with several names to the first, and makes a terminal of each', () => {
    const { lexicon, names } = grammarOf("[ scan {a} ]\ntop $ -> a | b\na, b -> 'x' %not 'y' = pick();");
    const [{ terminals, notBefore, procedure }] = lexicon.tokens.flatMap(({ rules }) => rules);
    expect(lexicon.tokens).toHaveLength(1);
    expect([terminals, notBefore]).toEqual([[names.get('a'), names.get('b')], [{ low: 121, high: 121 }]]);
    expect(procedure.text).toBe('pick()');
  });

  test('skips a token that is listed twice, unless it is contextual and can be shifted', () => {
    const entries = (more) =>
      entriesOf(grammarOf(`[\n scan {c, t}\n disregard c\n ${more}\n]\ntop $ -> t\nt -> 'a'\nc -> '#'`));
    expect(entries('')).toEqual(['t', 'c (skipped)']);
    expect(entries('contextual {c}')).toEqual(['c', 't', 'c (skipped)']);
  });

  test('takes a chain of 20,000 helpers', () => {
    const helpers = Array.from({ length: 20_000 }, (_, index) => `h${index} = h${index + 1}?`).join('\n');
    const { grammar } = studyOf(`[ scan {t} ]\ntop $ -> t\nt -> 'a', h0\n${helpers}\nh20000 = 'b'`);
    expect(grammar.lexicon.patterns).toHaveLength(20_001);
  });
});

describe('mistakes', () => {
  test.each([
    [`[ scan {"if"} ]\ntop $ -> "if"`, '1:9 bad-attribute'],
    ["[ scan {eof} ]\neof = 0\ntop $ -> 'a', eof", '1:9 bad-attribute'],
    ["[ scan {t} ]\ntop $ -> 'a'", '1:9 undefined-token'],
    ["[ scan {t} ]\ntop $ -> t\nt -> 'a' | leter", '3:12 undefined-token'],
    [`[ contextual {"if"} ]\ntop $ -> "if"`, '1:3 bad-attribute'],
    ["[ scan {t}\n contextual {top} ]\ntop $ -> t\nt -> 'a'", '2:14 bad-attribute'],
    ["[ scan {t} ]\ntop $ -> t:v = f(v);\nt -> 'a'", '2:10 void-value'],
    ["[ scan {t} ]\neof = 0\ntop $ -> t\nt -> '#', {'x' | eof}", '4:18 empty-set'],
    [`[ scan {t} ]\ntop $ -> t\nt -> 'a' %not "bc"`, '3:15 not-a-set'],
    ["[ scan {t} ]\ntop $ -> t\nt -> 'a':x, 'b':x", '3:17 duplicate-parameter'],
    ["top $ -> 'a' %not 'b'", '1:19 misplaced-not'],
    ["top $ -> 'a' %not 'b', 'c'", '1:22 syntax'],
    ['top $ -> %empty', '1:10 syntax'],
    ["[ scan t, u ]\ntop $ -> 'a'", '1:8 syntax'],
    ["top $ -> 'a':x@x = f(x);", '1:10 duplicate-parameter'],
    ["top $ -> 'a'@s:x = f(x);", '1:15 syntax'],
  ])('%j', (text, expected) => {
    expect(mistakesIn(text)).toEqual([expected]);
  });

  test('`scan` and `contextual` are still names, and with no list unknown parameters', () => {
    expect(mistakesIn("scan $ -> contextual\ncontextual = 'a'")).toEqual([]);
    const section = "[\n scan\n contextual = 3\n scan depth = 2\n scan ]\ntop $ -> 'a'";
    expect(mistakesIn(section)).toEqual([2, 3, 4, 5].map((line) => `${line}:2 unknown-parameter`));
  });
});

describe('spans', () => {
  test('are bound with the offsets that values have', () => {
    const { rules } = grammarOf("top $ -> 'a'@s, 'b':v@t, !f(s);, 'c'@u = g(u);");
    const bound = rules.map(({ spanParameters }) =>
      spanParameters.map(({ name, offset }) => `${name}${offset}`).join(),
    );
    expect(bound).toEqual(['s-2,t-1', 's0,t1,u3', '']);
    expect(rules[1].parameters).toEqual([{ name: 'v', type: 'int', offset: 1 }]);
  });

  test.each([
    ["top $ -> 'a'", 'none'],
    ["[ spans ]\ntop $ -> 'a'", 'rules'],
    ["top $ -> 'a'@s = f(s);", 'rules'],
    ["top $ -> 'a' = f(RULE_SPAN);", 'rules'],
    [`top $ -> 'a' = f("RULE_SPAN" /* RULE_SPAN */, MY_RULE_SPAN);`, 'none'],
    ["{\n#define RULE_SPAN 3\n}\ntop $ -> 'a' = f(RULE_SPAN);", 'none'],
    ["top $ -> 'a'\n{ int f(t_span_type s); }", 'rules'],
    ["top $ -> 'a'\n{ typedef int t_span_type; }", 'none'],
    ["[ scan {t} ]\ntop $ -> t\nt -> 'a' = f(RULE_SPAN);", 'tokens'],
    ["[ scan {t} ]\ntop $ -> t\nt -> 'a'\n{\n#define TEXT RULE_SPAN.text\n}", 'rules'],
  ])('%j needs them for %s', (text, expected) => {
    expect(grammarOf(text).spans).toBe(expected);
  });
});
