import { Interpreter } from '../../src/trace/interpreter.js';
import { analysisOf } from '../analysis/support.js';
import { buildProgram, type CompileOptions, generate } from '../support/compile-c.js';
import { withSpans } from '../trace/spans.js';

/**
 * A grammar whose `eof` is 0 and whose procedures begin with `note(label)`, with inputs for it. A token's procedure
 * with two names on its left picks the second if its text begins with a capital.
 */
export interface Subject {
  grammar: string;
  inputs: string[];
}

export const INPUT_KINDS = { pointer: ['pointer input'], stream: [], event: ['event driven'] };

const SHARED = `#include <stdio.h>
extern const char *input;
extern size_t next;
void show(const char *label, size_t offset, size_t length);
#define note(label) show(#label, RULE_SPAN.offset, RULE_SPAN.length)
#define IS_CAPITAL (RULE_SPAN.text[0] >= 'A' && RULE_SPAN.text[0] <= 'Z')
#define NEXT_CODE (input[next] == 0 ? 0 : (unsigned char) input[next++])
#define GET_INPUT PCB.input_code = NEXT_CODE
#define SYNTAX_ERROR printf("%s at %d:%d; ", PCB.error_message, PCB.line, PCB.column)
`;
const DRIVERS = {
  pointer: 'PCB.pointer = (unsigned char *) input; NAME();',
  stream: 'NAME();',
  event: 'for (init_NAME(); PCB.exit_flag == AG_RUNNING_CODE; NAME()) GET_INPUT;',
};

/** Each procedure with the text of its span, each error, and the result. */
export function interpret({ grammar, inputs }: Subject): string[] {
  const { tables } = analysisOf(`${grammar}\n[ spans ]`);
  const rules = [...tables.grammar.rules, ...(tables.grammar.lexicon?.tokens.flatMap((token) => token.rules) ?? [])];
  const labelOf = (number) =>
    /note\((\w+)\)/.exec(rules.find((rule) => rule.procedure?.number === number).procedure.text)[1];
  return inputs.map((input) => {
    const bytes = Buffer.from(input);
    let [log, text] = ['', ''];
    const observer = {
      error: (message) => {
        log += `${message} at ${parser.input.line}:${parser.input.column}; `;
      },
      chooseToken: (names) => names[Number(/^[A-Z]/.test(text))],
    };
    const visit = (procedure, { offset, length }) => {
      text = bytes.subarray(offset, offset + length).toString();
      log += `${labelOf(procedure)}(${text}) `;
    };
    const parser = new Interpreter(
      tables,
      bytes,
      withSpans(tables, () => parser, observer, visit),
    );
    const result = parser.run();
    return log + result;
  });
}

/** The same from one program that holds a parser for each subject. */
export async function runCompiled(subjects: Subject[], kind: keyof typeof INPUT_KINDS, options: CompileOptions = {}) {
  const parsers = subjects.map(({ grammar }, index) => {
    const driver = `int run${index}(void) { ${DRIVERS[kind].replaceAll('NAME', `p${index}`)} return PCB.exit_flag; }`;
    return generate(`p${index}`, `{\n#include "shared.h"\n}\n${grammar}\n{\n${driver}\n}`, [
      'spans',
      ...INPUT_KINDS[kind],
    ]);
  });
  const calls = subjects.flatMap(({ inputs }, index) =>
    inputs.map(
      (input) => `  run(run${index}, "${Array.from(Buffer.from(input), (byte) => `\\${byte.toString(8)}`).join('')}");`,
    ),
  );
  const main = `${SHARED}
const char *input;
size_t next;
${subjects.map((_, index) => `int run${index}(void);`).join('\n')}
void show(const char *label, size_t offset, size_t length) { printf("%s(%.*s) ", label, (int) length, input + offset); }
static void run(int (*parse)(void), const char *text) { input = text; next = 0; printf("%s\\f", parse() == 1 ? "accepted" : "rejected"); }
int main(void) {\n${calls.join('\n')}\n  return 0;\n}\n`;
  const files = Object.assign({ 'shared.h': SHARED, 'main.c': main }, ...parsers);
  const { run } = await buildProgram(files, { sanitize: false, ...options });
  const logs = (await run()).stdout.split('\f');
  return subjects.map(({ inputs }) => logs.splice(0, inputs.length));
}
