import { terminalOfCode } from '../../analysis/select-keywords.js';
import { type Diagnostic, diagnostic } from '../../diagnostics/diagnostic.js';
import { nearestName } from '../../diagnostics/nearest-name.js';
import { type Source, type Span, textOf } from '../../diagnostics/source.js';
import { type Grammar, NO_TOKEN } from '../../grammar/grammar.js';
import { foldCase } from '../../grammar/letter-case.js';
import { windows1252Byte } from '../../syntax/windows-1252.js';
import { bytesOf, encodingFor, readQuoted } from './quoted-text.js';

/** A token, or else text to be read as the parser would. */
export interface ListEntry {
  readonly token?: number;
  readonly text: Uint8Array;
  readonly span: Span;
}

/** Reads tokens parted by commas, written as in a rule. A number is a character's code, as it is there. */
export function readTokenList(grammar: Grammar, source: Source): { entries: ListEntry[]; diagnostics: Diagnostic[] } {
  const entries: ListEntry[] = [];
  const diagnostics: Diagnostic[] = [];
  for (const span of splitAtCommas(source)) {
    const written = textOf(span);
    const quoted = written.startsWith('"') ? readQuoted(written, 0) : undefined;
    const token = findToken(grammar, written) ?? tokenOfCode(grammar, written);
    if (token !== undefined) entries.push({ token, text: new Uint8Array(), span });
    else if (quoted && 'parts' in quoted && quoted.end === written.length) {
      entries.push({ text: bytesOf(quoted.parts, encodingFor(quoted.parts, grammar.settings)), span });
    } else {
      const nearest = suggestToken(grammar, written);
      const message = `there is no token \`${written}\`${nearest ? `; did you mean \`${nearest}\`?` : ''}`;
      const fix = 'Part the tokens with commas, and write each as the table `tokens` does.';
      diagnostics.push(diagnostic('no-such-item', span, message, { fix }));
    }
  }
  return { entries, diagnostics };
}

/** The class of a code, given as a number or by a name that no rule uses. */
function tokenOfCode(grammar: Grammar, written: string): number | undefined {
  const members = grammar.syntax.attributes.flatMap((each) => (each.kind === 'enum' ? each.members : []));
  const defined = grammar.syntax.definitions.find(({ name }) => name.name === written)?.expression;
  const code =
    members.find(({ name }) => name.name === written)?.code ??
    (defined?.kind === 'character' ? defined.character.code : undefined) ??
    (/^0[0-7]+$/.test(written) ? Number.parseInt(written, 8) : Number(written));
  return (Number.isInteger(code) && terminalOfCode(grammar, code)) || undefined;
}

/** Commas inside quotes and brackets do not count. */
function splitAtCommas(source: Source): Span[] {
  const spans: Span[] = [];
  let start: number | undefined;
  let end = 0;
  let depth = 0;
  for (const { 0: piece, index } of source.text.matchAll(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\S/g)) {
    if (piece === ',' && depth <= 0) {
      if (start !== undefined) spans.push({ source, start, end });
      start = undefined;
      continue;
    }
    depth += '([{'.includes(piece) ? 1 : ')]}'.includes(piece) ? -1 : 0;
    start ??= index;
    end = index + piece.length;
  }
  return start === undefined ? spans : [...spans, { source, start, end }];
}

/** The token that a person means by a name, a keyword or character in quotes, or a spelling such as `digit...`. */
export function findToken(grammar: Grammar, written: string): number | undefined {
  const { names, tokens, settings } = grammar;
  const text = written.trim();
  const named = names.get(text.replace(/\s+/g, ' '));
  if (named !== undefined) return named;

  const quoted = /^["']/.test(text) ? readQuoted(text, 0) : undefined;
  if (quoted && 'parts' in quoted && quoted.end === text.length) {
    const codes = quoted.parts.map(({ code, isByte }) =>
      isByte || settings.utf8 ? code : (windows1252Byte(code) ?? code),
    );
    const folded = codes.map((code) => foldCase(code, settings)).join();
    const keyword = tokens.find((token) => token.codes?.join() === folded)?.id;
    const terminal = codes.length === 1 && !grammar.readsTokenNumbers ? terminalOfCode(grammar, codes[0]) : NO_TOKEN;
    const found = text[0] === '"' ? (keyword ?? terminal) : terminal || keyword;
    if (found) return found;
  }
  const squeeze = (spelling: string) => spelling.replace(/\s+/g, '');
  const spelled =
    tokens.find(({ display }) => display === text) ?? tokens.find(({ display }) => squeeze(display) === squeeze(text));
  return spelled?.id || undefined;
}

/** A token that `written` may be a slip for. */
export function suggestToken({ names, tokens }: Grammar, written: string): string | undefined {
  const text = written.trim();
  const keywords = tokens.flatMap(({ kind, display }) => (kind === 'keyword' ? display : []));
  const quoted = keywords.find((keyword) => keyword.toLowerCase() === `"${text.toLowerCase()}"`);
  return quoted ?? nearestName(text, [...names.keys(), ...keywords]);
}
