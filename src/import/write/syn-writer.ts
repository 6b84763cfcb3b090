import { type Span, textOf } from '../../diagnostics/source.js';

const WIDTH = 116;

/** Collects the grammar's text, and remembers which place in the `.y` file each part came from. */
export class SynWriter {
  text = '';
  private readonly origins: { readonly offset: number; readonly span: Span }[] = [];

  lines(...lines: readonly string[]): void {
    for (const line of lines) this.text += `${line}\n`;
  }

  blank(): void {
    if (this.text !== '' && !this.text.endsWith('\n\n')) this.text += '\n';
  }

  comments(comments: readonly Span[], indent = ''): void {
    for (const comment of comments) this.lines(indent + textOf(comment));
  }

  /** Items parted by commas, over as many lines as they need. */
  list(opening: string, items: readonly string[], closing = ''): void {
    let line = opening;
    items.forEach((item, index) => {
      const isFull = index > 0 && line.length + item.length > WIDTH;
      if (isFull) this.lines(`${line},`);
      line = isFull ? `    ${item}` : `${line}${index > 0 ? ', ' : ''}${item}`;
    });
    this.lines(line + closing);
  }

  /** What is written from here on comes from `span`. */
  from(span: Span): void {
    this.origins.push({ offset: this.text.length, span });
  }

  originOf(offset: number): Span | undefined {
    return this.origins.findLast((origin) => origin.offset <= offset)?.span;
  }
}

/** A string literal of the notation. */
export function quoted(text: string): string {
  const octal = (character: string) => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return `"${text.replace(/["\\]/g, '\\$&').replace(/[^ -\uffff]/g, octal)}"`;
}
