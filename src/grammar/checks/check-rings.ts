import { type Diagnostic, diagnostic } from '../../diagnostics/diagnostic.js';
import { componentsOf, type Derivations } from '../derivations.js';
import type { Grammar, Rule } from '../grammar.js';

/** By `rule`, the token `from` can derive `to` and nothing else. */
interface DerivationStep {
  readonly from: number;
  readonly to: number;
  readonly rule: Rule;
}

const MOST_SHOWN = 5;

/**
 * Rings of rules with one element each. Each knot of them is reported once. Whether the parser goes round a ring of
 * longer rules depends on how its conflicts are settled, so those wait for the tables.
 */
export function checkRings(grammar: Grammar, { nullable }: Derivations): Diagnostic[] {
  // yacc takes any ring, so all of them wait.
  if (grammar.settings.yaccParsing) return [];
  const steps = findSteps(grammar, nullable).filter(({ rule }) => rule.elements.length === 1);
  return knotsOf(grammar, steps).map((knot) => describeKnot(grammar, knot));
}

/** The groups of tokens that derive one another without taking any input, each with its steps. */
export function findKnots(grammar: Grammar, nullable: Uint8Array): DerivationStep[][] {
  return knotsOf(grammar, findSteps(grammar, nullable));
}

export function describeKnot(grammar: Grammar, knot: readonly DerivationStep[]): Diagnostic {
  return describe(grammar, shortestRing(knot));
}

function knotsOf(grammar: Grammar, steps: readonly DerivationStep[]): DerivationStep[][] {
  const edges = new Array<number[] | undefined>(grammar.tokens.length).fill(undefined);
  for (const { from, to } of steps) {
    edges[from] ??= [];
    edges[from].push(to);
  }
  const component = componentsOf(edges);
  const knots = new Map<number, DerivationStep[]>();
  for (const step of steps) {
    if (component[step.from] !== component[step.to]) continue;
    if (!knots.has(component[step.from])) knots.set(component[step.from], []);
    knots.get(component[step.from])?.push(step);
  }
  return [...knots.values()];
}

function findSteps({ rules, rulesOf }: Grammar, nullable: Uint8Array): DerivationStep[] {
  const steps: DerivationStep[] = [];
  for (const rule of rules) {
    const { elements, lefts } = rule;
    let solid = 0;
    for (let index = 0; index < elements.length && solid < 2; index++) solid += 1 - nullable[elements[index].token];
    if (solid === 2) continue;
    for (const { token: to } of elements) {
      if (rulesOf[to].length === 0 || (solid === 1 && nullable[to])) continue;
      for (const from of lefts) steps.push({ from, to, rule });
    }
  }
  return steps;
}

/** A ring through the knot's first step. */
function shortestRing(knot: readonly DerivationStep[]): DerivationStep[] {
  const arriving = new Map<number, DerivationStep[]>(knot.map(({ to }) => [to, []]));
  for (const step of knot) arriving.get(step.to)?.push(step);
  const [first] = knot;
  const homeward = new Map<number, DerivationStep | undefined>([[first.from, undefined]]);
  for (const token of homeward.keys()) {
    for (const step of arriving.get(token) ?? []) if (!homeward.has(step.from)) homeward.set(step.from, step);
  }
  const ring: DerivationStep[] = [];
  for (let step: DerivationStep | undefined = first; step; step = homeward.get(step.to)) ring.push(step);
  return ring;
}

function describe({ tokens }: Grammar, ring: readonly DerivationStep[]): Diagnostic {
  const named = ring.filter(({ from }) => tokens[from].kind === 'named');
  const [first, ...others] = named.length > 0 ? named : ring;
  const { span, elements, origin } = first.rule;
  if (named.length === 0) {
    const repeated = tokens[elements[elements.length - 1].token].display;
    const how = origin === 'disregard' ? 'disregarded' : 'repeated';
    return diagnostic('rule-ring', span, `\`${repeated}\` can be empty and is ${how}, so the parser would loop`, {
      fix: `Make what is ${how} match at least one character.`,
    });
  }
  const shown = others.slice(0, MOST_SHOWN);
  const names = shown.map(({ from }) => `\`${tokens[from].display}\``).join(', ');
  const way = others.length === 0 ? '' : `, by way of ${names}${others.length > MOST_SHOWN ? ' and more' : ''},`;
  const message = `\`${tokens[first.from].display}\` derives itself${way} with no input, so the parser would loop`;
  return diagnostic('rule-ring', span, message, {
    related: shown.map(({ from, rule }) => ({ message: `the rule of \`${tokens[from].display}\``, span: rule.span })),
    notes: ring.some(({ rule }) => rule.elements.length > 1) ? ['The other elements on the way can all be empty.'] : [],
    fix: 'Remove a rule of the ring, or add an element to it that cannot be empty.',
  });
}
