import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';

interface State {
  /** How many block comments are open. */
  comments: number;
  nestsComments: boolean;
  /** What ends the C code that is being read, if any is. */
  closer: '' | '}' | ';';
  /** How many brackets are open in that code. */
  codeDepth: number;
  /** How many brackets are open in the grammar's own notation. */
  depth: number;
  inSection: boolean;
  inRule: boolean;
  /** The last token that was not a comment. A line's end counts as one, if it ends the statement. */
  last: string;
}

const NAME = /^[A-Za-z_]\w*(?:[ \t]+\w+)*/;
const LITERAL = /^(?:'(?:\\.|[^\\'])*'|"(?:\\.|[^\\"])*")/;
const NUMBER = /^(?:0[xX][\da-fA-F]+|\d+)/;
const ATTRIBUTE =
  /^(?:disregard|scan|contextual|lexeme|left|right|nonassoc|precedence|discard|sticky|subgrammar|hidden|enum|wrapper|destructor|(?:distinguish|reserve) +keywords|rename +macro|extend +(?:pcb|header|parser))\b/;
const C_KEYWORD =
  /^(?:break|case|char|class|const|continue|default|delete|do|double|else|enum|extern|float|for|goto|if|int|long|new|return|short|signed|sizeof|static|struct|switch|typedef|union|unsigned|void|while)\b/;
const UNFINISHED = [',', '|', '=', '+', '-', '&', '~'];

function readComment(stream: StringStream, state: State): string {
  while (state.comments > 0 && !stream.eol()) {
    if (stream.match('*/')) state.comments--;
    else if (state.nestsComments && stream.match('/*')) state.comments++;
    else stream.next();
  }
  return 'comment';
}

function readCode(stream: StringStream, state: State): string | null {
  if (stream.match(LITERAL)) return 'string';
  if (stream.match(/^#[ \t]*\w+/) || stream.match(C_KEYWORD)) return 'keyword';
  if (stream.match(/^\d[\w.']*/)) return 'number';
  if (stream.match(/^\w+/)) return 'meta';
  const character = stream.next() ?? '';
  if (character === state.closer && state.codeDepth === 0) state.closer = '';
  else if (character === '{') state.codeDepth++;
  else if (character === '}') state.codeDepth = Math.max(0, state.codeDepth - 1);
  state.last = 'code';
  return 'meta';
}

function readSetting(stream: StringStream, state: State): string | undefined {
  if (state.depth !== 1 || !['', '[', '~'].includes(state.last)) return undefined;
  if (stream.match(ATTRIBUTE)) return 'keyword';
  if (!stream.match(NAME)) return undefined;
  if (/^nest\s+comments$/i.test(stream.current()))
    state.nestsComments = state.last !== '~' && !stream.match(/^\s*=\s*off/i, false);
  return 'propertyName';
}

function readNotation(stream: StringStream, state: State): string | null {
  const startsStatement = state.last === '' && state.depth === 0;
  const startsCode =
    state.last === '!' ||
    (state.last === '=' && (state.inRule || state.depth > 0) && (!state.inSection || stream.peek() === '{'));
  if (startsCode || (stream.peek() === '{' && (startsStatement || /^extend/.test(state.last)))) {
    state.closer = stream.eat('{') ? '}' : ';';
    state.codeDepth = 0;
    return state.closer === '}' ? 'meta' : readCode(stream, state);
  }
  const setting = state.inSection ? readSetting(stream, state) : undefined;
  if (setting) return setting;
  if (stream.match(LITERAL)) return 'string';
  if (stream.match(NUMBER) || stream.match(/^\^./)) return 'number';
  if (startsStatement && stream.match(/^\([^)]*\)/)) return 'typeName';
  if (stream.match(/^%(?:prec|not)\b/)) return 'keyword';
  if (stream.match(NAME)) {
    if (state.last === ':' || state.last === '@') return 'labelName';
    return startsStatement && !state.inRule ? 'heading' : null;
  }
  if (stream.match('->') || (startsStatement && stream.eat('|'))) {
    state.inRule = true;
    return 'operator';
  }
  const character = stream.next() ?? '';
  if ('([{'.includes(character)) state.depth++;
  else if (')]}'.includes(character)) state.depth = Math.max(0, state.depth - 1);
  state.inSection = state.depth > 0 && (state.inSection || (startsStatement && character === '['));
  return ',:@'.includes(character) ? null : 'operator';
}

export const synLanguage = StreamLanguage.define<State>({
  name: 'syn',
  languageData: { commentTokens: { line: '//' } },
  startState: () => ({
    comments: 0,
    nestsComments: false,
    closer: '',
    codeDepth: 0,
    depth: 0,
    inSection: false,
    inRule: false,
    last: '',
  }),
  token(stream, state) {
    const goesOn = UNFINISHED.includes(state.last) || state.closer !== '' || state.depth > (state.inSection ? 1 : 0);
    // A procedure may stand on the line after its rule.
    if (stream.sol() && !goesOn && !stream.match(/^\s*=/, false)) {
      state.last = '';
      state.inRule = false;
    }
    if (state.comments === 0 && stream.eatSpace()) return null;
    if (state.comments === 0 && stream.match(/^\/\/.*/)) return 'comment';
    if (state.comments === 0 && stream.match('/*')) state.comments = 1;
    if (state.comments > 0) return readComment(stream, state);
    if (state.closer) return readCode(stream, state);
    const style = readNotation(stream, state);
    // After a cast, the statement's name is still to come.
    if (style !== 'typeName') state.last = state.closer || style === 'meta' ? 'code' : stream.current();
    return style;
  },
});

const STYLES = [
  'comment',
  'string',
  'number',
  'keyword',
  'meta',
  'typeName',
  'propertyName',
  'labelName',
  'heading',
  'operator',
] as const;

export function synHighlighting(): Extension {
  const style = HighlightStyle.define(STYLES.map((name) => ({ tag: tags[name], class: `syn-${name}` })));
  return [synLanguage, syntaxHighlighting(style)];
}
