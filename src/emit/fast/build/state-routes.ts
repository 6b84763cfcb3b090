import { type Action, actionOf, isShift } from '../../../analysis/parse-tables.js';
import type { FastPlan } from '../fast-plan.js';
import type { Input, Motion } from '../program.js';
import { type KeywordMatch, Routing } from '../routing.js';
import { motionOf } from './group-input.js';
import { type Choice, findChoices } from './lookahead-choices.js';

/** What an edge knows of the input that led to it, and the state's action on that. */
export interface Lookahead {
  readonly action: Action;
  /** What a shift would take: a keyword, or any one of the groups' terminals, and the motion of each character. */
  readonly terminal: number;
  readonly motions: readonly Motion[];
  /** The groups that the next code may be in. Empty after a keyword, which another state must match afresh. */
  readonly groups: readonly number[];
}

export interface StateRoute {
  readonly routing: Routing;
  /** By edge. */
  readonly lookaheads: readonly Lookahead[];
}

/** Sorts the input into the cases that each state tells apart. */
export class StateRoutes {
  private readonly choicesOf: (state: number) => readonly Choice[];
  private readonly known: (StateRoute | undefined)[] = [];

  constructor(
    private readonly plan: FastPlan,
    private readonly input: Input,
  ) {
    this.choicesOf = findChoices(plan, input);
  }

  of(state: number): StateRoute {
    this.known[state] ??= this.sort(state);
    return this.known[state];
  }

  /** What `state` does on a lookahead that another state has examined, if that needs no second look. */
  certainAction(state: number, { groups }: Lookahead): Action | undefined {
    if (groups.length === 0) return undefined;
    const choices = this.choicesOf(state);
    const { key, action } = choices[groups[0]];
    for (const group of groups) if (choices[group].key !== key || choices[group].keywords) return undefined;
    return action;
  }

  private sort(state: number): StateRoute {
    const { tables, grammar } = this.plan;
    const choices = this.choicesOf(state);
    const lookaheads: (Lookahead & { groups: number[] })[] = [];
    const edgeOfKey = new Map<string, number>();
    const edgeFor = (key: string, action: Action, terminal: number, motions: readonly Motion[]) => {
      const edge = edgeOfKey.get(key) ?? lookaheads.push({ action, terminal, motions, groups: [] }) - 1;
      edgeOfKey.set(key, edge);
      return edge;
    };
    const routes = this.input.groups.map(({ id, terminal, motion }) => {
      const edge = edgeFor(choices[id].key, choices[id].action, terminal, [motion]);
      lookaheads[edge].groups.push(id);
      return edge;
    });

    const matchOf = (keyword: number): KeywordMatch => {
      const action = actionOf(tables, state, keyword);
      const motions = (grammar.tokens[keyword].codes ?? []).map((code) => motionOf(this.plan, code));
      const key = isShift(action) ? `shift ${keyword}` : `reduce ${action}`;
      return { keyword, edge: edgeFor(key, action, keyword, motions) };
    };
    const keywords = new Map<number, KeywordMatch[]>();
    choices.forEach((choice, group) => {
      if (choice.keywords) keywords.set(group, choice.keywords.map(matchOf));
    });
    return { routing: new Routing(routes, keywords), lookaheads };
  }
}
