import { type CharacterSet, difference, intersection, setOf, sizeOf } from '../../../grammar/character-set.js';
import type { Delimited, Match } from '../../../scanner/scanner.js';
import { cCode, indent, inSet } from '../../c-text.js';
import { CodeTests } from '../code/code-tests.js';
import { Labels } from '../code/labels.js';
import { RunCode } from '../code/run-code.js';
import { caseLabels, chainCode, ifCode } from '../code/statements.js';
import type { FastPlan } from '../fast-plan.js';
import { singleBytes } from '../words.js';
import { MatchCode, UNSURE } from './match-code.js';
import { type Scan, transitionsOf } from './plan-scan.js';
import { codesOf, findBlanks, irregularCodes, statesFrom, WIDE } from './scan-facts.js';

/** With more transitions, a `switch` serves better than a chain of tests. */
const MOST_TESTED = 5;
/** A set of this many characters is tested ahead of a `switch`, since it will be met often. */
const LARGE_SET = 20;
/** Multibyte characters in more ranges than this are left to the steps. */
const MOST_WIDE_RANGES = 8;

/** One longest match: of a token, of a step through a delimited pattern's body, or of what follows its closer. */
interface Search {
  readonly name: string;
  readonly body?: Delimited;
  /** Some state goes on from a match without being sure of another. */
  readonly backsUp: boolean;
}

/** Writes the scanner's automaton as the labelled parts of one function. What it cannot settle, it leaves to the steps. */
export class ScanWriter {
  private readonly labels = new Labels();
  private readonly bodies = new Map<string, string>();
  readonly tests = new CodeTests({ units: { low: 0, high: 0xff }, groups: [] }, false, 'ag_byte_');
  readonly runs: RunCode;
  readonly matches: MatchCode;
  /** What may have to be done after backing up, by the number in `ag_match` less one. */
  readonly recorded: string[] = [];
  readonly blanks: CharacterSet;
  readonly startCode: string[];
  readonly nameCode?: string;
  readonly parts: readonly string[];
  /** The labels that something goes to. */
  readonly wanted: Set<string>;
  private readonly searches = new Map<string, Search>();

  constructor(
    private readonly plan: FastPlan,
    private readonly scan: Scan,
  ) {
    this.runs = new RunCode(plan, this.tests);
    this.matches = new MatchCode(plan, this.labels, (label, code) => this.addPart(label, code));
    this.blanks = findBlanks(plan, scan.automaton);
    const search = this.searchFrom('token', [scan.automaton.start]);
    this.startCode = this.stateCode(search, scan.automaton.start, true);
    if (scan.nameState !== undefined)
      this.nameCode = this.actionOf(search, scan.nameState, this.matchesAt(scan.nameState)[0]);
    this.labels.writeAll();

    // A transition may turn out to have no codes left, so only the finished text says which labels are wanted.
    const targetsIn = (code = '') => Array.from(code.matchAll(/goto (\w+);/g), ([, label]) => label);
    this.wanted = new Set(targetsIn([...this.startCode, this.nameCode].join()));
    for (const label of this.wanted) {
      const code = label === 'ag_back_up' ? this.recorded.join() : this.bodies.get(label);
      for (const target of targetsIn(code)) this.wanted.add(target);
    }
    this.parts = [...this.bodies].flatMap(([label, body]) => (this.wanted.has(label) ? `\n${label}:\n  ${body}` : []));
  }

  private addPart(label: string, statements: readonly string[]): void {
    this.bodies.set(label, statements.join('\n  '));
  }

  private matchesAt(state: number): readonly Match[] {
    return this.scan.automaton.states[state].matches;
  }

  private isSure(state: number): boolean {
    return this.matchesAt(state).some(({ notBefore }) => !notBefore);
  }

  private mayFailAfter(state: number): boolean {
    return this.scan.automaton.states[state].next.some((target) => target !== 0 && !this.isSure(target));
  }

  private searchFrom(name: string, starts: readonly number[], body?: Delimited): Search {
    const states = [...statesFrom(this.scan.automaton, starts)];
    const backsUp = states.some((state) => this.matchesAt(state).length > 0 && this.mayFailAfter(state));
    const search = this.searches.get(name) ?? { name, body, backsUp };
    this.searches.set(name, search);
    return search;
  }

  private goTo(search: Search, state: number): string {
    const { next } = this.scan.automaton.states[state];
    const [match] = this.matchesAt(state);
    if (match && !match.notBefore && next.every((target) => target === 0)) return this.actionOf(search, state, match);
    const label = `ag_${search.name}_${state}`;
    return this.labels.goTo(label, () => this.addPart(label, ['AG_PEEK;', ...this.stateCode(search, state)]));
  }

  private begin(search: Search, state: number): string {
    return (search.backsUp ? 'ag_match = 0; ' : '') + this.goTo(search, state);
  }

  /** What to do once `match` is known to be the longest. */
  private actionOf(search: Search, state: number, match: Match): string {
    const { delimited, states } = this.scan.automaton;
    if (match.kind === 'token') return this.matches.of(match);
    const body = match.kind === 'opener' ? delimited[match.delimited] : (search.body as Delimited);
    const number = delimited.indexOf(body);
    const inBody = (start: number) =>
      this.begin(this.searchFrom(`body_${number}`, [body.first, body.body], body), start);
    if (match.kind === 'opener') {
      if (states[state].ahead.opener || body.boundCloser || body.nestedTail !== undefined) return UNSURE;
      return (body.nests ? 'ag_depth = 0; ' : '') + inBody(body.first);
    }
    if (match.kind === 'item') return inBody(body.body);
    if (match.kind === 'nested') return `ag_depth++; ${inBody(body.first)}`;
    const tail = this.begin(this.searchFrom(`tail_${number}`, [body.tail]), body.tail);
    return body.nests ? `if (ag_depth-- > 0) { ${inBody(body.body)} } ${tail}` : tail;
  }

