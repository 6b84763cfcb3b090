import { chooseCuts } from '../../../src/emit/fast/build/choose-cuts.js';
import { groupInput } from '../../../src/emit/fast/build/group-input.js';
import { specializeStates } from '../../../src/emit/fast/build/specialize-states.js';
import { type FastPlan, planFastPath } from '../../../src/emit/fast/fast-plan.js';
import { deferErrors } from '../../../src/emit/fast/passes/defer-errors.js';
import { mergeEdges } from '../../../src/emit/fast/passes/merge-edges.js';
import type { FastNode, Program } from '../../../src/emit/fast/program.js';
import type { Words } from '../../../src/emit/fast/words.js';
import { planParser } from '../../../src/emit/parser-plan.js';
import { contains } from '../../../src/grammar/character-set.js';
import { study } from '../../../src/pipeline.js';

export function planOf(rules: string) {
  const { analysis } = study({ name: 'test.syn', content: `[ pointer input ]\neof = 0\n${rules}` });
  return planFastPath(planParser(analysis.tables));
}

/** The program of a grammar before any pass, and with its equal edges merged. `copies` is the budget for copied states. */
export function programOf(rules: string, copies = 1000) {
  const plan = planOf(rules);
  const raw = specializeStates(plan, groupInput(plan), {
    cuts: chooseCuts(plan.tables, copies),
    keepsStack: false,
    limit: Number.POSITIVE_INFINITY,
  });
  return { plan, raw, program: mergeEdges(raw) };
}

export function deferredProgramOf(rules: string) {
  const { program, plan } = programOf(rules);
  return deferErrors(program, plan);
}

const groupOf = ({ groups }: Program, character: string) =>
  groups.find(({ codes }) => contains(codes, character.charCodeAt(0))).id;

/** The edge that a node takes on a character that begins no keyword. */
export function edgeOn(program: Program, node: FastNode, character: string) {
  return node.edges[node.routing.routes[groupOf(program, character)]];
}

export function keywordCount(program: Program, node: FastNode, character: string) {
  return node.routing.keywords.get(groupOf(program, character))?.length ?? 0;
}

/** The node that the program is in once it has consumed `text`, which must need no keyword and no branch. */
export function nodeAfter(program: Program, text: string) {
  let node = program.nodes[0];
  for (const character of text) {
    for (let consumed = false; !consumed; ) {
      const { effects, exit } = node.routing ? edgeOn(program, node, character) : node.edges[0];
      if (exit.kind !== 'jump') throw new Error(`'${character}' leads to a ${exit.kind}`);
      consumed = effects.some(({ kind }) => kind === 'advance');
      node = program.nodes[exit.target];
    }
  }
  return node;
}

/** Up to 26 keywords as a grammar writes them, no two of which begin alike. */
export const keywordList = (count: number) =>
  Array.from({ length: count }, (_, index) => `"${String.fromCharCode(0x61 + index)}x"`);

export function spellingsOf({ grammar }: FastPlan, words?: Words) {
  return words && [...words.keywords].map((keyword) => grammar.tokens[keyword].display);
}
