import type { Analysis } from '../../analysis/analyze.js';
import type { Conflict } from '../../analysis/resolve-conflicts.js';
import { contains, sizeOf } from '../../grammar/character-set.js';
import type { Grammar } from '../../grammar/grammar.js';
import type { Finding } from '../checks/search-anomalies.js';
import type { Cause, Group } from '../conflicts/group-causes.js';
import type { Derivation, ExplainedConflict } from '../records.js';
import type { Words } from './find-words.js';
import { type Proposal, spell } from './proposal.js';
import { proposePrecedence } from './propose-precedence.js';
import { DISTINGUISH_LEXEMES, proposeLexeme, proposeScan, proposeSubgrammar, RUN_TOGETHER } from './propose-words.js';

const MOST_LEXEME_CANDIDATES = 2;
const MOST_TOKENS_IN_A_WORD = 12;
const BLANK = 0x20;

const IELR: Proposal = {
  settings: ['ielr'],
  switches: { ielr: true },
  effect: 'contexts that act differently get states of their own',
};

type Explanation = Pick<ExplainedConflict, 'rule' | 'verdict' | 'readings'>;

/** The fixes that would suit a group of conflicts, best first. */
export function proposeForConflicts(
  analysis: Analysis,
  group: Group,
  explanation: Explanation,
  words: Words,
): Proposal[] {
  if (group.kind === 'operators') return proposePrecedence(analysis, group.causes);
  const { grammar } = analysis.tables;
  const cause = group.causes.find(([{ rule }]) => rule === explanation.rule) ?? group.causes[0];
  const mayBeMerged =
    explanation.verdict === 'merged-states' ||
    (explanation.verdict === 'undecided' && cause.every(({ rival }) => rival !== undefined));
  const local = [
    ...(mayBeMerged && !grammar.settings.ielr ? [IELR] : []),
    ...proposeForCause(analysis, cause, explanation, words),
  ];
  if (group.kind === 'rule') return local;
  const forAll = [...proposeScan(grammar, words), ...proposeSubgrammar(grammar, words)];
  // One rule is best mended where it stands.
  return group.causes.length > 1 ? [...forAll, ...local] : [...local, ...forAll];
}

function proposeForCause(
  analysis: Analysis,
  cause: Cause,
  { verdict, readings }: Explanation,
  words: Words,
): Proposal[] {
  const { grammar } = analysis.tables;
  const { skipping, settings, rules } = grammar;
  const [left] = rules[cause[0].rule].lefts;
  const proposals: Proposal[] = [];
  // Always shifting would hide any other conflict too, but only by refusing the inputs that need the reduction.
  const mayRunOn = verdict === 'ambiguous' || verdict === 'undecided';
  const mayShift = mayRunOn && cause.every(({ rival }) => rival === undefined);
  const mayDistinguish = mayRunOn && !settings.distinguishLexemes;
  if ((left === skipping?.skip || left === skipping?.run) && mayShift && mayDistinguish)
    proposals.push(DISTINGUISH_LEXEMES);
  for (const word of skipping ? wordsIn(analysis, cause[0].state, readings) : []) {
    proposals.push(
      proposeLexeme(grammar, word, false),
      ...(mayDistinguish ? [proposeLexeme(grammar, word, true)] : []),
    );
  }
  if (mayShift && cause.every((conflict) => runsOn(analysis, conflict, verdict === 'ambiguous'))) {
    proposals.push(
      proposeSticky(
        analysis,
        cause.map(({ state }) => state),
        words.parts,
      ),
    );
  }
  return proposals;
}

