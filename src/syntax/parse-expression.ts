import { textOf } from '../diagnostics/source.js';
import { endOfWord } from './characters.js';
import { MAX_NESTING } from './limits.js';
import { parseProcedure } from './parse-c-code.js';
import { atCharacter, parseCharacterOrRange, parseKeyword } from './parse-literal.js';
import { closeBracket, failInBrackets } from './recover.js';
import type { Scanner } from './scanner.js';
import type { Combination, Expression, Suffixed, WrittenElement, WrittenRule } from './syntax-file.js';

/** The scanner is just past the `->`, `|` or bracket that brings the rule in, which starts at `mark`. */
export function parseRule(scanner: Scanner, mark: number, depth = 0): WrittenRule {
  const elements: WrittenElement[] = [];
  let start = mark;
  scanner.countPart();
  const next = scanner.peek();
  if (next !== '' && !'\n=|}]%'.includes(next) && !scanner.sees('->')) {
    start = scanner.at;
    elements.push(parseElement(scanner, depth));
    while (scanner.take(',')) {
      scanner.peek(true);
      elements.push(parseElement(scanner, depth));
    }
  }
  const span = scanner.spanFrom(start);
  const marks = scanner.peek() === '%' ? parseMarks(scanner, depth) : undefined;
  const procedure = scanner.take('=') ? parseProcedure(scanner) : undefined;
  // A copy has no spare room, which in a large grammar saves much collecting of garbage.
  return { elements: elements.slice(), level: marks?.prec, notBefore: marks?.not, procedure, span };
}

/** `%prec` and `%not`, in either order. */
function parseMarks(scanner: Scanner, depth: number): { prec?: Expression; not?: Expression } {
  const marks: { prec?: Expression; not?: Expression } = {};
  while (scanner.peek() === '%') {
    const span = scanner.spanFrom(scanner.at, endOfWord(scanner.text, scanner.at + 1));
    const word = textOf(span).slice(1);
    if (word !== 'prec' && word !== 'not') {
      const fix = word === 'empty' ? 'For an empty rule, write no element.' : undefined;
      scanner.fail('syntax', span, `expected \`%prec\` or \`%not\`, found \`%${word.slice(0, 40)}\``, { fix });
    }
    if (marks[word]) scanner.fail('syntax', span, `a rule may have only one \`%${word}\``);
    scanner.advanceTo(span.end);
    marks[word] = parseCombination(scanner, '+-', depth);
  }
  if (scanner.sees(','))
    scanner.expected('the end of the rule', "Put `%prec` and `%not` after the rule's last element.");
  return marks;
}

function parseElement(scanner: Scanner, depth: number): WrittenElement {
  const expression = parseExpression(scanner, depth);
  const parameter = scanner.take(':') ? scanner.word('a C name after `:`') : undefined;
  const spanParameter = scanner.take('@') ? scanner.word('a C name after `@`') : undefined;
  if (spanParameter && scanner.peek() === ':') {
    scanner.expected('the end of the element', 'Bind the value first, as in `name:value@span`.');
  }
  return { expression, parameter, spanParameter };
}

/** Anything that can be an element or the right side of a definition. */
export function parseExpression(scanner: Scanner, depth = 0): Expression {
  const start = nextOffset(scanner);
  if (scanner.take('!')) return { kind: 'action', procedure: parseProcedure(scanner), span: scanner.spanFrom(start) };
  const deepestOutside = scanner.deepest;
  scanner.deepest = depth;
  let operand = parseCombination(scanner, '+-', depth);
  for (let suffix = takeSuffix(scanner); suffix; suffix = takeSuffix(scanner)) {
    // A suffix pushes all that it applies to one level down.
    checkDepth(scanner, scanner.deepest + 1);
    if (suffix === '...' && operand.kind === 'choice' && operand.optional && !operand.alternating) {
      operand = { ...operand, optional: false };
      suffix = '?...';
    }
    operand = { kind: 'suffixed', operand, suffix, span: scanner.spanFrom(start) };
  }
  scanner.deepest = Math.max(scanner.deepest, deepestOutside);
  return operand;
}

function nextOffset(scanner: Scanner): number {
  scanner.peek();
  return scanner.at;
}

