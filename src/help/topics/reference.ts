import { PARAMETERS, type ParameterDefinition, type ParameterKind } from '../../grammar/parameters.js';
import { readTopics } from '../read-topics.js';
import type { Topic } from '../topic.js';
import attributes from './attributes.md?raw';
import fields from './fields.md?raw';
import functions from './functions.md?raw';
import definedMacros from './macros-defined.md?raw';
import providedMacros from './macros-provided.md?raw';
import grammarParameters from './parameters-grammar.md?raw';
import inputParameters from './parameters-input.md?raw';
import outputParameters from './parameters-output.md?raw';
import tables from './tables.md?raw';
import notationTerms from './terms-notation.md?raw';
import parsingTerms from './terms-parsing.md?raw';
import scanningTerms from './terms-scanning.md?raw';
import yaccAttributes from './yacc-attributes.md?raw';
import yaccMacros from './yacc-macros.md?raw';
import yaccParameters from './yacc-parameters.md?raw';

const VALUE_KINDS: Record<Exclude<ParameterKind, 'switch' | 'ignored'>, string> = {
  integer: 'A whole number',
  string: 'A string',
  file: 'A string',
  pattern: 'A string',
  type: 'A C type',
  token: "A token's name",
  identifier: 'A C identifier',
  engine: 'A word',
};

/** What each ignored parameter was about, and a setting of it. */
const IGNORED: Record<string, readonly [subject: string, setting: string]> = {
  'bottom margin': ['printed listings', 'bottom margin = 3'],
  'bright background': ['the DOS screen', 'bright background'],
  'compile command': ['running a compiler under DOS', 'compile command = "cc #.c"'],
  'edit command': ['running an editor under DOS', 'edit command = "ed #.syn"'],
  'enable mouse': ['the mouse under DOS', 'enable mouse'],
  'far tables': ['the memory models of 16-bit compilers', 'far tables'],
  'line length': ['printed listings', 'line length = 80'],
  'near functions': ['the memory models of 16-bit compilers', 'near functions'],
  'old style': ['compilers older than ANSI C', 'old style'],
  'page length': ['printed listings', 'page length = 66'],
  'print file name': ['printed listings', 'print file name = "LPT1"'],
  'quick reference': ['the DOS screen', 'quick reference'],
  'top margin': ['printed listings', 'top margin = 3'],
  'video mode': ['the DOS screen', 'video mode = 3'],
};

/** Every topic but the messages and the guides. */
export function referenceTopics(): Topic[] {
  const written = readTopics([
    ['parameter', inputParameters],
    ['parameter', grammarParameters],
    ['parameter', outputParameters],
    ['parameter', yaccParameters],
    ['attribute', attributes],
    ['attribute', yaccAttributes],
    ['macro', definedMacros],
    ['macro', providedMacros],
    ['macro', yaccMacros],
    ['field', fields],
    ['function', functions],
    ['table', tables],
    ['term', notationTerms],
    ['term', parsingTerms],
    ['term', scanningTerms],
  ]);
  return [...written.map(withDefault), ...Object.keys(IGNORED).map(ignoredParameter)];
}

/** A parameter's kind and default come from the table that the generator itself uses. */
function withDefault(topic: Topic): Topic {
  const parameter = topic.kind === 'parameter' && PARAMETERS.find(({ name }) => name === topic.name);
  return parameter ? { ...topic, body: `${describeValue(parameter)}\n\n${topic.body}` } : topic;
}

function describeValue({ kind, default: value, range }: ParameterDefinition): string {
  if (kind === 'switch' || kind === 'ignored') return `A switch, ${value ? 'on' : 'off'} by default.`;
  const what = VALUE_KINDS[kind] + (range ? ` from ${range[0]} to ${range[1]}` : '');
  if (value === undefined) return `${what}, not set by default.`;
  return `${what}, by default \`${VALUE_KINDS[kind] === VALUE_KINDS.string ? `"${value}"` : value}\`.`;
}

function ignoredParameter(name: string): Topic {
  const [subject, setting] = IGNORED[name];
  return {
    name,
    kind: 'parameter',
    summary: 'Accepted and ignored.',
    body: `It concerned ${subject}. Any value is accepted, so that old grammars build unchanged.`,
    examples: [{ language: 'syn', text: `[ ${setting} ]\nword $ -> 'a-z'...` }],
    related: ['configuration section', 'configuration file'],
  };
}
