import { type Case, generateParsers, ORACLE, type Run } from './cases.js';
import { compare, type Difference } from './compare.js';
import { buildRunner, type Runner } from './program.js';

export type Failure = Difference & { each: Case };

const MOST_ROUNDS = 60;

/** The items without each of their pieces of `size`. */
function withoutPieces<T>(items: T[], size: number, step = size) {
  return Array.from({ length: Math.ceil(items.length / step) }, (_, index) => items.toSpliced(index * step, size));
}

/** Simpler runs, the simplest first. */
function simplerRuns(run: Run): Run[] {
  const bytes = [...run.bytes];
  const sizes = [1, 2, 3, 4, 6, 8, 12, 16, 32, 64, 128, 256, 512, 1024].filter((size) => size <= bytes.length);
  const stepOf = (size: number) => Math.ceil(bytes.length < 60 ? 1 : Math.max(size / 2, bytes.length / 80));
  const shorter = sizes.flatMap((size) => withoutPieces(bytes, size, stepOf(size)));
  const periods = [...new Set([run.period, Math.min(run.period, 1), Math.max(run.period - 1, 0)])];
  return [
    ...withoutPieces(run.whims, 1).map((whims) => ({ ...run, whims })),
    ...shorter
      .sort((a, b) => a.length - b.length)
      .flatMap((each) => periods.map((period) => ({ ...run, period, bytes: Uint8Array.from(each) }))),
  ];
}

async function findAgain(runner: Runner, { engine, against }: Failure, each: Case, runs: Run[]) {
  const found = await compare(runner, [{ ...each, runs }]);
  return found.find((other) => other.engine === engine && other.against === against);
}

async function shrinkRun(runner: Runner, failure: Failure) {
  let smallest = failure;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const smaller = await findAgain(runner, failure, failure.each, simplerRuns(smallest.run));
    if (!smaller) break;
    smallest = smaller;
  }
  return smallest;
}

/** Leaves out settings and rules, in ever smaller pieces, for as long as the same run still fails. */
async function shrinkGrammar(failure: Failure, build: string, mostTries: number) {
  let smallest = { failure, runner: undefined as Runner | undefined };
  let tries = 0;
  const attempt = async (source: Case['source']) => {
    tries++;
    const generated = generateParsers(source, failure.engine === ORACLE ? [] : [failure.engine]);
    const runner = generated.parsers && (await buildRunner(generated.parsers, build).catch(() => undefined));
    const found =
      runner && (await findAgain(runner, failure, { ...failure.each, ...generated, source }, [failure.run]));
    if (found) smallest = { failure: found, runner };
    return found;
  };
  for (let size = failure.each.source.lines.length >> 2; size > 0; size >>= 1) {
    for (const part of ['lines', 'settings'] as const) {
      // The first line defines eof.
      for (let at = smallest.failure.each.source[part].length - size; at >= Number(part === 'lines'); at -= size) {
        const { source } = smallest.failure.each;
        if (tries < mostTries) await attempt({ ...source, [part]: source[part].toSpliced(at, size) });
      }
    }
  }
  return smallest;
}

/** The same failure on a shorter input and a smaller grammar, for which at most `mostTries` others are compiled. */
export async function shrink(runner: Runner, failure: Failure, build: string, mostTries: number) {
  const { each, engine } = failure;
  const parsers = each.parsers.filter((parser) => [ORACLE, engine].includes(parser.engine));
  const alone = await findAgain(runner, failure, { ...each, parsers }, [failure.run]);
  if (!alone) return { ...failure, needsEarlierRuns: true };
  const smaller = await shrinkGrammar(await shrinkRun(runner, alone), build, mostTries);
  return smaller.runner ? shrinkRun(smaller.runner, smaller.failure) : smaller.failure;
}
