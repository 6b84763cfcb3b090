import type { Grammar } from '../../src/grammar/grammar.js';

/** The lookahead of the goal rule. */
export const ANYTHING = 0;

/** An item as `rule.dot`, with its lookaheads. */
export type Lr1State = Map<string, Set<number>> & { next?: Map<number, Lr1State> };

/** The canonical LR(1) states, straight from the textbook. It shares no code with the analysis. */
export function canonicalStates({ rules, terminalCount, symbolCount }: Grammar): Lr1State[] {
  const nullable = new Set<number>();
  const first = Array.from({ length: symbolCount }, (_, symbol) => new Set(symbol < terminalCount ? [symbol] : []));
  const firstOf = (elements, after: Iterable<number>) => {
    const found = new Set<number>();
    for (const { symbols } of elements) {
      for (const symbol of symbols) for (const terminal of first[symbol]) found.add(terminal);
      if (!symbols.some((symbol) => nullable.has(symbol))) return found;
    }
    return new Set([...found, ...after]);
  };
  const size = () => nullable.size + first.reduce((sum, set) => sum + set.size, 0);
  for (let before = -1; before !== size(); ) {
    before = size();
    for (const { lefts, elements } of rules) {
      for (const terminal of firstOf(elements, [-1])) {
        for (const left of lefts) terminal < 0 ? nullable.add(left) : first[left].add(terminal);
      }
    }
  }

  const close = (state: Lr1State) => {
    for (let changed = true; changed; ) {
      changed = false;
      for (const [item, lookaheads] of state) {
        const [rule, dot] = item.split('.').map(Number);
        const [next, ...rest] = rules[rule].elements.slice(dot);
        const follow = firstOf(rest, lookaheads);
        for (const { id } of rules.filter(({ lefts }) => lefts.some((left) => next?.symbols.includes(left)))) {
          const known = state.get(`${id}.0`);
          const wider = new Set([...(known ?? []), ...follow]);
          changed ||= wider.size !== known?.size;
          state.set(`${id}.0`, wider);
        }
      }
    }
    return state;
  };
  const keyOf = (state: Lr1State) =>
    Array.from(state, ([item, set]) => `${item}:${[...set].sort()}`)
      .sort()
      .join(' ');

  const start: Lr1State = close(new Map([[`${rules.length - 1}.0`, new Set([ANYTHING])]]));
  const states = new Map([[keyOf(start), start]]);
  for (const state of states.values()) {
    const kernels = new Map<number, Lr1State>();
    for (const [item, lookaheads] of state) {
      const [rule, dot] = item.split('.').map(Number);
      for (const symbol of rules[rule].elements[dot]?.symbols ?? []) {
        kernels.set(symbol, (kernels.get(symbol) ?? new Map()).set(`${rule}.${dot + 1}`, lookaheads));
      }
    }
    state.next = new Map();
    for (const [symbol, kernel] of kernels) {
      const key = keyOf(close(kernel));
      if (!states.has(key)) states.set(key, kernel);
      state.next.set(symbol, states.get(key));
    }
  }
  return [...states.values()];
}

/** The rules that a state could reduce on a terminal, earliest first. */
export function reductionsOn({ rules }: Grammar, state: Lr1State, terminal: number): number[] {
  return rules.filter(({ id, elements }) => state.get(`${id}.${elements.length}`)?.has(terminal)).map(({ id }) => id);
}

/** `shift`, `error`, a rule or undefined, for a grammar in which only precedence and `sticky` settle conflicts. */
function actionOn(grammar: Grammar, state: Lr1State, terminal: number, isSticky: boolean) {
  const [rule] = reductionsOn(grammar, state, terminal);
  const { precedence, codes } = grammar.tokens[terminal];
  let action: string | number | undefined = state.next.has(terminal) ? 'shift' : rule;
  const own = grammar.rules[rule]?.precedence;
  if (action === 'shift' && own && precedence && own.level >= precedence.level) {
    action = own.level > precedence.level ? rule : { left: rule, right: 'shift', nonassoc: 'error' }[own.associativity];
  }
  const isDropped = isSticky && codes && action === rule;
  return isDropped && actionOn(grammar, state, classOf(grammar, codes[0]), false) === 'shift' ? undefined : action;
}

const classOf = ({ codeRanges }: Grammar, code: number) =>
  codeRanges.find(({ low, high }) => low <= code && code <= high)?.terminal ?? ANYTHING;

/** What a state does before some input, and on which terminal. Both are undefined if it has no action. */
export function decide(grammar: Grammar, state: Lr1State, codes: readonly number[], isSticky: boolean) {
  const isGuarded = ({ guard = [], codes: { length } }) =>
    guard.some(({ low, high }) => low <= codes[length] && codes[length] <= high);
  const keywords = grammar.tokens
    .filter((token) => token.codes?.every((code, index) => code === codes[index]) && !isGuarded(token))
    .sort((a, b) => b.codes.length - a.codes.length);
  for (const terminal of [...keywords.map(({ id }) => id), classOf(grammar, codes[0] ?? -1), ANYTHING]) {
    const action = actionOn(grammar, state, terminal, isSticky);
    if (action !== undefined) return { action, terminal };
  }
  return {};
}
