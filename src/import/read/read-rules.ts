import type { Span } from '../../diagnostics/source.js';
import type { YaccElement, YaccRule, YaccSymbol } from '../yacc-file.js';
import type { Reading } from './reading.js';
import { codeOf, type YaccToken } from './yacc-scanner.js';

/** What may stand among a rule's elements. Any other directive is a declaration. */
const RULE_DIRECTIVES = /^%(?:prec|empty|dprec|merge|expect(?:[-_]rr)?|\?)$/;

/** Reads a name, its colon and all of its alternatives. */
export function readRules(reading: Reading): void {
  const { file, scanner, symbols } = reading;
  const head = scanner.next();
  const left = symbols.of(head);
  symbols.setKind(left, 'nonterminal', head);
  const leftLabel = scanner.take('label')?.text;
  for (let opener: YaccToken | undefined = scanner.next(); opener; opener = scanner.take('|')) {
    const isFirst = opener.kind === ':';
    const comments = { heading: isFirst ? head.above : [], above: [...opener.beside, ...opener.above], beside: [] };
    const span = isFirst ? head.span : opener.span;
    file.rules.push({ left, leftLabel, isFirst, comments, span, ...readBody(reading, comments) });
    do keepComments(comments, scanner.peek(), scanner.peek().kind === ';');
    while (scanner.take(';'));
  }
}

function keepComments(comments: YaccRule['comments'], { beside, above }: YaccToken, isInside: boolean): void {
  comments.beside.push(...beside.splice(0));
  if (isInside) comments.above.push(...above.splice(0));
}

function readBody(reading: Reading, comments: YaccRule['comments']): Pick<YaccRule, 'elements' | 'action' | 'level'> {
  const { scanner, symbols } = reading;
  const elements: YaccElement[] = [];
  let level: YaccSymbol | undefined;
  let empty: Span | undefined;
  while (isInRule(reading)) {
    const token = scanner.next();
    const { kind, text, span } = token;
    keepComments(comments, token, true);
    if (kind === 'directive') {
      if (text === '%empty') empty = span;
      else if (text === '%prec') level = readPrec(reading, level && span);
      else refuseDirective(reading, token);
    } else if (kind === 'code' || kind === 'tag' || kind === '=') {
      const code = kind === 'code' ? token : scanner.expect('an action', 'code');
      elements.push({
        action: codeOf(code),
        tag: kind === 'tag' ? text : undefined,
        span,
        label: scanner.take('label')?.text,
      });
    } else elements.push({ symbol: symbols.of(token), span, label: scanner.take('label')?.text });
  }
  const action = elements.at(-1)?.action && elements.pop()?.action;
  if (empty && elements.length > 0) scanner.problems.fault(empty, '`%empty` stands in a rule that is not empty');
  return { elements, action, level };
}

function isInRule({ scanner }: Reading): boolean {
  const { kind, text } = scanner.peek();
  if (kind === 'directive') return RULE_DIRECTIVES.test(text);
  return ['name', 'character', 'string', 'code', 'tag', '='].includes(kind) && !scanner.atRuleHead();
}

function readPrec({ scanner, symbols }: Reading, repeated: Span | undefined): YaccSymbol {
  if (repeated) scanner.problems.fault(repeated, 'a rule has one `%prec` at most');
  const token = scanner.expect('a token after `%prec`', 'name', 'character', 'string');
  const symbol = symbols.of(token);
  symbols.setKind(symbol, 'token', token);
  return symbol;
}

function refuseDirective({ scanner }: Reading, { text, span }: YaccToken): void {
  scanner.expect(`the argument of \`${text}\``, 'number', 'tag', 'code');
  if (text.startsWith('%expect')) {
    scanner.problems.report(
      'not-imported',
      span,
      `\`${text}\` in a rule is left out: conflicts are counted for a whole grammar`,
    );
  } else scanner.problems.report('cannot-import', span, `\`${text}\` needs a GLR parser, which agcl does not make`);
}
