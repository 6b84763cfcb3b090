import type { Grammar } from '../../../src/grammar/grammar.js';
import userCode from './c/user-code.c?raw';
import { INPUTS, type Setup } from './setup.js';

/** A grammar as text. Each of `settings` and `lines` is one whole statement, so that any can be left out. */
export interface Source {
  setup: Setup;
  settings: string[];
  lines: string[];
}

function macrosOf({ has, input, isPointer, unit, macros }: Setup) {
  const hasContext = has('context');
  const places = ['line', 'column', 'end_line', 'end_column'].map((field) => (has('~lines') ? 0 : `(span).${field}`));
  return [
    `NOTE(tag, value) subject_note(tag, value, (int) PCB.reduction_token, ${hasContext ? 'CONTEXT' : 0})`,
    `SYNTAX_ERROR subject_syntax_error(${hasContext && has('error frame') ? 'ERROR_CONTEXT' : 0})`,
    'TOKEN_NOTE(tag, value, length) subject_token_note(tag, value, (int) PCB.reduction_token, length)',
    `SPAN(span) subject_span((span).offset, (span).length, (span).text, ${places})`,
    'TEXT(span) subject_text((span).text, (span).length)',
    'PARSER_STACK_OVERFLOW subject_other_error("overflow")',
    'REDUCTION_TOKEN_ERROR subject_other_error("invalid token")',
    ...(input === 'stream' ? ['GET_INPUT subject_get_input()'] : []),
    ...(isPointer && hasContext ? ['GET_CONTEXT CONTEXT = (int) subject_offset()'] : []),
    ...(isPointer && unit === 'Box' ? ['INPUT_CODE(record) (record).code'] : []),
    ...(has('growable') ? ['AG_MALLOC(size) stack_block(size)', 'AG_FREE(block) free_stack_block(block)'] : []),
    ...(has('~declare') ? ['PCB subject_blocks[subject_depth]'] : []),
    ...macros,
  ];
}

const hasGlobalPcb = ({ has }: Setup) => !has('reentrant') && !has('~declare');

/** The grammar without the C that every grammar has. */
export const grammarTextOf = ({ setup, settings, lines }: Source) =>
  ['[', ...[...setup.settings, ...settings].map((setting) => `  ${setting}`), ']', ...lines].join('\n');

export function syntaxFileOf(source: Source) {
  const definitions = macrosOf(source.setup).map((macro) => `#define ${macro}`);
  return `{
#include "runtime.h"
}
${grammarTextOf(source)}
[ extend pcb { long subject_fence[2]; } ]
{
${hasGlobalPcb(source.setup) ? '' : 'static subject_pcb_type subject_blocks[2];'}
static int subject_depth;
unsigned subject_note(int tag, unsigned value, int token, int context);
unsigned subject_token_note(int tag, unsigned value, int token, size_t length);
void subject_span(size_t offset, size_t length, const char *text, int line, int column, int end_line, int end_column);
void subject_text(const char *text, size_t length);
void subject_syntax_error(int frame_context);
void subject_other_error(const char *what);
void subject_get_input(void);
long subject_offset(void);
${definitions.join('\n')}
}
`;
}

/** The C that follows the generated parser. */
export function userCodeOf(setup: Setup, grammar: Grammar, header: string) {
  const { has } = setup;
  const switches = {
    ...Object.fromEntries(INPUTS.map(({ name }) => [name.toUpperCase(), name === setup.input])),
    POINTER: setup.isPointer,
    SCANNED: setup.isScanned,
    UNIT: setup.unit.replace('const ', ''),
    END_CODE: `(${grammar.endCode})`,
    INPUT_VALUES: has('input values'),
    INPUT_BOXES: setup.inputType === 'Box',
    OWNS: setup.owner !== undefined,
    WRAPS: setup.owner === 'wrapper',
    RELEASES: header.includes('subject_release'),
    HASH_OF_RESULT: grammar.tokens[grammar.start].type === 'Box' ? 'take_box' : '',
    GLOBAL: hasGlobalPcb(setup),
    REENTRANT: has('reentrant'),
    AUTO_INIT: !has('~auto init') && !grammar.settings.eventDriven,
    LINES: !has('~lines'),
    CONTEXT: has('context'),
    FRAME: has('error frame'),
    EXPECTED: has('expected'),
  };
  const definitions = Object.entries(switches).map(
    ([name, value]) => `#define SUBJECT_${name} ${typeof value === 'boolean' ? Number(value) : value}\n`,
  );
  return definitions.join('') + userCode;
}
