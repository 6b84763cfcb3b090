import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Source } from '../diagnostics/source.js';
import { parseBlock } from './parse-c-code.js';
import { parseExpression, parseParenthesized, parseRule } from './parse-expression.js';
import { parseSection, type Section } from './parse-section.js';
import { parseCast } from './parse-type.js';
import { attempt, skipStatement } from './recover.js';
import { type Cure, Scanner } from './scanner.js';
import { COMMA_IN_RULE, missingComma, missingEquals, replacing } from './slips.js';
import type {
  CCode,
  Definition,
  Name,
  Production,
  SyntaxFile,
  Template,
  TypeDeclaration,
  TypeName,
  WrittenRule,
} from './syntax-file.js';

const IN_RULE = '`,`, `|`, `=` or the end of the line';
const LONE_TEMPLATE = 'A name with parameters stands alone before `->`, and cannot be the start symbol.';

interface Statements extends Section {
  readonly productions: Production[];
  readonly templates: Template[];
  readonly definitions: Definition[];
  readonly typeDeclarations: TypeDeclaration[];
  readonly embeddedC: CCode[];
  prologue?: CCode;
}

/** Reads every statement. One that holds a mistake is reported and left out, and reading goes on at the next. */
export function parseSyntaxFile(
  source: Source,
  options: { nestComments?: boolean } = {},
): { syntax: SyntaxFile; diagnostics: Diagnostic[] } {
  const scanner = new Scanner(source, options.nestComments ?? false);
  const statements: Statements = {
    productions: [],
    templates: [],
    definitions: [],
    typeDeclarations: [],
    parameters: [],
    attributes: [],
    embeddedC: [],
  };
  for (let first = true; scanner.peek(true) !== '' && !scanner.exhausted; first = false) {
    const start = scanner.at;
    if (attempt(scanner, () => parseStatement(scanner, statements, first))) continue;
    skipStatement(scanner, start, source.text[start] === '=');
    // These rules have lost their head, but may hold mistakes of their own.
    parseRules(scanner);
  }
  const { procedureCount, comments, diagnostics } = scanner;
  return { syntax: { source, ...statements, procedureCount, comments }, diagnostics };
}

function parseStatement(scanner: Scanner, into: Statements, first: boolean): void {
  if (scanner.sees('[')) {
    if (parseSection(scanner, into)) endStatement(scanner, 'the end of the line after `]`');
  } else if (scanner.sees('{')) {
    const code = parseBlock(scanner);
    if (first) into.prologue = code;
    else into.embeddedC.push(code);
    endStatement(scanner, 'the end of the line after `}`');
  } else if (scanner.sees('(') || scanner.atWord()) {
    parseNamedStatement(scanner, into);
  } else {
    scanner.expected('a production, a definition, `[` or `{`', strayFix(scanner));
  }
}

