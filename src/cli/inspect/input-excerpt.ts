import { printable, widthOf } from '../../diagnostics/render-text.js';
import { HIDDEN_CHARACTER } from '../../trace/input/hidden-characters.js';

const LINE_FEED = 10;
/** A longer line is cut down to a window around the place. */
const LONGEST_LINE = 120;
const BEFORE = 40;
const WINDOW = 64;

/** The line of an input that holds the byte at `offset`, safe to print, and how far along it that byte stands. */
export function excerptOf(bytes: Buffer, offset: number): { text: string; indent: number } {
  const endsLine = (at: number) => at < 0 || at >= bytes.length || bytes[at] === LINE_FEED;
  const isInsideCharacter = (at: number) => (bytes[at] & 0xc0) === 0x80;
  let from = offset;
  let to = offset;
  while (!endsLine(from - 1) && offset - from <= LONGEST_LINE) from--;
  while (!endsLine(to) && to - offset <= LONGEST_LINE) to++;
  if (to - from > LONGEST_LINE) {
    from = Math.max(from, offset - BEFORE);
    to = Math.min(to, from + WINDOW);
    while (from < offset && isInsideCharacter(from)) from++;
    while (to > offset && isInsideCharacter(to)) to--;
  }
  const [lead, trail] = [endsLine(from - 1) ? '' : '...', endsLine(to) ? '' : '...'];
  const line = bytes.toString('utf8', from, to);
  if (/^[ -~]*$/.test(line)) return { text: lead + line + trail, indent: lead.length + offset - from };

  const encoding = line.includes('\ufffd') ? 'latin1' : 'utf8';
  const show = (start: number, end: number) =>
    printable(bytes.toString(encoding, start, end).replace(/\r$/, '').replaceAll('\t', '    '));
  // What the caret points at must be seen. Elsewhere a joiner or a wide blank is just part of the text.
  const rest = show(offset, to).replace(/^./su, (first) =>
    HIDDEN_CHARACTER.test(first) ? `\\u{${first.codePointAt(0)?.toString(16)}}` : first,
  );
  const before = show(from, offset);
  const isBetweenCharacters = encoding === 'latin1' || !isInsideCharacter(offset);
  return {
    text: lead + (isBetweenCharacters ? before + rest : show(from, to)) + trail,
    indent: widthOf(lead + before),
  };
}
