import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import type { Expression, Name, Production, SyntaxFile } from '../syntax/syntax-file.js';
import type { Names } from './collect-names.js';
import type { Draft, DraftToken } from './draft.js';
import type { Settings } from './settings.js';
import { spellExpression } from './spell-use.js';
import { listedIn, walkExpression, walkRules } from './walk-expressions.js';

/** A terminal of the kind `scanned`, and what it matches: a name, or anything else that is disregarded. */
export interface ScannedToken {
  readonly token: DraftToken;
  readonly meaning: Expression;
}

/** Adds the scanned and disregarded tokens to the draft, in the order that breaks ties. Undefined if there is no `scan`. */
export function findScannedTokens(
  syntax: SyntaxFile,
  names: Names,
  draft: Draft,
  settings: Settings,
  diagnostics: Diagnostic[],
): ScannedToken[] | undefined {
  if (!syntax.attributes.some(({ kind }) => kind === 'scan')) {
    for (const { kind, span } of syntax.attributes) {
      if (kind !== 'contextual') continue;
      const fix = 'Add a `scan` statement, or remove this one: without `scan` no keyword is reserved.';
      diagnostics.push(diagnostic('bad-attribute', span, '`contextual` needs a scanned grammar', { fix }));
    }
    return undefined;
  }
  const originals = findOriginals(names);
  const resolve = (item: Expression) => (item.kind === 'name' && originals.get(item.name)) || item;
  const found: ScannedToken[] = [];
  const add = (meaning: Expression): DraftToken => {
    const display = spellExpression(meaning);
    const type = names.types.get(display)?.text ?? settings.defaultTokenType;
    const token = draft.addToken('scanned', display, type, (names.heads.get(display) ?? meaning).span);
    token.name = display;
    found.push({ token, meaning });
    return token;
  };
  // The other names on the left of a token's rules are tokens too.
  const addNamed = (first: Name): void => {
    const pending = [first];
    for (const name of pending) {
      if (draft.names.has(name.name)) continue;
      draft.names.set(name.name, add(name));
      for (const production of names.productions.get(name.name) ?? []) {
        draft.budget.spend(production.names.length, name.span);
        for (const other of production.names) pending.push(other);
      }
    }
  };

  const contextual = new Set(listedIn(syntax, 'contextual').map((item) => spellExpression(resolve(item))));
  for (const item of listedIn(syntax, 'scan')) {
    const meaning = resolve(item);
    const isSpecial = meaning.kind === 'name' && [settings.eofToken, settings.errorToken].includes(meaning.name);
    if (meaning.kind === 'name' && !isSpecial) addNamed(meaning);
    else diagnostics.push(cannotScan(item, isSpecial));
  }
  for (const meaning of listedIn(syntax, 'disregard').map(resolve)) {
    const spelling = spellExpression(meaning);
    if (meaning.kind === 'name' && names.heads.has(spelling)) addNamed(meaning);
    // A contextual token is skipped only where it cannot be shifted, so a second terminal does the skipping.
    const own = contextual.has(spelling) ? undefined : draft.names.get(spelling);
    (own ?? draft.intern(`disregarded ${spelling}`, () => add(meaning))).disregarded = true;
  }
  for (const [alias, { name }] of originals) {
    const token = draft.names.get(name);
    if (!token) continue;
    draft.names.set(alias, token);
    token.type = names.types.get(alias)?.text ?? token.type;
  }
  return found;
}

/** For each name that is defined as another, the last name of that chain. */
function findOriginals({ definitions }: Names): Map<string, Name> {
  const originals = new Map<string, Name>();
  for (const [name, { expression }] of definitions) {
    if (expression.kind === 'name') originals.set(name, originals.get(expression.name) ?? expression);
  }
  return originals;
}

function cannotScan(item: Expression, isSpecial: boolean): Diagnostic {
  const message = `\`scan\` lists names of patterns, and \`${spellExpression(item)}\` is not one`;
  const isTerminal = isSpecial || item.kind === 'keyword' || item.kind === 'character';
  const fix = isTerminal
    ? 'Remove it: it is a terminal wherever a phrase uses it.'
    : 'Give it a name and a production, and list the name.';
  return diagnostic('bad-attribute', item.span, message, { fix });
}

/** The productions that the start symbol reaches without passing through a token, which are all of `draft.names` so far. */
export function findPhrases(start: Name | undefined, names: Names, draft: Draft): Set<Production> {
  const phrases = new Set<Production>();
  const reached = new Set(start ? [start.name] : []);
  const visit = (part: Expression) => part.kind === 'name' && reached.add(part.name);
  for (const name of reached) {
    if (draft.names.has(name)) continue;
    const definition = names.definitions.get(name);
    if (definition) walkExpression(definition.expression, visit);
    for (const production of names.productions.get(name) ?? []) {
      if (!phrases.has(production)) walkRules(production.rules, visit);
      phrases.add(production);
    }
  }
  return phrases;
}
