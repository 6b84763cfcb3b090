import { type CharacterSet, difference, intersection, rangeOf, setOf } from '../../../grammar/character-set.js';
import { withBothCases } from '../../../grammar/letter-case.js';
import { cCode, cComment, indent } from '../../c-text.js';
import { withPcb } from '../../reduction-code.js';
import type { FastPlan } from '../fast-plan.js';
import type { Program } from '../program.js';
import type { KeywordMatch, Routing } from '../routing.js';
import type { CodeTests } from './code-tests.js';
import { caseLabels, ifCode } from './statements.js';

export interface KeywordContext {
  readonly plan: FastPlan;
  readonly program: Program;
  readonly tests: CodeTests;
  readonly codeOf: (edge: number) => string[];
}

/** What to do once a keyword's characters have matched this far. Longer keywords come first. */
interface Trie {
  readonly longer: Map<number, Trie>;
  match?: KeywordMatch;
}

/** Statements that take the edge of the longest keyword that matches, and fall through if none does. */
export function keywordCode(context: KeywordContext, matches: readonly KeywordMatch[]): string[] {
  if (context.program.words?.keywords.has(matches[0].keyword)) return switchCode(context, 'AG_WORD', matches);
  const root: Trie = { longer: new Map() };
  for (const match of matches) {
    let trie = root;
    for (const code of context.plan.grammar.tokens[match.keyword].codes?.slice(1) ?? []) {
      const next = trie.longer.get(code) ?? { longer: new Map() };
      trie.longer.set(code, next);
      trie = next;
    }
    trie.match = match;
  }
  return trieCode(context, root, 1);
}

/** The keywords of a routing that lead elsewhere than their first character does. */
export const decisiveKeywords = ({ keywords, routes }: Routing): KeywordMatch[] =>
  [...keywords].flatMap(([group, matches]) => matches.filter(({ edge }) => edge !== routes[group]));

/** The same for all of a state's keywords at once, which the steps match. */
export function lookupCode(context: KeywordContext, state: number, routing: Routing): string[] {
  const { plan, program, tests } = context;
  const starts = setOf([...routing.keywords.keys()].flatMap((group) => program.groups[group].codes));
  // With case ignored, both forms of a letter list the same keywords.
  const matches = [...new Map(decisiveKeywords(routing).map((match) => [match.keyword, match])).values()];
  const lookup = [`ag_d = ag_lookahead(${withPcb(plan, String(state))});`, ...checkInput(plan)];
  return ifCode(
    tests.of('ag_c', starts),
    matches.length > 0 ? [...lookup, ...switchCode(context, 'ag_d', matches)] : lookup,
  );
}

function switchCode({ plan, codeOf }: KeywordContext, subject: string, matches: readonly KeywordMatch[]): string[] {
  const byEdge = new Map<number, number[]>();
  for (const { keyword, edge } of matches) if (!byEdge.get(edge)?.push(keyword)) byEdge.set(edge, [keyword]);
  const cases = [...byEdge].flatMap(([edge, keywords]) => [
    ...caseLabels(keywords.map(String)),
    ...indent([cComment(keywords.map((keyword) => plan.grammar.tokens[keyword].display).join(' ')), ...codeOf(edge)]),
  ]);
  return [`switch (${subject}) {`, ...cases, 'default:', '  break;', '}'];
}

function trieCode(context: KeywordContext, { longer, match }: Trie, matched: number): string[] {
  const code = longer.size === 0 ? [] : (longer.size === 1 ? chainCode : forkCode)(context, longer, matched);
  return match ? [...code, ...matchCode(context, match, matched)] : code;
}

function spellingsOf({ plan }: KeywordContext, code: number): string[] {
  return withBothCases(rangeOf(code, code), plan.grammar.settings).map(({ low }) => cCode(low));
}

/** While there is only one way on, the characters are tested in one condition. */
function chainCode(context: KeywordContext, first: Trie['longer'], matched: number): string[] {
  const conditions: string[] = [];
  let trie: Trie = { longer: first };
  do {
    const [[code, next]] = trie.longer;
    const ahead = `AG_AHEAD(${matched + conditions.length})`;
    const spellings = spellingsOf(context, code);
    conditions.push(spellings.length === 1 ? `${ahead} == ${spellings[0]}` : `(${ahead} | 32) == ${spellings[1]}`);
    trie = next;
  } while (trie.longer.size === 1 && trie.match === undefined);
  return ifCode(conditions.join(' && '), trieCode(context, trie, matched + conditions.length));
}

function forkCode(context: KeywordContext, longer: Trie['longer'], matched: number): string[] {
  const cases = [...longer].flatMap(([code, trie]) => [
    ...caseLabels(spellingsOf(context, code)),
    ...indent([...trieCode(context, trie, matched + 1), 'break;']),
  ]);
  return [`switch (AG_AHEAD(${matched})) {`, ...cases, 'default:', '  break;', '}'];
}

/** Reading from a queue may have been interrupted, and then no keyword's match or failure counts. */
export const checkInput = ({ features }: FastPlan): string[] =>
  features.pointer || features.inMemory ? [] : ['AG_CHECK_INPUT;'];

function matchCode(context: KeywordContext, { keyword, edge }: KeywordMatch, matched: number): string[] {
  const { guard, display } = context.plan.grammar.tokens[keyword];
  const code = [cComment(display), ...checkInput(context.plan), ...context.codeOf(edge)];
  if (guard === undefined) return code;
  return [`ag_d = AG_AHEAD(${matched});`, ...ifCode(`!(${guardTest(context, keyword, guard, matched)})`, code)];
}

/** It must never leave, since a shared node is entered with the stack already written for its shift. */
function guardTest(
  { plan, program, tests }: KeywordContext,
  keyword: number,
  guard: CharacterSet,
  matched: number,
): string {
  const { inMemory, bounded } = plan.features;
  const near = intersection(guard, [program.codes]);
  const test = near.length === 0 ? '0' : tests.of('ag_d', near);
  const isAlwaysCovered = inMemory && !bounded && difference(guard, [program.codes]).length === 0;
  return isAlwaysCovered ? test : `AG_IS_FAR(ag_d) ? AG_IS_GUARDED(${keyword}, ${matched}) : (${test}) != 0`;
}
