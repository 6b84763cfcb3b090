import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { terminalsWithAction } from '../../src/analysis/parse-tables.js';
import { importGrammar } from '../../src/import/import-grammar.js';
import { study } from '../../src/pipeline.js';
import { Interpreter } from '../../src/trace/interpreter.js';
import { makeDice } from '../engines/random/dice.js';
import { buildProgram, generate } from '../support/compile-c.js';
import { projectPath } from '../support/folders.js';
import { findTool } from '../support/tools.js';
import { randomYacc } from './random-yacc.js';
import { bison, bisonFiles } from './support.js';

// For a longer run, set AGCL_SEED and AGCL_YACC_GRAMMARS.
const FIRST_SEED = Number(process.env.AGCL_SEED ?? 1);
const COUNT = Number(process.env.AGCL_YACC_GRAMMARS ?? 20);
const ENGINES = ['direct', 'compact'];
const tcc = findTool('tcc');

/** Grammars from `seed` on, but for those on which bison's parser could go round for ever. */
async function makeCases(seed: number, count: number) {
  const cases = [];
  for (; cases.length < count; seed++) {
    const steers = seed % 3 !== 0;
    const { text, inputs } = randomYacc(makeDice(seed), steers);
    const { grammar, diagnostics } = importGrammar({ name: 'ours.y', content: text('ours_') });
    if (diagnostics.some(({ message }) => message.includes('the parser would loop'))) continue;
    expect(grammar, `${diagnostics.map(({ message }) => message)}\n${text('ours_')}`).toBeDefined();
    const { tables } = study({ name: 'ours.syn', content: grammar.text }, { unread: ['conflict'] }).analysis;
    // In a state that `%nonassoc` has left with no action at all, bison fails without reading, again and again.
    const isDead = ({ defaultRule }, state) => defaultRule < 0 && terminalsWithAction(tables, state).length === 0;
    if (tables.decisions.some(isDead)) continue;
    const conflicts = diagnostics.find(({ code }) => code === 'conflict')?.message;
    cases.push({ seed, steers, text, inputs, tables, conflicts, syn: grammar.text });
  }
  return Promise.all(
    cases.map(async (each) => ({ ...each, ...(await bisonFiles(each.text(`b${each.seed}_`), `b${each.seed}`)) })),
  );
}

/** For each case, what bison's parser and each of ours print for each input. */
async function runAll(cases, options) {
  const files = Object.fromEntries(
    ['main.c', 'runtime.h'].map((name) => [name, readFileSync(projectPath('test/import', name))]),
  );
  const parsers: string[] = [];
  let lines = '';
  for (const { seed, syn, inputs, files: theirs } of cases) {
    Object.assign(files, theirs);
    for (const engine of ENGINES) {
      const text = syn.replaceAll('ours_', `${engine}${seed}_`).replaceAll('OURS_', `${engine.toUpperCase()}${seed}_`);
      Object.assign(files, generate(`${engine}${seed}`, text, [`engine = ${engine}`, 'max conflicts = 0']));
    }
    for (const prefix of ['b', ...ENGINES]) {
      lines += inputs.map((codes) => `${[parsers.length, codes.length, ...codes].join(' ')}\n`).join('');
      parsers.push(`${prefix}${seed}_parse`);
    }
  }
  files['parsers.h'] =
    `int ${parsers.map((name) => `${name}(void)`)};\nstatic int (*const parsers[])(void) = {${parsers}};\n`;
  const printed = (await (await buildProgram(files, options)).run([], lines)).stdout.split('\n');
  return cases.map(({ inputs }) => [0, ...ENGINES].map(() => printed.splice(0, inputs.length)));
}

/** The two stacks overflow at much the same depth, but not at the very same. */
const events = (line: string) => (line.endsWith('result 2') ? ['result 2'] : line.split('|'));

function expectSameEvents(cases, printed) {
  for (const [index, { seed, text, inputs }] of cases.entries()) {
    const [theirs, ...ours] = printed[index];
    for (const [engine, lines] of ours.entries()) {
      const input = lines.findIndex((line, at) => `${events(line)}` !== `${events(theirs[at])}`);
      const place = `seed ${seed}, ${ENGINES[engine]} engine, tokens ${inputs[input]}\n${text('yy')}`;
      if (input >= 0) expect(events(lines[input]), place).toEqual(events(theirs[input]));
    }
  }
}

/** The tokens at which the interpreter reports errors, by their number from 1, and how it ends. */
function interpret(tables, codes: number[]) {
  const errors: number[] = [];
  const error = () => errors.push(interpreter.input.offset + 1);
  const interpreter = new Interpreter(
    tables,
    Uint8Array.from(codes, (code) => code & 0xff),
    { error },
  );
  return { errors, result: interpreter.run() };
}

test.skipIf(!bison)(
  'imported parsers read, act, report and recover exactly as those of bison do',
  { timeout: 600_000 },
  async () => {
    const cases = await makeCases(FIRST_SEED, COUNT);
    const printed = await runAll(cases, { compiler: tcc && 'tcc', sanitize: false, strict: false });
    expectSameEvents(cases, printed);

    const all = printed.flatMap(([theirs]) => theirs);
    for (const sign of [/result 0/, /result 1/, /expecting/, /discard/, /syntax error.*syntax error.*result 0/])
      expect(all.filter((line) => sign.test(line)).length, `${sign}`).toBeGreaterThan(5);

    for (const { seed, conflicts, warnings } of cases) {
      const [shifts, reductions] = ['shift', 'reduce'].map(
        (kind) => new RegExp(`(\\d+) ${kind}/reduce`).exec(warnings)?.[1] ?? 0,
      );
      const expected = `the grammar has ${shifts} shift/reduce and ${reductions} reduce/reduce conflicts`;
      expect(conflicts, `seed ${seed}`).toBe(shifts || reductions ? expected : undefined);
    }

    // A trace reads bytes and runs no action, so it gets the named tokens as small codes, and grammars that do not steer.
    for (const [index, { seed, steers, syn, inputs }] of cases.entries()) {
      if (steers) continue;
      const content = syn.replace(/(?<="invalid token",\s+)A,/, 'A = 2,');
      const { tables } = study({ name: 'ours.syn', content }, { unread: ['conflict'] }).analysis;
      for (const [at, codes] of inputs.entries()) {
        const line = printed[index][0][at];
        if (codes.includes(256) || line.endsWith('result 2') || events(line).length > 400) continue;
        const errors = [...line.matchAll(/syntax error[^|]*? (\d+) 0 0\|/g)].map(([, token]) => Number(token));
        const result = line.endsWith('result 0') ? 'accepted' : 'rejected';
        expect(interpret(tables, codes), `seed ${seed}, tokens ${codes}`).toEqual({ errors, result });
      }
    }
  },
);

test.skipIf(!bison)('and they do so under the sanitizers', async () => {
  const cases = await makeCases(FIRST_SEED + 1000, 2);
  expectSameEvents(cases, await runAll(cases, { strict: false }));
});
