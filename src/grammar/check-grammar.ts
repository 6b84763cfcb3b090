import { type Diagnostic, diagnostic, hasErrors } from '../diagnostics/diagnostic.js';
import { startOf } from '../diagnostics/source.js';
import { MAX_MESSAGES } from '../syntax/limits.js';
import type { SyntaxFile } from '../syntax/syntax-file.js';
import { arrangeMessages } from './arrange-messages.js';
import { GrammarTooLarge } from './budget.js';
import { type BuiltGrammar, buildGrammar } from './build-grammar.js';
import { checkDestructors } from './checks/check-destructors.js';
import { checkEmptySets } from './checks/check-empty-sets.js';
import { checkEnumConstants } from './checks/check-enum-constants.js';
import { checkFiniteInput } from './checks/check-finite-input.js';
import { checkParameters } from './checks/check-parameters.js';
import { checkRecovery } from './checks/check-recovery.js';
import { checkRenamedMacros } from './checks/check-renamed-macros.js';
import { checkRepeatedEof } from './checks/check-repeated-eof.js';
import { checkReservedNames } from './checks/check-reserved-names.js';
import { checkRings } from './checks/check-rings.js';
import { checkScanning } from './checks/check-scanning.js';
import { checkSharedTypes } from './checks/check-shared-types.js';
import { checkUndefined } from './checks/check-undefined.js';
import { checkUnskipped } from './checks/check-unskipped.js';
import { checkUnused } from './checks/check-unused.js';
import { checkValueTypes } from './checks/check-value-types.js';
import { checkYacc } from './checks/check-yacc.js';
import { Derivations } from './derivations.js';
import { dropEchoes } from './drop-echoes.js';
import type { Grammar } from './grammar.js';
import type { GrammarFile } from './read-grammar-file.js';

type Check = (grammar: Grammar, derivations: Derivations) => Diagnostic[];

/** These hold even for the best effort that is built after an error. */
const ALWAYS: readonly Check[] = [
  checkParameters,
  checkReservedNames,
  checkRings,
  checkEnumConstants,
  checkDestructors,
  checkRenamedMacros,
];

/** These would echo an error: a name in a faulty set looks unused, and the set looks empty. */
const WHEN_SOUND: readonly Check[] = [
  checkUnused,
  checkFiniteInput,
  checkEmptySets,
  checkRepeatedEof,
  checkValueTypes,
  checkRecovery,
  checkUnskipped,
  checkScanning,
  checkYacc,
];

/** Builds the grammar, and finds every mistake that shows without an automaton. There is no grammar after an error. */
export function checkGrammar(file: GrammarFile): { grammar?: Grammar; diagnostics: Diagnostic[] } {
  const { source, syntax, configuration } = file;
  const damage = file.diagnostics.filter(({ severity }) => severity === 'error');
  if (!syntax || !configuration || !isWorthChecking(syntax, damage)) {
    return { diagnostics: arrangeMessages(file.diagnostics) };
  }
  try {
    const built = buildGrammar(syntax, configuration);
    const found = damage.length > 0 ? dropEchoes(runChecks(built, false), damage) : runChecks(built, true);
    const diagnostics = arrangeMessages(file.diagnostics.concat(found));
    return hasErrors(diagnostics) ? { diagnostics } : { grammar: built.grammar, diagnostics };
  } catch (error) {
    if (!(error instanceof GrammarTooLarge)) throw error;
    const refusal = diagnostic('limit', error.span ?? startOf(source), error.message);
    return { diagnostics: arrangeMessages([...file.diagnostics, refusal]) };
  }
}

/** Not if reading gave up part way, or found nothing but mistakes. */
function isWorthChecking({ productions, definitions }: SyntaxFile, damage: readonly Diagnostic[]): boolean {
  if (damage.length > MAX_MESSAGES || damage.some(({ code }) => code === 'limit')) return false;
  return damage.length === 0 || productions.length + definitions.length > 0;
}

function runChecks({ grammar, diagnostics }: BuiltGrammar, readWhole: boolean): Diagnostic[] {
  const earlier = diagnostics.concat(checkSharedTypes(grammar));
  const checks = readWhole && !hasErrors(earlier) ? [...ALWAYS, ...WHEN_SOUND] : ALWAYS;
  const derivations = new Derivations(grammar);
  return earlier.concat(
    checkUndefined(grammar, earlier),
    checks.flatMap((check) => check(grammar, derivations)),
  );
}
