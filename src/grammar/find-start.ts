import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { oneEdit } from '../diagnostics/edits.js';
import { startOf } from '../diagnostics/source.js';
import type { Name, SyntaxFile } from '../syntax/syntax-file.js';
import type { Names } from './collect-names.js';
import type { Configuration } from './settings.js';

/** The name marked with `$`, or else the one that `grammar token` gives. */
export function findStart(
  syntax: SyntaxFile,
  names: Names,
  { settings, origins }: Configuration,
  diagnostics: Diagnostic[],
): Name | undefined {
  const [marked, ...others] = syntax.productions.flatMap(({ start }) => start ?? []);
  for (const other of others.filter(({ name }) => name !== marked.name)) {
    diagnostics.push(
      diagnostic(
        'several-start-symbols',
        other.span,
        `both \`${marked.name}\` and \`${other.name}\` are marked with \`$\``,
        {
          related: [{ message: 'the first mark', span: marked.span }],
          fix: 'Mark only the token that stands for the whole input.',
        },
      ),
    );
  }
  const { grammarToken } = settings;
  const start = marked ?? names.heads.get(grammarToken) ?? names.definitions.get(grammarToken)?.name;
  if (start === undefined) {
    const first = syntax.productions.at(0)?.names[0];
    const message = origins.grammarToken
      ? `the start symbol \`${grammarToken}\` has no rules`
      : 'the grammar has no start symbol';
    const fix = `Put \`$\` after the name that stands for the whole input, as in \`${first?.name ?? 'file'} $\`.`;
    const span = origins.grammarToken ?? first?.span ?? startOf(syntax.source);
    const quickFixes = first && oneEdit(`Start with \`${first.name}\``, { ...first.span, start: first.span.end }, ' $');
    diagnostics.push(diagnostic('no-start-symbol', span, message, { fix, quickFixes }));
  }
  return start;
}
