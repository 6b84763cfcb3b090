/** Text and the code between its backquotes, by turns. A backquote that is itself quoted in the code ends nothing. */
export function splitAtCode(text: string): string[] {
  return text.split(/`((?:'`'|"`+"|[^`])+)`/);
}
