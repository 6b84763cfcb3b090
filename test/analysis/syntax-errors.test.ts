import { describe, expect, test } from 'vitest';
import { findErrorFrame } from '../../src/analysis/error-frames.js';
import { Interpreter } from '../../src/trace/interpreter.js';
import { analysisOf, codesIn, trace } from './support.js';

const EOF = 'eof = -1\n';
const messageOf = (text: string, input: string) => trace(text, input).split('; ').at(-2);

describe('backtracking', () => {
  const RULES = "s $ -> u, 'x'\nu -> t | t, 'c'\nt -> 'a' | 'a', 'b'";

  test('undoes default reductions before the error is described', () => {
    expect(messageOf(RULES, 'a?')).toBe("Unexpected '?'");
    expect(messageOf(`[~backtrack]\n${RULES}`, 'a?')).toBe("Missing 'x'");
  });

  test('goes back only to the first state that looked at the input after a shift or a procedure', () => {
    expect(messageOf("s $ -> t, 'x'\nt -> 'a'", 'a?')).toBe("Missing 'x'");
    expect(trace("s $ -> t, 'x'\nt -> 'a' = t; | 'a', 'b'", 'a?')).toBe("t; Missing 'x'; rejected");
  });

  test('returns to the lookahead as it was matched there', () => {
    const text = `s $ -> '1', t, "ab" | '2', t, 'x' | '2', t, 'y'\nt -> 'c' | 'c', 'd'`;
    expect(messageOf(text, '2cab')).toBe('Unexpected "ab"');
    expect(messageOf(`[~backtrack]\n${text}`, '2cab')).toBe("Unexpected 'a'");
  });

  test('is left out if the state at the error has an action on `error`', () => {
    expect(trace(`${EOF}s $ -> t, 'x' | t, error, 'y'\nt -> 'a' | 'a', 'b'`, 'a?y')).toBe("Unexpected '?'; accepted");
  });
});

