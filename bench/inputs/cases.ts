import { USUAL_SIZE } from './big-grammar.js';
import type { Workload } from './catalogue.js';
import { Random } from './random.js';
import { statements } from './sql.js';

const nested = (open: string, middle: string, close: string, depth: number) =>
  open.repeat(depth) + middle + close.repeat(depth);

const statement = statements(new Random(1), 1, USUAL_SIZE).trim();

interface Cases {
  readonly valid: readonly string[];
  readonly invalid: readonly string[];
  /** Invalid only because a word is reserved, which a grammar of characters cannot say. */
  readonly reserved?: readonly string[];
}

/** Texts that every contender must accept or reject, so that none wins by checking less. One character is one byte. */
export const CASES: Record<Workload, Cases> = {
  json: {
    valid: [
      ...['0', ' \t\r\n-0.5E+10 ', '[ ]', '{ }', '{ "a" : [true , false,null] , "":{}}'],
      ...['" true \\"\\\\\\/\\b\\f\\n\\r\\t\\u09aF\x7f\x80\xff"', nested('[', '', ']', 200)],
    ],
    invalid: [
      ...['', ' ', '01', '-', '- 1', '+1', '1.', '.5', '1 .5', '1e', '1e+', '1 2', 'tru', 't rue', 'truex'],
      ...['[1,]', '[,1]', '[1', '[1}', '[]]', '{1:2}', '{"a"}', '{"a":1,}', '"a', '"\\', '"\\x"', '"\\ n"'],
      ...['"\\u12g4"', '"\t"', '\f1', '\x80', nested('[', '', ']', 5000)],
    ],
  },
  calc: {
    valid: ['', '\n \n# c\n', ' a_1\t= 1.25 # c\nB=--a_1*-(2-3-4)/8/2+z\n'],
    invalid: [
      ...['a=1', '# c', 'a\n', 'a=\n', '1=1\n', 'a b=1\n', 'a=1 2\n', 'a=1.\n', 'a=.5\n', 'a=1. 5\n', 'a=+1\n'],
      ...['a=1+\n', 'a=(1\n', 'a=1)\n', 'a=1+\n2\n', 'a=\x80\n', `a=${nested('(', '1', ')', 5000)}\n`],
    ],
  },
  c: {
    valid: [
      ...['', 'typedef int t; t x = (t) 1, *y;', 'int f(int iffy) { if (iffy) return iffy+++1e+5; else; }'],
      `char *s = "a\\"" "b", c = '\\'';`,
    ],
    invalid: ['int', 'int x y;', 'int x = 1 2;', 'char *s = "a;', 'int x = @;'],
    reserved: ['int f() { else; }', 'int while;'],
  },
  sql: {
    valid: [statement.toLowerCase(), statement.toUpperCase()],
    invalid: ['', `${statement};`, `${statement} (`, statement.slice(statement.indexOf(' '))],
  },
  lua: {
    valid: [
      ...['', '\xef\xbb\xbf#!/bin/lua\nreturn;', 'x = [==[ ]] ]=]==] --[[ ]=] ]] --[= a\n--', 'f\n(g)"s"{}:m[[]]'],
      'local a <const>, b = 0x.8p-1, 3. ::top:: goto top x = -a ^ ~b // 2 .. .5e+3',
      `x = "\\z \n \\1\\25a\\255\\x4f\\u{7FFFFFFF}\\\n\x80" .. '\\''`,
    ],
    invalid: [
      ...['x', 'x = 1x', 'x = 1..2', 'x = 1e+', 'x = "a', 'x = "\\256"', 'x = "\\q"', 'x = [=[ ]]', 'x = [=', ' #!'],
      ...['local end', 'f() = 1', 'return 1 x = 2', 'if x then', 'x = {,}'],
    ],
  },
};