function strayFix(scanner: Scanner): string | undefined {
  if (scanner.sees('->')) return 'Put the name that this rule belongs to before it.';
  if (/['"\d]/.test(scanner.peek()))
    return 'Start with a name. To go on with the rule above, end that line with `,` or `|`.';
  if (scanner.sees('%prec') || scanner.sees('%not')) return "Put it on the line of the rule's last element.";
  if (scanner.sees('#')) return 'Put C code between braces.';
  return /[=,+&$-]/.test(scanner.peek())
    ? 'To go on with the line above, move this to the end of that line.'
    : undefined;
}

function parseNamedStatement(scanner: Scanner, into: Statements): void {
  const type = scanner.sees('(') ? parseCast(scanner) : undefined;
  const names: Name[] = [];
  let start: Name | undefined;
  do {
    scanner.peek(true);
    const name = scanner.name('a name');
    names.push(name);
    if (scanner.take('$')) start = name;
  } while (scanner.take(','));

  const definable = !type && !start && names.length === 1;
  if (!start && names.length === 1 && scanner.peek() === '(') {
    into.templates.push(parseTemplate(scanner, type, names[0]));
    return;
  }
  if (definable && scanner.take('=')) {
    scanner.peek(true);
    const expression = parseExpression(scanner);
    endStatement(scanner, 'a set operator or the end of the line');
    into.definitions.push({ name: names[0], expression });
    return;
  }
  const lineEnded = scanner.atLineEnd();
  const { at } = scanner;
  scanner.peek(true);
  if (scanner.sees('->')) {
    into.productions.push({ type, names: names.slice(), start, rules: parseRules(scanner) });
  } else if (type && !start && lineEnded) {
    into.typeDeclarations.push({ type, names });
  } else if (definable && lineEnded && !/[=|:,$]/.test(scanner.peek())) {
    const fix =
      'Remove it, or give it a rule with `->`. If it belongs to the rule above, end that line with `,` or `|`.';
    scanner.report('lone-name', names[0].span, `\`${names[0].name}\` stands alone, and adds no rule`, { fix });
  } else {
    scanner.at = at;
    scanner.expected(definable ? '`->` or `=`' : '`->`', headFix(scanner));
  }
}

/** The scanner is at the parenthesis after the name. */
function parseTemplate(scanner: Scanner, type: TypeName | undefined, name: Name): Template {
  const parameters = parseParenthesized(scanner, () => scanner.name("a parameter's name"));
  const lineEnded = scanner.atLineEnd();
  const { at } = scanner;
  scanner.peek(true);
  if (scanner.sees('->')) return { type, name, parameters, rules: parseRules(scanner) };
  if (type && lineEnded) return { type, name, parameters, rules: [] };
  scanner.at = at;
  return scanner.expected('`->`', /[$,=]/.test(scanner.peek()) ? LONE_TEMPLATE : undefined);
}

function headFix(scanner: Scanner): Cure | undefined {
  if (scanner.sees('(')) return LONE_TEMPLATE;
  if (scanner.sees(':')) {
    const arrow = scanner.at === scanner.end ? ' ->' : '->';
    return replacing(scanner, scanner.sees('::=') ? 3 : 1, arrow, 'Start each rule with `->`.');
  }
  return /[.-]/.test(scanner.peek()) ? 'A name holds only letters, digits, `_` and blanks.' : undefined;
}

function parseRules(scanner: Scanner): WrittenRule[] {
  const rules: WrittenRule[] = [];
  for (let next = scanner.peek(true); (next === '|' || scanner.sees('->')) && !scanner.exhausted; ) {
    const mark = scanner.at;
    const parsed = attempt(scanner, () => {
      if (scanner.take('|')) scanner.peek(true);
      else scanner.take('->');
      const rule = parseRule(scanner, mark);
      const continued = rule.elements.length === 0 && !rule.procedure && next === '|';
      if (scanner.peek() !== '|' && !(continued && scanner.sees('->'))) {
        endStatement(scanner, rule.procedure ? '`|` or the end of the line' : IN_RULE);
      }
      rules.push(rule);
    });
    if (!parsed) skipStatement(scanner, mark, true);
    next = scanner.peek(true);
  }
  return rules.slice();
}

function endStatement(scanner: Scanner, expectation: string): void {
  if (!scanner.atLineEnd()) scanner.expected(expectation, endFix(scanner, expectation === IN_RULE));
}

function endFix(scanner: Scanner, takesComma: boolean): Cure | undefined {
  if (scanner.sees('->')) return 'Start each `->` on a new line, and see that the line above does not end in `,`.';
  if (scanner.sees('*')) return replacing(scanner, 1, '?...', 'Write `x?...` for any number of `x`.');
  if (scanner.sees(';')) return replacing(scanner, 1, '', 'Remove the `;`: a statement ends with its line.');
  if (scanner.sees('\\')) return 'Remove the backslash: a line that ends in `,`, `|` or an operator goes on by itself.';
  if (takesComma) return scanner.sees('{') ? missingEquals(scanner) : missingComma(scanner, COMMA_IN_RULE);
  return scanner.atWord() || /['"]/.test(scanner.peek()) ? COMMA_IN_RULE : undefined;
}
