import type { Analysis } from '../../analysis/analyze.js';
import type { ParseTables } from '../../analysis/parse-tables.js';
import { terminalOfCode } from '../../analysis/select-keywords.js';
import { contains, difference } from '../../grammar/character-set.js';
import { peekInto, StackOverlay } from '../../trace/stepping/stack-overlay.js';
import { Stepper } from '../../trace/stepping/stepper.js';
import { DISTINGUISH_LEXEMES_FIX, stickyFix } from '../fixes/propose-fixes.js';
import { ruleKey, Trials } from '../fixes/try-settings.js';
import { type Arrival, searchInput } from '../inputs/search-input.js';
import { approachOf } from '../inputs/shortest-inputs.js';
import type { Anomaly, Fix } from '../records.js';
import type { Budget } from '../search/agenda.js';
import { buildSearchSpace, type SearchSpace } from '../search/search-space.js';
import { describeReduction, listOf } from '../wording.js';
import { findSuspects, type Suspects, searchDeadEnds } from './search-anomalies.js';

const STEPS_TO_SHARE = 600_000;
const FEWEST_STEPS = 2_000;
const MOST_TRIALS = 12;
const STEPS_PER_EXAMPLE = 10_000;
const BLANK = 0x20;

interface Finding {
  readonly rule: number;
  /** The first is the one in `arrival`. */
  readonly keywords: readonly number[];
  readonly states: readonly number[];
  readonly arrival: Arrival;
}

/** A record for each rule that keywords reduce to no purpose. Each rests on an input that shows it. */
export function findAnomalies(analysis: Analysis): Anomaly[] {
  const { space, findings } = search(analysis);
  if (space === undefined) return [];
  const { grammar } = analysis.tables;
  const trials = new Trials(
    analysis,
    (trial) => search(trial).findings.map(({ rule }) => ruleKey(trial.tables.grammar, rule)),
    MOST_TRIALS,
  );
  const before = findings.map(({ rule }) => ruleKey(grammar, rule));
  return findings.map((finding) => {
    const { rule, keywords, arrival } = finding;
    const { state } = arrival.visit.stack;
    const { text, span } = describeReduction(space, grammar.rules[rule], state);
    const names = listOf(
      keywords.map((keyword) => `\`${grammar.tokens[keyword].display}\``),
      'or',
    );
    const mends = ({ settings }: Fix) =>
      trials.with(settings)?.every((key) => key !== ruleKey(grammar, rule) && before.includes(key));
    const fix = proposeFixes(analysis, finding).find(mends);
    return {
      keyword: keywords[0],
      keywords,
      span: grammar.tokens[keywords[0]].span ?? span,
      message: `the keyword ${names} can make the parser ${text} where the keyword cannot follow but its characters could`,
      state,
      rule,
      example: approachOf(space, arrival),
      fixes: fix ? [fix] : [],
    };
  });
}

function search({ tables }: Analysis): { space?: SearchSpace; findings: Finding[] } {
  const byRule = new Map<number, Suspects[]>();
  for (const suspects of findSuspects(tables)) {
    if (!byRule.get(suspects.rule)?.push(suspects)) byRule.set(suspects.rule, [suspects]);
  }
  if (byRule.size === 0) return { findings: [] };
  const space = buildSearchSpace(tables);
  const steps = Math.max(FEWEST_STEPS, STEPS_TO_SHARE / byRule.size);
  const findings = [...byRule.values()].flatMap((suspects) => confirm(space, suspects, { steps }) ?? []);
  return { space, findings: findings.sort((a, b) => a.rule - b.rule) };
}

/** Looks for a real input for each suspect keyword, and keeps the first. */
function confirm(space: SearchSpace, suspects: readonly Suspects[], budget: Budget): Finding | undefined {
  const { tables, alphabet } = space;
  const keywords = new Set<number>();
  const states = new Set<number>();
  let first: Arrival | undefined;
  for (const { path, keywords: lost } of searchDeadEnds(space, suspects, budget)) {
    const state = path[path.length - 1];
    for (const keyword of lost) {
      if (budget.steps <= 0 || (keywords.has(keyword) && states.has(state))) continue;
      budget.steps -= path.length;
      if (!shiftsAsCharacters(tables, path, keyword)) continue;
      const own = { steps: STEPS_PER_EXAMPLE };
      const [tail] = alphabet.spellingsOf(keyword);
      const accepts = ({ terminal }: { terminal?: number }) => terminal === keyword;
      const arrival = searchInput(space, { place: { path }, tail, accepts, evenIfUndone: true }, own);
      budget.steps -= STEPS_PER_EXAMPLE - own.steps;
      if (arrival === undefined) continue;
      first ??= arrival;
      keywords.add(keyword);
      states.add(state);
    }
  }
  return first && { rule: suspects[0].rule, keywords: [...keywords], states: [...states], arrival: first };
}

/** A keyword with a guard only gets in the way if its characters can be followed by one outside the guard. */
function shiftsAsCharacters(tables: ParseTables, path: readonly number[], keyword: number): boolean {
  const { tokens, terminalCount, hasEof } = tables.grammar;
  const { codes = [], guard } = tokens[keyword];
  const stepper = new Stepper(tables, new StackOverlay(peekInto(path)));
  if (!codes.every((code) => stepper.take(terminalOfCode(tables.grammar, code)))) return false;
  if (guard === undefined || !hasEof) return true;
  return tokens.slice(0, terminalCount).some(({ id, characters = [], codes: next }) => {
    const isApart = next ? !contains(guard, next[0]) : difference(characters, guard).length > 0;
    return isApart && stepper.fork(stepper.stack.copy()).take(id);
  });
}

function proposeFixes(analysis: Analysis, { rule, keywords, states }: Finding): Fix[] {
  const { tokens, rules, sets, skipping, settings } = analysis.tables.grammar;
  const fixes: Fix[] = [];
  // A set that holds the blank is no word's letters: it would keep the keyword from matching almost anywhere.
  const holdsAll = (set: number) =>
    !contains(tokens[set].characters ?? [], BLANK) &&
    keywords.every((keyword) => tokens[keyword].codes?.every((code) => contains(tokens[set].characters ?? [], code)));
  const guard = keywords.some((keyword) => tokens[keyword].guard) ? undefined : sets.find(holdsAll);
  if (guard !== undefined) {
    const effect = 'a keyword does not match the start of a longer word';
    fixes.push({ settings: [`distinguish keywords {${tokens[guard].display}}`], effect });
  }
  if (rules[rule].lefts[0] === skipping?.skip && !settings.distinguishLexemes) fixes.push(DISTINGUISH_LEXEMES_FIX);
  return states.includes(0) ? fixes : [...fixes, stickyFix(analysis, states)];
}
