import { ANY_INPUT } from '../analysis/compute-lookaheads.js';
import type { Span } from '../diagnostics/source.js';
import { setOf } from '../grammar/character-set.js';
import type { Element, Grammar, Rule } from '../grammar/grammar.js';
import { spellKeyword, spellSet } from '../grammar/spell.js';
import type { Approach, Fix, Sample } from './records.js';
import type { SearchSpace } from './search/search-space.js';

/** Marks where the parser must choose. */
export const DOT = '•';
const LONGEST_INPUT = 400;
const MOST_LISTED = 4;
const LONGEST_NAME = 80;

export function labelOf({ tokens }: Grammar, { token, definedName }: Element): string {
  return definedName ?? tokens[token].display;
}

export function shorten(text: string, longest = LONGEST_NAME): string {
  const characters = [...text];
  return characters.length > longest ? `${characters.slice(0, longest).join('')} …` : text;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "a, b and c", however many. */
export function joinAll(words: readonly string[], last = ' and '): string {
  return [words.slice(0, -1).join(', '), words.at(-1)].filter(Boolean).join(last);
}

/** "a, b or c", or "a, b, c or 5 more". */
export function listOf(words: readonly string[], conjunction: 'and' | 'or'): string {
  const shown =
    words.length > MOST_LISTED ? [...words.slice(0, MOST_LISTED - 1), `${words.length - MOST_LISTED + 1} more`] : words;
  return joinAll(shown, ` ${conjunction} `);
}

/** Lookaheads in the author's terms. Classes that make up a set go by its name, and other nameless ones are joined. */
export function describeTerminals(grammar: Grammar, terminals: readonly number[]): string {
  const { tokens, sets, universe, settings } = grammar;
  const left = new Set(terminals.filter((terminal) => terminal !== ANY_INPUT));
  const names: string[] = [];
  const sizeOf = (set: number) => tokens[set].classes?.length ?? 0;
  for (const set of sets.filter((each) => sizeOf(each) > 1).sort((a, b) => sizeOf(b) - sizeOf(a))) {
    const { classes = [], display } = tokens[set];
    if (!classes.every((member) => left.has(member))) continue;
    names.push(display);
    for (const member of classes) left.delete(member);
  }
  const nameless = [...left].filter((terminal) => tokens[terminal].name === undefined);
  const characters = setOf(nameless.flatMap((terminal) => tokens[terminal].characters ?? []));
  if (characters.length > 0) names.push(spellSet(characters, universe, settings.utf8));
  for (const terminal of left) if (tokens[terminal].name !== undefined) names.push(tokens[terminal].display);
  const words = names.map((name) => `\`${shorten(name)}\``);
  return listOf(terminals.includes(ANY_INPUT) ? [...words, 'any input with no action of its own'] : words, 'or');
}

/** What reducing a rule in a state means, as a verb and its object, and where to point for it. */
export function describeReduction(space: SearchSpace, rule: Rule, state: number): { text: string; span: Span } {
  const { grammar, automaton } = space.tables;
  const { tokens, skipping } = grammar;
  const { kind, wrapped } = tokens[rule.lefts[0]];
  const { span, elements, origin } = rule;
  const end = (token: number) => ({
    text: `end \`${shorten(tokens[token].display)}\` (reduce)`,
    span: tokens[token].span ?? span,
  });
  if (wrapped !== undefined) return end(wrapped);
  if (rule.lefts[0] === skipping?.skip && elements.length === 0) {
    const lefts = automaton.states[state].kernel.map((item) => tokens[automaton.items.rule(item).lefts[0]]);
    const ended = lefts.find((left) => left.wrapped !== undefined)?.wrapped;
    if (ended !== undefined) return end(ended);
  }
  if (origin === 'goal') return { text: 'accept the input (reduce)', span };
  if (origin === 'disregard') return { text: 'end the disregarded text (reduce)', span };
  if (kind === 'action') return { text: 'run this immediate action (reduce)', span };
  if (elements.length === 0) return { text: `reduce an empty \`${describeLeft(grammar, rule)}\``, span };
  return { text: `reduce \`${describeRule(grammar, rule)}\``, span };
}

function describeLeft({ tokens }: Grammar, { lefts }: Rule): string {
  return shorten(lefts.map((each) => tokens[each].display).join(', '));
}

export function describeRule(grammar: Grammar, rule: Rule): string {
  const right = shorten(rule.elements.map((each) => labelOf(grammar, each)).join(', '));
  return right === '' ? `an empty ${describeLeft(grammar, rule)}` : `${describeLeft(grammar, rule)} -> ${right}`;
}

/** Text as a message shows it: in double quotes with C's escapes, unless it is a list of names. */
export function quote({ settings }: Grammar, { text, literal }: Pick<Sample, 'text' | 'literal'>): string {
  if (!literal) return shorten(text, LONGEST_INPUT);
  const codes = Array.from(text, (character) => character.codePointAt(0) ?? 0);
  const quoted = spellKeyword(codes.slice(0, LONGEST_INPUT), settings.utf8).replaceAll("\\'", "'");
  return codes.length > LONGEST_INPUT ? `${quoted} …` : quoted;
}

/** What has been shifted, a dot, and the lookahead. */
export function quoteApproach(grammar: Grammar, { literal, parts }: Approach): string {
  const [before, after] = parts.map((text) => quote(grammar, { text, literal }));
  return `${parts[0] === '' ? '' : `${before} `}${DOT} ${parts[1] === '' ? '(end of input)' : after}`;
}

export function describeFixes(fixes: readonly Fix[]): string | undefined {
  const sentences = fixes.flatMap(({ change, effect, caveats }, index) => [
    `${index === 0 ? capitalize(change) : `Or ${change}`}, so that ${effect}.`,
    ...caveats,
  ]);
  return sentences.length > 0 ? sentences.join(' ') : undefined;
}

/** The command that searches longer for one rule's conflicts and anomalies, or for all. */
export function digCommand({ syntax }: Grammar, overrides: readonly string[], rule: number | 'all'): string {
  const quoted = (word: string) => (/^[\w./:+,=@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
  const path = syntax.source.name.replace(/^[-!]/, './$&');
  return ['agcl', path, ...overrides.flatMap((each) => ['--set', each]), '--analyze', '--dig', `${rule}`]
    .map(quoted)
    .join(' ');
}
