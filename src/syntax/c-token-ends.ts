import { isWordPart } from './characters.js';

const LINE_FEED = 0x0a;
const BACKSLASH = 0x5c;

/** From just inside a block comment to just past its end, or -1. */
export function endOfComment(text: string, start: number, nested: boolean): number {
  let depth = 1;
  for (let star = text.indexOf('*', start), from = start; star >= 0; star = text.indexOf('*', from)) {
    const after = afterSplices(text, star + 1);
    if (nested && star > from && text[star - 1] === '/') {
      depth++;
      from = star + 1;
    } else if (text[after] === '/') {
      from = after + 1;
      if (--depth === 0) return from;
    } else {
      from = star + 1;
    }
  }
  return -1;
}

/** From an opening quote to just past the closing one, or the complement (`~`) of where the line ends first. */
export function endOfLiteral(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  let at = start + 1;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) return at + 1;
    if (code === LINE_FEED) break;
    if (code === BACKSLASH) at++;
  }
  return ~at;
}

export function afterSplices(text: string, start: number): number {
  let at = start;
  while (text[at] === '\\' && text[at + 1] === '\n') at += 2;
  return at;
}

export function endOfSplicedLine(text: string, start: number): number {
  let end = text.indexOf('\n', start);
  while (end >= 0 && text[end - 1] === '\\') end = text.indexOf('\n', end + 1);
  return end < 0 ? text.length : end;
}

/** Compilers also take `$` and letters beyond ASCII. */
export function isNamePart(code: number): boolean {
  return isWordPart(code) || code === 0x24 || code > 0x7f;
}

export function endOfName(text: string, start: number): number {
  for (let end = start; ; ) {
    while (isNamePart(text.charCodeAt(end))) end++;
    const resumed = afterSplices(text, end);
    if (!isNamePart(text.charCodeAt(resumed))) return end;
    end = resumed;
  }
}

export function endOfNumber(text: string, start: number): number {
  let end = endOfName(text, start);
  while (text[end] === '.' || (text[end] === "'" && isWordPart(text.charCodeAt(end + 1)))) {
    end = endOfName(text, end + 1);
  }
  return end;
}
