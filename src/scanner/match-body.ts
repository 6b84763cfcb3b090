import { type BoundCloser, type Cut, DEAD_STATE, type Delimited, type Match } from './scanner.js';
import type { ScannerReader } from './scanner-reader.js';

/** How a delimited pattern's body ended: after its closer, or at the character that stopped it. */
export interface BodyEnd {
  readonly outcome: 'closed' | 'dropped' | 'unfinished';
  readonly end: number;
}

/** Steps through the body that follows the opener from `start` to `opened`. */
export function matchBody(reader: ScannerReader, delimited: Delimited, start: number, opened: number): BodyEnd {
  const { first, body, nestedTail, boundCloser } = delimited;
  const texts = boundCloser ? findBoundTexts(reader, boundCloser, start, opened) : [];
  let state = first;
  let depth = 0;
  for (let offset = opened; ; ) {
    let { kind, end, stop } = longestStep(reader, state, offset);
    if (boundCloser && (offset > opened || boundCloser.mayBeFirst)) {
      const closer = compareCloser(reader, boundCloser, texts, offset);
      if (closer.matched && closer.end >= end) [kind, end] = ['closer', closer.end];
      stop = Math.max(stop, closer.end);
    }
    if (kind === undefined) {
      return {
        outcome: reader.scanner.alphabet.eof.includes(reader.classAt(stop)) ? 'unfinished' : 'dropped',
        end: stop,
      };
    }
    offset = end;
    if (kind === 'closer' && depth-- === 0) return { outcome: 'closed', end };
    if (kind === 'nested') depth++;
    state = kind === 'nested' ? first : kind === 'closer' ? (nestedTail ?? body) : body;
  }
}

function longestStep(reader: ScannerReader, from: number, start: number) {
  let kind: Match['kind'] | undefined;
  let end = start;
  let stop = start;
  for (let state = from; ; stop = reader.input.after(stop)) {
    const { matches, ahead } = reader.scanner.states[state];
    const match = matches.find((each) => reader.allows(each, stop));
    if (match) [kind, end] = [match.kind, stop];
    state = ahead.token ? reader.step(state, stop) : DEAD_STATE;
    if (state === DEAD_STATE) return { kind, end, stop };
  }
}

function compareCloser(reader: ScannerReader, { parts }: BoundCloser, texts: readonly number[][], start: number) {
  let end = start;
  for (const part of parts) {
    for (const code of typeof part === 'number' ? texts[part] : [undefined]) {
      const fits = typeof part === 'number' ? reader.codeAt(end) === code : part.includes(reader.classAt(end));
      if (!fits) return { matched: false, end };
      end = reader.input.after(end);
    }
  }
  return { matched: true, end };
}

/** The codes of each binding in the opener from `start` to `opened`. */
export function findBoundTexts(reader: ScannerReader, closer: BoundCloser, start: number, opened: number): number[][] {
  return closer.bindings.map((binding) => {
    const [from, to] = [binding.start, binding.end].map((cut) => findCut(reader, cut, start, opened));
    const codes: number[] = [];
    for (let offset = from; offset < to; offset = reader.input.after(offset)) codes.push(reader.codeAt(offset));
    return codes;
  });
}

function findCut(reader: ScannerReader, { before, after }: Cut, start: number, end: number): number {
  const { states } = reader.scanner;
  const matchesRest = (from: number) => {
    let state = after;
    for (let offset = from; offset < end && state !== DEAD_STATE; offset = reader.input.after(offset)) {
      state = reader.step(state, offset);
    }
    return states[state].matches.length > 0;
  };
  let offset = start;
  for (let state = before; offset < end; offset = reader.input.after(offset)) {
    if (states[state].matches.length > 0 && matchesRest(offset)) break;
    state = reader.step(state, offset);
  }
  return offset;
}
