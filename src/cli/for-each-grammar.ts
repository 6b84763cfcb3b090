import { diagnosticOf } from './failure.js';
import { findGrammars } from './find-grammars.js';
import type { Job, Outcome } from './job.js';
import type { Session } from './session.js';

export async function runJob(session: Session, job: Job): Promise<void> {
  if (session.options.watch) return (await import('./watch/watch.js')).watch(session, job);
  const { grammars, diagnostics } = await findGrammars(session.options.grammars);
  await session.reporter.report(diagnostics);
  await job.run(grammars, grammars);
}

/** Runs `task` on each grammar, again with `--watch`. What it throws is reported, and does not stop the others. */
export function forEachGrammar(
  session: Session,
  task: (grammar: string) => Promise<void>,
  extraFiles?: Job['extraFiles'],
): Promise<void> {
  const run = async (changed: readonly string[]) => {
    const outcomes: Outcome[] = [];
    for (const grammar of changed) {
      outcomes.push({ grammar, succeeded: await attempt(session, grammar, () => task(grammar)) });
    }
    return outcomes;
  };
  return runJob(session, { run, extraFiles });
}

/** Reports what `task` throws, and says whether it ran without a failure. */
export async function attempt(session: Session, grammar: string, task: () => Promise<void>): Promise<boolean> {
  const { reporter, output } = session;
  const before = reporter.failures;
  try {
    await task();
  } catch (error) {
    await reporter.report([diagnosticOf(error, grammar)]);
  }
  output.flush();
  return reporter.failures === before;
}
