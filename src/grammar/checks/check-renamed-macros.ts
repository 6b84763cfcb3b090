import { type Diagnostic, diagnostic } from '../../diagnostics/diagnostic.js';
import { replaceWith } from '../../diagnostics/edits.js';
import { nearestName } from '../../diagnostics/nearest-name.js';
import type { Grammar } from '../grammar.js';
import { MACROS } from '../macro-names.js';

export function checkRenamedMacros({ syntax }: Grammar): Diagnostic[] {
  return syntax.attributes.flatMap((attribute) => {
    if (attribute.kind !== 'rename macro' || MACROS.includes(attribute.from.name)) return [];
    const { name, span } = attribute.from;
    const nearest = nearestName(name, MACROS);
    const message = `\`${name}\` is not a macro of the generated code${nearest ? `; did you mean \`${nearest}\`?` : ''}`;
    const fix = nearest ? `Write \`${nearest}\`.` : 'Write the standard name first, and the new name second.';
    return diagnostic('unknown-macro', span, message, { fix, quickFixes: replaceWith(span, nearest) });
  });
}