describe('the message', () => {
  test.each([
    ['the one terminal with an action', "s $ -> 'a', t\nt -> 'b'", 'a?', "Missing 'b'"],
    ['not a terminal with no name', "s $ -> 'a', 'b-c'", 'a?', "Unexpected '?'"],
    ['not `error`', `${EOF}s $ -> 'a', error, 'b'`, 'a?', "Unexpected '?'"],
    ['the one nonterminal after a dot', "s $ -> 'a', t | 'a', 'd'\nt -> 'b' | 'c'", 'a?', 'Missing t'],
    ['not one of two nonterminals', "s $ -> 'a', t\nt -> u | 'c'\nu -> 'b'", 'a?', "Unexpected '?'"],
    ['not a virtual production', "s $ -> 'a', {'b' | 'c'}", 'a?', "Unexpected '?'"],
    ['an alias', "d = '0-9'\ns $ -> 'a', d | 'b', '0-9'", 'a?', 'Missing d'],
    ['not its set written out', "d = '0-9'\ns $ -> 'a', '0-9' | 'b', d", 'a?', "Unexpected '?'"],
    [
      'not an alias beside a nonterminal',
      "d = '0-9'\ns $ -> 'a', d | 'a', t | '0-9'\nt -> 'b'",
      'a?',
      "Unexpected '?'",
    ],
    ['not another set of several classes', "d = '0-9'\ns $ -> 'a', d | '0'", 'a?', "Unexpected '?'"],
    ['a nonterminal beside such a set', "d = '0-9'\ns $ -> 'a', d | 'a', t | '0'\nt -> 'b'", 'a?', 'Missing t'],
    ['no lookahead by an alias', "d = '0-9'\ns $ -> d, 'c-e' | 'b', '0-9'", '77', "Unexpected '7'"],
    ['a character and not its alias', "n = '\\n'\ns $ -> n, 'a' | 'b', 'c-e', '\\n'", 'b\n', "Unexpected '\\n'"],
    ['no class that is written in two ways', "[~case sensitive]\ns $ -> 'x', 'x' + 'X'", 'x?', "Unexpected '?'"],
    ['no hidden nonterminal', "[hidden {t}]\ns $ -> 'a', t\nt -> 'b' | 'c'", 'a?', "Unexpected '?'"],
    ['nor another beside it', "[hidden {u}]\ns $ -> 'a', t\nt -> u | 'c'\nu -> 'b'", 'a?', "Unexpected '?'"],
    ['no hidden lookahead', "[hidden {d}]\nd = '0-9'\ns $ -> d, 'c-e'", '77', "Unexpected '7'"],
    ['a character of a hidden set', "[hidden {d}]\nd = '0-9'\ns $ -> d, '0'", '77', "Missing '0'"],
    ['a lookahead by its name', "d = '0-9'\ns $ -> 'a', d | 'b', 'c-e'", 'b7', 'Unexpected d'],
    ['a printable character as itself', "s $ -> 'a', '0-9' | 'b', 'c-e'", 'b7', "Unexpected '7'"],
    ['a backslash as input', "s $ -> 'a', 'c-e'", 'a\\', 'Unexpected input'],
    ['any other character as input', "s $ -> 'a', 'c-e'", 'a\xe9', 'Unexpected input'],
    ['a set by the first name that a rule gives it', "p = 'x'\nq = 'x'\ns $ -> q, p, 120", 'x?', 'Missing q'],
    ['a set as an attribute statement names it', "p = 'x'\nq = 'x'\ns $ -> q, 'a'\n[left {p}]", '?', 'Missing p'],
    ['a character with its escape', "s $ -> '\\n'", '?', "Missing '\\n'"],
    ['quotes with escapes', "s $ -> '\"'", '?', "Missing '\\\"'"],
    ['a character as written when case is ignored', "[~case sensitive]\ns $ -> 'a'", '?', "Missing 'a'"],
    ['a keyword in upper case when case is ignored', '[~case sensitive]\ns $ -> "if\\n"', '?', 'Missing "IF\\n"'],
    ['nothing with `diagnose errors` off', "[~diagnose errors]\ns $ -> 'a'", '?', 'Syntax Error'],
  ])('names %s', (_, text, input, message) => {
    expect(messageOf(text, input)).toBe(message);
  });

  test('calls nothing missing in a state with a default reduction', () => {
    const text = "s $ -> t, u\nt -> 'a' | 'a', v\nu -> 'x'\nv -> 'b' | 'c'";
    expect(messageOf(text, 'a?')).toBe("Unexpected '?'");
    expect(messageOf(`[~default reductions]\n${text}`, 'a?')).toBe('Missing v');
  });

  test('counts a lexeme and its wrapper as two nonterminals', () => {
    const rules = "[disregard '_']\ns $ -> '_', w\nw -> ' ' | 'x'";
    expect(messageOf(`[lexeme {s}]\n${rules}`, '_?')).toBe('Missing w');
    expect(messageOf(`[lexeme {w}]\n${rules}`, '_?')).toBe("Unexpected '?'");
  });

  test('is the last thing that happens without recovery', () => {
    expect(trace(`${EOF}s $ -> t..., eof\nt -> 'a' = a; | 'b'`, 'a?a?')).toBe('a; Missing t; rejected');
  });
});

describe('recovery by `error`', () => {
  const LIST = `${EOF}s $ -> t..., eof\nt -> 'a', 'b', ';' = good; | error, ';' = here;`;

  test('pops, drops input while moving the position, reports every error, and can accept', () => {
    expect(trace(LIST, 'a?\n?;ab;a;', true)).toBe("Missing 'b' at 1:2; 2:3; good; Missing 'b' at 2:7; 2:8; accepted");
  });

  test('rejects if no state on the stack shifts `error`', () => {
    expect(trace(`${EOF}s $ -> 'a', 'b' | 'c', error, ';'`, 'a?;')).toBe("Missing 'b'; rejected");
  });

  test('rejects at an eof that has no action, and goes on at one that has', () => {
    expect(trace(LIST, 'a??')).toBe("Missing 'b'; rejected");
    expect(trace(`${EOF}s $ -> 'a', 'b' | error, eof`, 'a??')).toBe("Missing 'b'; accepted");
  });

  test('makes the reductions that need no lookahead before it drops anything', () => {
    expect(trace(`${EOF}s $ -> t, ';'\nt -> 'a', 'b' | error = here;`, 'a??;')).toBe("Missing 'b'; 1:2; accepted");
  });

  test('does not take a default reduction for an action', () => {
    const text = `${EOF}s $ -> t, ';' = here;\nt -> 'a', 'b' | error | error, '!'`;
    expect(trace(text, 'a??;')).toBe("Missing 'b'; 1:5; accepted");
  });

  test('starts with the lookahead as it was matched, and matches later ones in the new state', () => {
    const text = `${EOF}s $ -> 'a', 'b' | error, "end" = here;`;
    expect(trace(text, 'aendend')).toBe("Missing 'b'; 1:8; accepted");
  });

  test('drops a character first when nothing was shifted since the last recovery', () => {
    const text = `${EOF}s $ -> '1', t, 'x' | '2', t, 'y'\nt -> error | error, '!'`;
    expect(trace(text, '1?yx', true)).toBe("Missing t at 1:2; Unexpected 'y' at 1:3; accepted");
  });

  test('draws a warning without eof, and wins over `auto resynch` with another', () => {
    expect(codesIn("s $ -> 'a' | error, ';'")).toEqual(['recovery-without-eof']);
    expect(codesIn(`[auto resynch]\n${LIST}`)).toEqual(['two-recoveries']);
    expect(trace(`[auto resynch]\n${LIST}`, 'a;ab;')).toBe("Missing 'b'; 1:3; good; accepted");
  });
});

