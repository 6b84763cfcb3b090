import { lineOf } from '../diagnostics/source.js';
import wideInt from '../engine-templates/wide-int.c?raw';
import { CTokenizer, replaceCWords } from '../syntax/c-tokenizer.js';
import type { CCode } from '../syntax/syntax-file.js';
import { cComment, cString, LONGEST_STRING, narrowestType, SMALL_INT_MAX } from './c-text.js';

export interface WriterOptions {
  /** The names in `#line` directives. Without them there are none. */
  readonly linePaths?: { readonly grammar: string; readonly output: string };
  /** From `rename macro`. */
  readonly renames: ReadonlyMap<string, string>;
  /** `const `, or nothing. */
  readonly tableQualifier: string;
}

const NUMBERS_IN_ROW = 20;

/** Collects one output file. It alone counts lines, writes `#line` and renames macros. */
export class CodeWriter {
  private readonly chunks: string[] = [];
  private lineCount = 0;
  private afterBlank = true;
  private demandsWideInt = false;

  constructor(private readonly options: WriterOptions) {}

  /** Generated code, a line or several in each argument. Blank lines do not pile up. */
  write(...lines: readonly string[]): void {
    this.writeAll(lines);
  }

  writeAll(lines: readonly string[]): void {
    for (let index = 0; index < lines.length; index++) this.writeLine(lines[index]);
  }

  /** Lines that hold the user's names, which `rename macro` must leave alone. */
  writeVerbatim(lines: readonly string[]): void {
    this.append(lines.join('\n'));
    this.afterBlank = false;
  }

  writeLine(line: string): void {
    if (line !== '' || !this.afterBlank) this.append(this.options.renames.size === 0 ? line : this.rename(line));
    this.afterBlank = line === '';
  }

  /** The user's code, exactly as written, between `before` and `after`. */
  writeUserCode({ text, span }: CCode, before = '', after = ''): void {
    const { linePaths } = this.options;
    if (linePaths) this.append(`#line ${lineOf(span.source, span.start)} ${cString(linePaths.grammar)}`);
    const code = `${before}${text}${after !== '' && endsOpen(text) ? '\n' : ''}${after}`;
    this.append(endsInSplice(code) ? `${code}\n` : withoutLastLineEnd(code));
    if (linePaths) this.append(`#line ${this.lineCount + 2} ${cString(linePaths.output)}`);
    this.afterBlank = false;
  }

  /** An array of the narrowest type that holds `values`. */
  writeTable(name: string, purpose: string, values: ArrayLike<number>): void {
    let low = 0;
    let high = 0;
    const numbers = Array.from(values);
    const rows: string[] = [];
    for (let start = 0; start < values.length; start += NUMBERS_IN_ROW) {
      const row = numbers.slice(start, start + NUMBERS_IN_ROW);
      low = Math.min(low, ...row);
      high = Math.max(high, ...row);
      rows.push(`  ${row.join()},`);
    }
    // A binary search adds two indexes.
    this.requireInt(Math.max(high, -low, 2 * values.length));
    this.write(cComment(purpose), `static ${this.options.tableQualifier}${narrowestType(low, high)} ${name}[] = {`);
    this.append(rows.join('\n') || '  0');
    this.write('};', '');
  }

  /** An array of strings, each cut to what any compiler takes. */
  writeTexts(name: string, purpose: string, texts: readonly string[]): void {
    const literals = texts.map((text) => `  ${cString(text.slice(0, LONGEST_STRING / 3))},`);
    this.writeAll([cComment(purpose), `static const char *const ${name}[] = {`, ...literals, '};', '']);
  }

  /** Has the compiler stop if its `int` cannot hold the number. */
  requireInt(largest: number): void {
    if (largest <= SMALL_INT_MAX || this.demandsWideInt) return;
    this.demandsWideInt = true;
    this.writeAll(wideInt.split('\n'));
  }

  text(): string {
    return `${this.chunks.join('\n').trimEnd()}\n`;
  }

  private append(text: string): void {
    this.chunks.push(text);
    if (this.options.linePaths === undefined) return;
    this.lineCount++;
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) this.lineCount++;
  }

  private rename(code: string): string {
    return replaceCWords(code, (word) => this.options.renames.get(word));
  }
}

/** Whether a line comment, a directive or a backslash on the last line would swallow what follows the code. */
function endsOpen(code: string): boolean {
  const reader = new CTokenizer(code);
  let inLineComment = false;
  while (reader.next() !== 'end') {
    inLineComment = reader.kind === 'comment' && reader.end === code.length && reader.spelling.startsWith('//');
  }
  return inLineComment || reader.inDirective || endsInSplice(code);
}

function endsInSplice(code: string): boolean {
  const trimmed = code.trimEnd();
  return trimmed.endsWith('\\') || trimmed.endsWith('??/');
}

function withoutLastLineEnd(code: string): string {
  const lineEnd = code.lastIndexOf('\n');
  return lineEnd >= 0 && /^[ \t]*$/.test(code.slice(lineEnd + 1)) ? code.slice(0, lineEnd) : code;
}
