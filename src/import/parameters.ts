import { CTokenizer, cTokensOf, isCWord } from '../syntax/c-tokenizer.js';
import type { CCode } from '../syntax/syntax-file.js';
import { allActions, macrosOfActions } from './c-code.js';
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
  const macros = [...macrosOfActions(file).values()].map(({ directive }) => directive.operands);
  const pieces = [...allActions(file).map(({ text }) => cTokensOf(text)), ...macros];
  return file.parseParameters.map((code) => {
    const parameter = readParameter(code, problems);
    return { ...parameter, isChanged: !isReference(parameter) && pieces.some((tokens) => changes(tokens, parameter)) };
  });
}

export const isReference = ({ before }: Parameter): boolean => /& ?$/.test(before);

function changes(tokens: readonly string[], { name, before }: Parameter): boolean {
  return tokens.some((token, index) => {
    if (token !== name) return false;
    const [previous, next = '', afterNext] = [tokens[index - 1], tokens[index + 1], tokens[index + 2]];
    if (previous === '.' || previous === '->' || next === '->' || (next === '[' && before.includes('*'))) return false;
    if (next === '.' || next === '++' || next === '--' || previous === '++' || previous === '--') return true;
    const isAssigned = ASSIGNMENT.test(next) || ((next === '<<' || next === '>>') && afterNext === '=');
    return isAssigned ? previous !== '*' : previous === '&' && !isCWord(tokens[index - 2]);
  });
}