/** Those that change least come first. */
export function proposeForAnomaly(analysis: Analysis, { rule, keywords, states }: Finding): Proposal[] {
  const { tokens, rules, sets, skipping, settings } = analysis.tables.grammar;
  const proposals = settings.ielr ? [] : [IELR];
  // A set that holds the blank is no word's letters: it would keep the keyword from matching almost anywhere.
  const holdsAll = (set: number) =>
    !contains(tokens[set].characters ?? [], BLANK) &&
    keywords.every((keyword) => tokens[keyword].codes?.every((code) => contains(tokens[set].characters ?? [], code)));
  const guard = keywords.some((keyword) => tokens[keyword].guard) ? undefined : sets.find(holdsAll);
  if (guard !== undefined) {
    proposals.push({
      settings: [`distinguish keywords {${tokens[guard].display}}`],
      effect: 'a keyword does not match the start of a longer word',
      rejects: skipping && RUN_TOGETHER,
    });
  }
  if (rules[rule].lefts[0] === skipping?.skip && !settings.distinguishLexemes) proposals.push(DISTINGUISH_LEXEMES);
  return states.includes(0) ? proposals : [...proposals, proposeSticky(analysis, states, new Set())];
}

function proposeSticky(
  { tables: { grammar, automaton } }: Analysis,
  states: readonly number[],
  words: ReadonlySet<number>,
): Proposal {
  const { items } = automaton;
  const names = states.map((id) => {
    const { kernel, symbol } = automaton.states[id];
    const item = kernel.find((each) => items.dot(each) > 0 && items.rule(each).origin === 'written');
    const isNamed = item === undefined || grammar.tokens[symbol].kind === 'named';
    return isNamed ? grammar.tokens[symbol].display : spell(items.rule(item).elements[items.dot(item) - 1]);
  });
  const list = [...new Set(names)].join(', ');
  const isOnWords = grammar.skipping && states.every((id) => words.has(automaton.states[id].symbol));
  return {
    settings: [`sticky {${list}}`],
    effect: `the parser always reads on after \`${list}\` if it can`,
    rejects: isOnWords ? RUN_TOGETHER : undefined,
  };
}

/** Whether the shift only makes longer what the reduction would end: a dangling else, or a word. */
function runsOn({ tables }: Analysis, { state, rule }: Conflict, isAmbiguous: boolean): boolean {
  const { items, states } = tables.automaton;
  const { lefts, elements } = tables.grammar.rules[rule];
  const { kernel, symbol } = states[state];
  const isAfterNonterminal = (tables.grammar.tokens[symbol].wrapped ?? symbol) >= tables.grammar.terminalCount;
  const hasLongerForm = kernel.some((item) => items.next(item) && items.rule(item).lefts.includes(lefts[0]));
  if (!isAmbiguous) return isAfterNonterminal && hasLongerForm && elements.at(-1)?.token === lefts[0];
  return state !== 0 && (isAfterNonterminal || hasLongerForm || elements.length === 0);
}

/** The names near the conflict, innermost first, that look like words but are not lexemes. */
function wordsIn(
  { tables: { grammar, automaton } }: Analysis,
  state: number,
  readings: Explanation['readings'],
): number[] {
  const trees: Derivation[] = readings.map(({ tree }) => tree);
  for (const { children = [] } of trees) trees.push(...children);
  const opened = trees.flatMap(({ rule }) => (rule === undefined ? [] : grammar.rules[rule].lefts));
  return [...new Set([automaton.states[state].symbol, ...opened.reverse()])]
    .filter((token) => isWord(grammar, token))
    .slice(0, MOST_LEXEME_CANDIDATES);
}

/** A small construct of characters alone, some of them from a set. */
function isWord({ tokens, rules, rulesOf, start }: Grammar, word: number): boolean {
  if (tokens[word].kind !== 'named' || tokens[word].lexical || word === start) return false;
  const parts = new Set([word]);
  for (const part of parts) {
    const { kind, lexical, eof } = tokens[part];
    if (parts.size > MOST_TOKENS_IN_A_WORD || kind === 'keyword' || eof || (kind === 'named' && lexical)) return false;
    for (const rule of rulesOf[part]) for (const { token } of rules[rule].elements) parts.add(token);
  }
  return [...parts].some((part) => sizeOf(tokens[part].characters ?? []) > 1);
}
