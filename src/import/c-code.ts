import type { Span } from '../diagnostics/source.js';
import { directivesIn } from '../syntax/c-directives.js';
import { CTokenizer, isCWord } from '../syntax/c-tokenizer.js';
import type { CCode } from '../syntax/syntax-file.js';
import { actionsOf, type YaccFile } from './yacc-file.js';

export interface Word {
  readonly text: string;
  readonly span: Span;
}

export interface Macro {
  readonly parameters: readonly string[];
  readonly body: readonly string[];
  readonly span: Span;
}

/** Replaces the text from `start` up to `end`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

export const spanIn = ({ span }: CCode, start: number, end: number): Span => ({
  source: span.source,
  start: span.start + start,
  end: span.start + end,
});

/** The identifiers of some code, but for those that `$` or `@` makes references. */
export function wordsIn(code: CCode): Word[] {
  const words: Word[] = [];
  for (const reader = new CTokenizer(code.text); reader.next() !== 'end'; ) {
    const { kind, start, end, spelling } = reader;
    const isReference = /[$@]\[?$/.test(code.text.slice(Math.max(start - 2, 0), start)) || spelling.startsWith('$');
    if (kind === 'word' && !isReference) words.push({ text: spelling, span: spanIn(code, start, end) });
  }
  return words;
}

/** All the code that runs inside `yyparse`. */
export function allActions({ rules, destructors, initialActions }: YaccFile): CCode[] {
  return [...rules.flatMap(actionsOf), ...destructors.map(({ code }) => code), ...initialActions];
}

/** By name: the definitions of the macros that some action uses, directly or through others. */
export function macrosOfActions(file: YaccFile): Map<string, Macro> {
  const defined = new Map<string, Macro>();
  const actions = allActions(file);
  for (const code of [...file.code.filter(({ place }) => place !== 'epilogue'), ...actions]) {
    for (const directive of directivesIn(code.text)) {
      const span = spanIn(code, directive.start, directive.start + 1);
      if (directive.name !== 'define') continue;
      const [name, ...rest] = directive.operands;
      const hasParameters = /^#\s*define\s+\w+\(/.test(code.text.slice(directive.start));
      const head = rest.splice(0, hasParameters ? rest.indexOf(')') + 1 : 0);
      defined.set(name, { parameters: head.filter(isCWord), body: rest, span });
    }
  }
  const used = new Set(actions.flatMap(wordsIn).map(({ text }) => text));
  for (const word of used) for (const operand of defined.get(word)?.body ?? []) used.add(operand);
  return new Map([...defined].filter(([name]) => used.has(name)));
}
