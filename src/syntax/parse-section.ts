import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { replaceWith } from '../diagnostics/edits.js';
import { nearestName } from '../diagnostics/nearest-name.js';
import type { Source } from '../diagnostics/source.js';
import { endOfLine } from './characters.js';
import { ATTRIBUTE_KINDS, attributeKindOf, parseAttribute } from './parse-attribute.js';
import { parseQuoted } from './parse-literal.js';
import { attempt, headMark, skipPiece } from './recover.js';
import { type Cure, Scanner } from './scanner.js';
import { replacing } from './slips.js';
import type { Attribute, Name, ParameterSetting } from './syntax-file.js';

export interface Section {
  readonly parameters: ParameterSetting[];
  readonly attributes: Attribute[];
}

/** The state that a setting gives a switch, if it is a way to set one. */
export function switchValue({ negated, value }: ParameterSetting): boolean | undefined {
  if (!value) return !negated;
  const word = value.text.toLowerCase();
  return negated || (word !== 'on' && word !== 'off') ? undefined : word === 'on';
}

/** The scanner is at the opening bracket. Says whether the section was closed. */
export function parseSection(scanner: Scanner, into: Section): boolean {
  const open = scanner.at;
  const reported = scanner.diagnostics.length;
  const parameterCount = into.parameters.length;
  scanner.take('[');
  for (let next = scanner.peek(true); next !== ']'; next = scanner.peek(true)) {
    if (scanner.exhausted) return false;
    if (next === '' || next === '[' || next === '{' || headMark(scanner.text, scanner.at) === '->') {
      // Where the section should have ended is unknown, so its lines may not be settings at all.
      scanner.diagnostics.length = reported;
      into.parameters.length = parameterCount;
      scanner.reportUnclosed(open, 'bracket');
      return false;
    }
    parseLine(scanner, into, true);
  }
  return scanner.take(']');
}

/** A configuration file, or a setting from the command line: a section without its brackets. */
export function parseSettings(
  source: Source,
  nestComments: boolean,
): { parameters: ParameterSetting[]; nestComments: boolean; diagnostics: Diagnostic[] } {
  const scanner = new Scanner(source, nestComments);
  const section: Section = { parameters: [], attributes: [] };
  while (scanner.peek(true) !== '' && !scanner.exhausted) {
    if (scanner.sees('[')) {
      attempt(scanner, () => scanner.expected("a parameter's name", 'Leave the square brackets out here.'));
      parseSection(scanner, section);
    } else {
      parseLine(scanner, section, false);
    }
  }
  for (const { kind, span } of section.attributes) {
    scanner.report('bad-attribute', span, `\`${kind}\` is allowed only in a syntax file`, {
      fix: 'Move it to a `[ ]` section of the grammar.',
    });
  }
  return { parameters: section.parameters, nestComments: scanner.nestComments, diagnostics: scanner.diagnostics };
}

function parseLine(scanner: Scanner, into: Section, bracketed: boolean): void {
  const start = scanner.at;
  const ended = (): boolean => scanner.atLineEnd() || (bracketed && scanner.sees(']'));
  let inList = false;
  const parsed = attempt(scanner, () => {
    if (scanner.sees('#') || scanner.sees(';'))
      scanner.expected('a setting', replacing(scanner, 1, '//', 'Start a comment with `//`.'));
    const negated = scanner.take('~');
    const name = scanner.name("a parameter's name or an attribute statement");
    const kind = negated ? undefined : attributeKindOf(scanner, name);
    if (kind) {
      scanner.at = start;
      inList = true;
      into.attributes.push(parseAttribute(scanner, kind));
      inList = false;
    } else {
      const value = scanner.take('=') ? parseValue(scanner) : undefined;
      if (!value && !ended()) scanner.expected('`=` or the end of the line', afterName(scanner, name));
      const setting = { name, negated, value, span: scanner.spanFrom(start) };
      into.parameters.push(setting);
      if (name.name.toLowerCase() === 'nest comments') scanner.nestComments = switchValue(setting) ?? false;
    }
    if (!ended()) scanner.expected('the end of the line', 'Write one setting on each line.');
  });
  if (parsed) return;
  if (inList) skipList(scanner, start);
  else if ('#;'.includes(scanner.text[start])) scanner.at = endOfLine(scanner.text, start);
  while (!ended()) skipPiece(scanner);
}

/** A brace shows that a statement was meant. */
function afterName(scanner: Scanner, { name, span }: Name): Cure {
  const nearest = scanner.sees('{') ? nearestName(name, ATTRIBUTE_KINDS) : undefined;
  return nearest
    ? { fix: `Write \`${nearest}\`.`, quickFixes: replaceWith(span, nearest) }
    : 'Write one setting on each line.';
}

/** Passes the rest of a braced list that holds a mistake, unless the section ends first. */
function skipList(scanner: Scanner, start: number): void {
  const { text, at } = scanner;
  const read = text.slice(start, at);
  if (read.lastIndexOf('{') <= read.lastIndexOf('}')) return;
  while (!['', '}', ']'].includes(scanner.peek(true))) skipPiece(scanner);
  if (!scanner.sees('}')) scanner.at = at;
}

function parseValue(scanner: Scanner): ParameterSetting['value'] {
  const { text } = scanner;
  const first = scanner.peek(true);
  const start = scanner.at;
  if (first === '"') {
    const characters = parseQuoted(scanner).map(({ code }) => String.fromCodePoint(code));
    return { text: characters.join(''), quoted: true, span: scanner.spanFrom(start) };
  }
  let depth = 0;
  let end = start;
  for (; end < text.length && text[end] !== '\n'; end++) {
    if (text[end] === '[') depth++;
    if ((text[end] === ']' && --depth < 0) || text.startsWith('//', end) || text.startsWith('/*', end)) break;
  }
  const written = text.slice(start, end).trimEnd();
  if (written === '') scanner.expected('a value after `=`');
  scanner.advanceTo(start + written.length);
  return { text: written.replace(/\s+/g, ' '), quoted: false, span: scanner.spanFrom(start) };
}
