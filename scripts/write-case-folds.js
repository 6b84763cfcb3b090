// Rewrites src/grammar/case-folds.ts. A regular expression with the flags `iu` compares by Unicode's simple case
// folding, so this reads the folds out of Node. The table is committed, so that no build depends on Node's version.
import { writeFileSync } from 'node:fs';

const UNICODE = '17.0';
if (process.versions.unicode !== UNICODE) throw new Error(`Run this with a Node that has Unicode ${UNICODE}`);

const cased = [];
for (let code = 0x80; code <= 0x10ffff; code++) {
  const character = String.fromCodePoint(code);
  if (/\p{Changes_When_Casemapped}|\p{Changes_When_Casefolded}/u.test(character)) cased.push(character);
}
const allCased = cased.join('');

const runs = [];
for (const character of cased) {
  const alike = allCased.match(new RegExp(character, 'giu'));
  const upper = alike.includes(alike[0].toUpperCase()) ? alike[0].toUpperCase() : alike[0];
  const code = character.codePointAt(0);
  const distance = upper.codePointAt(0) - code;
  if (distance === 0) continue;
  const run = runs.at(-1);
  const step = run && code - run.high;
  if (run?.distance === distance && (run.low === run.high ? step <= 2 : step === run.step)) {
    Object.assign(run, { high: code, step });
  } else runs.push({ low: code, high: code, step: 1, distance });
}

const hex = (code) => `0x${code.toString(16)}`;
const rows = [];
for (let start = 0; start < runs.length; start += 4) {
  const row = runs
    .slice(start, start + 4)
    .map((run) => `[${hex(run.low)}, ${hex(run.high)}, ${run.step}, ${run.distance}],`);
  rows.push(`  ${row.join(' ')}`);
}
writeFileSync(
  new URL('../src/grammar/case-folds.ts', import.meta.url),
  `// Written by scripts/write-case-folds.js.

/** Unicode ${UNICODE}'s simple case folding beyond ASCII: each \`step\`th code of a run lies \`distance\` from its capital. */
// biome-ignore format: a table
export const CASE_FOLDS: readonly (readonly [low: number, high: number, step: number, distance: number])[] = [
${rows.join('\n')}
];
`,
);
