import { type Diagnostic, diagnostic } from '../../diagnostics/diagnostic.js';
import { byDefining } from '../../syntax/add-statements.js';
import type { Grammar } from '../grammar.js';

/** A grammar has one way to recover from errors, and that needs to know where the input ends. */
export function checkRecovery({ tokens, error, hasEof, settings, origins, syntax }: Grammar): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const { errorToken, eofToken, pointerInput } = settings;
  const byError = error === undefined ? undefined : tokens[error].span;
  const automatic = settings.autoResynch ? origins.autoResynch : undefined;
  if (byError && automatic) {
    const message = `\`auto resynch\` has no effect, because the grammar recovers by \`${errorToken}\``;
    const related = [{ message: `\`${errorToken}\` is used here`, span: byError }];
    const fix = `Remove \`auto resynch\`, or the rules that use \`${errorToken}\`.`;
    diagnostics.push(diagnostic('two-recoveries', automatic, message, { related, fix }));
  }
  const span = byError ?? automatic;
  if (span && !hasEof) {
    const means = byError ? errorToken : 'auto resynch';
    const message = `recovery by \`${means}\` cannot tell where the input ends, because there is no set \`${eofToken}\``;
    const isTaken = [
      ...syntax.productions.flatMap(({ names }) => names),
      ...syntax.definitions.map(({ name }) => name),
    ].some(({ name }) => name === eofToken);
    const definition = `${eofToken} = ${pointerInput ? 0 : -1}`;
    const fix = `Define \`${definition}\`, or name your own end of input with \`eof token\`.`;
    diagnostics.push(
      diagnostic('recovery-without-eof', span, message, {
        fix,
        quickFixes: isTaken ? [] : byDefining(syntax.source, definition),
      }),
    );
  }
  return diagnostics;
}
