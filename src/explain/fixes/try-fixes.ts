import { type Analysis, analyze, reanalyze } from '../../analysis/analyze.js';
import { AutomatonTooLarge } from '../../analysis/limits.js';
import { hasErrors } from '../../diagnostics/diagnostic.js';
import { applyEdits, type QuickFix } from '../../diagnostics/edits.js';
import { makeSource } from '../../diagnostics/source.js';
import { checkGrammar } from '../../grammar/check-grammar.js';
import type { Grammar } from '../../grammar/grammar.js';
import { buildScanner } from '../../scanner/build-scanner.js';
import { parseSyntaxFile } from '../../syntax/parse-syntax-file.js';
import { findLoops } from '../checks/find-loops.js';
import { findUnreachableRules, type UnreachableRule } from '../checks/find-unreachable-rules.js';
import { findCauses } from '../conflicts/group-causes.js';
import { type Budget, stepsToBuild, stepsToDecide, stepsToRead } from '../search/budget.js';
import type { Inquiry } from '../search/inquiry.js';
import { buildSearchSpace, type SearchSpace } from '../search/search-space.js';
import { type Comparison, compareLanguages } from './compare-languages.js';
import { type Proposal, quickFixOf } from './proposal.js';

/** In place of a result that the budget did not reach. */
export const CUT_SHORT = 'cut short';

/** A first build with `scan` or `ielr` runs code that has not been optimised yet. */
const STEPS_TO_WARM_UP = 10_000;

/** The grammar with a proposal written into it. It builds, and has no conflict or unreachable rule that is new. */
export interface Trial {
  readonly quickFix: QuickFix;
  readonly analysis: Analysis;
  readonly space: SearchSpace;
  /** The keys of the rules that still lose a conflict, or that it only hides by leaving them out of reach. */
  readonly troubled: ReadonlySet<string>;
}

/** Names a rule in a way that holds from one trial to the next, as its number and its place do not. */
export function ruleKey({ rules, tokens }: Grammar, rule: number): string {
  const { lefts, elements } = rules[rule];
  return [lefts[0], ...elements.map(({ token }) => token)].map((token) => tokens[token].display).join('\n');
}

/** Builds the grammar again with each proposal, and compares the two parsers. It does each only once. */
export class Trials {
  private readonly trials = new Map<string, Trial | undefined>();
  private readonly comparisons = new Map<Trial, Comparison>();
  /** By trial: the steps that were not enough for it. */
  private readonly tooFew = new Map<string | Trial, number>();
  private before?: ReadonlySet<string>;

  private costs?: { readonly ofEach: number; readonly ofStates: number };

  constructor(readonly inquiry: Inquiry) {}

  /** Undefined if the proposal brings a new problem. */
  with(proposal: Proposal, budget: Budget): Trial | undefined | typeof CUT_SHORT {
    const { tables } = this.inquiry.analysis;
    const quickFix = quickFixOf(tables.grammar, proposal);
    const key = quickFix.edits.map(({ span, text }) => `${span.start} ${text}`).join();
    if (this.trials.has(key)) return this.trials.get(key);
    const keepsStates =
      proposal.settings.every((each) => /^(left|right|nonassoc|sticky|distinguish) /.test(each)) &&
      proposal.switches?.distinguishLexemes !== false &&
      !tables.grammar.settings.ielr;
    this.costs ??= {
      ofEach: stepsToRead(tables.grammar) + stepsToDecide(tables),
      ofStates: stepsToBuild(tables) + Math.min(STEPS_TO_WARM_UP, 2 * stepsToRead(tables.grammar)),
    };
    const steps = this.costs.ofEach + (keepsStates ? 0 : this.costs.ofStates);
    if (budget.steps < Math.max(steps, 2 * (this.tooFew.get(key) ?? 0))) return CUT_SHORT;
    this.tooFew.set(key, budget.steps);
    budget.steps -= steps;
    const analysis = this.analyzeWith(proposal, quickFix, budget);
    if (analysis === undefined && budget.steps <= 0) return CUT_SHORT;
    this.trials.set(key, analysis && this.judge(analysis, quickFix));
    return this.trials.get(key);
  }

  compare(proposal: Proposal, trial: Trial, budget: Budget): Comparison | typeof CUT_SHORT {
    const known = this.comparisons.get(trial);
    if (known || budget.steps <= 2 * (this.tooFew.get(trial) ?? 0)) return known ?? CUT_SHORT;
    this.tooFew.set(trial, budget.steps);
    const comparison = compareLanguages(this.inquiry.space, trial, proposal, budget);
    if (comparison) this.comparisons.set(trial, comparison);
    return comparison ?? CUT_SHORT;
  }

  private analyzeWith({ switches }: Proposal, { edits }: QuickFix, budget: Budget): Analysis | undefined {
    const original = this.inquiry.analysis;
    const { syntax, settings, origins, baseName } = original.tables.grammar;
    const source = makeSource(syntax.source.name, applyEdits(syntax.source.text, edits), syntax.source.encoding);
    const configuration = { settings: { ...settings, ...switches }, origins, baseName };
    const { grammar } = checkGrammar({ source, configuration, ...parseSyntaxFile(source, settings) });
    if (!grammar) return undefined;
    const quick = reanalyze(original, grammar);
    if (quick) return quick;
    const { scanner, diagnostics } = buildScanner(grammar);
    if (original.tables.scanner ? hasErrors(diagnostics) : diagnostics.length > 0) return undefined;
    const allowance = { work: budget.steps };
    try {
      const analysis = analyze(grammar, { allowance }, scanner);
      budget.steps = allowance.work - (grammar.settings.ielr ? stepsToBuild(analysis.tables) : 0);
      return analysis;
    } catch (error) {
      if (!(error instanceof AutomatonTooLarge)) throw error;
      budget.steps = allowance.work;
      return undefined;
    }
  }

  private judge(analysis: Analysis, quickFix: QuickFix): Trial | undefined {
    this.before ??= new Set(
      problemsOf(this.inquiry.analysis, this.inquiry.unreachable).map(({ key, kind }) => `${kind} ${key}`),
    );
    const problems = problemsOf(analysis, findUnreachableRules(analysis, []));
    if (problems.some(({ key, kind }) => !this.before?.has(`${kind} ${key}`)) || findLoops(analysis).length > 0)
      return undefined;
    let space: SearchSpace | undefined;
    return {
      quickFix,
      analysis,
      troubled: new Set(problems.map(({ key }) => key)),
      get space() {
        space ??= buildSearchSpace(analysis.tables);
        return space;
      },
    };
  }
}

function problemsOf(analysis: Analysis, unreachable: readonly UnreachableRule[]): { key: string; kind: string }[] {
  const problem = (kind: string, rule: number) => ({ key: ruleKey(analysis.tables.grammar, rule), kind });
  return [
    ...findCauses(analysis).map(([{ rule }]) => problem('conflict', rule)),
    ...unreachable.map(({ rule }) => problem('unreachable', rule)),
  ];
}
