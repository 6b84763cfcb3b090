import type { Span } from '../diagnostics/source.js';
import { MACROS, renamed } from '../grammar/macro-names.js';
import { PARAMETERS, type ParameterDefinition } from '../grammar/parameters.js';
import { spellUse } from '../grammar/spell-use.js';
import { allTopics, type TopicKind } from '../help/index.js';
import { CTokenizer } from '../syntax/c-tokenizer.js';
import { endOfLine } from '../syntax/characters.js';
import { ATTRIBUTE_KINDS } from '../syntax/parse-attribute.js';
import type { GrammarDocument } from './document.js';
import { Meanings, type NameKind } from './meanings.js';
import { asCName } from './mention.js';

export interface Completion {
  readonly label: string;
  readonly kind: 'name' | 'set' | 'keyword' | 'template' | 'parameter' | 'statement' | 'value' | 'macro' | 'binding';
  readonly text: string;
  /** Where in `text` the cursor goes, if not to its end. */
  readonly cursor?: number;
  readonly detail?: string;
  /** A sentence, in which backquotes mark code. */
  readonly help?: string;
}

const KINDS: Partial<Record<NameKind, Completion['kind']>> = { set: 'set', keyword: 'keyword' };
/** What follows a statement's words, with `|` for the cursor. */
const OPERANDS: Readonly<Record<string, string>> = { disregard: ' |', 'rename macro': ' |', destructor: ' (|) = ' };
const QUOTED: readonly ParameterDefinition['kind'][] = ['string', 'file', 'pattern'];

function plain(label: string, kind: Completion['kind'], more: Partial<Completion> = {}): Completion {
  return { label, kind, text: label, ...more };
}

function withOperand(label: string, operand: string): Pick<Completion, 'text' | 'cursor'> {
  const at = operand.indexOf('|');
  return {
    text: label + operand.replace('|', ''),
    cursor: at >= 0 && at < operand.length - 1 ? label.length + at : undefined,
  };
}

function summariesOf(...kinds: TopicKind[]): Map<string, string> {
  return new Map(allTopics().flatMap(({ kind, name, summary }) => (kinds.includes(kind) ? [[name, summary]] : [])));
}

/** The file's names, but for the one that is being `typed`, and the `parameters` of the template around it. */
export function namesFor(document: GrammarDocument, typed: Span, parameters: readonly string[]): Completion[] {
  const { mentions, syntax, settings, source } = document;
  const meanings = new Meanings(document);
  const others = mentions.filter(({ referent, span }) => referent.kind === 'token' && span.start !== typed.start);
  const names = new Set([...others.map(({ referent }) => referent.name), settings.errorToken]);
  const operand = source.text[typed.end] === '(' ? '' : '(|)';
  const templates = new Map(
    syntax.templates.map(({ name, parameters }) => [name.name, spellUse(name.name, parameters)]),
  );
  return [
    ...parameters.map((name) => plain(name, 'binding')),
    ...[...names].map((name) => plain(name, KINDS[meanings.kindOf(name)] ?? 'name', { detail: meanings.typeOf(name) })),
    ...[...templates].map(([name, detail]) => plain(name, 'template', { ...withOperand(name, operand), detail })),
  ];
}

export function settingCompletions({ source, start, end }: Span): Completion[] {
  const summaries = summariesOf('parameter', 'attribute');
  const isNegated = /~[ \t]*$/.test(source.text.slice(Math.max(0, start - 20), start));
  const hasOperand = /^[ \t]*[^\s\]/]/.test(source.text.slice(end, endOfLine(source.text, end)));
  const item = (name: string, kind: Completion['kind'], operand: string, detail: string) =>
    plain(name, kind, { ...withOperand(name, hasOperand ? '' : operand), detail, help: summaries.get(name) });
  const parameters = PARAMETERS.filter(({ kind }) => (isNegated ? kind === 'switch' : kind !== 'ignored'));
  return [
    ...parameters.map(({ name, kind }) =>
      item(name, 'parameter', kind === 'switch' ? '' : QUOTED.includes(kind) ? ' = "|"' : ' = ', kind),
    ),
    ...(isNegated ? [] : ATTRIBUTE_KINDS.map((name) => item(name, 'statement', OPERANDS[name] ?? ' {|}', 'statement'))),
  ];
}

export function valuesFor(document: GrammarDocument, parameter: string, typed: Span): Completion[] {
  const kind = PARAMETERS.find(({ name }) => name === parameter.toLowerCase())?.kind;
  if (kind === 'token') return namesFor(document, typed, []).filter((each) => each.kind !== 'template');
  const words = kind === 'switch' ? ['on', 'off'] : kind === 'engine' ? ['auto', 'direct', 'tables', 'compact'] : [];
  return words.map((word) => plain(word, 'value'));
}

/** In C: the PCB's fields, the tokens that `CHANGE_REDUCTION` takes, or the parser's macros and the rule's bindings. */
export function codeCompletions(document: GrammarDocument, code: Span, offset: number) {
  const { source, syntax, pieces } = document;
  const before = code.source.text.slice(code.start, code.end);
  const reader = new CTokenizer(before);
  const spellings: string[] = [];
  let start = -1;
  while (reader.next() !== 'end' && reader.kind !== 'lone quote') {
    spellings.push(reader.spelling);
    start = reader.kind === 'word' && reader.end === before.length ? code.start + reader.start : -1;
  }
  if (start < 0) return undefined;
  const span = { source, start, end: offset };
  const [older, previous] = [spellings.at(-3), spellings.at(-2)];
  if (previous === '.' || previous === '->') {
    const isPcb = older === renamed(syntax, previous === '.' ? 'PCB' : 'PCB_POINTER');
    return isPcb
      ? { span, items: [...summariesOf('field')].map(([name, help]) => plain(name, 'binding', { help })) }
      : undefined;
  }
  if (previous === '(' && older === renamed(syntax, 'CHANGE_REDUCTION')) {
    const shared = syntax.productions.flatMap(({ names }) => (names.length > 1 ? names : []));
    return { span, items: [...new Set(shared.map(({ name }) => asCName(name)))].map((name) => plain(name, 'name')) };
  }
  const summaries = summariesOf('macro');
  const ruleStart = source.text.lastIndexOf('->', code.start);
  const isProcedure = /[=!]\s*\{?$/.test(source.text.slice(Math.max(0, code.start - 200), code.start));
  const bound = pieces.filter(
    ({ role, span }) => isProcedure && role === 'binding' && span.start > ruleStart && span.start < code.start,
  );
  const bindings = [...new Set(bound.map(({ text }) => text))].map((name) => plain(name, 'binding'));
  return {
    span,
    items: [...bindings, ...MACROS.map((name) => plain(renamed(syntax, name), 'macro', { help: summaries.get(name) }))],
  };
}
