import { expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { execute, generate, STRICT_FLAGS } from '../support/compile-c.js';
import { makeFolder } from '../support/folders.js';
import { runAgcl } from '../support/run-agcl.js';
import { availableTools } from '../support/tools.js';

const messagesOf = (grammar: string) =>
  compile(grammar).diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`);
const BOUND = 'text $ -> NAME:name = use(name);';

test.each([
  ["(int[3]) text $ -> 'a' = make();", ['1:2 unsupported-value']],
  ["(Node &&) text $ -> 'a' = make();", ['1:2 unsupported-value']],
  ["(int (*)[3]) text $ -> 'a' = make();", []],
  ["(std::unique_ptr<int[]>) text $ -> 'a' = make();", ['1:2 unwrapped-class']],
  ["(std::vector<int>::iterator) text $ -> 'a' = make();", []],
  ["(const std::string &) text $ -> 'a' = make();", []],
  ["[ destructor (char *) = free ]\n(const char *) text $ -> 'a' = make();", ['1:15 unmatched-type']],
  ["[ wrapper { Box, Other } ]\n(const Box) text $ -> 'a' = make();", ['1:18 unmatched-type']],
  [`(Box) NAME\n[ input values\nwrapper { Box } ]\n${BOUND}`, ['1:2 unsupported-value']],
  [`(Box) NAME\n[ input values\nwrapper { Box }\ndefault input type = Box ]\n${BOUND}`, []],
  [
    `(char *) NAME\n[ input values\nwrapper { Box }\ndefault input type = Box\ndestructor (char *) = free ]\n${BOUND}`,
    ['1:2 unsupported-value'],
  ],
  [`(char *) NAME\n[ input values\npointer input\ndestructor (char *) = free ]\n${BOUND}`, ['1:2 unchecked-input']],
  [`(char *) NAME\n[ input values\ndestructor (char *) = free ]\n${BOUND}`, []],
  ...[
    ['struct Box { int x; Box(); };', 'unchecked-input'],
    ['typedef struct { int x; } Box;', 'unchecked-input'],
    ['#include "box.h"\n', 'unchecked-input'],
    ['struct Box { ~Box(); };', 'unsupported-value'],
    ['struct Box { std::string name; };', 'unsupported-value'],
    ['#include <string>\ntypedef std::string Box;', 'unsupported-value'],
  ].map(([code, expected]): [string, string[]] => [
    `(Box) NAME\n[ input values\nwrapper { Box } ]\n${BOUND}\n{\n${code}\n}`,
    [`1:2 ${expected}`],
  ]),
  ...[
    ['#define INPUT_CODE(t) (INPUT_VALUE(char *) = (t).text, (t).code)', 'unchecked-input'],
    ['int main(void) { INPUT_VALUE(char *) = 0; }', 'unsupported-value'],
  ].map(([code, expected]): [string, string[]] => [
    `(char *) NAME\n[ input values\npointer input\ndestructor (char *) = free ]\ntext $ -> NAME\n{\n${code}\n}`,
    [`1:2 ${expected}`],
  ]),
])('%j draws %j', (grammar, expected) => {
  expect(messagesOf(grammar)).toEqual(expected);
});

test('--analyze gives the messages about values too', () => {
  const files = { 'g.syn': "[ destructor (char *) = free ]\n(int[2]) text $ -> 'a' = make();" };
  const { status, stdout } = runAgcl(['g.syn', '--analyze'], { files });
  expect(stdout.match(/(?<= \[)[a-z-]+(?=\]$)/gm)).toEqual(['unsupported-value', 'unmatched-type']);
  expect(status).toBe(1);
});

test.concurrent.for(availableTools('g++', 'clang++'))(
  '%s names the unwrapped class that has a destructor, and still compiles it',
  async (compiler) => {
    const grammar = `{ struct Plain { int n; }; struct Owner { ~Owner(); }; }
(Owner) text $ -> plain = Owner();\n(Plain) plain -> 'a' = Plain();`;
    const args = [...STRICT_FLAGS, '-std=c++98', '-fsyntax-only', '-x', 'c++', 'p.c'];
    const { status, stderr } = await execute(compiler, args, makeFolder(generate('p', grammar)));
    expect(stderr.match(/(?<=warning: .*values of )\(\w+\)/g)).toEqual(['(Owner)']);
    expect(status).toBe(0);
  },
);

test('procedures and the members of a slot are named after their tokens', () => {
  const grammar = `(int) long sum $ -> long__sum:a, !note();, term:b = a + b;\n(int) long__sum -> 'a'\n(Node *) term -> 'b' = make();`;
  const [parser, header] = compile(grammar).files.map(({ text }) => text);
  expect(header).toContain('Node *ag_value_of_term;');
  expect(new Set(header.match(/ag_value_of_long_sum\w*/g)).size).toBe(2);
  expect(parser).toMatch(/ag_reduce_long_sum_\d+\(.*\.ag_value_of_term\)/);
  expect(parser).toMatch(/ag_action_in_long_sum_\d+/);
});
