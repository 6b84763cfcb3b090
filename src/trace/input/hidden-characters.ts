const BYTE_ORDER_MARKS = [
  { encoding: 'UTF-8', bytes: [0xef, 0xbb, 0xbf] },
  { encoding: 'UTF-32', bytes: [0xff, 0xfe, 0, 0] },
  { encoding: 'UTF-32', bytes: [0, 0, 0xfe, 0xff] },
  { encoding: 'UTF-16', bytes: [0xff, 0xfe] },
  { encoding: 'UTF-16', bytes: [0xfe, 0xff] },
];
const CARRIAGE_RETURN = 0x0d;
const LONGEST_CHARACTER = 4;
const NAMES: Readonly<Record<string, string>> = {
  '\u00a0': 'a no-break space',
  '\u00ad': 'a soft hyphen',
  '\u200b': 'a zero-width space',
  '\ufeff': 'a byte order mark',
};

/** Characters beyond ASCII that print as nothing, or as a blank. */
export const HIDDEN_CHARACTER = /(?! )[\p{Z}\p{Cf}\p{Default_Ignorable_Code_Point}]/u;

/** Names what stands at the place of an error, if a reader of the input would not see it. */
export function describeHidden(input: Uint8Array, offset: number): string | undefined {
  if (offset === 0) {
    const mark = BYTE_ORDER_MARKS.find(({ bytes }) => bytes.every((byte, at) => input[at] === byte));
    if (mark) return `the input begins with a ${mark.encoding} byte order mark`;
  }
  if (input[offset] === CARRIAGE_RETURN) return 'a carriage return stands here';
  if (!(input[offset] > 0x7f)) return undefined;
  const [character] = new TextDecoder('utf-8', { ignoreBOM: true }).decode(
    input.subarray(offset, offset + LONGEST_CHARACTER),
  );
  if (!HIDDEN_CHARACTER.test(character)) return undefined;
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return `${NAMES[character] ?? 'an invisible character'}, U+${code}, stands here`;
}

/** A parser's message for a person, who is also told of a character that cannot be seen. */
export function withHidden(message: string, input: Uint8Array, offset: number): string {
  const hidden = describeHidden(input, offset);
  return hidden === undefined ? message : `${message} (${hidden})`;
}
