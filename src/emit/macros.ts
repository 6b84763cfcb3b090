import { tokenConstant } from '../grammar/c-identifier.js';
import { SMALL_INT_MAX } from './c-text.js';
import type { ParserPlan } from './parser-plan.js';

/** A macro's name with any parameters, and its body. */
type Macro = readonly [head: string, body: string];

/** A typedef may hide a signed `char`, whose codes are 0 to 255 like any byte's. */
const ANY_UNIT = '(sizeof (ag_unit) == 1 ? (int) (ag_unit) & 0xFF : (int) (ag_unit))';

const nameOf = ([head]: Macro) => head.replace(/\(.*/, '');

function defineAll(macros: readonly Macro[]): string[] {
  return macros.flatMap((macro) => [`#ifndef ${nameOf(macro)}`, `#define ${macro.join(' ')}`, '#endif']);
}

/** The identifier for a token's name in the header's enum. */
export function enumConstant({ grammar: { settings } }: ParserPlan, name: string): string {
  return tokenConstant(settings, name);
}

const EXIT_CODES = ['RUNNING', 'SUCCESS', 'SYNTAX_ERROR', 'REDUCTION_ERROR', 'STACK_ERROR', 'SEMANTIC_ERROR'];

/** Each has a guard of its own, since another parser's header may have renamed some of them. */
export function headerMacros({ features }: ParserPlan): string[] {
  const macros = EXIT_CODES.map((name, code): Macro => [`AG_${name}_CODE`, String(code)]);
  if (features.context) {
    macros.push(
      ['PCONTEXT(ag_pcb)', '((ag_pcb).cs[(ag_pcb).ssx])'],
      ['PRULE_CONTEXT(ag_pcb)', '(&(ag_pcb).cs[(ag_pcb).ssx])'],
      ['PERROR_CONTEXT(ag_pcb)', '((ag_pcb).cs[(ag_pcb).error_frame_ssx])'],
    );
  }
  return defineAll(macros);
}

/** The macros for embedded C to use. */
function interfaceMacros(plan: ParserPlan): Macro[] {
  const { features } = plan;
  const name = plan.grammar.settings.parserName;
  const macros: Macro[] = [];
  if (features.globalPcb) macros.push(['PCB', `${name}_pcb`]);
  if (features.reentrant) {
    macros.push(['PCB_TYPE', `${name}_pcb_type`], ['PCB_POINTER', 'pcb_pointer']);
    macros.push(['PCB_DECL', 'PCB_TYPE *PCB_POINTER'], ['PCB', '(*PCB_POINTER)']);
  }
  if (features.context) {
    macros.push(
      ['CONTEXT', 'PCONTEXT(PCB)'],
      ['RULE_CONTEXT', 'PRULE_CONTEXT(PCB)'],
      ['ERROR_CONTEXT', 'PERROR_CONTEXT(PCB)'],
    );
  }
  if (features.spanType || features.locations) macros.push(['RULE_SPAN', '((PCB).ag_span)']);
  if (features.tokenNames) macros.push(['TOKEN_NAMES', `${name}_token_names`]);
  if (features.viewsInput) {
    macros.push(['INPUT_VALUE(ag_type)', '(*(ag_type *) AG_INPUT_SLOT)']);
  } else macros.push(['INPUT_VALUE(ag_type)', '(*(ag_type *) (void *) &(PCB).input_value)']);
  if (features.tracksRule) {
    const token = enumConstant(plan, '%')
      .split('%')
      .flatMap((part, index) => (index > 0 ? ['ag_name', part] : [part]));
    const pasted = token.filter((part) => part !== '').join('##');
    macros.push([
      'CHANGE_REDUCTION(ag_name)',
      `${name}_change_reduction(${features.reentrant ? 'PCB_POINTER, ' : ''}${pasted})`,
    ]);
  }
  return macros;
}

/** Those that embedded C does not define for itself come before it. */
export function earlyMacros(plan: ParserPlan): string[] {
  return defineAll(interfaceMacros(plan).filter((macro) => !plan.userCode.definesLate(nameOf(macro))));
}

/** By name: the lines that define each macro for embedded C to use, unless it is defined already. */
export function interfaceDefaults(plan: ParserPlan): Map<string, string[]> {
  return new Map(interfaceMacros(plan).map((macro) => [nameOf(macro), defineAll([macro])]));
}

/** The defaults for whatever the user has left undefined. */
export function lateMacros(plan: ParserPlan): string[] {
  const { features, grammar } = plan;
  const { parserName, tabSpacing, caseSensitive } = grammar.settings;
  const [position, values] = features.lines ? [', line %d, column %d', ', (PCB).line, (PCB).column'] : ['', ''];
  const hosted = (code: string) => (features.freestanding ? '(void) 0' : code);
  const complain = (text: string) => hosted(`fprintf(stderr, "\\n${text}${position}\\n"${values})`);
  // Token numbers are not characters, so by default none of them ends a line or is a tab.
  const control = (code: number) => (features.tokenNumbers ? `(${code - SMALL_INT_MAX})` : String(code));
  const macros: Macro[] = interfaceMacros(plan).filter((macro) => plan.userCode.definesLate(nameOf(macro)));
  if (!features.globalPcb && !features.reentrant) macros.push(['PCB', `${parserName}_pcb`]);
  if (features.context) macros.push(['GET_CONTEXT', 'CONTEXT = (PCB).input_context']);
  if (features.scanned) macros.push(['UNFINISHED_FORMAT', '"Unfinished %s"']);
  if (features.debug)
    macros.push(['AG_DEBUG_WRITE(ag_text)', features.freestanding ? '(void) (ag_text)' : 'fputs(ag_text, stderr)']);
  macros.push(
    ['SYNTAX_ERROR', hosted(`fprintf(stderr, "%s${position}\\n", (PCB).error_message${values})`)],
    ['PARSER_STACK_OVERFLOW', complain('Parser stack overflow')],
    ['REDUCTION_TOKEN_ERROR', complain('Reduction token error')],
    ['MISSING_FORMAT', '"Missing %s"'],
    ['UNEXPECTED_FORMAT', '"Unexpected %s"'],
    ['UNNAMED_TOKEN', '"input"'],
    ['FIRST_LINE', '1'],
    ['FIRST_COLUMN', '1'],
    ['TAB_SPACING', String(tabSpacing)],
    ['AG_NEWLINE', control(10)],
    ['AG_RETURN', control(13)],
    ['AG_FORMFEED', control(12)],
    ['AG_TABCHAR', control(9)],
    ['CONVERT_CASE(ag_code)', caseSensitive ? '(ag_code)' : upperCase(grammar.settings.isoLatin1)],
    ['INPUT_CODE(ag_unit)', features.bytes ? '((unsigned char) (ag_unit))' : ANY_UNIT],
  );
  return [...defineAll(macros), ...libraryDefaults(plan)];
}

/** The defaults that only the C library can supply, so that a freestanding parser has none. */
function libraryDefaults({ features }: ParserPlan): string[] {
  const macros: Macro[] = [];
  if (!features.pointer && !features.event) macros.push(['GET_INPUT', '((PCB).input_code = getchar())']);
  if (features.growable)
    macros.push(['AG_MALLOC(ag_size)', 'malloc(ag_size)'], ['AG_FREE(ag_block)', 'free(ag_block)']);
  if (!features.freestanding) return defineAll(macros);
  return macros
    .map(nameOf)
    .flatMap((name) => [
      `#ifndef ${name}`,
      `#error "A freestanding parser has no default for ${name}. Define it."`,
      '#endif',
    ]);
}

function upperCase(isoLatin1: boolean): string {
  const ascii = '((ag_code) >= 0x61 && (ag_code) <= 0x7A)';
  const latin1 = '((ag_code) >= 0xE0 && (ag_code) <= 0xFE && (ag_code) != 0xF7)';
  return `(${isoLatin1 ? `${ascii} || ${latin1}` : ascii} ? (ag_code) - 32 : (ag_code))`;
}
