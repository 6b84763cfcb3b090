import { type CharacterSet, difference, intersection, rangeOf, setOf, sizeOf } from '../grammar/character-set.js';
import type { Grammar } from '../grammar/grammar.js';
import { withBothCases } from '../grammar/letter-case.js';
import { Random } from '../trace/testing/random.js';
import { findBoundTexts } from './match-body.js';
import { matchToken } from './match-token.js';
import { listPredecessors, type Predecessors, stepsTo } from './predecessors.js';
import type { Delimited, Match, Scanner } from './scanner.js';
import { inputOfCodes, ScannerReader } from './scanner-reader.js';

/** The characters that read best in an example come first. */
const BY_APPEAL = ['az', '19', '00', 'AZ', '  ', '!~', '\n\n', '\t\t'].map((pair) =>
  rangeOf(pair.charCodeAt(0), pair.charCodeAt(1)),
);
const READABLE = setOf(BY_APPEAL.flat());
const SURROGATES = rangeOf(0xd800, 0xdfff);
const MOST_TRIES = 40;
/** After this many characters or items, a random text takes the shortest way to its end. */
const MOST_WANDERING = 12;

/** The states in which a walk may end, with the match there, and how far from one each other state is. */
interface Goal {
  readonly ends: ReadonlyMap<number, Match>;
  readonly steps: ReadonlyMap<number, number>;
}

/** Makes texts that scan as a given terminal where `eof` follows and no other contextual token takes part. */
export class TokenSamples {
  private readonly predecessors: Predecessors;
  private readonly members: CharacterSet[];
  /** The input classes, by the appeal of their best character. */
  private readonly classes: number[];
  private readonly weights: number[];
  private readonly goals = new Map<number | string, Goal>();

  constructor(
    private readonly grammar: Grammar,
    private readonly scanner: Scanner,
  ) {
    const { ranges, classCount } = scanner.alphabet;
    const grouped = Array.from({ length: classCount }, (): (typeof ranges)[number][] => []);
    for (const range of ranges) grouped[range.inputClass].push(range);
    this.members = grouped.map((each) => difference(setOf(each), grammar.settings.utf8 ? SURROGATES : []));
    const appeal = this.members.map((set) =>
      [...BY_APPEAL, set].findIndex((best) => intersection(best, set).length > 0),
    );
    this.classes = [...appeal.keys()].filter((each) => appeal[each] >= 0).sort((a, b) => appeal[a] - appeal[b]);
    this.weights = this.members.map((set) => 1 + Math.sqrt(sizeOf(intersection(set, READABLE))));
    this.predecessors = listPredecessors(scanner.states);
  }

  /** Undefined if the terminal never matches. */
  shortest(terminal: number): number[] | undefined {
    return this.sample(terminal, undefined) ?? this.search(terminal, new Random(terminal));
  }

  random(terminal: number, random: Random): number[] | undefined {
    return this.search(terminal, random) ?? this.shortest(terminal);
  }

  /** A random text in which one of `Scanner.delimited` is the first to open. */
  opening(terminal: number, delimited: number, random: Random): number[] | undefined {
    return this.search(terminal, random, delimited);
  }

  private search(terminal: number, random: Random, opener?: number): number[] | undefined {
    let text: number[] | undefined;
    for (let tries = 0; !text && tries < MOST_TRIES; tries++) text = this.sample(terminal, random, opener);
    return text;
  }

  /** A walk can go astray, as where two items spell the closer, so its text is scanned to make sure. */
  private sample(wanted: number, random: Random | undefined, opener?: number): number[] | undefined {
    const { grammar, scanner } = this;
    const { codes, eof } = grammar.tokens[wanted];
    if (eof) return [grammar.tokens[wanted].characters?.[0].low ?? grammar.endCode];
    const entries = grammar.lexicon?.tokens ?? [];
    const picker = entries.some((entry) => entry.terminal === wanted)
      ? undefined
      : entries.find(({ rules }) => rules.some(({ terminals }) => terminals.includes(wanted)));
    const terminal = picker?.terminal ?? wanted;
    const text = codes
      ? codes.map((code) => this.pick(withBothCases(rangeOf(code, code), grammar.settings), undefined))
      : this.spellToken(terminal, random, opener);
    if (!text) return undefined;
    const found = matchToken(scanner, inputOfCodes(text, grammar.endCode), 0, (other) => other === terminal);
    const isNamed = !picker || found.rule?.terminals.includes(wanted);
    return found.terminal === terminal && found.end === text.length && isNamed ? text : undefined;
  }

