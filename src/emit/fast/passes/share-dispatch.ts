import type { FastPlan } from '../fast-plan.js';
import {
  type Edge,
  type Effect,
  type FastNode,
  type Group,
  type Jump,
  LEAVE,
  type Program,
  type Save,
} from '../program.js';
import { type KeywordMatch, mapKeywords, Routing } from '../routing.js';
import { describeEdge, describeSaves, rebase, rerouted } from '../walk-program.js';

/** Fewer edges, or fewer nodes that have them, are not worth a second look at the input. */
const FEWEST_EDGES = 3;
const FEWEST_USERS = 3;
/** A node brings a dispatch of its own unless an earlier one spares it this share of its shifts. */
const CLOSE_ENOUGH = 0.7;
const SHIFTING: readonly Effect['kind'][] = ['context', 'span', 'store', 'advance'];

/** The edges of a node that begin by storing the same states, and what is left of them once that is done. */
interface Split {
  readonly node: FastNode;
  readonly routing: Routing;
  readonly saving: Jump;
  /** By edge, as are their descriptions. Any other edge is absent. */
  readonly rests: readonly (Edge | undefined)[];
  readonly texts: readonly (string | undefined)[];
  readonly count: number;
  /** Where reading shows, the first node matches every keyword, and matching one twice would cost too much. */
  readonly keepsKeywords: boolean;
}

/** A node's routing with one more edge, which hands the input over to the shifts of `to`. */
interface Delegation {
  readonly to: Split;
  readonly routes: readonly number[];
  readonly keywords: Routing['keywords'];
  readonly spared: number;
}

/**
 * In a large grammar many nodes begin an operand or a statement in nearly the same way: they store their own states
 * and then do the same for most inputs. This moves that second part into a node that they share.
 */
export function shareDispatch(program: Program, { features }: FastPlan): Program {
  const splits = program.nodes.flatMap((node) => splitNode(node, features.showsReads) ?? []);
  const likeness = (split: Split) => split.texts.toSorted().join('\n').trim();
  const alike = new Map<string, number>();
  for (const key of splits.map(likeness)) alike.set(key, (alike.get(key) ?? 0) + 1);
  const weights = new Map(splits.map((split) => [split, split.count * (alike.get(likeness(split)) ?? 0)]));

  const users = new Map<Split, [Split, Delegation][]>();
  for (const split of splits.sort((a, b) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0))) {
    const texts = new Set(split.texts);
    const near = [...users.keys()].filter((to) => to.texts.some((text) => text !== undefined && texts.has(text)));
    const offers = near.map((to) => delegate(program.groups, split, to)).sort((a, b) => b.spared - a.spared);
    const best = offers[0]?.spared >= CLOSE_ENOUGH * split.count ? offers[0] : delegate(program.groups, split, split);
    if (!users.get(best.to)?.push([split, best])) users.set(best.to, [[split, best]]);
  }

  const nodes = [...program.nodes];
  for (const [to, delegations] of users) {
    if (delegations.length < FEWEST_USERS) continue;
    const shared = sharedNode(to, nodes.length);
    nodes.push(shared);
    // The shift is certain, so the states may be stored before it, though the mark does not move until it is made.
    for (const [{ node, saving }, { routes, keywords }] of delegations) {
      const handOver: Edge = { effects: [], exit: { ...saving, target: shared.id, mark: undefined } };
      nodes[node.id] = rerouted({ ...node, edges: [...node.edges, handOver] }, Routing.of(routes, keywords));
    }
  }
  return { ...program, nodes };
}

