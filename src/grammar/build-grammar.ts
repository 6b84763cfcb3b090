import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { MAX_MESSAGES } from '../syntax/limits.js';
import type { SyntaxFile } from '../syntax/syntax-file.js';
import { assignGuards, lowerTokenLists, markListedTokens, type TokenList } from './apply-attributes.js';
import { assignPrecedence } from './assign-precedence.js';
import { findUniverse } from './character-codes.js';
import { type CharacterSet, rangeOf } from './character-set.js';
import { collectNames, type Names } from './collect-names.js';
import { Draft, type DraftElement, type DraftToken } from './draft.js';
import { dropIdleTokens } from './drop-idle-tokens.js';
import { evaluateSets, notASet, type SetEvaluator } from './evaluate-sets.js';
import { expandTemplates } from './expand-templates.js';
import { findAliases } from './find-aliases.js';
import { findPhrases, findScannedTokens } from './find-scanned-tokens.js';
import { findSpanUse } from './find-span-use.js';
import { findStart } from './find-start.js';
import type { Grammar } from './grammar.js';
import { withBothCases } from './letter-case.js';
import { lowerPatterns } from './lower-patterns.js';
import { RuleLowering } from './lower-rules.js';
import { nameForMessages } from './name-for-messages.js';
import { numberTokens } from './number-tokens.js';
import { partitionUniverse } from './partition-universe.js';
import type { Configuration, Settings } from './settings.js';
import { listedIn } from './walk-expressions.js';
import { wrapLexemes } from './wrap-lexemes.js';

export interface BuiltGrammar {
  /** Present after an error too, as a best effort that lets further mistakes be found. */
  readonly grammar: Grammar;
  readonly diagnostics: Diagnostic[];
}

/** Throws `GrammarTooLarge`. For `wrapsAll`, see `wrapLexemes`. */
export function buildGrammar(written: SyntaxFile, configuration: Configuration, wrapsAll = false): BuiltGrammar {
  const { settings } = configuration;
  const diagnostics: Diagnostic[] = [];
  const draft = new Draft();
  const syntax = expandTemplates(written, settings, draft.budget, diagnostics);
  const names = collectNames(syntax, diagnostics);
  const universe = findUniverse(written, settings, diagnostics);
  const evaluate = evaluateSets(names, universe, settings, draft.budget, diagnostics);

  draft.addToken('none', 'a character in no set', 'void');
  const startName = findStart(syntax, names, configuration, diagnostics);
  const scanned = findScannedTokens(syntax, names, draft, settings, diagnostics);
  const isScanned = scanned !== undefined;
  const phrases = isScanned ? findPhrases(startName, names, draft) : undefined;
  const lowering = new RuleLowering(draft, names, evaluate, settings, diagnostics);
  for (const production of syntax.productions)
    if (!phrases || phrases.has(production)) lowering.addProduction(production);
  const lists = lowerTokenLists(syntax, lowering, isScanned);
  if (settings.yaccInterface) lowering.addEnumTokens(syntax.attributes);
  const start = startName && lowering.elementOf(startName);
  const eof = findEof(draft, names, lowering, evaluate, settings);

  const sets = draft.tokens.filter(({ kind }) => kind === 'set');
  partitionUniverse(draft, universe, settings);
  weighSetUses(draft, lists);
  for (const token of eof ? [eof, ...(eof.classes ?? [])] : []) token.eof = true;
  markListedTokens(lists, diagnostics);
  if (!isScanned) assignGuards(draft, evaluateGuards(syntax, names, evaluate, settings, diagnostics));
  assignPrecedence(draft, lists, { isScanned, asYacc: settings.yaccParsing }, diagnostics);
  const disregarded = lists.flatMap(({ kind, entries }) => (kind === 'disregard' ? entries : []));
  const aliases = findAliases(names, isScanned ? [] : draft.mentions);
  nameForMessages(draft, lists, aliases, settings);
  const wrapping = wrapLexemes(draft, disregarded, aliases, wrapsAll);

  const span = start?.span ?? { source: syntax.source, start: 0, end: 0 };
  const goal = draft.addToken('goal', 'the whole input', start?.token.type ?? 'void', span);
  draft.addRule(goal, [...(wrapping ? [wrapping.skip] : []), ...(start ? [start] : [])], 'goal', span);

  const dropped = dropIdleTokens(draft, goal, lists, isScanned, diagnostics);

  const error = draft.tokens.find(({ kind }) => kind === 'error');
  const numbered = numberTokens(draft, wrapping, aliases, isScanned);
  const eofCode = numbered.codeRanges.find(({ terminal }) => numbered.tokens[terminal].eof)?.low;
  const endCode = eofCode ?? (settings.pointerInput ? 0 : -1);
  const ends = eof?.characters ?? rangeOf(endCode, endCode);
  const lexicon =
    scanned &&
    lowerPatterns(scanned, { names, phrases, evaluate, settings, eof: ends, budget: draft.budget, diagnostics });
  const grammar: Grammar = {
    ...configuration,
    ...numbered,
    syntax: written,
    sets: sets.filter((set) => !dropped.has(set)).map(({ id }) => id),
    start: (start?.token ?? goal).id,
    goal: goal.id,
    error:
      error && draft.rules.some(({ elements }) => elements.some(({ token }) => token === error)) ? error.id : undefined,
    skipping: wrapping && { disregarded: wrapping.disregarded.id, run: wrapping.run.id, skip: wrapping.skip.id },
    lexicon,
    spans: findSpanUse(written, numbered.rules, lexicon, settings),
    universe,
    hasEof: eofCode !== undefined,
    endCode,
  };
  return { grammar, diagnostics };
}

/** Later passes go through a set's classes at each of its uses. */
function weighSetUses({ rules, budget }: Draft, lists: readonly TokenList[]): void {
  const weigh = ({ token, span }: DraftElement): void => budget.spend((token.classes?.length ?? 0) / 10, span);
  for (const { elements } of rules) elements.forEach(weigh);
  for (const { entries } of lists) entries.forEach(weigh);
}

/** The set called `eof` takes part in the partition even if no rule mentions it. */
function findEof(
  draft: Draft,
  names: Names,
  lowering: RuleLowering,
  evaluate: SetEvaluator,
  { eofToken }: Settings,
): DraftToken | undefined {
  const name = names.definitions.get(eofToken)?.name;
  const characters = name && evaluate(name);
  if (name && characters) return lowering.setToken(characters, name.span);
  const token = draft.names.get(eofToken);
  return token?.kind === 'external' ? token : undefined;
}

function evaluateGuards(
  syntax: SyntaxFile,
  names: Names,
  evaluate: SetEvaluator,
  settings: Settings,
  diagnostics: Diagnostic[],
): CharacterSet[] {
  let reported = 0;
  return listedIn(syntax, 'distinguish keywords').map((item) => {
    const set = evaluate(item);
    if (set === undefined && reported++ <= MAX_MESSAGES) diagnostics.push(notASet(item, names));
    return withBothCases(set ?? [], settings);
  });
}