  private spellToken(terminal: number, random: Random | undefined, opener?: number): number[] | undefined {
    const goal = this.goal(terminal, (matches) => {
      const rivals = matches.filter(
        (match) => 'terminal' in match && (match.terminal === terminal || !match.contextual),
      );
      return rivals.find((match, index) => {
        const isOwn = 'terminal' in match && match.terminal === terminal;
        return isOwn && rivals.slice(0, index).every(({ kind, notBefore }) => kind === 'opener' || notBefore);
      });
    });
    const isOpener = (match: Match) => match.kind === 'opener' && match.delimited === opener;
    const first = opener === undefined ? goal : this.goal(`opener ${opener}`, (matches) => matches.find(isOpener));
    const text: number[] = [];
    for (let state = this.scanner.start, closers = 0; closers < MOST_TRIES; closers++) {
      const start = text.length;
      const match = this.walk(state, closers === 0 ? first : goal, text, random);
      if (match?.kind !== 'opener') return match && text;
      const delimited = this.scanner.delimited[match.delimited];
      this.spellBody(delimited, text, start, random, 0);
      state = delimited.tail;
    }
    return undefined;
  }

  private spellBody(delimited: Delimited, text: number[], start: number, random: Random | undefined, depth: number) {
    const { first, body, nests, nestedTail, boundCloser } = delimited;
    const opened = text.length;
    const step = (state: number, kind: Match['kind'], chance?: Random) => {
      const goal = this.goal(kind, ([match]) => (match?.kind === kind ? match : undefined));
      return this.walk(state, goal, text, chance);
    };
    const needsItem = first !== body || boundCloser?.mayBeFirst === false;
    const count = (random?.below(MOST_WANDERING / (depth + 1)) ?? 0) + Number(needsItem);
    for (let index = 0; index < count; index++) {
      const state = index === 0 ? first : body;
      if (nests && depth < 2 && random?.chance(0.15) && step(state, 'nested', random)) {
        this.spellBody(delimited, text, start, random, depth + 1);
        if (nestedTail !== undefined) step(nestedTail, 'item', random);
      } else step(state, 'item', random);
    }
    if (!boundCloser) {
      step(body, 'closer');
      return;
    }
    const reader = new ScannerReader(this.scanner, inputOfCodes(text, this.grammar.endCode));
    const texts = findBoundTexts(reader, boundCloser, start, opened);
    for (const part of boundCloser.parts) {
      if (typeof part === 'number') text.push(...texts[part]);
      else if (part.length > 0) text.push(this.pick(setOf(part.flatMap((each) => this.members[each])), random));
    }
  }

  private goal(key: number | string, matchIn: (matches: readonly Match[]) => Match | undefined): Goal {
    let goal = this.goals.get(key);
    if (!goal) {
      const ends = new Map<number, Match>();
      this.scanner.states.forEach(({ matches }, state) => {
        const match = matchIn(matches);
        if (match) ends.set(state, match);
      });
      goal = { ends, steps: stepsTo(this.predecessors, [...ends.keys()]) };
      this.goals.set(key, goal);
    }
    return goal;
  }

  /** Adds the characters of a way from a state to the goal, and returns the match there. */
  private walk(from: number, { ends, steps }: Goal, text: number[], random: Random | undefined): Match | undefined {
    const distance = (state: number) => (ends.has(state) ? 0 : (steps.get(state) ?? Infinity));
    for (let state = from, length = 0; ; length++) {
      const { next } = this.scanner.states[state];
      const wanders = random !== undefined && length < MOST_WANDERING;
      if (ends.has(state) && !(wanders && random.chance(0.7))) return ends.get(state);
      const ways = this.classes.filter((each) => distance(next[each]) < (wanders ? Infinity : distance(state)));
      if (ways.length === 0) return ends.get(state);
      const way = random ? this.pickClass(ways, random) : ways[0];
      text.push(this.pick(this.members[way], random));
      state = next[way];
    }
  }

  private pickClass(ways: readonly number[], random: Random): number {
    let lot = random.next() * ways.reduce((sum, way) => sum + this.weights[way], 0);
    for (const way of ways) {
      lot -= this.weights[way];
      if (lot < 0) return way;
    }
    return ways[0];
  }

  private pick(set: CharacterSet, random: Random | undefined): number {
    if (!random) return ([...BY_APPEAL, set].flatMap((best) => intersection(best, set))[0] ?? set[0]).low;
    const readable = intersection(set, READABLE);
    const { low, high } = random.pick(readable.length > 0 && random.chance(0.95) ? readable : set);
    return low + random.below(high - low + 1);
  }
}
