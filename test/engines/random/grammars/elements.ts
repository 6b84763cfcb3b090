/** An element of a rule: how it is written, the type of its value, and what input it stands for. */
export interface Element {
  text: string;
  /** `input` is that of terminals. */
  type: string;
  /** One of these characters. */
  members?: number[];
  /** These characters. */
  word?: string;
  /** A nonterminal. */
  name?: string;
  /** One of these sequences, from `least` to `most` times. */
  choices?: Element[][];
  least?: number;
  most?: number;
  /** In a pattern: the name that its text is bound to, or whose text it repeats. */
  binds?: string;
  repeats?: string;
}

const ESCAPES = { '\n': '\\n', '\t': '\\t', '\r': '\\r', '\\': '\\\\', '"': '\\"', "'": "\\'", '\xff': '\\377' };
const escaped = (text: string) => text.replace(/[\n\t\r\\"'\xff]/g, (found) => ESCAPES[found]);

/** A set as it is written, with those of its members that inputs are to have. */
export const set = (text: string, members: string): Element => ({
  text,
  type: 'input',
  members: Array.from(members, (member) => member.codePointAt(0)),
});
export const keyword = (word: string): Element => ({ text: `"${escaped(word)}"`, type: 'input', word });
export const oneOf = (members: string) =>
  set(Array.from(members, (member) => `'${escaped(member)}'`).join(' + '), members);
/** A character, or a keyword if there are several. */
export const literal = (text: string) => ([...text].length === 1 ? oneOf(text) : keyword(text));

export const EOF: Element = { text: 'eof', type: 'input', word: '' };
export const ERROR: Element = { text: 'error', type: 'void', members: [0x24, 0x60] };

export type Piece = Element | string;
export const elementsOf = (pieces: Piece[]) => pieces.map((each) => (typeof each === 'string' ? literal(each) : each));
const alternatives = (choices: Element[][]) =>
  choices.map((choice) => choice.map(({ text }) => text).join(', ')).join(' | ');

const SUFFIXES = { '?': [0, 1], '...': [1, Infinity], '?...': [0, Infinity], '/...': [1, 2] };

export function suffixed(piece: Piece, suffix: keyof typeof SUFFIXES): Element {
  const [element] = elementsOf([piece]);
  const [least, most] = SUFFIXES[suffix];
  const type = suffix === '?' ? element.type : 'void';
  return { text: element.text + suffix, type, choices: [[element]], least, most };
}

export function choice(...pieces: Piece[][]): Element {
  const choices = pieces.map(elementsOf);
  return { text: `{${alternatives(choices)}}`, type: 'void', choices, least: 1, most: 1 };
}

export function option(...pieces: Piece[][]): Element {
  const { choices } = choice(...pieces);
  return { text: `[${alternatives(choices)}]`, type: 'void', choices, least: 0, most: 1 };
}

/** The element with its text bound to a name, and the element that matches that text again. */
export const bound = (element: Element, name: string): Element[] => [
  { ...element, text: `${element.text}:${name}`, binds: name },
  { text: name, type: 'void', repeats: name },
];