  /** From where `ag_c` holds the next byte. */
  private stateCode(search: Search, state: number, isStart = false): string[] {
    const { automaton } = this.scan;
    const matches = this.matchesAt(state);
    // An opener wins over whatever is longer.
    if (matches[0]?.kind === 'opener')
      return [matches[0].notBefore ? UNSURE : this.actionOf(search, state, matches[0])];

    const bytes = singleBytes(this.plan);
    const irregular = irregularCodes(this.plan);
    const eof = codesOf(automaton, automaton.alphabet.eof);
    const transitions = [...transitionsOf(automaton, state)].map(([target, all]) => {
      const codes = difference(all, isStart ? setOf([...eof, ...this.blanks]) : eof);
      if (codes.length === 0) return { target, next: UNSURE, codes, all };
      const next = isStart && target === this.scan.nameState ? this.labels.goTo('ag_word') : this.goTo(search, target);
      return { target, next, codes, all };
    });
    const itself = `goto ag_${search.name}_${state};`;
    const mayLoop = !isStart && matches.every(({ notBefore }) => !notBefore);
    const looping = transitions.filter(({ next }) => mayLoop && next === itself).flatMap(({ codes }) => codes);
    const run = difference(intersection(setOf(looping), bytes), irregular);

    const cases = transitions.flatMap(({ next, codes, all }) => {
      const narrow = difference(intersection(codes, bytes), run);
      return [
        { codes: difference(narrow, irregular), code: `ag_p++; ${next}` },
        { codes: intersection(narrow, irregular), code: `ag_p++; AG_NOTE_IRREGULAR; ${next}` },
        { codes: isStart ? [] : intersection(intersection(all, eof), bytes), code: UNSURE },
      ].filter((each) => each.codes.length > 0);
    });
    const recording = this.mayFailAfter(state) ? this.recordCode(search, state) : [];
    const fallback = search.backsUp ? this.labels.goTo('ag_back_up') : UNSURE;
    return [
      ...(run.length > 0 ? this.runs.of(run) : []),
      ...(this.plan.features.utf8 && matches.some(({ notBefore }) => notBefore) ? [`if (ag_c > 0x7F) ${UNSURE}`] : []),
      ...recording,
      ...this.dispatchCode(cases, run),
      ...this.wideCode(search, transitions),
      ...matches.flatMap((match) => this.guarded(match, this.actionOf(search, state, match))),
      ...(this.isSure(state) ? [] : [isStart ? UNSURE : fallback]),
    ];
  }

  private guarded({ notBefore }: Match, code: string): string[] {
    if (!notBefore) return [code];
    const allowed = difference(singleBytes(this.plan), codesOf(this.scan.automaton, notBefore));
    return allowed.length === 0 ? [] : ifCode(this.tests.of('ag_c', allowed), [code]);
  }

  /** The best match is recorded last. */
  private recordCode(search: Search, state: number): string[] {
    return this.matchesAt(state)
      .toReversed()
      .flatMap((match) => {
        const action = this.actionOf(search, state, match);
        const number = this.recorded.includes(action) ? this.recorded.indexOf(action) + 1 : this.recorded.push(action);
        return this.guarded(match, `ag_match = ${number}; ag_matched = ag_p;`);
      });
  }

  private dispatchCode(cases: readonly { codes: CharacterSet; code: string }[], passed: CharacterSet): string[] {
    const sorted = cases.toSorted((a, b) => sizeOf(b.codes) - sizeOf(a.codes));
    const tested = sorted.length <= MOST_TESTED ? sorted : sorted.filter(({ codes }) => sizeOf(codes) >= LARGE_SET);
    const code = chainCode(
      'ag_c',
      tested.map(({ codes, code }) => [this.tests.of('ag_c', codes, passed), [code]]),
    );
    const listed = sorted.slice(tested.length).flatMap(({ codes, code }) => {
      const members = codes.flatMap(({ low, high }) =>
        Array.from({ length: high - low + 1 }, (_, index) => cCode(low + index)),
      );
      return [...caseLabels(members), `  ${code}`];
    });
    return listed.length === 0 ? code : [...code, 'switch (ag_c) {', ...listed, 'default:', '  break;', '}'];
  }

  private wideCode(search: Search, transitions: readonly { target: number; codes: CharacterSet }[]): string[] {
    const wide = transitions
      .map(({ target, codes }) => ({ target, codes: intersection(codes, WIDE) }))
      .filter(({ codes }) => codes.length > 0);
    if (!this.plan.features.utf8 || wide.length === 0) return [];
    if (wide.flatMap(({ codes }) => codes).length > MOST_WIDE_RANGES) return [`if (ag_c > 0x7F) ${UNSURE}`];
    const tests = wide.flatMap(({ target, codes }) =>
      ifCode(inSet('ag_code', codes), [`ag_p += ag_width; AG_NOTE_IRREGULAR; ${this.goTo(search, target)}`]),
    );
    return ['if (ag_c > 0x7F) {', ...indent(['AG_DECODE_HERE;', ...tests]), '}'];
  }
}
