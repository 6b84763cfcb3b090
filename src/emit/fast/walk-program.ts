import type { FastPlan } from './fast-plan.js';
import type { Branch, Edge, Effect, Exit, FastNode, Input, Jump, Program, Save } from './program.js';
import { isLookedUp, type Rerouting } from './routing.js';

export function jumpsOf({ exit }: Edge): readonly Jump[] {
  if (exit.kind === 'branch') return exit.arms.map(({ jump }) => jump);
  return exit.kind === 'jump' ? [exit] : [];
}

/** Whether the edge only goes to another node, which will look at the same character. */
export function isIdle({ effects, exit }: Edge): boolean {
  if (effects.length > 0 || (exit.kind !== 'jump' && exit.kind !== 'branch')) return false;
  const isIdleJump = ({ mark, saves }: Jump) => mark === undefined && saves.length === 0;
  return exit.kind === 'jump' ? isIdleJump(exit) : exit.arms.every(({ jump }) => isIdleJump(jump));
}

/** Whether the steps do nothing but pass one ordinary character. */
export function onlyPasses({ effects }: Edge): boolean {
  const effect = effects.length === 1 ? effects[0] : undefined;
  return effect?.kind === 'advance' && effect.motion === 'plain' && effect.count === 1;
}

/** The node with other edges in place of its own. Edges that are now one object become one edge. */
export function withEdges(node: FastNode, edges: readonly Edge[]): FastNode {
  if (edges.every((edge, index) => edge === node.edges[index])) return node;
  const firsts = edges.map((edge) => edges.indexOf(edge));
  if (node.routing === undefined || firsts.every((first, index) => first === index)) return { ...node, edges };
  return rerouted({ ...node, edges }, node.routing.merged(firsts));
}

export function rerouted(node: FastNode, { routing, kept }: Rerouting): FastNode {
  return routing === node.routing ? node : { ...node, routing, edges: kept.map((index) => node.edges[index]) };
}

export function mapJumps(exit: Exit, replace: (jump: Jump) => Jump): Exit {
  if (exit.kind === 'branch')
    return { ...exit, arms: exit.arms.map(({ states, jump }) => ({ states, jump: replace(jump) })) };
  return exit.kind === 'jump' ? replace(exit) : exit;
}

/** The same edge, for an `ag_top` that is `distance` lower. */
export function rebase(edge: Edge, distance: number): Edge {
  const { effects, exit } = edge;
  if (exit.kind === 'leave') return edge;
  const moved = <T extends { readonly slot: number }>(item: T): T => ({ ...item, slot: item.slot + distance });
  const moveEffect = (effect: Effect): Effect => {
    if ('beneath' in effect && effect.beneath) return { ...moved(effect), beneath: effect.beneath.map(moved) };
    return 'slot' in effect ? moved(effect) : effect;
  };
  const jumps = mapJumps(exit, (jump) => ({ ...jump, saves: jump.saves.map(moved), move: jump.move + distance }));
  return { effects: effects.map(moveEffect), exit: 'slot' in jumps ? moved(jumps) : jumps };
}

export function describeSaves(saves: readonly Save[] = []): string {
  let text = '';
  for (const { slot, state } of saves) text += ` ${slot}:${state}`;
  return text;
}

const describeJump = ({ target, mark, move, mayUndo, saves }: Jump) =>
  `${target} ${mark} ${move} ${mayUndo}${describeSaves(saves)}`;

export function describeExit(exit: Exit): string {
  if (exit.kind === 'jump') return describeJump(exit);
  if (exit.kind !== 'branch') return Object.values(exit).join();
  const arms = exit.arms.map(({ states, jump }) => `${states.join()}>${describeJump(jump)}`);
  return `${exit.slot} ${exit.isChosen}?${arms.join('|')}`;
}

/** Equal for two edges that do the same. */
export function describeEdge({ effects, exit }: Edge): string {
  let text = '';
  for (const effect of effects) {
    if (effect.kind === 'advance') text += `${effect.motion} ${effect.count};`;
    else if (effect.kind === 'reduce')
      text += `${effect.rule} ${effect.slot} ${effect.takesCharacter}${describeSaves(effect.beneath)};`;
    else if (effect.kind === 'check') text += `?${effect.symbol} ${effect.slot}${describeSaves(effect.beneath)};`;
    else text += `${Object.values(effect).join()};`;
  }
  return text + describeExit(exit);
}

/** Equal for two nodes that do the same. */
export function describeNode({ routing, edges, isWary }: FastNode): string {
  return `${routing?.key} ${isWary} ${edges.map(describeEdge).join('\n')}`;
}

/** With more arms, a branch is written once for all the edges that end in it. */
export const MOST_UNSHARED_ARMS = 3;
/** Blocks for each keyword that is tested a character at a time. */
const KEYWORD_SIZE = 3;

/** Roughly, the basic blocks that a compiler will have to work through. */
export function sizeOfNode(plan: FastPlan, { routing, edges }: FastNode, { words }: Input): number {
  let size = 1;
  if (routing && isLookedUp(plan, routing)) size += 4;
  else {
    for (const matches of routing?.keywords.values() ?? [])
      size += words?.keywords.has(matches[0].keyword) ? 2 : KEYWORD_SIZE * matches.length;
  }
  for (const { effects, exit } of edges) {
    size += exit.kind === 'branch' && exit.arms.length <= MOST_UNSHARED_ARMS ? exit.arms.length : 1;
    for (const effect of effects) size += effect.kind === 'reduce' && effect.callsOut ? 2.5 : 0.5;
  }
  return size;
}

/** A branch that reads the slot at `ag_top`, which is the form in which edges share one. */
export const atTop = (branch: Branch): Exit => rebase({ effects: [], exit: branch }, -branch.slot).exit;

export function sizeOfProgram(plan: FastPlan, program: Program): number {
  const shared = new Map<string, number>();
  let size = 0;
  for (const node of program.nodes) {
    size += sizeOfNode(plan, node, program);
    for (const { exit } of node.edges) {
      if (exit.kind === 'branch' && exit.arms.length > MOST_UNSHARED_ARMS)
        shared.set(describeExit(atTop(exit)), exit.arms.length);
    }
  }
  return [...shared.values()].reduce((sum, arms) => sum + arms, size);
}
