import type { ParseTables } from '../../analysis/parse-tables.js';
import { ruleCell } from '../../browse/notation.js';
import { entryCell } from '../../browse/position-view.js';
import { cellText } from '../../browse/table.js';
import { printable } from '../../diagnostics/render-text.js';
import type { Position } from '../../diagnostics/source.js';
import { spellCharacter } from '../../grammar/spell.js';
import { quoteBytes } from '../../trace/formats/quoted-text.js';
import { isShown, type TraceStep } from '../../trace/history/step.js';
import { InputReader } from '../../trace/input/input-reader.js';
import type { Session } from '../session.js';

/** A deep stack would make the output grow with the square of the input. */
const MOST_SLOTS = 16;
const LONGEST_TEXT = 40;
const ACTION_WIDTH = 40;

/** What the tokens of a parse are called: as the rules spell them, and a character by what it was as well. */
export class StepNames {
  private readonly byState: string[] = [];
  private readonly reader?: InputReader;

  constructor(
    private readonly tables: ParseTables,
    private readonly bytes?: Uint8Array,
  ) {
    this.reader = bytes && new InputReader(tables.grammar, bytes);
  }

  nameOf({ state, token }: Pick<TraceStep, 'state' | 'token'>): string {
    if (this.tables.grammar.tokens[token].kind !== 'class') return this.tables.grammar.tokens[token].display;
    this.byState[state] ??= cellText(entryCell(this.tables, state));
    return this.byState[state];
  }

  /** The character that a step took, if it took just one from a file. */
  characterOf({ kind, token, start, end }: TraceStep): string | undefined {
    const { tokens, settings } = this.tables.grammar;
    const isCharacter = end > start && (kind === 'drop' || (kind === 'shift' && tokens[token].kind === 'class'));
    return isCharacter && this.reader ? spellCharacter(this.reader.codeAt(start), settings.utf8) : undefined;
  }

  /** The text of a scanned token that a step took from a file, in quotes. */
  textOf({ kind, token, start, end }: TraceStep): string | undefined {
    const { grammar, scanner } = this.tables;
    const isToken = scanner && (kind === 'drop' || (kind === 'shift' && grammar.tokens[token].kind === 'scanned'));
    if (!isToken || !this.bytes) return undefined;
    return (
      quoteBytes(this.bytes.subarray(start, Math.min(end, start + LONGEST_TEXT))) +
      (end - start > LONGEST_TEXT ? '…' : '')
    );
  }

  labelOf(step: TraceStep): string {
    const [name, character] = [this.nameOf(step), this.textOf(step) ?? this.characterOf(step)];
    return character === undefined || character === name ? name : `${name} ${character}`;
  }
}

/** Prints each step as it comes, with the stack that it leaves. */
export class StepPrinter {
  private readonly names: StepNames;
  private readonly ruleTexts: string[] = [];

  constructor(
    private readonly session: Session,
    private readonly tables: ParseTables,
    private readonly file: string,
    bytes?: Uint8Array,
  ) {
    this.names = new StepNames(tables, bytes);
  }

  print(step: TraceStep, slots: readonly (TraceStep | undefined)[], at?: Position, message?: string): void {
    const { options, output } = this.session;
    const { grammar } = this.tables;
    if (!isShown(grammar, step) || output.isClosed) return;
    const stack: string[] = [];
    let slot = slots.length - 1;
    for (; slot > 0 && stack.length < MOST_SLOTS; slot--) {
      const entry = slots[slot];
      if (entry && isShown(grammar, entry)) stack.push(this.names.nameOf(entry));
    }
    if (slot > 0) stack.push('…');
    stack.reverse();

    const { kind, rule, state } = step;
    const text = message ?? this.describe(step);
    if (options.format === 'json')
      output.json({ type: 'step', file: this.file, kind, text, rule, ...at, state, stack });
    else {
      const place = at ? `${at.line}:${at.column}`.padEnd(7) : '';
      output.line(
        printable(`${place}${at ? ' ' : ''}${`${kind} ${text}`.padEnd(ACTION_WIDTH)}  [${stack.join(', ')}]`),
      );
    }
  }

  private describe(step: TraceStep): string {
    const { kind, rule } = step;
    if (rule !== undefined) {
      this.ruleTexts[rule] ??= cellText(ruleCell(this.tables.grammar, rule));
      return this.ruleTexts[rule];
    }
    if (kind === 'pop') return 'to a state that takes `error`';
    if (kind === 'drop') return this.names.textOf(step) ?? this.names.characterOf(step) ?? '';
    return `${kind === 'resume' ? 'after ' : ''}${this.names.labelOf(step)}`;
  }
}
