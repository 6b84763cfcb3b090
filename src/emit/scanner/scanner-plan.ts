import type { ParseTables } from '../../analysis/parse-tables.js';
import type { Grammar } from '../../grammar/grammar.js';
import type { TokenRule } from '../../grammar/lexicon.js';
import type { Match, Scanner } from '../../scanner/scanner.js';
import type { Procedure } from '../../syntax/syntax-file.js';

export type RuleWithProcedure = TokenRule & { readonly procedure: Procedure };

/** How the generated code numbers what the scanner can match: terminals, then rules, openers and the parts of a body. */
export interface ScannerPlan {
  readonly automaton: Scanner;
  /** The tokens' rules that have a procedure. In tables by rule they follow the rules of the phrases. */
  readonly rules: readonly RuleWithProcedure[];
  readonly firstOpener: number;
  readonly firstPart: number;
  numberOf(match: Match): number;
}

const PARTS = ['item', 'nested', 'closer'];

export function rulesWithProcedures({ lexicon }: Grammar): RuleWithProcedure[] {
  const rules = lexicon?.tokens.flatMap((token) => token.rules) ?? [];
  return rules.filter((rule): rule is RuleWithProcedure => rule.procedure !== undefined);
}

/** Undefined for a grammar of characters. */
export function planScanner({ grammar, scanner }: ParseTables): ScannerPlan | undefined {
  if (!scanner) return undefined;
  const rules = rulesWithProcedures(grammar);
  const numbers = new Map<TokenRule | undefined, number>(
    rules.map((rule, index) => [rule, grammar.terminalCount + index]),
  );
  const firstOpener = grammar.terminalCount + rules.length;
  const firstPart = firstOpener + scanner.delimited.length;
  const numberOf = (match: Match) => {
    if (match.kind === 'token') return numbers.get(match.rule) ?? match.terminal;
    return match.kind === 'opener' ? firstOpener + match.delimited : firstPart + PARTS.indexOf(match.kind);
  };
  return { automaton: scanner, rules, firstOpener, firstPart, numberOf };
}

/** The switches that the scanner's templates test. All are off for a grammar of characters. */
export function scannerFeatures({ settings }: Grammar, plan: ScannerPlan | undefined) {
  const { states = [], delimited = [], alphabet, contextual } = plan?.automaton ?? {};
  const isBeyondBytes = alphabet?.ranges.some(
    ({ low, high, inputClass }) => (low < 0 || high > 0xff) && !alphabet.eof.includes(inputClass),
  );
  return {
    scanned: plan !== undefined,
    tokenRules: (plan?.rules.length ?? 0) > 0,
    contextual: (contextual?.size ?? 0) > 0,
    notBefore: states.some(({ matches }) => matches.some((match) => match.notBefore)),
    delimited: delimited.length > 0,
    boundClosers: delimited.some(({ boundCloser }) => boundCloser),
    /** The token buffer holds an int for each code, since patterns match codes that are not bytes. */
    wideUnits: !settings.utf8 && isBeyondBytes === true,
  };
}