describe('`auto resynch`', () => {
  const RULES = "s $ -> line..., eof\nline -> name, '=', name, '\\n' = line;\nname -> 'a' | 'b'";

  test('reports each later error once, runs no procedure after the first, and can accept', () => {
    expect(trace(`[auto resynch]\n${EOF}${RULES}`, 'a=b\na???=b\nb=a\na=?\nb=b\n', true)).toBe(
      "line; Missing '=' at 2:2; Missing name at 4:3; accepted",
    );
  });

  test('needs eof', () => {
    expect(codesIn("[auto resynch]\ns $ -> 'a'")).toHaveLength(1);
  });
});

describe('the error frame', () => {
  const frameOf = (text: string, input: string) => {
    const { tables } = analysisOf(`[error frame]\n${text}`);
    let frame: string | undefined;
    const parser = new Interpreter(tables, Buffer.from(input), {
      error() {
        const { token, index } = findErrorFrame(tables, parser.stack);
        frame = `${tables.grammar.tokens[token].name} from ${index}`;
      },
    });
    parser.run();
    return frame;
  };

  test('is the innermost construct that all the items begin, with the slot where it began', () => {
    const text = "s $ -> '(', t\nt -> 'a', 'b', 'c' | u | v\nu -> 'x', 'y'\nv -> 'x', 'z'";
    expect([frameOf(text, '(ab?'), frameOf(text, '(x?')]).toEqual(['t from 1', 't from 1']);
  });

  test("is the rule's token and not the wrapper of its keyword", () => {
    expect(frameOf(`[disregard ' ']\ns $ -> directive\ndirective -> "error", 't'`, 'error?')).toBe('directive from 1');
  });

  test('follows the items that have the fewest elements before the dot', () => {
    const text = "s $ -> '(', t\nt -> 'a', u, 'z'\nu -> 'b' | u, ',', 'b'";
    expect([frameOf(text, '(a?'), frameOf(text, '(ab?')]).toEqual(['t from 1', 'u from 2']);
  });

  test('is that of a state further down after a lexeme that stands in unrelated places', () => {
    const text = `[disregard ' ']\n[lexeme {n}]\ns $ -> p | q\np -> '(', n, ')'\nq -> '[', n, ']'\nn -> 'a'`;
    expect([frameOf(text, '(a?'), frameOf(text, '[a?')]).toEqual(['p from 1', 'q from 1']);
  });

  test('can begin in every state that leads to this one', () => {
    const rules = "s $ -> '1', t | '2', m\nm -> '(', w, ')'\nw -> 'a', 'b'\n[hidden {w}]";
    expect(frameOf(`${rules}\nt -> w, '!'`, '1a?')).toBe('s from 0');
    expect(frameOf(`${rules.replace("w, ')'", "t, ')'")}\nt -> w, '!'`, '1a?')).toBe('t from 1');
  });

  test('of tokens that begin each other, is the one whose first rule comes last', () => {
    const [p, q] = ["p -> q, 'x' | 'a', 'b'", "q -> p, 'y'"];
    expect([frameOf(`s $ -> p, '.'\n${p}\n${q}`, 'a?'), frameOf(`s $ -> p, '.'\n${q}\n${p}`, 'a?')]).toEqual([
      'q from 0',
      'p from 0',
    ]);
  });

  test('passes over hidden tokens, and is the start symbol if nothing else is under way', () => {
    const text = "s $ -> 'a', string\nstring -> chars, '\"'\nchars -> '\"', 'b', 'c'";
    expect(frameOf(text, 'a"b?')).toBe('chars from 1');
    expect(frameOf(`[hidden {chars}]\n${text}`, 'a"b?')).toBe('string from 1');
    expect(frameOf(text, '?')).toBe('s from 0');
  });
});
