import { spawn } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { basename } from 'node:path';
import { findProgram } from '../../scripts/find-program.js';
import { compile } from '../../src/index.js';
import { type Files, type Folder, makeFolder } from './folders.js';
import { cleanEnvironment } from './run-agcl.js';
import { cCompiler } from './tools.js';

export const STRICT_FLAGS = ['-Wall', '-Wextra', '-Wconversion', '-Wshadow', '-pedantic', '-Werror'];
const SANITIZERS = 'address,undefined';
const hasGold = findProgram('ld.gold') !== undefined;
const CPP_DRIVERS: Record<string, string> = { gcc: 'g++', clang: 'clang++' };

/** The parser and header of a grammar, by file name. `name` is the grammar's, without `.syn`. An error throws. */
export function generate(name: string, grammar: string | Uint8Array, settings: readonly string[] = []): Files {
  const { files, diagnostics } = compile(grammar, { name: `${name}.syn`, settings });
  if (files.length === 0) {
    throw new Error(diagnostics.map((each) => `${each.file}:${each.line}: ${each.message} [${each.code}]`).join('\n'));
  }
  return Object.fromEntries(files.map((file) => [file.name, file.bytes]));
}

export interface CompileOptions {
  /** `gcc`, `clang` or `tcc`, also for C++. By default gcc, or else clang. */
  compiler?: string;
  /** Such as `c89` or `c++20`. It decides the language, whatever the files are called. Default: `c99`. */
  standard?: string;
  /** As for `-fsanitize=`, or false. Default: `address,undefined`, which checks for leaks too. */
  sanitize?: string | false;
  /** False leaves warnings alone, for C that is not meant to be clean. */
  strict?: boolean;
  flags?: readonly string[];
  /** The files to compile. By default, all that end in `.c` or `.cpp`. */
  sources?: readonly string[];
}

export interface Outcome {
  status: number | null;
  signal: string | null;
  stdout: string;
  stderr: string;
}

let freeCores = availableParallelism();
const waiting: (() => void)[] = [];

/** Runs a program without blocking, and no more at once than there are cores. */
export async function execute(program: string, args: readonly string[], folder: Folder, input?: string | Uint8Array) {
  if (freeCores-- <= 0) await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    return await new Promise<Outcome>((resolve, reject) => {
      const env = cleanEnvironment({ LC_ALL: 'C', ASAN_OPTIONS: undefined, UBSAN_OPTIONS: undefined });
      const child = spawn(program, args, { cwd: folder.path, env, timeout: 200_000, killSignal: 'SIGKILL' });
      const printed = { stdout: '', stderr: '' };
      for (const stream of ['stdout', 'stderr'] as const) {
        child[stream].setEncoding('utf8').on('data', (text) => {
          printed[stream] += text;
          if (printed[stream].length > 2 ** 28) child.kill('SIGKILL');
        });
      }
      // A program need not read all of its input.
      child.stdin.on('error', () => {}).end(input);
      child.on('error', reject).on('close', (status, signal) => resolve({ status, signal, ...printed }));
    });
  } finally {
    freeCores++;
    waiting.shift()?.();
  }
}

/**
 * These keep every check, and halve the time that the sanitizers add to a build. Undefined behaviour then ends the program
 * with a signal and no message. C++ keeps the runtime library, which its check of dynamic types needs.
 */
function quickSanitizerFlags({ compiler = cCompiler(), standard = 'c99', sanitize = SANITIZERS }: CompileOptions) {
  if (compiler === 'tcc' || !sanitize || !sanitize.includes('undefined')) return [];
  const traps = standard.includes('++') ? [] : ['-fsanitize-undefined-trap-on-error'];
  if (compiler !== 'gcc') return traps;
  return [...traps, '--param=asan-instrumentation-with-call-threshold=0', ...(hasGold ? ['-fuse-ld=gold'] : [])];
}

