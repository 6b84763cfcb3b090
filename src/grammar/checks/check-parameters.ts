import { type Diagnostic, diagnostic } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../diagnostics/source.js';
import type { Element, Grammar, Token } from '../grammar.js';

/** Each bound element must have a value, and a name of its own within its rule. */
export function checkParameters({ rules, tokens }: Grammar): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const reportedVoid = new Set<number>();
  const bound = new Map<string, Element>();
  const bind = (name: string, element: Element): void => {
    const earlier = bound.get(name);
    if (earlier) diagnostics.push(duplicateParameter(name, earlier.span, element.span));
    else bound.set(name, element);
  };
  for (const { elements } of rules) {
    if (bound.size > 0) bound.clear();
    for (const element of elements) {
      if (element.spanParameter !== undefined) bind(element.spanParameter, element);
      if (element.parameter === undefined) continue;
      bind(element.parameter, element);
      // One cast mends every binding of a token, so the first stands for all.
      if (tokens[element.token].type !== 'void' || reportedVoid.has(element.token)) continue;
      reportedVoid.add(element.token);
      diagnostics.push(voidValue(element, tokens[element.token]));
    }
  }
  return diagnostics;
}

export function duplicateParameter(parameter: string, earlier: Span, span: Span): Diagnostic {
  return diagnostic('duplicate-parameter', span, `the name \`${parameter}\` is bound twice in this rule`, {
    related: [{ message: 'it is first bound here', span: earlier }],
    fix: 'Give each value its own name.',
  });
}

function voidValue({ parameter, definedName, span }: Element, token: Token): Diagnostic {
  const name = definedName ?? token.display;
  const message = `\`${name}\` is void, so it has no value to bind to \`${parameter}\``;
  if (token.kind === 'scanned') {
    const fix = `For its text, bind its span, as in \`${name}@${parameter}\`. For a value, give it a type and a procedure.`;
    return diagnostic('void-value', span, message, { fix });
  }
  if (token.kind !== 'virtual') {
    const fix = `Give it a type, as in \`(int) ${name}\`, or remove \`:${parameter}\`.`;
    const related = token.kind === 'named' && token.span ? [{ message: 'its rules begin here', span: token.span }] : [];
    return diagnostic('void-value', span, message, { related, fix });
  }
  return diagnostic('void-value', span, message, {
    notes: [
      'A repetition has no value. Brackets have one only if their rules have no procedures and start with one type.',
    ],
    fix: 'Write it as a production with a name and a type, whose procedures compute the value.',
  });
}
