import { type Analysis, analyze, reanalyze } from '../../analysis/analyze.js';
import { AutomatonTooLarge } from '../../analysis/limits.js';
import { hasErrors } from '../../diagnostics/diagnostic.js';
import { makeSource } from '../../diagnostics/source.js';
import { buildGrammar } from '../../grammar/build-grammar.js';
import type { Grammar } from '../../grammar/grammar.js';
import { parseSyntaxFile } from '../../syntax/parse-syntax-file.js';
import { findLoops } from '../checks/find-loops.js';
import { findUnreachableRules } from '../checks/find-unreachable-rules.js';

export const DISTINGUISH_LEXEMES = 'distinguish lexemes';

/** States that all trials together may build. Each grammar gets a few trials, however large it is. */
const STATES_TO_SPEND = 110_000;
const FEWEST_TRIALS = 3;

/** Names a rule in a way that holds from one trial to the next, as its number does not. */
export function ruleKey({ rules, tokens }: Grammar, rule: number): string {
  const { lefts, elements, span, origin } = rules[rule];
  return `${tokens[lefts[0]].display} ${elements.length} ${origin === 'written' ? span.start : ''}`;
}

/** The keys of the rules that lose a conflict that the grammar does not settle. */
export function causeKeys({ tables, conflicts }: Analysis): Set<string> {
  const rules = new Set(conflicts.filter(({ reason }) => reason === 'unresolved').map(({ rule }) => rule));
  return new Set(Array.from(rules, (rule) => ruleKey(tables.grammar, rule)));
}

/** Analyses the grammar again with more settings, and keeps what `summarize` makes of each result. */
export class Trials<Summary> {
  private readonly results = new Map<string, Summary | undefined>();
  private readonly allowed: number;

  constructor(
    private readonly original: Analysis,
    private readonly summarize: (analysis: Analysis) => Summary,
    most: number,
  ) {
    this.allowed = Math.min(most, Math.max(FEWEST_TRIALS, STATES_TO_SPEND / original.tables.decisions.length));
  }

  /** Undefined if the settings bring a new problem, or too many trials have been made. */
  with(settings: readonly string[]): Summary | undefined {
    const text = `[\n${settings.join('\n')}\n]\n`;
    if (!this.results.has(text) && this.results.size < this.allowed) {
      const analysis = this.analyzeWith(text, settings.includes(DISTINGUISH_LEXEMES));
      this.results.set(text, analysis && this.isNoWorse(analysis) ? this.summarize(analysis) : undefined);
    }
    return this.results.get(text);
  }

  private analyzeWith(section: string, distinguishLexemes: boolean): Analysis | undefined {
    const { syntax, settings, origins, baseName } = this.original.tables.grammar;
    const added = parseSyntaxFile(makeSource(syntax.source.name, section), { nestComments: false });
    if (hasErrors(added.diagnostics)) return undefined;
    const { grammar, diagnostics } = buildGrammar(
      { ...syntax, attributes: [...syntax.attributes, ...added.syntax.attributes] },
      { settings: distinguishLexemes ? { ...settings, distinguishLexemes } : settings, origins, baseName },
    );
    try {
      return hasErrors(diagnostics) ? undefined : (reanalyze(this.original, grammar) ?? analyze(grammar));
    } catch (error) {
      if (error instanceof AutomatonTooLarge) return undefined;
      throw error;
    }
  }

  private isNoWorse(trial: Analysis): boolean {
    const before = causeKeys(this.original);
    const unreachable = findUnreachableRules(trial).length;
    return (
      [...causeKeys(trial)].every((key) => before.has(key)) &&
      (unreachable === 0 || unreachable <= findUnreachableRules(this.original).length) &&
      findLoops(trial).length === 0
    );
  }
}
