import { MACROS } from '../../../src/grammar/macro-names.js';
import { buildProgram, type CompileOptions, execute } from '../../support/compile-c.js';
import { cCompiler, findTool } from '../../support/tools.js';
import ledger from './c/ledger.c?raw';
import main from './c/main.c?raw';
import header from './c/runtime.h?raw';
import type { Parser, Run } from './cases.js';

export const RUNTIME_FILES = { 'runtime.h': header, 'runtime.c': main + ledger };

// clang compiles sanitized code in half the time, where it has its sanitizers.
const clangSanitizes = await buildProgram({ 'probe.c': 'int main(void) { return 0; }\n' }, { compiler: 'clang' }).then(
  () => true,
  () => false,
);

// The address sanitizer sees null pointers anyway, and the tests of the interface check alignment.
const QUICK_CLANG = [
  ...['-fsanitize-trap=undefined', '-fno-sanitize=null,alignment', '-Wno-unused-command-line-argument'],
  ...['-mllvm', '-asan-instrumentation-with-call-threshold=0'],
];
const sanitized = (...flags: string[]): CompileOptions =>
  clangSanitizes
    ? { compiler: 'clang', flags: ['-DSANITIZED', ...QUICK_CLANG, ...flags] }
    : { flags: ['-DSANITIZED', ...flags] };

/** The ways to compile. Grammars for `c++` have wrappers where the others have destructors. */
export const BUILDS: Record<string, CompileOptions> = {
  quick: { compiler: findTool('tcc') ? 'tcc' : cCompiler(), sanitize: false },
  sanitized: sanitized(),
  portable: sanitized('-DAG_PORTABLE'),
  optimised: { sanitize: false, flags: ['-O2'] },
  'c++': { ...sanitized(), standard: 'c++17' },
};

const UNDEFINE = [...MACROS, 'NOTE', 'TOKEN_NOTE', 'SPAN', 'TEXT']
  .flatMap((name) => (name.startsWith('AG_') ? [] : `#undef ${name}\n`))
  .join('');

/**
 * Many parsers as one file, which spares starting the compiler for each. Their names get a number, and the macros that
 * they have in common are undefined after each.
 */
export function inOneFile(parsers: Parser[]) {
  const texts = parsers.map(({ text }, number) =>
    text.replace(/subject|SUBJECT|\b(?:ag|AG)(?=_(?!PORTABLE))/g, `$&${number}`),
  );
  const runners = parsers.map((_, number) => `subject${number}_run`);
  return `${texts.join(UNDEFINE)}void (*parsers[])(void) = { ${runners.join(', ')} };\n`;
}

export const requestOf = (parser: number, { bytes, whims, period }: Run) =>
  `${parser} ${period} ${whims.join() || '-'} ${Buffer.from(bytes).toString('hex') || '-'}\n`;

export type Runner = Awaited<ReturnType<typeof buildRunner>>;

/** Compiles the parsers. The function that it returns gives each request's log, up to the first that crashes. */
export async function buildRunner(parsers: Parser[], build: string) {
  const files = { ...RUNTIME_FILES, 'parsers.c': inOneFile(parsers) };
  const { folder } = await buildProgram(files, BUILDS[build]);
  return async (requests: { parser: Parser; run: Run }[]) => {
    const input = requests.map(({ parser, run }) => requestOf(parsers.indexOf(parser), run)).join('');
    const { stdout, stderr, status } = await execute(folder.pathOf('program'), [], folder, input);
    const logs = stdout.split('\n');
    const last = logs.pop();
    if (status === 0) return logs;
    const report = `\tFAULT the program ends early\n${stderr.slice(0, 3000)}`;
    return logs.length < requests.length ? [...logs, last + report] : logs.with(-1, logs.at(-1) + report);
  };
}
