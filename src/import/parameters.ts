import { CTokenizer, cTokensOf, isCWord } from '../syntax/c-tokenizer.js';
import type { CCode } from '../syntax/syntax-file.js';
import { allActions, macrosOfActions } from './c-code.js';
import { outerUses } from './c-scopes.js';
import type { Problems } from './problems.js';
import type { YaccFile } from './yacc-file.js';

export interface Parameter {
  readonly name: string;
  /** What comes before and after the name in its declaration. */
  readonly before: string;
  readonly after: string;
}

export interface ParseParameter extends Parameter {
  /** An action may assign to it, or take its address. */
  readonly isChanged: boolean;
  /** That, or an action hands it to a macro that might. Actions then use it where the PCB keeps it. */
  readonly mayChange: boolean;
}

const ASSIGNMENT = /^(?:[-+*/%&|^]?=|\+\+|--)$/;

/** As for bison, the name is the last word of the declaration, here also before a parameter list or a size. */
export function readParameter({ text, span }: CCode, problems: Problems): Parameter {
  let declaration = '';
  for (const reader = new CTokenizer(text); reader.next() !== 'end'; ) {
    if (reader.kind !== 'comment')
      declaration += (/\s/.test(text[reader.start - 1] ?? '') ? ' ' : '') + reader.spelling;
  }
  const match = /^(.*?\( ?\*[ *]*)(\w+)( ?\).*)$/.exec(declaration) ?? /^([^[]*\W|)(\w+)( ?\[.*|)$/.exec(declaration);
  if (!match) problems.fault(span, 'this parameter has no name');
  const [, before = '', name = '', after = ''] = match ?? [];
  return { name, before: before.trimStart(), after };
}

export function readParseParameters(file: YaccFile, problems: Problems): ParseParameter[] {
  if (file.parseParameters.length === 0) return [];
  const macros = macrosOfActions(file);
  const actions = allActions(file).map(({ text }) => cTokensOf(text));
  const handsOver = (tokens: readonly string[], index: number) => {
    const callee = calleeOf(tokens, index);
    return macros.has(callee) ? changing.has(callee) : /^(?!YY)[A-Z][A-Z\d_]+$/.test(callee);
  };
  /** The macros that may change an argument. */
  const changing = new Set<string>();
  for (let known = -1; known < changing.size; ) {
    known = changing.size;
    for (const [name, { parameters, body }] of macros) {
      const uses = parameters.flatMap((own) => outerUses(body, own));
      if (uses.some((index) => changes(body, index, true) || handsOver(body, index))) changing.add(name);
    }
  }
  return file.parseParameters.map((code) => {
    const parameter = readParameter(code, problems);
    const { name, before } = parameter;
    if (isReference(parameter)) return { ...parameter, isChanged: false, mayChange: false };
    const bodies = [...macros.values()].filter(({ parameters }) => !parameters.includes(name)).map(({ body }) => body);
    const isChanged = [...actions, ...bodies].some((tokens) =>
      outerUses(tokens, name).some((index) => changes(tokens, index, before.includes('*'))),
    );
    const isHandedOver = actions.some((tokens) => outerUses(tokens, name).some((index) => handsOver(tokens, index)));
    return { ...parameter, isChanged, mayChange: isChanged || isHandedOver };
  });
}

export const isReference = ({ before }: Parameter): boolean => /& ?$/.test(before);

function changes(tokens: readonly string[], index: number, isPointer: boolean): boolean {
  let reach = 1;
  const isCall = (at: number) => isCWord(tokens[at]) && tokens[at] !== 'else';
  while (tokens[index - reach] === '(' && tokens[index + reach] === ')' && !isCall(index - reach - 1)) reach++;
  const [previous, next = '', afterNext] = [tokens[index - reach], tokens[index + reach], tokens[index + reach + 1]];
  if (next === '->' || (next === '[' && isPointer)) return false;
  if (next === '.' || next === '++' || next === '--' || previous === '++' || previous === '--') return true;
  const isAssigned = ASSIGNMENT.test(next) || ((next === '<<' || next === '>>') && afterNext === '=');
  return isAssigned ? previous !== '*' : previous === '&' && !isCWord(tokens[index - reach - 1]);
}

/** The name of what is called with the token at `index` as a whole argument, or the empty string. */
function calleeOf(tokens: readonly string[], index: number): string {
  if (!['(', ','].includes(tokens[index - 1]) || ![')', ','].includes(tokens[index + 1])) return '';
  for (let at = index, depth = 0; at > 0; at--) {
    if (tokens[at] === ')') depth++;
    if (tokens[at] === '(' && depth-- === 0) return tokens[at - 1];
  }
  return '';
}
