import type { ParseTables } from '../analysis/parse-tables.js';
import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { type Span, startOf } from '../diagnostics/source.js';
import { buildDirectProgram, buildPartialProgram, buildTableProgram } from './fast/build-program.js';
import type { Program } from './fast/program.js';
import { type ParserPlan, planParser } from './parser-plan.js';

export type EngineName = 'direct' | 'tables' | 'compact';

export interface Engine {
  readonly name: EngineName;
  readonly reason: string;
  /** The fast path, which the direct engine holds as code and the table engine as tables. The compact has none. */
  readonly program?: Program;
}

/** The engine that a build would use, and why. */
export function chooseEngine(tables: ParseTables): { engine: EngineName; reason: string } {
  const { name, reason } = planEngine(planParser(tables)).engine;
  return { engine: name, reason };
}

/** What rules out the direct engine. */
function findObstacle({ grammar, features, userCode }: ParserPlan): { reason: string; span?: Span } | undefined {
  // Whoever asks for the direct engine vouches for the code that cannot be followed.
  const isVouchedFor =
    grammar.settings.engine === 'direct' && (features.event || userCode.stackUse?.evidence === 'possible');
  const use = isVouchedFor ? undefined : userCode.stackUse;
  if (use) return { reason: `the grammar's C code ${use.what}`, span: use.code.span };
  return features.event ? { reason: 'the parser is event driven', span: grammar.origins.eventDriven } : undefined;
}

/** What rules out every fast path, whichever engine is asked for. */
function whyOnlySteps({ features }: ParserPlan): string | undefined {
  if (features.scanned) return 'the grammar is scanned';
  if (features.spans) return 'the grammar uses spans';
  if (features.debug) return 'a debug build takes one step at a time';
  const dropsRecords = features.pointer && features.ownsUnshifted && (features.keywords || features.utf8);
  return dropsRecords ? 'the records that a keyword or a character spans must be disposed of one by one' : undefined;
}

export function planEngine(plan: ParserPlan): { engine: Engine; diagnostics: Diagnostic[] } {
  const { settings, origins, syntax } = plan.grammar;
  const obstacle = findObstacle(plan);
  if (obstacle && settings.engine === 'direct') {
    const { reason, span = startOf(syntax.source) } = obstacle;
    const related = origins.engine && [{ message: 'the direct engine is asked for here', span: origins.engine }];
    if (plan.userCode.stackUse?.evidence === 'likely' && !plan.features.event) {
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
  const reason = whyOnlySteps(plan);
  if (reason) return { engine: { name: 'compact', reason }, diagnostics: [] };
  return {
    engine: settings.engine === 'auto' ? bestEngine(plan, obstacle?.reason) : askedEngine(plan, settings.engine),
    diagnostics: [],
  };
}

/** Direct code does not keep its place when a procedure stops the parse. */
const mayResume = ({ features }: ParserPlan) => !features.autoInit;

function askedEngine(plan: ParserPlan, name: EngineName): Engine {
  const reason = 'it was asked for';
  if (name === 'direct' && mayResume(plan)) return bestEngine(plan, undefined);
  if (name === 'direct') return { name, reason, program: buildDirectProgram(plan) ?? buildPartialProgram(plan) };
  // Another file may look at the stack, which the fast path leaves stale while it reads input or gets a context.
  const keepsStack = plan.features.pointer && !plan.features.context && !plan.userCode.stackUse;
  return { name, reason, program: name === 'tables' && keepsStack ? buildTableProgram(plan) : undefined };
}

function bestEngine(plan: ParserPlan, obstacle: string | undefined): Engine {
  if (obstacle && plan.userCode.stackUse) return { name: 'compact', reason: obstacle };
  if (!obstacle && mayResume(plan))
    return bestEngine(plan, 'with `auto init` off a parse that has stopped may be resumed');
  const program = obstacle ? undefined : buildDirectProgram(plan);
  if (program) return { name: 'direct', reason: 'it is the fastest, and can serve this grammar', program };
  const reason = obstacle ?? 'the grammar is too large for direct code to compile quickly';
  return { name: 'tables', reason, program: buildTableProgram(plan) };
}
