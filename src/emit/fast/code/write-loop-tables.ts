import type { Rule } from '../../../grammar/grammar.js';
import type { CodeWriter } from '../../code-writer.js';
import { findRuleWork, type RuleWork } from '../build/edge-effects.js';
import type { FastPlan } from '../fast-plan.js';
import type { Program } from '../program.js';

/** The values of `ag_state_kind`, `ag_rule_work` and `ag_matching`, as `table-loop.c` names them. */
const KIND = { reads: 0, atOnce: 1, firstCoded: 2 };
const WORK = { none: 0, repeatable: 1, logged: 2, final: 3, call: 4, risky: 5, refused: 6 };
const MATCHING = { none: 0, word: 1, steps: 2 };

export const kindOfEntry = (index: number): number => KIND.firstCoded + index;

function workOf({ finality, hasCode, callsOut }: RuleWork): number {
  if (finality === 'repeatable') return hasCode ? WORK.repeatable : WORK.none;
  return callsOut && finality === 'final' ? WORK.call : WORK[finality];
}

/** The tables that the table loop reads beside those of the steps. */
export function writeLoopTables(writer: CodeWriter, plan: FastPlan, program: Program): void {
  const { tables, grammar, features } = plan;
  const kinds: number[] = tables.decisions.map(({ immediate }) => (immediate ? KIND.atOnce : KIND.reads));
  for (const [index, node] of program.entries.entries()) kinds[program.nodes[node].states[0]] = kindOfEntry(index);
  writer.writeTable('ag_state_kind', 'By state: whether it reads input, reduces at once, or has code.', kinds);
  const work = findRuleWork(plan);
  const works = grammar.rules.map((rule: Rule) => workOf(work(rule)));
  writer.writeTable('ag_rule_work', 'By rule: what it takes beyond its transition.', works);
  if (features.scanned || !(features.keywords || features.utf8)) return;

  const { low, high } = program.units;
  const matching = new Int32Array(high - low + 1).fill(MATCHING.steps);
  for (const { codes, keywordStart } of program.groups) {
    const way = keywordStart === undefined ? MATCHING.none : keywordStart === 'word' ? MATCHING.word : MATCHING.steps;
    for (const range of codes) matching.fill(way, range.low - low, range.high - low + 1);
  }
  writer.writeTable('ag_matching', `By code, from ${low}: how to find the lookahead that begins with it.`, matching);
}