function takeSuffix(scanner: Scanner): Suffixed['suffix'] | undefined {
  if (scanner.take('?')) return scanner.take('...') ? '?...' : '?';
  return scanner.take('...') ? '...' : undefined;
}

function parseCombination(scanner: Scanner, operators: '+-' | '&', depth: number): Expression {
  const start = nextOffset(scanner);
  const first = parseOperand(scanner, operators, depth);
  let rest: Combination['rest'][number][] | undefined;
  for (let next = scanner.peek(); next !== '' && operators.includes(next); next = scanner.peek()) {
    if (scanner.sees('->')) break;
    scanner.take(next);
    scanner.peek(true);
    rest ??= [];
    rest.push({ operator: next as '+' | '-' | '&', operand: parseOperand(scanner, operators, depth) });
  }
  return rest ? { kind: 'combination', first, rest, span: scanner.spanFrom(start) } : first;
}

function parseOperand(scanner: Scanner, operators: '+-' | '&', depth: number): Expression {
  return operators === '&' ? parsePrimary(scanner, depth) : parseCombination(scanner, '&', depth);
}

function parsePrimary(scanner: Scanner, depth: number): Expression {
  const next = scanner.peek();
  const start = scanner.at;
  if (scanner.atWord()) return parseNameOrUse(scanner, depth);
  if (next === '"') return parseKeyword(scanner);
  if (atCharacter(scanner)) return parseCharacterOrRange(scanner);
  if (next === '' || !'~([{'.includes(next)) return failInBrackets(scanner, 'a name, character, set or keyword');
  scanner.take(next);
  checkDepth(scanner, depth + 1);
  if (next === '~') {
    scanner.peek(true);
    return { kind: 'complement', operand: parsePrimary(scanner, depth + 1), span: scanner.spanFrom(start) };
  }
  scanner.openBrackets.push(start);
  if (next !== '(') return parseChoice(scanner, start, depth + 1);
  const inner = parseExpression(scanner, depth + 1);
  const isRules = /[|,]/.test(scanner.peek());
  const fix = isRules ? 'Parentheses group sets. Group rules with braces, as in `{a, b | c}`.' : undefined;
  closeBracket(scanner, ')', 'a set operator or `)`', fix);
  return inner;
}

function parseNameOrUse(scanner: Scanner, depth: number): Expression {
  const name = scanner.name('a name');
  if (!scanner.sees('(')) return name;
  const operands = parseParenthesized(scanner, () => {
    checkDepth(scanner, depth + 1);
    return parseExpression(scanner, depth + 1);
  });
  return { kind: 'use', template: name, operands, span: scanner.spanFrom(name.span.start) };
}

/** The parameters of a template, or the arguments of its use. The scanner is at the opening parenthesis. */
export function parseParenthesized<Item>(scanner: Scanner, parseItem: () => Item): Item[] {
  scanner.openBrackets.push(scanner.at);
  scanner.take('(');
  const items: Item[] = [];
  do items.push(parseItem());
  while (scanner.take(','));
  closeBracket(scanner, ')', '`,` or `)`');
  return items;
}

function parseChoice(scanner: Scanner, start: number, depth: number): Expression {
  const optional = scanner.text[start] === '[';
  const rules: WrittenRule[] = [];
  do rules.push(parseRule(scanner, scanner.end - 1, depth));
  while (scanner.take('|'));
  closeBracket(scanner, optional ? ']' : '}', optional ? '`,`, `|` or `]`' : '`,`, `|` or `}`');
  const alternating = scanner.take('/');
  if (alternating && !scanner.take('...')) scanner.expected('`...` after `/`');
  return { kind: 'choice', rules, optional, alternating, span: scanner.spanFrom(start) };
}

function checkDepth(scanner: Scanner, depth: number): void {
  scanner.countPart();
  scanner.deepest = Math.max(scanner.deepest, depth);
  if (depth <= MAX_NESTING) return;
  scanner.fail('limit', scanner.spanFrom(scanner.end - 1), `this is nested more than ${MAX_NESTING} deep`, {
    fix: 'Give an inner part a name and a production of its own.',
  });
}
