import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import { CASES } from './inputs/cases.js';
import type { Workload } from './inputs/catalogue.js';
import { Random } from './inputs/random.js';
import { BenchFailure } from './programs.js';
import type { Contender, Workshop } from './workshop.js';

/** For one contender on one input in one round. */
const SECONDS = 0.04;
const TIMEOUT_SECONDS = 30;

/** The best speed of repeated parses in MB/s, and what the parse counted or `rejected`. */
export function drive({ name, program }: Contender, path: string, seconds = SECONDS) {
  const done = spawnSync(program, [path, String(seconds)], { encoding: 'utf8', timeout: TIMEOUT_SECONDS * 1000 });
  const [, speed, result] = /^(\S+) (.*)/.exec(done.stdout ?? '') ?? [];
  if (done.error || result === undefined || (done.status !== 0 && done.status !== 1)) {
    const reason = done.error?.message ?? `ended with ${done.signal ?? done.status}`;
    throw new BenchFailure(`${name} on ${basename(path)}: ${reason}`);
  }
  return { speed: Number(speed), result };
}

/** Fails unless all contenders accept the file with equal results or, if it is not `valid`, all reject it. */
export function checkAgreement(contenders: readonly Contender[], path: string, valid: boolean, label: string): void {
  const results = contenders.map((contender) => drive(contender, path, 0).result);
  if (new Set(results).size === 1 && (results[0] !== 'rejected') === valid) return;
  const lines = contenders.map(({ name }, index) => `\n  ${name}: ${results[index]}`);
  throw new BenchFailure(`${label} should be ${valid ? 'accepted with equal results' : 'rejected'}:${lines.join('')}`);
}

/** Fails unless all contenders accept and reject the workload's short texts alike. */
export function checkCases(workshop: Workshop, workload: Workload, contenders: readonly Contender[]): void {
  const { valid, invalid, reserved = [] } = CASES[workload];
  const scanning = contenders.filter(({ name }) => !name.includes('characters'));
  for (const [index, text] of [...valid, ...invalid, ...reserved].entries()) {
    const path = workshop.input(`${workload}-case-${index}`, () => Buffer.from(text, 'latin1'));
    const label = JSON.stringify(text.slice(0, 60));
    checkAgreement(reserved.includes(text) ? scanning : contenders, path, valid.includes(text), label);
  }
}

/** Each contender's best speed in MB/s. A busy neighbour only slows a run, so the best repeats where a median does not. */
export function race(contenders: readonly Contender[], path: string, rounds: number): number[] {
  checkAgreement(contenders, path, true, basename(path));
  const best = contenders.map(() => 0);
  const random = new Random(1);
  for (let round = 0; round < rounds; round++) {
    // Shuffled, so that no contender always lands on the same core.
    for (const index of random.sample([...contenders.keys()], contenders.length)) {
      best[index] = Math.max(best[index], drive(contenders[index], path).speed);
    }
  }
  return best;
}
