import type { ParseTables } from '../analysis/parse-tables.js';
import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';
import { buildDirectProgram, buildTableProgram } from './fast/build-program.js';
import { planFastPath } from './fast/fast-plan.js';
import type { Program } from './fast/program.js';
import { type ParserPlan, planParser } from './parser-plan.js';

export type EngineName = 'direct' | 'tables' | 'compact';

export interface Engine {
  readonly name: EngineName;
  readonly reason: string;
  /** The fast path, which the compact engine lacks. */
  readonly program?: Program;
}

/** The engine that a build would use, and why. */
export function chooseEngine(tables: ParseTables): { engine: EngineName; reason: string } {
  const { name, reason } = planEngine(planParser(tables)).engine;
  return { engine: name, reason };
}

/** What rules out the direct engine. */
function findObstacle({ grammar, userCode: { stackUse } }: ParserPlan): { reason: string; span: Span } | undefined {
  // Whoever asks for the direct engine vouches for the code that cannot be followed.
  if (stackUse === undefined || (grammar.settings.engine === 'direct' && stackUse.evidence === 'possible'))
    return undefined;
  return { reason: `the grammar's C code ${stackUse.what}`, span: stackUse.code.span };
}

/** What rules out every fast path, whichever engine is asked for. */
function whyOnlySteps(plan: ParserPlan): string | undefined {
  const { features } = plan;
  if (features.contextual && !planFastPath(plan).features.inMemory)
    return 'contextual tokens need the whole stack while input is read';
  if (features.debug) return 'a debug build takes one step at a time';
  const dropsRecords = features.pointer && features.ownsUnshifted && (features.keywords || features.utf8);
  return dropsRecords ? 'the records that a keyword or a character spans must be disposed of one by one' : undefined;
}

export function planEngine(plan: ParserPlan): { engine: Engine; diagnostics: Diagnostic[] } {
  const { settings, origins } = plan.grammar;
  const obstacle = findObstacle(plan);
  if (obstacle && settings.engine === 'direct') {
    const { reason, span } = obstacle;
    const related = origins.engine && [{ message: 'the direct engine is asked for here', span: origins.engine }];
    if (plan.userCode.stackUse?.evidence === 'likely') {
      const message = `the compact engine is used in place of the direct one, because ${reason}`;
      const warning = diagnostic('engine-overruled', span, message, {
        related,
        fix: 'Choose the engine `auto` or `compact`.',
      });
      return { engine: { name: 'compact', reason }, diagnostics: [warning] };
    }
    const error = diagnostic(
      'engine-unavailable',
      span,
      `the direct engine cannot serve this grammar, because ${reason}`,
      {
        related,
        fix: 'Choose the engine `auto`, `tables` or `compact`.',
      },
    );
    return { engine: { name: 'tables', reason }, diagnostics: [error] };
  }
  const reason = whyOnlySteps(plan) ?? (settings.engine === 'auto' ? obstacle?.reason : undefined);
  return { engine: reason ? { name: 'compact', reason } : freeEngine(plan), diagnostics: [] };
}

function freeEngine(plan: ParserPlan): Engine {
  const name = plan.grammar.settings.engine;
  if (name === 'auto') {
    const program = buildDirectProgram(plan);
    const share = program.usesTables ? ', with code for the busiest states and tables for the rest' : '';
    return { name: 'direct', reason: `it is the fastest that can serve this grammar${share}`, program };
  }
  const reason = 'it was asked for';
  if (name === 'direct') return { name, reason, program: buildDirectProgram(plan) };
  // Another file may look at the stack, which the fast path leaves stale while it reads input or gets a context.
  const keepsStack = plan.features.pointer && !plan.features.context && !plan.userCode.stackUse;
  return { name, reason, program: name === 'tables' && keepsStack ? buildTableProgram(plan) : undefined };
}
