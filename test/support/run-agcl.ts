import { spawn, spawnSync } from 'node:child_process';
import { onTestFinished } from 'vitest';
import { type Files, type Folder, makeFolder, projectPath } from './folders.js';
import { runInResident } from './resident/resident-agcl.js';

export const AGCL = projectPath('bin/agcl.js');

export interface RunOptions {
  /** Where to run. Without it, in a new folder. */
  folder?: Folder;
  /** Written to the folder first. */
  files?: Files;
  env?: Record<string, string | undefined>;
  input?: string | Uint8Array;
  /** The Node that runs agcl, and the script that it starts. By default, this Node and this checkout's. */
  command?: readonly [node: string, ...args: string[]];
}

/** The environment, without what would change agcl's behaviour or slow Node's start. */
export function cleanEnvironment(extra: RunOptions['env'] = {}) {
  const { AGCL_CONFIG, FORCE_COLOR, NO_COLOR, NODE_EXTRA_CA_CERTS, NODE_OPTIONS, ...rest } = process.env;
  return { ...rest, ...extra };
}

function prepare({ folder = makeFolder(), files = {} }: RunOptions) {
  for (const [name, content] of Object.entries(files)) folder.write(name, content);
  return folder;
}

/** Runs any program to its end. */
export function runProgram(program: string, args: string[], options: RunOptions = {}) {
  const folder = prepare(options);
  const { status, signal, stdout, stderr, error } = spawnSync(program, args, {
    cwd: folder.path,
    env: cleanEnvironment(options.env),
    input: options.input,
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
    timeout: 200_000,
  });
  if (error && (error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  return { status, signal, stdout, stderr, folder };
}

/**
 * Runs the built command to its end. It gets a process of its own if it has `command`, `env` or `input`, since a locale
 * or Node's options take effect only as one starts.
 */
export function runAgcl(args: string[], options: RunOptions = {}) {
  const setsVariables = Object.values(options.env ?? {}).some((value) => value !== undefined);
  if (!options.command && !setsVariables && options.input === undefined) {
    const folder = prepare(options);
    return { ...runInResident(args, folder.path, cleanEnvironment(options.env)), folder };
  }
  const [node, ...start] = options.command ?? [process.execPath, AGCL];
  return runProgram(node, [...start, ...args], options);
}

/** Starts the real executable, inside a test, and kills it when that test ends. Wait with `expect.poll`. */
export function startAgcl(args: string[], options: RunOptions = {}) {
  const folder = prepare(options);
  const [node, ...start] = options.command ?? [process.execPath, AGCL];
  const child = spawn(node, [...start, ...args], { cwd: folder.path, env: cleanEnvironment(options.env) });
  const printed = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      printed[stream] += text;
    });
  }
  child.stdin.end(options.input);
  const ended = new Promise<{ status: number | null; signal: string | null }>((resolve) =>
    child.on('close', (status, signal) => resolve({ status, signal })),
  );
  onTestFinished(() => void child.kill('SIGKILL'));
  return { child, folder, ended, stdout: () => printed.stdout, stderr: () => printed.stderr };
}

export function jsonLines(text: string) {
  return text
    .split('\n')
    .filter((line) => line !== '')
    .map((line) => JSON.parse(line));
}
