import { type Diagnostic, diagnostic } from '../../diagnostics/diagnostic.js';
import { textOf } from '../../diagnostics/source.js';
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

function warnOf({ tokens, syntax }: Grammar, { token, alias, definedName, span }: Element): Diagnostic {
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
  const fix = `To have it skipped, add a production \`name -> ${text}\`, list that name in \`lexeme\`, and use it here.`;
  return warn(text, 'this virtual production is part of a lexeme', fix);
}
