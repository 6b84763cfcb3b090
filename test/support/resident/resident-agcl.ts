// Starting Node and warming it up is nine tenths of a small command, so one process runs them all. It ends with the tests.
import { ftruncateSync, openSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { makeFolder } from '../folders.js';

const WAITING = -1;
const ENDED = -2;
const TIMEOUT = 200_000;

type Environment = Record<string, string | undefined>;

function startResident(env: Environment) {
  const printed = makeFolder();
  const [stdout, stderr] = ['stdout', 'stderr'].map((name) => openSync(printed.pathOf(name), 'a'));
  // The exit status, and the process's id.
  const reply = new Int32Array(new SharedArrayBuffer(8));
  const workerData = { reply, stdout, stderr, env, ended: ENDED };
  const relay = new Worker(new URL('relay.cjs', import.meta.url), { workerData, execArgv: [] });
  relay.unref();

  return (args: readonly string[], cwd: string, env: Environment) => {
    for (const descriptor of [stdout, stderr]) ftruncateSync(descriptor);
    Atomics.store(reply, 0, WAITING);
    relay.postMessage({ args, cwd, env });
    if (Atomics.wait(reply, 0, WAITING, TIMEOUT) === 'timed-out' && reply[1] > 0) process.kill(reply[1], 'SIGKILL');
    const status = Atomics.load(reply, 0);
    return { status, signal: null, stdout: printed.read('stdout'), stderr: printed.read('stderr') };
  };
}

let resident: ReturnType<typeof startResident> | undefined;

/** Runs a command line that reads no standard input. Throws if agcl hangs or crashes. */
export function runInResident(args: readonly string[], cwd: string, env: Environment) {
  resident ??= startResident(env);
  const outcome = resident(args, cwd, env);
  if (outcome.status >= 0) return outcome;
  resident = undefined;
  throw new Error(`agcl ${args.join(' ')} ${outcome.status === ENDED ? 'crashed' : 'hung'}\n${outcome.stderr}`);
}
