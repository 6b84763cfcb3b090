import type { Grammar } from '../../grammar/grammar.js';
import { renamed } from '../../grammar/macro-names.js';
import type { UserCode } from '../scan-user-code.js';

/** The switches of `yacc parsing` and `yacc interface` that templates test. */
export function yaccFeatures({ settings, syntax, spans, error }: Grammar, userCode: UserCode) {
  const { yaccParsing, yaccInterface } = settings;
  const mentions = (...macros: string[]) =>
    yaccParsing && userCode.mentions(new RegExp(`^(?:${macros.map((macro) => renamed(syntax, macro)).join('|')})$`));
  return {
    yacc: yaccParsing,
    yaccInterface,
    hasErrorToken: error !== undefined,
    /** Each slot of the stack has a `YYLTYPE`, which stands in for a span. */
    locations: yaccInterface && spans !== 'none',
    verbose: yaccInterface && settings.diagnoseErrors,
    discards: syntax.attributes.some(({ kind }) => kind === 'discard'),
    readsBeneath: mentions('VALUE_BENEATH', 'SPAN_BENEATH'),
    printsLocations: yaccInterface && spans !== 'none' && mentions('YYLOCATION_PRINT', 'YY_LOCATION_PRINT'),
    hasLocals: mentions('PROCEDURE_LOCALS'),
  };
}

/** Whether code may come to any slot of the stack, and not only to those that rules bind. */
export function keepsAllValues(grammar: Grammar, userCode: UserCode): boolean {
  const { locations, discards, readsBeneath } = yaccFeatures(grammar, userCode);
  return locations || discards || readsBeneath;
}
