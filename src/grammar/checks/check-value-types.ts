import { type Diagnostic, diagnostic } from '../../diagnostics/diagnostic.js';
import type { Grammar } from '../grammar.js';

/** A rule with no procedure passes its first element's value up unconverted, so the two types should agree. */
export function checkValueTypes({ rules, tokens, settings }: Grammar): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  for (const { lefts, elements, procedure } of rules) {
    const left = tokens[lefts[0]];
    if (procedure || elements.length === 0 || left.kind !== 'named' || left.type === 'void') continue;
    const { token, definedName, span } = elements[0];
    const { type, display } = tokens[token];
    if (type === left.type || withoutImpliedInt(type) === withoutImpliedInt(left.type)) continue;
    // A whole YYSTYPE holds a value of any type.
    if (settings.yaccInterface && [type, left.type].some((each) => each === settings.defaultInputType)) continue;
    const first = `\`${definedName ?? display}\` (${type})`;
    const whole = `\`${left.display}\` (${left.type})`;
    const message =
      type === 'void'
        ? `${whole} gets no value from this rule, which has no procedure and starts with ${first}`
        : `the value of ${first} is reinterpreted as that of ${whole}, because this rule has no procedure`;
    const meant = elements.find((element) => tokens[element.token].type === left.type) ?? elements[0];
    const meantName = meant.definedName ?? tokens[meant.token].display;
    const fix =
      tokens[meant.token].type === 'void'
        ? `Add a procedure that gives the value, or declare \`(void) ${left.display}\`.`
        : `Bind the value, as in \`${meantName}:x\`, and end the rule with \`= x;\`.`;
    diagnostics.push(diagnostic('value-type', span, message, { fix }));
  }
  return diagnostics;
}

function withoutImpliedInt(type: string): string {
  return type.replace(/\b(unsigned|long|short) int\b/, '$1');
}
