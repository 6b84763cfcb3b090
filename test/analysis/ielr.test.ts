import { expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze.js';
import { targetOf } from '../../src/analysis/automaton.js';
import { AutomatonTooLarge } from '../../src/analysis/limits.js';
import { actionOf, isShift, NO_ACTION, reducedRule } from '../../src/analysis/parse-tables.js';
import { Matcher } from '../../src/explain/inputs/match-lookahead.js';
import { Alphabet } from '../../src/explain/search/alphabet.js';
import { checkGrammar } from '../../src/grammar/check-grammar.js';
import { readGrammarFile } from '../../src/grammar/read-grammar-file.js';
import { compile } from '../../src/index.js';
import { textsShorterThan } from '../explain/support.js';
import { canonicalStates, decide, reductionsOn } from './naive-lr1.js';
import { randomGrammars } from './random-grammars.js';
import { accepted, codesIn } from './support.js';

const CROSSED = "top $ -> '1', p, 'c' | '1', q, 'd' | '2', q, 'c' | '2', p, 'd'\np -> 'x'\nq -> 'x'\n";
const LETTERS = ["'a'", "'b'", "'c'"];
const LEVELS = ["left {'a'}", "nonassoc {'b'}", "right {'c'}", 'left {p}'];

const grammarOf = (content: string) => checkGrammar(readGrammarFile({ name: 't.syn', content }, [], [])).grammar;

/** Uses two names in contexts that differ only in what follows, which random rules seldom do. */
const inTwoContexts = (text: string) =>
  text.replace('top $ -> s', 'top $ -> u').concat("u -> 'a', p, 'a' | 'a', q, 'b' | 'b', p, s | 'b', q, 'c', r\n");

/** Walks both automata side by side, and lists where the tables lack an action of the canonical parser. */
function differences({ tables }, canonical, texts: number[][]): string[] {
  const { grammar, automaton, decisions, keywords } = tables;
  const matcher = new Matcher(grammar, new Alphabet(tables));
  const pairs = new Map([['0 0', [canonical[0], 0]]]);
  const found: string[] = [];
  for (const [theirs, ours] of pairs.values()) {
    for (const [symbol, next] of theirs.next) {
      const target = targetOf(automaton.states[ours], symbol);
      pairs.set(`${canonical.indexOf(next)} ${target}`, [next, target]);
    }
    for (const codes of decisions[ours].immediate ? [] : texts) {
      const wanted = decide(grammar, theirs, codes, automaton.states[ours].sticky);
      const terminal = matcher.match(keywords[ours], codes, 0);
      const action = actionOf(tables, ours, terminal);
      const taken = action === NO_ACTION ? 'error' : isShift(action) ? 'shift' : reducedRule(action);
      const isSame = taken === wanted.action && (taken !== 'shift' || terminal === wanted.terminal);
      if (wanted.action !== undefined && !isSame) found.push(`state ${ours} on ${String.fromCharCode(...codes)}`);
    }
  }
  return found;
}

test.each([
  ['no precedence', { terminals: [...LETTERS, "'a-b'"] }, 2],
  ['precedence', { terminals: LETTERS, sections: LEVELS }, 2],
  [
    'keywords',
    {
      terminals: [...LETTERS, '"ab"', '"a"', '"abc"'],
      sections: ["distinguish keywords {'a-b'}", 'sticky {q}', `left {'a', "ab"}`],
    },
    4,
  ],
])('with %s, `ielr` acts as canonical LR(1) does in every state, and has only its conflicts', (_, flavour, length) => {
  const texts = textsShorterThan(length, 'abc');
  const met = { grammars: 0, split: 0, lalrDiffers: 0, smaller: 0 };
  for (const [index, random] of randomGrammars(flavour, 100, 14).entries()) {
    const text = index % 2 ? random : inTwoContexts(random);
    const grammar = grammarOf(`${text}[ ielr ]`);
    if (!grammar) continue;
    const canonical = canonicalStates(grammar);
    const [ielr, lalr] = [grammar, { ...grammar, settings: { ...grammar.settings, ielr: false } }].map((each) =>
      analyze(each),
    );
    expect(differences(ielr, canonical, texts), text).toEqual([]);
    for (const { rule, rival, terminals } of ielr.conflicts.filter((each) => each.rival !== undefined)) {
      const clashes = (terminal: number) =>
        canonical.some((state) => [rule, rival].every((each) => reductionsOn(grammar, state, terminal).includes(each)));
      expect(terminals.every(clashes), text).toBe(true);
    }

    const [count, fewest] = [ielr, lalr].map(({ tables }) => tables.decisions.length);
    met.grammars++;
    if (count > fewest) met.split++;
    if (count > fewest && count < canonical.length) met.smaller++;
    if (count > fewest && differences(lalr, canonical, texts).length > 0) met.lalrDiffers++;
  }
  for (const count of Object.values(met)) expect(count, JSON.stringify(met)).toBeGreaterThan(10);
});

test.each([
  ['two reductions', CROSSED, ['2xc', '1xd']],
  [
    'precedence',
    "[left {'a'}]\neof = -1\ntop $ -> 'a', p, 'a', eof | 'b', p, 'b', eof\np -> 'a' | 'a', 'a'\n",
    ['baab'],
  ],
  ['a keyword', `top $ -> word, '=' | '?', word, "then"\nword -> 'a-z'...\n`, ['athen=']],
  [
    'a keyword after a lexeme',
    `[disregard ' '\nlexeme {word}]\ntop $ -> word, '=' | '?', word, "then"\nword -> 'a-z' | word, 'a-z'\n`,
    ['athen ='],
  ],
  [
    'a subgrammar',
    "[subgrammar {t}]\ntop $ -> '1', t, 'c' | '2', u\nt -> p | q, 'd'\nu -> p, 'd' | q, 'c'\np -> 'x'\nq -> 'x'\n",
    ['1xc'],
  ],
  ['scanned tokens', `[scan {x}]\nx -> 'x'...\n${CROSSED.replaceAll("-> 'x'", '-> x')}`, ['2xxc']],
])('`ielr` accepts what merging loses with %s', (_, text, inputs) => {
  expect(accepted(text, ...inputs)).toEqual([]);
  expect(accepted(`${text}[ ielr ]`, ...inputs)).toEqual(inputs);
  expect(codesIn(`${text}[ ielr ]`)).toEqual([]);
});

test('where nothing needs splitting, the parser is the same to the byte', () => {
  const text = "[left {'+'}\nleft {'*'}]\ntop $ -> s, '.'\ns -> 'n' | s, '+', s | s, '*', s | '(', s, ')'\n";
  expect(compile(text, { settings: ['ielr'] })).toEqual(compile(text));
});

test('splitting stops when its allowance is used up', () => {
  expect(() => analyze(grammarOf(`${CROSSED}[ ielr ]`), { allowance: { work: 3 } })).toThrow(AutomatonTooLarge);
});
