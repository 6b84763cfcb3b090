import { CODES, type Code } from './codes.js';
import type { Diagnostic } from './diagnostic.js';
import type { QuickFix } from './edits.js';
import { toJsonEdit, toPlace } from './render-json.js';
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
  const results = diagnostics.map((each) => toResult(each, codes.indexOf(each.code)));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'agcl', version, rules } }, columnKind: 'unicodeCodePoints', results }],
  };
}

function toResult(diagnostic: Diagnostic, ruleIndex: number): object {
  const { code, severity, message, span, related = [], notes = [], fix, quickFixes = [], data } = diagnostic;
  const properties = quickFixes.length > 0 ? { edits: quickFixes[0].edits.map(toJsonEdit), ...data } : data;
  return {
    ruleId: code,
    ruleIndex,
    level: severity,
    message: toMessage([message, ...notes, ...(fix ? [`fix: ${fix}`] : [])].join('\n')),
    locations: [toLocation(span)],
    relatedLocations: related.map((place, id) => ({
      id,
      ...toLocation(place.span),
      message: toMessage(place.message),
    })),
    ...(quickFixes.length > 0 ? { fixes: quickFixes.map(toFix) } : {}),
    ...(properties ? { properties } : {}),
  };
}

function toFix({ title, edits }: QuickFix): object {
  const replacements = edits.map(({ span, text }) => ({ deletedRegion: toRegion(span), insertedContent: { text } }));
  const artifactLocation = { uri: toUri(edits[0].span.source.name) };
  return { description: toMessage(title), artifactChanges: [{ artifactLocation, replacements }] };
}

/** A single brace would begin or end a placeholder (SARIF 3.11.5). */
function toMessage(text: string): object {
  return { text: text.replace(/[{}]/g, '$&$&') };
}

function toLocation(span: Span): object {
  return { physicalLocation: { artifactLocation: { uri: toUri(span.source.name) }, region: toRegion(span) } };
}

function toRegion(span: Span): object {
  const { line, column, endLine, endColumn } = toPlace(span);
  return { startLine: line, startColumn: column, endLine, endColumn };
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
