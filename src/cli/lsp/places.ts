import type { Position, Range, TextEdit } from 'vscode-languageserver/node';
import type { Edit } from '../../diagnostics/edits.js';
import { lineOf, type Source, type Span } from '../../diagnostics/source.js';

/**
 * Turns the editor's lines and UTF-16 columns into a source's offsets, and back. The two agree line by line, but a
 * source has no byte order mark, and its lines end in LF.
 */
export class Places {
  private readonly markLength: number;
  private readonly lineEnd: string;

  /** `text` is the editor's. */
  constructor(text = '') {
    this.markLength = text.startsWith('\ufeff') ? 1 : 0;
    this.lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  }

  offsetOf({ text, lineStarts }: Source, { line, character }: Position): number {
    if (line >= lineStarts.length) return text.length;
    const end = (lineStarts[line + 1] ?? text.length + 1) - 1;
    return Math.min(end, lineStarts[line] + Math.max(0, character - (line === 0 ? this.markLength : 0)));
  }

  rangeOf({ source, start, end }: Span): Range {
    return { start: this.positionOf(source, start), end: this.positionOf(source, end) };
  }

  editOf({ span, text }: Edit): TextEdit {
    return { range: this.rangeOf(span), newText: text.replaceAll('\n', this.lineEnd) };
  }

  private positionOf(source: Source, offset: number): Position {
    const line = lineOf(source, offset) - 1;
    return { line, character: offset - source.lineStarts[line] + (line === 0 ? this.markLength : 0) };
  }
}
