import { checkBuild } from '../../emit/check-build.js';
import { findConfigurationFiles } from '../configuration-files.js';
import { attempt, runJob } from '../for-each-grammar.js';
import type { Job, Outcome } from '../job.js';
import type { Session } from '../session.js';
import type { Stopwatch } from '../stopwatch.js';
import { studyGrammar, type TimedStudy } from '../study-grammar.js';
import { checkOutputs } from './check-outputs.js';
import { makeDepfile } from './depfile.js';
import { findClashes } from './find-clashes.js';
import type { OutputPaths } from './output-paths.js';
import { planBuild } from './plan-build.js';
import { type OutputFile, writeFiles } from './write-files.js';

/** Called once a grammar's diagnostics are reported, and before its outputs are written. */
export type StudyListener = (study: TimedStudy) => void | Promise<void>;

/** The plain command, with `--analyze`, `--check` and `--depfile`. */
export function buildCommand(session: Session, onStudied?: StudyListener): Promise<void> {
  return runJob(session, new BuildJob(session, onStudied));
}

interface ReadyBuild {
  readonly files: readonly OutputFile[];
  readonly stopwatch: Stopwatch;
}

/** Plans every grammar before it writes any, so that two which would write one file are both stopped. */
class BuildJob implements Job {
  /** Kept between the rounds of `--watch`, for the grammars that did not change. */
  private outputs = new Map<string, OutputPaths | undefined>();
  private clashing = new Set<string>();

  constructor(
    private readonly session: Session,
    private readonly onStudied?: StudyListener,
  ) {}

  async run(changed: readonly string[], grammars: readonly string[]): Promise<Outcome[]> {
    const { session } = this;
    // A change to one grammar may have ended another's clash.
    const wanted = new Set([...changed, ...this.clashing]);
    const due = grammars.filter((grammar) => wanted.has(grammar));
    this.outputs = new Map(grammars.map((grammar) => [grammar, this.outputs.get(grammar)]));

    const printed = new Set<string>();
    const ready = new Map<string, ReadyBuild>();
    for (const grammar of due) {
      await attempt(session, grammar, async () => {
        const build = await this.plan(grammar, printed);
        if (build) ready.set(grammar, build);
      });
    }

    const clashes = session.options.analyze ? undefined : findClashes(this.outputs, session.options);
    this.clashing = new Set(clashes?.keys());
    const outcomes: Outcome[] = [];
    let needsDepfile = true;
    for (const grammar of due) {
      const build = ready.get(grammar);
      const clash = clashes?.get(grammar);
      if (build && clash) await session.reporter.report([clash]);
      const succeeded: boolean =
        !!build && !clash && (await attempt(session, grammar, () => this.finish(grammar, build, needsDepfile)));
      needsDepfile &&= !succeeded;
      outcomes.push({ grammar, succeeded });
    }
    return outcomes;
  }

  private async plan(grammar: string, printed: Set<string>): Promise<ReadyBuild | undefined> {
    const { session } = this;
    this.outputs.set(grammar, undefined);
    const study = studyGrammar(session, grammar);
    const plan = session.options.analyze ? undefined : planBuild(session, study);
    this.outputs.set(grammar, plan?.paths);
    const diagnostics = plan?.diagnostics ?? [...study.diagnostics, ...checkBuild(study)];
    const passed = await session.reporter.report(diagnostics, printed);
    await this.onStudied?.(study);
    return passed ? { files: plan?.files ?? [], stopwatch: study.stopwatch } : undefined;
  }

  private async finish(grammar: string, { files, stopwatch }: ReadyBuild, needsDepfile: boolean): Promise<void> {
    const { options, reporter, progress } = this.session;
    const written: OutputFile[] = [];
    if (options.check) {
      await reporter.report(checkOutputs(grammar, files));
    } else if (!options.analyze) {
      written.push(...files);
      if (options.depfile && needsDepfile) {
        const depfile = makeDepfile(options.depfile, this.outputs, findConfigurationFiles(options));
        // `--werror` is for the grammar: this warning must not stop a build with make.
        await reporter.mention(depfile.warnings);
        written.push(depfile);
      }
      stopwatch.enter('write');
      progress.update(grammar, 'write');
      writeFiles(written);
      stopwatch.enter(undefined);
    }
    if (options.verbose) (await import('./verbose.js')).describeBuild(this.session, grammar, stopwatch, written);
  }
}