function splitNode(node: FastNode, keepsKeywords: boolean): Split | undefined {
  const { edges, routing } = node;
  if (routing === undefined || edges.length < FEWEST_EDGES) return undefined;
  const keys = edges.map(({ effects, exit }, index) => {
    const shifts = effects.some(({ kind }) => kind === 'advance') && SHIFTING.includes(effects[0].kind);
    if (exit.kind !== 'jump' || exit.mark === undefined || exit.move <= 0 || !shifts) return undefined;
    // A state that the edge itself writes must not take the place of one that was stored ahead of it.
    const overwrites = ({ slot, state }: Save) => exit.saves.some((save) => save.slot === slot && save.state !== state);
    const isSafe = effects.every((effect) => effect.kind !== 'reduce' || !effect.beneath?.some(overwrites));
    const isShared = isSafe && (!keepsKeywords || routing.routes.includes(index));
    return isShared ? `${exit.move}${describeSaves(exit.saves)}` : undefined;
  });
  const counts = keys.map((key) => (key === undefined ? 0 : keys.filter((other) => other === key).length));
  const count = counts.reduce((a, b) => Math.max(a, b));
  if (count < FEWEST_EDGES) return undefined;

  const first = counts.indexOf(count);
  const saving = edges[first].exit as Jump;
  const isUnsaved = (save: Save) => !saving.saves.some(({ slot, state }) => slot === save.slot && state === save.state);
  const unburden = (effect: Effect): Effect =>
    'beneath' in effect && effect.beneath ? { ...effect, beneath: effect.beneath.filter(isUnsaved) } : effect;
  const rests = edges.map(({ effects, exit }, index) =>
    keys[index] === keys[first]
      ? rebase({ effects: effects.map(unburden), exit: { ...(exit as Jump), saves: [] } }, -saving.move)
      : undefined,
  );
  return { node, routing, saving, rests, texts: rests.map((rest) => rest && describeEdge(rest)), count, keepsKeywords };
}

/** A keyword that the first node deals with never arrives. */
const arriving = ({ texts, keepsKeywords }: Split, matches: readonly KeywordMatch[] = []) =>
  keepsKeywords ? [] : matches.filter(({ edge }) => texts[edge] !== undefined);

function sharedNode(split: Split, id: number): FastNode {
  const { node, routing, rests } = split;
  const edges = [...rests.map((rest) => rest ?? LEAVE), LEAVE];
  const keywords = mapKeywords(routing.keywords, (matches) => arriving(split, matches));
  const rerouting = Routing.of(routing.routes, keywords, (edge) => (rests[edge] ? edge : rests.length));
  return rerouted({ ...node, id, states: [], edges }, rerouting);
}

/** Hands over each input on which `to` would do what `from` does. */
function delegate(groups: readonly Group[], from: Split, to: Split): Delegation {
  const handOver = from.rests.length;
  const agree = (own: number, other: number) => from.texts[own] !== undefined && from.texts[own] === to.texts[other];
  const keywords = new Map<number, readonly KeywordMatch[]>();
  let exceptions = 0;

  const routes = from.routing.routes.map((route, group) => {
    const otherRoute = to.routing.routes[group];
    const own = from.routing.keywords.get(group) ?? [];
    const others = arriving(to, to.routing.keywords.get(group));
    const otherEdge = (keyword: number) => others.find((match) => match.keyword === keyword)?.edge;
    let matches = own.map(({ keyword, edge }) => ({
      keyword,
      edge: agree(edge, otherEdge(keyword) ?? -1) ? handOver : edge,
    }));
    const strangers = others.filter(({ keyword }) => !own.some((match) => match.keyword === keyword));
    let handsOver = agree(route, otherRoute);
    if (groups[group].keywordStart === 'word') {
      // A word that is a keyword only to the shared node must be kept from it.
      if (handsOver) matches.push(...strangers.map(({ keyword }) => ({ keyword, edge: route })));
      if (handsOver) exceptions = Math.max(exceptions, strangers.length);
    } else if (strangers.length > 0) {
      matches = [...own];
      handsOver = false;
    }
    if (matches.length > 0) keywords.set(group, matches);
    return handsOver ? handOver : route;
  });
  const kept = new Set([...routes, ...[...keywords.values()].flat().map(({ edge }) => edge)]);
  const spared = from.rests.filter((rest, edge) => rest && !kept.has(edge)).length;
  return { to, routes, keywords, spared: spared - exceptions };
}
