import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';
import type { CharacterSet } from '../grammar/character-set.js';
import type { Token } from '../grammar/grammar.js';
import type { LexiconToken, Pattern, PatternElement, PatternRule } from '../grammar/lexicon.js';
import type { BeginningOf } from './find-beginnings.js';
import type { Delimiter, DelimitersOf } from './find-delimiters.js';
import { flattenBody } from './flatten-body.js';
import type { Nfa } from './nfa.js';
import type { Match, PartMatch } from './scanner.js';

export interface PatternFacts {
  readonly beginningOf: BeginningOf;
  readonly delimitersOf: DelimitersOf;
}

/** Turns characters into indexes in `Nfa.sets`. */
interface Spelling {
  setIdOf(characters: CharacterSet): number;
  setsOfKeyword(codes: readonly number[]): number[];
}

/** A `Delimited` record in the making, with nodes in place of states. */
export interface DelimitedNodes {
  readonly name: string;
  /** The start of the token that it is used in. */
  readonly entry: number;
  readonly opener: number;
  readonly first: number;
  readonly body: number;
  readonly tail: number;
  readonly nests: boolean;
  readonly nestedTail?: number;
  readonly bound?: {
    readonly parts: readonly ({ readonly set: number } | { readonly binding: number })[];
    readonly bindings: readonly BindingNodes[];
    readonly mayBeFirst: boolean;
  };
}

export interface BindingNodes {
  readonly element: PatternElement;
  readonly start: number;
  readonly end: number;
}

/** Where some elements stand. */
interface Place {
  readonly token: Token;
  readonly tokenEntry: number;
  /** The innermost named pattern, to whose `entry` and `exit` its recursion leads. */
  readonly owner: { readonly pattern: Pattern; readonly entry: number; readonly exit: number };
  readonly atStart: boolean;
  readonly atEnd: boolean;
  /** Whether all of the token that comes before can be empty. */
  readonly unopened: boolean;
  /** In the body of a delimited pattern. */
  readonly inner: boolean;
}

const CLOSER: PartMatch = { kind: 'closer' };
const NESTED: PartMatch = { kind: 'nested' };
export const ITEM: PartMatch = { kind: 'item' };

/** Writes checked patterns out as nodes, with a fresh copy for each use of a name. */
export class PatternExpander {
  readonly delimited: DelimitedNodes[] = [];
  readonly problems = new Map<Span, Diagnostic>();
  /** A chain of names may be too long to recurse on, so each use waits here. */
  private readonly pending: (() => void)[] = [];

  constructor(
    private readonly nfa: Nfa,
    private readonly patterns: readonly Pattern[],
    private readonly facts: PatternFacts,
    private readonly spelling: Spelling,
  ) {}

  addToken(start: number, { pattern: id, rules }: LexiconToken, token: Token): void {
    const { nfa } = this;
    const pattern = this.patterns[id];
    const [entry, exit] = [nfa.addNode(token, false), nfa.addNode(token, false)];
    const owner = { pattern, entry, exit };
    const place = { token, tokenEntry: entry, owner, atStart: true, atEnd: true, unopened: true, inner: false };
    const plain: Match = { kind: 'token', ...standingOf(token) };
    nfa.addJump(start, entry);
    if (pattern.repeated) nfa.addJump(exit, entry);
    for (const rule of rules) {
      const end = nfa.addNode(token, false, rule.procedure || rule.terminals.length > 1 ? { ...plain, rule } : plain);
      nfa.addJump(end, exit);
      this.addRule(rule, pattern, entry, end, place);
      for (let next = this.pending.pop(); next; next = this.pending.pop()) next();
    }
  }

  private addNode({ token, inner }: Place, match?: Match): number {
    return this.nfa.addNode(token, inner, match);
  }

  private addPattern(pattern: Pattern, from: number, to: number, outer: Place): void {
    const { nfa } = this;
    if (pattern === outer.owner.pattern) {
      if (outer.atStart) nfa.addJump(outer.owner.exit, to);
      else nfa.addJump(from, outer.owner.entry);
      return;
    }
    const [entry, exit] = [this.addNode(outer), this.addNode(outer)];
    let place = pattern.repeated ? { ...outer, atStart: false, atEnd: false } : outer;
    if (pattern.name !== undefined) place = { ...outer, owner: { pattern, entry, exit }, atStart: true, atEnd: true };
    nfa.addJump(from, entry);
    nfa.addJump(exit, to);
    if (pattern.optional) nfa.addJump(from, to);
    if (pattern.repeated && !pattern.alternating) nfa.addJump(exit, entry);
    const ends = pattern.rules.map(() =>
      pattern.alternating ? [this.addNode(place), this.addNode(place)] : [entry, exit],
    );
    pattern.rules.forEach((rule, index) => {
      const [start, end] = ends[index];
      this.addRule(rule, pattern, start, end, place);
      if (!pattern.alternating) return;
      nfa.addJump(entry, start);
      nfa.addJump(end, exit);
      for (const [other] of ends) if (other !== start) nfa.addJump(end, other);
    });
  }

