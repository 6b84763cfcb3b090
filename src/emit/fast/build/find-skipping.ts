import { targetOf } from '../../../analysis/automaton.js';
import { actionOf, isReduction, isShift, NO_RULE, reducedRule } from '../../../analysis/parse-tables.js';
import type { FastPlan } from '../fast-plan.js';
import type { Group, Input, Skipping } from '../program.js';
import { findRuleWork } from './edge-effects.js';
import { findChoices, isEnd } from './lookahead-choices.js';

export function findSkipping(plan: FastPlan, input: Input): Skipping | undefined {
  const { tables, grammar, features } = plan;
  const { items, states } = tables.automaton;
  if (grammar.skipping === undefined || features.context || features.spans || features.ownsInput) return undefined;
  const { run, skip } = grammar.skipping;
  const workOf = findRuleWork(plan);
  const isIdle = (rule: number) =>
    !workOf(grammar.rules[rule]).hasCode && workOf(grammar.rules[rule]).finality === 'repeatable';
  const waiting = states.filter(({ kernel: [item, other] }) => {
    const rule = items.rule(item);
    return (
      other === undefined &&
      items.dot(item) === 1 &&
      grammar.tokens[rule.lefts[0]].kind === 'wrapper' &&
      isIdle(rule.id)
    );
  });
  if (waiting.length === 0) return undefined;
  const afterBlanks = targetOf(waiting[0], run);

  /** Whether shifting the terminal, and the reductions that follow at once, lead to `afterBlanks` on top of `base`. */
  function passes(base: number, stack: number[], terminal: number): boolean {
    const action = actionOf(tables, stack[stack.length - 1], terminal);
    if (!isShift(action)) return false;
    for (let state = action; ; ) {
      const { immediate, defaultRule } = tables.decisions[state];
      if (!immediate) return state === afterBlanks && stack.length === 1 && stack[0] === base;
      const { elements, lefts } = grammar.rules[defaultRule];
      if (!isIdle(defaultRule) || elements.length > stack.length) return false;
      stack.length -= elements.length - 1;
      state = targetOf(states[stack[stack.length - 1]], lefts[0]);
    }
  }
  const passesAll = (state: number, { terminal }: Group) =>
    passes(state, [state], terminal) && passes(state, [state, afterBlanks], terminal);

  const narrow = input.groups.filter(({ motion }) => motion !== 'wide');
  const blanks = narrow.filter(
    (group) => group.keywordStart === undefined && !isEnd(plan, group.terminal) && passesAll(waiting[0].id, group),
  );
  if (blanks.length === 0) return undefined;
  const choices = findChoices(plan, input)(afterBlanks);
  const ends = narrow.filter(({ id }) => {
    const { action, keywords } = choices[id];
    const rule = isReduction(action) && !keywords ? grammar.rules[reducedRule(action)] : undefined;
    return rule?.lefts[0] === skip && rule.elements.length === 1 && isIdle(rule.id);
  });
  const alike = waiting.filter(
    ({ id }) =>
      tables.decisions[id].reductions.length === 1 &&
      tables.decisions[id].defaultRule === NO_RULE &&
      blanks.every((group) => passesAll(id, group)),
  );
  return { states: new Set(alike.map(({ id }) => id)), afterBlanks, blanks, ends };
}
