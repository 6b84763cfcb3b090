import { indent } from '../../c-text.js';

export const LEAVE_CODE = 'goto ag_leave;';
const LABELS_IN_ROW = 10;

export function caseLabels(values: readonly string[]): string[] {
  const rows: string[] = [];
  for (let start = 0; start < values.length; start += LABELS_IN_ROW) {
    rows.push(`case ${values.slice(start, start + LABELS_IN_ROW).join(': case ')}:`);
  }
  return rows;
}

/** Longer chains of tests than this, gcc turns into a jump table. */
const TESTS_IN_CHAIN = 3;

/**
 * Tests of `variable`, one after another. On input that is hard to predict they beat a jump table, whose one branch is
 * both mispredicted more often and found to be so later.
 */
export function chainCode(
  variable: string,
  cases: readonly (readonly [test: string, statements: readonly string[]])[],
): string[] {
  const code: string[] = [];
  cases.forEach(([test, statements], index) => {
    if (index > 0 && index % TESTS_IN_CHAIN === 0) code.push(`AG_KEEP_TESTING(${variable});`);
    code.push(...ifCode(test, statements));
  });
  return code;
}

/** `if (test) …`, on one line where the statements are one line. */
export function ifCode(test: string, statements: readonly string[]): string[] {
  if (statements.length > 1) return [`if (${test}) {`, ...indent(statements), '}'];
  return [statements[0].startsWith('goto ') ? `if (${test}) ${statements[0]}` : `if (${test}) { ${statements[0]} }`];
}