  private addRule(rule: PatternRule, holder: Pattern, from: number, to: number, outer: Place): void {
    const { elements, span } = rule;
    const delimiters = this.facts.delimitersOf(rule, holder);
    // The node before each element. None has a way back into it, so a binding's text lies between two of them.
    const nodes = [from];
    let { unopened } = outer;
    for (let index = 0; index < elements.length; ) {
      const atEnd = outer.atEnd && index === elements.length - 1;
      const place = { ...outer, atStart: outer.atStart && index === 0, atEnd, unopened };
      const delimiter = delimiters.find(({ at }) => at === index);
      if (place.inner && (delimiter?.binds || delimiter?.nests)) {
        const message = 'a delimited pattern that nests or binds a name cannot be an item of another';
        this.report(span, message, 'Make it a token of its own, and put the two together in a phrase.');
        return;
      }
      if (delimiter?.binds && unopened) {
        this.report(span, 'the opener of this delimited pattern can be empty', 'Begin it with at least one character.');
        return;
      }
      if (delimiter && !unopened) {
        index = delimiter.end;
        nodes[index] = place.inner
          ? this.addFlattened(delimiter, rule, nodes[delimiter.at], place)
          : this.addDelimited(delimiter, rule, nodes, place);
        continue;
      }
      const element = elements[index];
      if (index === 0 && element.binding !== undefined) nodes[0] = this.addElements([], from, place);
      nodes[index + 1] = this.addElements([element], nodes[index], place);
      unopened &&= this.facts.beginningOf([element]).nullable;
      index++;
    }
    this.nfa.addJump(nodes[elements.length], to, rule.notBefore);
  }

  /** Returns a fresh node that follows the elements. */
  private addElements(elements: readonly PatternElement[], from: number, place: Place): number {
    let node = from;
    for (const element of elements) {
      for (const set of this.setsOf(element)) {
        const to = this.addNode(place);
        this.nfa.nodes[node].edges.push({ set, to });
        node = to;
      }
      if (element.kind !== 'pattern') continue;
      const [before, after] = [node, this.addNode(place)];
      this.pending.push(() => this.addPattern(this.patterns[element.pattern], before, after, place));
      node = after;
    }
    if (node !== from) return node;
    const copy = this.addNode(place);
    this.nfa.addJump(from, copy);
    return copy;
  }

  private setsOf(element: PatternElement): number[] {
    if (element.kind === 'set') return [this.spelling.setIdOf(element.characters)];
    return element.kind === 'keyword' ? this.spelling.setsOfKeyword(element.codes) : [];
  }

  /** Ends the opener at the last of `nodes`, and returns the node that follows the closer. */
  private addDelimited(delimiter: Delimiter, rule: PatternRule, nodes: readonly number[], outer: Place): number {
    const { at, end, nests, binds } = delimiter;
    const { elements } = rule;
    const opener = this.addNode(outer, {
      kind: 'opener',
      delimited: this.delimited.length,
      ...standingOf(outer.token),
    });
    this.nfa.addJump(nodes[at], opener);

    const tail = this.addNode(outer);
    const { first, body, nestedTail } = this.addSteps(delimiter, rule, outer);

    const closer = elements.slice(at + 1, end);
    const names = [...new Set(closer.flatMap((element) => (element.kind === 'bound' ? element.name : [])))];
    const bindings = names.map((name) => {
      const index = elements.findIndex(({ binding }) => binding === name);
      return { element: elements[index], start: nodes[index], end: nodes[index + 1] };
    });
    const parts = closer.flatMap((element): NonNullable<DelimitedNodes['bound']>['parts'] =>
      element.kind === 'bound'
        ? [{ binding: names.indexOf(element.name) }]
        : this.setsOf(element).map((set) => ({ set })),
    );
    this.delimited.push({
      name: outer.owner.pattern.display,
      entry: outer.tokenEntry,
      opener,
      first,
      body,
      tail,
      nests,
      nestedTail,
      bound: binds ? { parts, bindings, mayBeFirst: first === body } : undefined,
    });
    return tail;
  }

  /** Inside an item, a body has no steps of its own to run. Returns the node that follows its closer. */
  private addFlattened(delimiter: Delimiter, rule: PatternRule, from: number, place: Place): number {
    const to = this.addNode(place);
    // This waits beneath the uses in the steps, which are thus written out first.
    this.pending.push(() => {
      if (flattenBody(this.nfa, place.token, { ...steps, from, to })) return;
      const message = 'this delimited pattern looks too far ahead to be an item of another';
      this.report(rule.span, message, 'Let none of its items have `%not`, or reach two characters past its closer.');
    });
    const steps = this.addSteps(delimiter, rule, place);
    return to;
  }

  /** The nodes from which each step through a body is matched. */
  private addSteps(
    { at, end, items, nests, binds, repetition }: Delimiter,
    { elements, span }: PatternRule,
    outer: Place,
  ) {
    const place = { ...outer, atStart: false, atEnd: false, inner: true };
    const addPart = (part: readonly PatternElement[], from: number, match: Match) =>
      this.addRule({ elements: part, span }, repetition, from, this.addNode(place, match), place);
    const [body, step] = [this.addNode(place), this.addNode(place)];
    this.nfa.addJump(body, step);
    if (!binds) addPart(elements.slice(at + 1, end), body, CLOSER);
    if (nests) addPart(elements.slice(0, at), step, NESTED);
    const item = this.addNode(place, ITEM);
    for (const each of items) this.addRule(each, repetition, step, item, place);
    const nestedTail = nests && end < elements.length ? this.addNode(place) : undefined;
    if (nestedTail !== undefined) addPart(elements.slice(end), nestedTail, ITEM);
    return { first: this.facts.beginningOf([elements[at]]).nullable ? body : step, body, nestedTail };
  }

  private report(span: Span, message: string, fix: string): void {
    this.problems.set(span, diagnostic('bad-delimiter', span, message, { fix }));
  }
}

function standingOf({ id, contextual, disregarded }: Token) {
  return { terminal: id, contextual, disregarded };
}
