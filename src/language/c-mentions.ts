import type { Span } from '../diagnostics/source.js';
import { tokenConstant } from '../grammar/c-identifier.js';
import { renamed } from '../grammar/macro-names.js';
import type { Settings } from '../grammar/settings.js';
import { type Directive, directivesIn } from '../syntax/c-directives.js';
import { CTokenizer } from '../syntax/c-tokenizer.js';
import type { SyntaxFile } from '../syntax/syntax-file.js';
import { asCName, type Mention, type Referent, touches } from './mention.js';

export interface CWord {
  readonly word: string;
  readonly span: Span;
  /** The name before the parenthesis that this word comes straight after. */
  readonly callee?: string;
}

/** After one of these a word names a member or a tag. */
const QUALIFIERS = ['.', '->', '::', 'struct', 'union', 'enum', '#'];

/** The words of C code that may name a variable or a constant. */
export function wordsIn({ source, start, end }: Span, nestComments = false): CWord[] {
  const words: CWord[] = [];
  let [older, previous] = ['', ''];
  for (const reader = new CTokenizer(source.text.slice(start, end), 0, nestComments); reader.next() !== 'end'; ) {
    if (reader.kind === 'comment') continue;
    const word = reader.spelling;
    if (reader.kind === 'word' && !QUALIFIERS.includes(previous)) {
      const span = { source, start: start + reader.start, end: start + reader.end };
      words.push({ word, span, callee: previous === '(' ? older : undefined });
    }
    [older, previous] = [previous, word];
  }
  return words;
}

/** The same without the argument of `CHANGE_REDUCTION`, which is a token's name. */
export function variablesIn(code: Span, syntax: SyntaxFile): CWord[] {
  const macro = renamed(syntax, 'CHANGE_REDUCTION');
  return wordsIn(code).filter(({ callee }) => callee !== macro);
}

/** Where C names a token: by its constant, or as the argument of `CHANGE_REDUCTION` or of a macro that stands for it. */
export function cMentionsOfTokens(
  code: readonly Span[],
  tokens: readonly Referent[],
  syntax: SyntaxFile,
  settings: Settings,
): Mention[] {
  const byCName = new Map(tokens.map((token) => [asCName(token.name), token]));
  const byConstant = new Map(tokens.map((token) => [tokenConstant(settings, token.name), token]));
  const prefixLength = tokenConstant(settings, '%').indexOf('%');
  const macros = code.flatMap(macrosIn);
  const choosers = new Set([renamed(syntax, 'CHANGE_REDUCTION')]);
  for (const chooser of choosers) {
    for (const { name, parameters, body } of macros) {
      if (body.includes(` ${chooser} ( ${parameters[0]} )`) || body === ` ${chooser}`) choosers.add(name);
    }
  }
  const isMacroParameter = ({ word, span }: CWord) =>
    macros.some(({ parameters, start, end }) => start < span.start && span.start < end && parameters.includes(word));

  return code
    .flatMap((span) => wordsIn(span, settings.nestComments))
    .flatMap((each): Mention[] => {
      const { word, span: within, callee = '' } = each;
      const isArgument = choosers.has(callee);
      const referent = (isArgument ? byCName : byConstant).get(word);
      if (!referent || isMacroParameter(each)) return [];
      const start = within.start + (isArgument ? 0 : prefixLength);
      return [
        { referent, span: { ...within, start, end: start + referent.name.length }, defines: false, inC: true, within },
      ];
    });
}

/** The macro of the `code` through which one of the `users` reaches `variable`, though it does not spell it. */
export function macroReaching(variable: string, users: readonly Span[], code: readonly Span[]): string | undefined {
  const macros = code.filter((span) => !users.some((user) => touches(span, user.start))).flatMap(macrosIn);
  const called = new Set(users.flatMap((span) => wordsIn(span)).map(({ word }) => word));
  for (const wanted of called) {
    for (const { name, parameters, body } of macros.filter((each) => each.name === wanted)) {
      const free = body
        .split(' ')
        .filter((word, at, all) => !parameters.includes(word) && !QUALIFIERS.includes(all[at - 1]));
      if (free.includes(variable)) return name;
      for (const word of free) called.add(word);
    }
  }
  return undefined;
}

function macrosIn({ source, start, end }: Span) {
  const text = source.text.slice(start, end);
  const definitions = text.includes('define') ? directivesIn(text).filter(({ name }) => name === 'define') : [];
  return definitions.map((directive: Directive) => {
    const [name, ...rest] = directive.operands;
    const close = text.slice(directive.start, directive.end).includes(`${name}(`) ? rest.indexOf(')') : -1;
    const parameters = close < 0 ? [] : rest.slice(1, close);
    const body = ` ${rest.slice(close + 1).join(' ')}`;
    return { name, parameters, body, start: start + directive.start, end: start + directive.end };
  });
}
