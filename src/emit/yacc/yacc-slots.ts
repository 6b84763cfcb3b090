import { utf8Bytes } from '../c-text.js';
import type { TemplateValues } from '../fill-template.js';
import type { ParserPlan } from '../parser-plan.js';
import { discardCases } from './discards.js';
import { aliasesOf, MOST_WANTED } from './yacc-tables.js';

/** Room for the words of a message, beside its tokens. */
const WORDING_SIZE = 64;

/** The members that `yacc parsing` and `yacc interface` add to the PCB. */
export function yaccMembers({ features }: ParserPlan, stackSize: number): string[] {
  const members = [
    features.yacc && 'int ag_quiet; /* How many more tokens must be shifted before an error is reported. */',
    features.yacc && 'int ag_unmoved; /* The input is still where the last error was found. */',
    features.yacc && 'int ag_gave_up; /* A procedure has left by a macro such as YYERROR. */',
    features.yacc && (features.yaccInterface ? 'int ag_char, ag_nerrs, ag_returned;' : 'int ag_clears;'),
    features.locations && 'YYLTYPE ag_location, ag_error_start, ag_span, ag_start_span;',
    features.locations && `YYLTYPE *ag_spans, ag_first_spans[${stackSize}];`,
  ];
  return members.flatMap((member) => (member ? `  ${member}` : []));
}

/** The slots of the templates in `yacc/`. */
export function yaccSlots(plan: ParserPlan): TemplateValues['slots'] {
  const { grammar, types, features } = plan;
  if (!features.yaccInterface) return {};
  const { settings, universe, rules } = grammar;
  const aliases = aliasesOf(grammar);
  const invalid = grammar.codeRanges.find(({ terminal }) => terminal > 0 && aliases[terminal] === aliases[0]);
  const longestAlias = aliases.reduce((most, alias) => Math.max(most, utf8Bytes(alias).length), 0);
  return {
    errorCode: settings.errorCode,
    invalidCode: invalid?.low ?? Math.max(universe.high, settings.errorCode) + 1,
    depthLimit: settings.parserStackLimit,
    stackLimit: '(YYMAXDEPTH)',
    longestRule: rules.reduce((most, { elements }) => Math.max(most, elements.length), 0),
    complaintSize: WORDING_SIZE + (1 + MOST_WANTED) * longestAlias,
    storeLookahead: types.write(types.input, '(PCB).vs[ag_index]', 'yylval'),
    copyLookahead: types.write(types.input, 'ag_slot', 'yylval'),
    discardCases: discardCases(plan),
  };
}
