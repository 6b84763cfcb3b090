import { textOf } from '../diagnostics/source.js';
import type { Grammar, Token } from '../grammar/grammar.js';
import type { Pattern, PatternRule } from '../grammar/lexicon.js';
import { spellKeyword, spellSet } from '../grammar/spell.js';
import type { Catalog } from './catalog.js';
import { lineCell, oneLine, tokenCell } from './notation.js';
import { type Cell, linked, plain, type Section, sectionOf } from './table.js';

/** The scanner's tokens in the order that breaks a tie between them, and then the patterns that they use. */
export function scannerTable(catalog: Catalog): Section[] {
  const { grammar } = catalog;
  const { tokens, lexicon } = grammar;
  const ofKind = (wanted: Token['kind']) => (lexicon ? tokens.filter(({ kind }) => kind === wanted) : []);
  const listed = (lexicon?.tokens ?? []).flatMap(({ rules }) => rules.flatMap(({ terminals }) => terminals));
  const all = [...ofKind('keyword'), ...ofKind('class'), ...[...new Set(listed)].map((id) => tokens[id])];
  const inOrder = all.toSorted((a, b) => Number(b.contextual) - Number(a.contextual));
  const table = sectionOf('', '#token|name|kind|type|#line|example', inOrder, (token) => {
    const { id, type, span } = token;
    const example = token.eof ? undefined : exampleOf(catalog, id);
    const cells = [linked('token', id), tokenCell(grammar, id), plain(kindOf(token)), plain(type), lineCell(span)];
    return { cells: [...cells, plain(example)], span, keys: catalog.keysOf(id) };
  });
  const named = lexicon?.patterns.filter(({ name }) => name !== undefined) ?? [];
  return lexicon ? [table, patternSection(grammar, 'Patterns', named)] : [table];
}

function exampleOf({ grammar, tokenTexts }: Catalog, token: number): string {
  const codes = tokenTexts()?.textOf(token);
  if (codes === undefined) return '(never matches)';
  return spellKeyword(codes, grammar.settings.utf8);
}

function kindOf({ kind, contextual, disregarded, eof }: Token): string {
  const noun = eof ? 'end of input' : disregarded ? 'disregarded' : kind === 'class' ? 'character' : kind;
  return contextual ? `${noun}, contextual` : noun;
}

/** The pattern of a scanned token. A name that only a procedure picks has that of the token that is matched. */
export function patternOf({ lexicon }: Grammar, token: number): Pattern | undefined {
  const entry =
    lexicon?.tokens.find(({ terminal }) => terminal === token) ??
    lexicon?.tokens.find(({ rules }) => rules.some(({ terminals }) => terminals.includes(token)));
  return entry && lexicon?.patterns[entry.pattern];
}

/** As it is written, without its procedure. */
export function patternText({ elements, notBefore }: PatternRule, grammar: Grammar): string {
  const parts = elements.map(({ span, binding }) => oneLine(textOf(span)) + (binding ? `:${binding}` : ''));
  return parts.join(', ') + (notBefore ? ` %not ${spellSet(notBefore, grammar.universe, grammar.settings.utf8)}` : '');
}

export function patternCell(grammar: Grammar, { rules }: Pattern): Cell {
  return plain(rules.map((rule) => patternText(rule, grammar)).join(' | '));
}

export function patternSection(grammar: Grammar, title: string, patterns: readonly Pattern[]): Section {
  const rows = patterns.flatMap(({ display, rules }) => rules.map((rule) => ({ display, rule })));
  rows.sort((a, b) => a.rule.span.start - b.rule.span.start);
  return sectionOf(title, '#line|#procedure|text', rows, ({ display, rule }) => ({
    cells: [lineCell(rule.span), plain(rule.procedure?.number), plain(`${display} -> ${patternText(rule, grammar)}`)],
    span: rule.span,
    keys: {},
  }));
}
