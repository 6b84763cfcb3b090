import { decodeSource, encodeText } from '../syntax/decode.js';
import { windows1252Byte, windows1252CodePoint } from '../syntax/windows-1252.js';
import { type Replacement, replacementsBetween } from './replacements.js';

type Encoding = 'utf-8' | 'windows-1252' | 'utf-16le' | 'utf-16be';

const UTF8_MARK = [0xef, 0xbb, 0xbf];
const LINE_END = /\r\n?|\n/g;

/** A file's text, and all that decoding drops, so that an edit can be written without touching any other byte. */
export class SavedText {
  readonly text: string;
  private readonly encoding: Encoding;
  private readonly mark: Uint8Array;
  /** By the offset of each line's end in `text`: how the file spells it. */
  private readonly lineEnds = new Map<number, string>();
  /** A final Ctrl-Z and what follows it. */
  private readonly tail: string;
  /** Half a unit of UTF-16. */
  private readonly oddByte: Uint8Array;

  constructor(private readonly bytes: Uint8Array) {
    const source = decodeSource('', bytes);
    const startsWith = (...mark: number[]) => mark.every((byte, at) => bytes[at] === byte);
    this.text = source.text;
    this.encoding = startsWith(0xff, 0xfe) ? 'utf-16le' : startsWith(0xfe, 0xff) ? 'utf-16be' : source.encoding;
    const isWide = this.encoding.startsWith('utf-16');
    this.mark = bytes.subarray(0, isWide ? 2 : startsWith(...UTF8_MARK) ? 3 : 0);
    const end = bytes.length - (isWide ? bytes.length % 2 : 0);
    this.oddByte = bytes.subarray(end);

    const raw = decode(bytes.subarray(this.mark.length, end), this.encoding);
    let dropped = 0;
    for (const { 0: lineEnd, index } of raw.matchAll(LINE_END)) {
      if (index - dropped >= this.text.length) break;
      this.lineEnds.set(index - dropped, lineEnd);
      dropped += lineEnd.length - 1;
    }
    this.tail = raw.slice(this.text.length + dropped);
  }

  /** The first character of `text` that only another encoding could keep. */
  foreignCharacterIn(text: string): string | undefined {
    if (this.encoding !== 'windows-1252') return undefined;
    const beyondAscii = text.match(/[^\0-\x7f]/gu) ?? [];
    const lacking = beyondAscii.find((character) => windows1252Byte(character.codePointAt(0) ?? 0) === undefined);
    // Bytes that happen to be valid UTF-8 would be read as other characters.
    const isMisread = decodeSource('', encodeText(text, 'windows-1252')).encoding === 'utf-8';
    return lacking ?? (isMisread ? beyondAscii[0] : undefined);
  }

  /** The file with `text` in it. It becomes UTF-8 if the text has a foreign character. */
  bytesWith(text: string): Uint8Array {
    if (text === this.text) return this.bytes;
    const encoding = this.foreignCharacterIn(text) === undefined ? this.encoding : 'utf-8';
    const body = encode(this.withLineEnds(text) + this.tail, encoding);
    const bytes = new Uint8Array(this.mark.length + body.length + this.oddByte.length);
    bytes.set(this.mark);
    bytes.set(body, this.mark.length);
    bytes.set(this.oddByte, this.mark.length + body.length);
    return bytes;
  }

  /** The file with more lines at its end. */
  withLines(lines: readonly string[]): Uint8Array {
    const gap = /(?:^|\n)$/.test(this.text) ? '' : '\n';
    return this.bytesWith(`${this.text}${gap}${lines.join('\n')}\n`);
  }

  /** Old lines keep their ends, and new ones get the file's commonest. */
  private withLineEnds(text: string): string {
    const ends = [...this.lineEnds.values()];
    const countOf = (wanted: string) => ends.filter((each) => each === wanted).length;
    const usual = ['\n', '\r\n', '\r'].reduce((best, each) => (countOf(each) > countOf(best) ? each : best));
    const replacements = countOf(usual) === ends.length ? [] : replacementsBetween(this.text, text);
    let [next, shift] = [0, 0];
    let previous = { offset: -1, end: '' };
    return text.replace(/\n/g, (_, offset: number) => {
      const isPast = ({ from, insert }: Replacement) => from + shift + insert.length <= offset;
      for (; next < replacements.length && isPast(replacements[next]); next++) {
        const { from, to, insert } = replacements[next];
        shift += insert.length - (to - from);
      }
      const isNew = next < replacements.length && replacements[next].from + shift <= offset;
      const wanted = (isNew ? undefined : this.lineEnds.get(offset - shift)) ?? usual;
      // A lone CR and the LF of an empty line after it would be read as one line's end.
      const runsOn = wanted === '\n' && previous.end === '\r' && previous.offset === offset - 1;
      previous = { offset, end: runsOn ? '\r\n' : wanted };
      return previous.end;
    });
  }
}

function decode(bytes: Uint8Array, encoding: Encoding): string {
  if (encoding === 'utf-8') return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  if (encoding === 'windows-1252')
    return Array.from(bytes, (byte) => String.fromCharCode(windows1252CodePoint(byte))).join('');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const unitAt = (_: unknown, at: number) => String.fromCharCode(view.getUint16(2 * at, encoding === 'utf-16le'));
  return Array.from({ length: bytes.length / 2 }, unitAt).join('');
}

function encode(text: string, encoding: Encoding): Uint8Array {
  if (encoding === 'utf-8' || encoding === 'windows-1252') return encodeText(text, encoding);
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++) view.setUint16(2 * at, text.charCodeAt(at), encoding === 'utf-16le');
  return new Uint8Array(view.buffer);
}
