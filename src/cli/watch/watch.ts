import { setTimeout as delay } from 'node:timers/promises';
import { printable } from '../../diagnostics/render-text.js';
import type { Job, Outcome } from '../job.js';
import type { Session } from '../session.js';
import { millisecondsNow } from '../stopwatch.js';
import { Alarm } from './alarm.js';
import { changedGrammars, isSame, type Snapshot, takeSnapshot } from './snapshot.js';

/** Longer than a tick of the file system's clock, so that a save after a snapshot always changes the next. */
const SETTLE_MILLISECONDS = 40;
/** Saves that never pause still get a build this often. */
const PATIENCE_MILLISECONDS = 2000;
/** Events can be lost, as when a folder is deleted and restored, so the files are also looked at unprompted. */
const LOOK_MILLISECONDS = 500;
/** A large tree is looked at less often, so that looking takes a small share of the time. */
const REST_PER_LOOK = 20;

/** Runs the job now and after each change, until interrupted. */
export async function watch(session: Session, job: Job): Promise<void> {
  const alarm = new Alarm();
  const home = process.cwd();
  const look = () => {
    returnTo(home);
    return takeSnapshot(session.options, job);
  };
  let isStopped = false;
  const stop = () => {
    isStopped = true;
    alarm.ring();
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);

  try {
    let built: Snapshot | undefined;
    while (!isStopped) {
      const started = millisecondsNow();
      let now = await look();
      const rest = Math.max(LOOK_MILLISECONDS, REST_PER_LOOK * (millisecondsNow() - started));
      await alarm.follow(now);
      if (!built || !isSame(built, now)) {
        now = await settle(now, look);
        await runRound(session, job, built, now);
        built = now;
      }
      await delay(SETTLE_MILLISECONDS);
      await alarm.sleep(rest);
    }
  } finally {
    await alarm.close();
  }
  // Being told to stop is no failure, whatever the builds came to.
  session.reporter.failures = 0;
}

/** The current folder itself may have been deleted and restored. */
function returnTo(folder: string): void {
  try {
    process.chdir(folder);
  } catch {
    // While it is gone, so are the files in it.
  }
}

/** Waits for a burst of saves to end. */
async function settle(first: Snapshot, look: () => Promise<Snapshot>): Promise<Snapshot> {
  const deadline = millisecondsNow() + PATIENCE_MILLISECONDS;
  for (let before = first; ; ) {
    await delay(SETTLE_MILLISECONDS);
    const now = await look();
    if (isSame(before, now)) return now;
    // Returning the older snapshot makes sure that another build follows.
    if (millisecondsNow() > deadline) return before;
    before = now;
  }
}

async function runRound(session: Session, job: Job, built: Snapshot | undefined, now: Snapshot): Promise<void> {
  session.progress.restart();
  if (now.unmatched !== built?.unmatched) await session.reporter.report(now.diagnostics);
  const outcomes = await job.run(changedGrammars(built, now), now.grammars);
  for (const outcome of outcomes) await announce(session, outcome);
  session.output.flush();
  session.progress.clear();
}

async function announce({ options, output }: Session, { grammar, succeeded }: Outcome): Promise<void> {
  if (options.format === 'json') return output.json({ type: 'build', file: grammar, succeeded });
  const chalk = await output.chalk();
  const time = new Date().toTimeString().slice(0, 8);
  output.line(
    `${chalk.dim(`[${time}]`)} ${printable(grammar)}: ${succeeded ? chalk.green('ok') : chalk.red('failed')}`,
  );
}
