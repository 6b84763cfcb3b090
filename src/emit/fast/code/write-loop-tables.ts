import { forEachTransition } from '../../../analysis/automaton.js';
import { NO_RULE } from '../../../analysis/parse-tables.js';
import type { Rule } from '../../../grammar/grammar.js';
import type { CodeWriter } from '../../code-writer.js';
import { findRuleWork, type RuleWork } from '../build/edge-effects.js';
import type { FastPlan } from '../fast-plan.js';
import type { Group, Program } from '../program.js';
import { mayTakeContextual } from '../scanner/contextual.js';

/** The values of the tables below, as `table-loop.c` names them. */
const KIND = { reads: 0, hasDefault: 1, atOnce: 2, skips: 3, firstCoded: 4 };
const WORK = { none: 0, repeatable: 1, logged: 2, final: 3, call: 4, byTheSteps: 5, risky: 6, refused: 7 };
const FIRST_TARGET = 8;
const MATCHING = { none: 0, word: 1, steps: 2 };
const SKIPPING = { other: 0, blank: 1, end: 2 };

export const kindOfEntry = (index: number): number => KIND.firstCoded + index;

function workOf({ finality, hasCode, callsOut }: RuleWork, isByTheSteps: boolean): number {
  if (finality === 'repeatable') return hasCode ? WORK.repeatable : WORK.none;
  if (!callsOut || finality !== 'final') return WORK[finality];
  return isByTheSteps ? WORK.byTheSteps : WORK.call;
}

/** By symbol: the state that it leads to from every state that has a transition on it, or else 0. */
function findOnlyTargets({ tables: { automaton }, grammar }: FastPlan): Int32Array {
  const targets = new Int32Array(grammar.symbolCount);
  const meet = (symbol: number, target: number) => {
    targets[symbol] = targets[symbol] === 0 || targets[symbol] === target ? target : -1;
  };
  const met = new Set<number>();
  for (const state of automaton.states) {
    forEachTransition(met.has(state.shared.id) ? { ...state, shared: automaton.sharedTransitions[0] } : state, meet);
    met.add(state.shared.id);
  }
  return targets.map((target) => Math.max(target, 0));
}

/** The tables that the table loop reads beside those of the steps. */
export function writeLoopTables(writer: CodeWriter, plan: FastPlan, program: Program): void {
  const { tables, grammar, features } = plan;
  const { skipping, units } = program;
  const kinds: number[] = tables.decisions.map(({ immediate, defaultRule }, state) =>
    immediate
      ? KIND.atOnce
      : skipping?.states.has(state)
        ? KIND.skips
        : defaultRule === NO_RULE
          ? KIND.reads
          : KIND.hasDefault,
  );
  for (const [index, node] of program.entries.entries()) kinds[program.nodes[node].states[0]] = kindOfEntry(index);
  writer.writeTable('ag_state_kind', 'By state: whether it reads input, reduces at once, or has code.', kinds);
  if (features.contextual) {
    const wary = tables.decisions.map((_, state) => Number(mayTakeContextual(tables, state)));
    writer.writeTable('ag_state_is_wary', 'By state: whether a contextual token might take part.', wary);
  }
  const work = findRuleWork(plan);
  const onlyTargets = findOnlyTargets(plan);
  const works = grammar.rules.map((rule: Rule) => {
    const needed = workOf(work(rule), program.keepsStack || rule.lefts.length > 1);
    return needed === WORK.none && onlyTargets[rule.lefts[0]] > 0 ? FIRST_TARGET + onlyTargets[rule.lefts[0]] : needed;
  });
  writer.writeTable('ag_rule_work', 'By rule: what it takes, or the one state that it can lead to.', works);

  const writeByCode = (name: string, purpose: string, usual: number, entryOf: (group: Group) => number) => {
    const table = new Int32Array(units.high - units.low + 1).fill(usual);
    for (const group of program.groups) {
      for (const { low, high } of group.codes) table.fill(entryOf(group), low - units.low, high - units.low + 1);
    }
    writer.writeTable(name, `By code, from ${units.low}: ${purpose}.`, table);
  };
  if (!features.scanned && (features.keywords || features.utf8)) {
    writeByCode('ag_matching', 'how to find the lookahead that begins with it', MATCHING.steps, ({ keywordStart }) =>
      keywordStart === undefined ? MATCHING.none : keywordStart === 'word' ? MATCHING.word : MATCHING.steps,
    );
  }
  if (skipping) {
    writeByCode('ag_skipping', 'whether it is white space, or surely ends that', SKIPPING.other, (group) =>
      skipping.blanks.includes(group) ? SKIPPING.blank : skipping.ends.includes(group) ? SKIPPING.end : SKIPPING.other,
    );
  }
}