function commandOf(options: CompileOptions) {
  const { compiler = cCompiler(), standard = 'c99', sanitize = SANITIZERS, strict = true } = options;
  const isCpp = standard.includes('++');
  const flags = [...(options.flags ?? [])];
  if (compiler === 'tcc')
    return { driver: compiler, flags: strict ? ['-Wall', '-Werror', ...flags] : flags, language: [] };
  flags.unshift(`-std=${standard}`, '-pipe');
  if (strict) flags.unshift(...STRICT_FLAGS, ...(isCpp ? [] : ['-Wstrict-prototypes']));
  if (sanitize) flags.unshift(`-fsanitize=${sanitize}`, '-fno-sanitize-recover=all');
  return { driver: isCpp ? CPP_DRIVERS[compiler] : compiler, flags, language: ['-x', isCpp ? 'c++' : 'c'] };
}

const sourcesOf = (files: Files, { sources }: CompileOptions) =>
  sources ?? Object.keys(files).filter((name) => /\.(?:c|cpp)$/.test(name));

/** What the compiler says of the files, which is nothing if they are clean. It optimises only if `flags` has `-O`. */
export async function compilerMessages(files: Files, options: CompileOptions = {}) {
  const { driver, flags, language } = commandOf({ sanitize: false, ...options });
  const makesCode = driver === 'tcc' || flags.some((flag) => flag.startsWith('-O'));
  // gcc finds unused functions only once it has begun to make code.
  const stop = driver === 'tcc' ? '-c' : makesCode || driver.startsWith('g') ? '-S' : '-fsyntax-only';
  const args = [...flags, stop, ...language, ...sourcesOf(files, options)];
  const { status, stderr } = await execute(driver, args, makeFolder(files));
  return stderr || (status === 0 ? '' : `${driver} failed`);
}

export type Program = Awaited<ReturnType<typeof buildProgram>>;

async function link(files: Files, options: CompileOptions, folder: Folder, moreFlags: readonly string[]) {
  const { driver, flags, language } = commandOf(options);
  const sources = sourcesOf(files, options);
  const invoke = async (...args: string[]) => {
    const { status, stderr } = await execute(driver, [...flags, ...moreFlags, ...args], folder);
    if (status !== 0) throw new Error(`${driver} ${[...flags, ...args].join(' ')}\n${stderr.slice(0, 6000)}`);
  };
  if (sources.length === 1) return invoke(...language, sources[0], '-o', 'program');
  const objects = sources.map((source, index) => `${index}-${basename(source)}.o`);
  await Promise.all(sources.map((source, index) => invoke('-c', ...language, source, '-o', objects[index])));
  await invoke(...objects, '-o', 'program');
}

/**
 * Compiles the sources, several at once, and links them. Any number of parsers with different names can share a
 * program. A warning throws.
 */
export async function buildProgram(files: Files, options: CompileOptions = {}) {
  const folder = makeFolder(files);
  const quickFlags = quickSanitizerFlags(options);
  await link(files, options, folder, quickFlags);

  /** What a build with the sanitizer's messages says of the same run. */
  async function explainTrap(args: readonly string[], input?: string | Uint8Array) {
    const spare = makeFolder(files);
    await link(files, options, spare, []);
    return (await execute(spare.pathOf('program'), args, folder, input)).stderr;
  }

  /** Throws if a sanitizer speaks or a signal ends the program. */
  async function run(args: readonly string[] = [], input?: string | Uint8Array) {
    const outcome = await execute(folder.pathOf('program'), args, folder, input);
    if (outcome.signal || /Sanitizer|runtime error:/.test(outcome.stderr)) {
      const isTrap = quickFlags.length > 0 && ['SIGILL', 'SIGTRAP'].includes(outcome.signal ?? '');
      const stderr = isTrap ? await explainTrap(args, input) : outcome.stderr;
      throw new Error(`${outcome.signal ?? ''}\n${stderr.slice(0, 6000)}\n${outcome.stdout.slice(-2000)}`);
    }
    return outcome;
  }
  return { folder, run };
}
