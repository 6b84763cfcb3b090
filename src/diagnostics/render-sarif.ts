import { CODES, type Code } from './codes.js';
import type { Diagnostic } from './diagnostic.js';
import { toPlace } from './render-json.js';
import type { Span } from './source.js';

/** One SARIF 2.1.0 log, ready for `JSON.stringify`. `version` is agcl's, and `describe` says what a code means. */
export function toSarif(diagnostics: readonly Diagnostic[], version: string, describe: (code: Code) => string): object {
  const codes = [...new Set(diagnostics.map(({ code }) => code))];
  const rules = codes.map((id) => ({
    id,
    shortDescription: toMessage(id.replaceAll('-', ' ')),
    fullDescription: toMessage(describe(id)),
    help: toMessage(`Run: agcl --explain ${id}`),
    defaultConfiguration: { level: CODES[id] },
  }));
  const results = diagnostics.map(({ code, severity, message, span, related = [], notes = [], fix, data }) => ({
    ruleId: code,
    ruleIndex: codes.indexOf(code),
    level: severity,
    message: toMessage([message, ...notes, ...(fix ? [`fix: ${fix}`] : [])].join('\n')),
    locations: [toLocation(span)],
    relatedLocations: related.map((place, id) => ({
      id,
      ...toLocation(place.span),
      message: toMessage(place.message),
    })),
    ...(data ? { properties: data } : {}),
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'agcl', version, rules } }, columnKind: 'unicodeCodePoints', results }],
  };
}

/** A single brace would begin or end a placeholder (SARIF 3.11.5). */
function toMessage(text: string): object {
  return { text: text.replace(/[{}]/g, '$&$&') };
}

function toLocation(span: Span): object {
  const { file, line, column, endLine, endColumn } = toPlace(span);
  const region = { startLine: line, startColumn: column, endLine, endColumn };
  return { physicalLocation: { artifactLocation: { uri: toUri(file) }, region } };
}

function toUri(path: string): string {
  const encode = (rest: string): string =>
    rest
      .replace(/\p{Cs}/gu, '\ufffd')
      .split('/')
      .map(encodeURIComponent)
      .join('/');
  if (/^[A-Za-z]:[/\\]/.test(path)) return `file:///${path.slice(0, 2)}${encode(path.slice(2).replaceAll('\\', '/'))}`;
  return path.startsWith('/') ? `file://${encode(path)}` : encode(path.replace(/^\.\//, ''));
}
