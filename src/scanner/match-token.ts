import { NO_TOKEN, type Token } from '../grammar/grammar.js';
import type { TokenRule } from '../grammar/lexicon.js';
import { matchBody } from './match-body.js';
import { DEAD_STATE, type OpenerMatch, type Scanner, type TokenMatch } from './scanner.js';
import { type ScannerInput, ScannerReader } from './scanner-reader.js';

export interface ScannedToken {
  /** `NO_TOKEN` if nothing matches, and `end` is then one character on. */
  readonly terminal: number;
  readonly end: number;
  /** The rule that matched, if it has a procedure or several names on its left. */
  readonly rule?: TokenRule;
  readonly disregarded: boolean;
  /** Where nothing matches, the name of the pattern that got furthest. */
  readonly unfinished?: string;
  /** The offset just past the last character that was looked at. */
  readonly examined: number;
}

interface Found<M> {
  readonly match: M;
  readonly end: number;
}

/** A stretch of a token that one run of the automaton reads: from its start or from a closer, to its end or an opener. */
interface Segment {
  readonly state: number;
  readonly start: number;
  /** The last opener that dropped out: of a token, and of a disregarded one. */
  readonly dropped: (Found<OpenerMatch> | undefined)[];
}

/** Finds the token, disregarded or not, that begins at `start`. `takesPart` is asked about contextual terminals. */
export function matchToken(
  scanner: Scanner,
  input: ScannerInput,
  start: number,
  takesPart: (terminal: number) => boolean,
): ScannedToken {
  const matcher = new Matcher(new ScannerReader(scanner, input), takesPart, start);
  const found = matcher.run();
  const { examined } = matcher.reader;
  if (!found) {
    return {
      terminal: NO_TOKEN,
      end: input.after(start),
      disregarded: false,
      unfinished: matcher.unfinished,
      examined,
    };
  }
  const { terminal, rule, disregarded } = found.match;
  return { terminal, end: found.end, rule, disregarded, examined };
}

class Matcher {
  unfinished?: string;
  private furthest: number;
  private answers?: Map<number, boolean>;

  constructor(
    readonly reader: ScannerReader,
    private readonly canShift: (terminal: number) => boolean,
    private readonly start: number,
  ) {
    this.furthest = start;
  }

  run(): Found<TokenMatch> | undefined {
    const { scanner } = this.reader;
    const first: Segment = { state: scanner.start, start: this.start, dropped: [] };
    let segment = first;
    /** The longest match in an earlier tail, for when a later one fails. */
    let earlier: Found<TokenMatch> | undefined;
    for (;;) {
      const { token, opener } = this.matchSegment(segment, segment === first);
      if (!opener) {
        if (token || earlier || segment === first) return token ?? earlier;
        segment = first;
        continue;
      }
      const delimited = scanner.delimited[opener.match.delimited];
      const { outcome, end } = matchBody(this.reader, delimited, segment.start, opener.end);
      if (outcome === 'unfinished' || end >= this.furthest) [this.unfinished, this.furthest] = [delimited.name, end];
      if (outcome === 'unfinished') return undefined;
      segment.dropped[Number(opener.match.disregarded)] = opener;
      if (outcome === 'dropped') continue;
      if (segment !== first) earlier = token ?? earlier;
      segment = { state: delimited.tail, start: end, dropped: [] };
    }
  }

  private matchSegment({ state: from, start, dropped }: Segment, isFirst: boolean) {
    const { reader } = this;
    let token: Found<TokenMatch> | undefined;
    const openers: (Found<OpenerMatch> | undefined)[] = [];
    /** A contextual token has matched, so disregarded ones take no part. */
    let barred = false;
    for (let state = from, end = start; state !== DEAD_STATE; end = reader.input.after(end)) {
      const { matches, ahead, unfinished } = reader.scanner.states[state];
      for (const match of matches) {
        if (!('terminal' in match)) continue;
        const track = Number(match.disregarded);
        if (match.kind === 'opener' && (openers[track]?.end === end || !isWorse({ match, end }, dropped[track])))
          continue;
        if (!(match.contextual ? this.takesPart(match.terminal) : !(barred && match.disregarded))) continue;
        if (!reader.allows(match, end)) continue;
        barred ||= match.contextual;
        if (match.kind === 'opener') openers[track] = { match, end };
        else {
          token = { match, end };
          break;
        }
      }
      if (isFirst && !token && end > this.furthest) this.noteUnfinished(unfinished, end);
      const isOpen = openers[0] !== undefined || (openers[1] !== undefined && !barred);
      const readsOn = isOpen ? ahead.opener : ahead.token || (ahead.disregarded && !barred);
      state = readsOn || ahead.contextual.some((each) => this.takesPart(each)) ? reader.step(state, end) : DEAD_STATE;
    }
    const [ofToken, ofDisregarded] = openers;
    const isDisregarded = ofDisregarded && !barred && (!ofToken || isWorse(ofToken, ofDisregarded));
    return { token, opener: isDisregarded ? ofDisregarded : ofToken };
  }

  private noteUnfinished(underWay: readonly Token[], end: number): void {
    const token = underWay.find(({ id, contextual }) => !contextual || this.takesPart(id));
    if (token) [this.unfinished, this.furthest] = [token.display, end];
  }

  private takesPart(terminal: number): boolean {
    this.answers ??= new Map();
    const names = this.reader.scanner.contextual.get(terminal) ?? [];
    const answer = this.answers.get(terminal) ?? names.some((name) => this.canShift(name));
    this.answers.set(terminal, answer);
    return answer;
  }
}

/** A shorter opener is worse than a longer one, and at one length the later is. */
function isWorse(opener: Found<OpenerMatch>, than: Found<OpenerMatch> | undefined): boolean {
  return !than || opener.end < than.end || (opener.end === than.end && opener.match.delimited > than.match.delimited);
}
