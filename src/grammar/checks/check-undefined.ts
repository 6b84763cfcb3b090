import { type Diagnostic, diagnostic } from '../../diagnostics/diagnostic.js';
import { nearestName } from '../../diagnostics/nearest-name.js';
import { textOf } from '../../diagnostics/source.js';
import { byDefining } from '../../syntax/add-statements.js';
import { MAX_MESSAGES } from '../../syntax/limits.js';
import type { Grammar } from '../grammar.js';
import { respell } from '../respell.js';
import { isUse } from '../spell-use.js';

/** The most pairs of names compared in search of suggestions. */
const COMPARISONS = 200_000;
const MOST_WORDS = 10;

/** Names with no definition and no rule, unless an outside scanner supplies them or an `earlier` message names them. */
export function checkUndefined(grammar: Grammar, earlier: readonly Diagnostic[]): Diagnostic[] {
  const { tokens, syntax, settings } = grammar;
  const missing = [
    ...(grammar.readsTokenNumbers ? [] : tokens.filter(({ kind }) => kind === 'external')),
    ...(grammar.lexicon?.patterns.filter(({ rules }) => rules.length === 0) ?? []),
  ];
  if (missing.length === 0) return [];
  const known = new Set([
    ...syntax.productions.flatMap(({ names }) => names.map(({ name }) => name)),
    ...syntax.definitions.map(({ name }) => name.name),
    ...syntax.attributes.flatMap((each) => (each.kind === 'enum' ? each.members.map(({ name }) => name.name) : [])),
    settings.errorToken,
  ]);
  const named = new Set(
    earlier.filter(({ code }) => code === 'not-a-set' || code === 'wrong-arguments').map(({ span }) => textOf(span)),
  );
  return missing.slice(0, MAX_MESSAGES + 1).flatMap(({ display: name, span }, index) => {
    if (!span || named.has(name) || isUse(name)) return [];
    named.add(name);
    const message = `\`${name}\` has no definition and no rule, so it never matches`;
    const parts = splitIntoKnown(name, known);
    if (parts) {
      const fix = `If these are two elements, put a comma between them: \`${parts.join(', ')}\`.`;
      return diagnostic('undefined-token', span, message, { fix, quickFixes: respell(syntax, name, parts.join(', ')) });
    }
    const isEof = name === settings.eofToken;
    const found = index * known.size < COMPARISONS ? nearestName(name, known) : undefined;
    const nearest = isEof && found?.toLowerCase() !== name.toLowerCase() ? undefined : found;
    const definition = `${name} = ${settings.pointerInput ? 0 : -1}`;
    const quickFixes = [
      ...(nearest ? respell(syntax, name, nearest) : []),
      ...(isEof ? byDefining(syntax.source, definition) : []),
    ];
    const fix = isEof
      ? `Define it: \`${definition}\`.`
      : `${nearest ? `Write \`${nearest}\`, or give` : 'Give'} \`${name}\` a definition or a production.`;
    return diagnostic('undefined-token', span, nearest ? `${message}; did you mean \`${nearest}\`?` : message, {
      fix,
      quickFixes,
    });
  });
}

/** A name may hold blanks, so two names with no comma between them read as one. */
function splitIntoKnown(name: string, known: ReadonlySet<string>): string[] | undefined {
  const words = name.split(' ');
  return words
    .slice(0, MOST_WORDS)
    .map((_, index) => [words.slice(0, index).join(' '), words.slice(index).join(' ')])
    .find((parts) => parts.every((part) => known.has(part)));
}
