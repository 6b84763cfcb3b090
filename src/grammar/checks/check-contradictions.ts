import { type Diagnostic, diagnostic } from '../../diagnostics/diagnostic.js';
import { impliedSettings } from '../imply-settings.js';
import { PARAMETERS } from '../parameters.js';
import type { Configuration, Settings } from '../settings.js';

const FILE_WRITERS = [
  ['ruleCoverage', 'rule coverage'],
  ['errorTrace', 'error trace'],
] as const;

/** Settings that cannot hold together. */
export function checkContradictions({ settings, origins }: Configuration): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const report = (keys: readonly (keyof Settings)[], message: string, fix: string): void => {
    const [span, ...others] = keys.flatMap((key) => origins[key] ?? []);
    const related = others.map((other) => ({ message: 'the other setting', span: other }));
    diagnostics.push(diagnostic('contradictory-settings', span, message, { related, fix }));
  };
  if (settings.chunkedInput && settings.inputValues) {
    report(
      ['chunkedInput', 'inputValues'],
      '`chunked input` and `input values` cannot both be on',
      'A chunk holds only bytes. Use `event driven` to give each one a value.',
    );
  }
  if (settings.chunkedInput && settings.pointerInput) {
    report(
      ['chunkedInput', 'pointerInput'],
      '`chunked input` and `pointer input` cannot both be on',
      'Keep `chunked input` to parse text as it arrives, or `pointer input` to parse text that is all in memory.',
    );
  } else if (settings.eventDriven && settings.pointerInput) {
    report(
      ['eventDriven', 'pointerInput'],
      '`event driven` and `pointer input` cannot both be on',
      'Keep `event driven` to push characters one by one, or `pointer input` to parse text in memory.',
    );
  }
  if (settings.boundedInput && !settings.pointerInput) {
    report(
      ['boundedInput', 'pointerInput'],
      '`bounded input` needs `pointer input`',
      settings.eventDriven ? 'Remove `bounded input`.' : 'Add `pointer input`.',
    );
  }
  if (settings.growableStack && origins.parserStackSize && settings.parserStackLimit < settings.parserStackSize) {
    report(
      ['parserStackLimit', 'parserStackSize'],
      `\`parser stack limit\` (${settings.parserStackLimit}) is below \`parser stack size\` (${settings.parserStackSize})`,
      'Raise the limit, or lower the size.',
    );
  }
  const { by, values } = impliedSettings(settings);
  for (const { key, name } of PARAMETERS) {
    if (!key || !(key in values) || settings[key] === values[key]) continue;
    const switchName = by === 'yaccInterface' ? 'yacc interface' : 'yacc parsing';
    report([key, by], `\`${switchName}\` decides \`${name}\` for itself`, `Remove one of the two.`);
  }
  for (const [key, name] of FILE_WRITERS) {
    if (!settings.freestanding || !settings[key]) continue;
    report(
      [key, 'freestanding'],
      `\`${name}\` writes a file, which a \`freestanding\` parser cannot do`,
      `Turn \`${name}\` off, or build without \`freestanding\` to use it.`,
    );
  }
  return diagnostics;
}
