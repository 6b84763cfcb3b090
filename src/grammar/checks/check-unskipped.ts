import { type Diagnostic, diagnostic } from '../../diagnostics/diagnostic.js';
import { textOf } from '../../diagnostics/source.js';
import type { SyntaxFile } from '../../syntax/syntax-file.js';
import type { Element, Grammar } from '../grammar.js';

/** Elements of ordinary rules after which nothing is skipped, because a lexeme uses them too. */
export function checkUnskipped(grammar: Grammar): Diagnostic[] {
  const { rules, skipping } = grammar;
  const byPlace = new Map<number, Element>();
  for (const { elements } of rules) {
    elements.forEach((element, index) => {
      const isSkippedByHand = elements[index + 1]?.token === skipping?.skip;
      if (element.unskipped && !isSkippedByHand) byPlace.set(element.span.start, element);
    });
  }
  return Array.from(byPlace.values(), (element) => warnOf(grammar, element));
}

function warnOf({ tokens, syntax }: Grammar, { token, alias, definedName, parameter, span }: Element): Diagnostic {
  const warn = (subject: string, reason: string, fix: string) =>
    diagnostic('unskipped-space', span, `no white space is skipped after \`${subject}\` here, because ${reason}`, {
      fix,
    });
  const definition = syntax.definitions.find(({ name }) => name.name === alias);
  if (alias !== undefined && definition) {
    const text = textOf(definition.expression.span);
    const fix = `To have it skipped, write \`${text}\` here, or \`${alias}\` in the lexeme.`;
    return warn(alias, `a lexeme writes out its definition, \`${text}\``, fix);
  }
  const text = definedName ?? tokens[token].display;
  const cast = parameter === undefined ? '' : `(${tokens[token].type}) `;
  const production = `${cast}${unusedName(syntax)} -> ${text}`;
  const fix = `To have it skipped, give it a new name, as in \`${production}\`, list that in \`lexeme\`, and use it here.`;
  return warn(text, 'this virtual production is part of a lexeme', fix);
}

/** A name that is in use would gain a rule from the advice. */
function unusedName({ productions, definitions }: SyntaxFile): string {
  const used = [...productions.flatMap(({ names }) => names), ...definitions.map(({ name }) => name)];
  let unused = 'piece';
  for (let number = 2; used.some(({ name }) => name === unused); number++) unused = `piece ${number}`;
  return unused;
}
