import { terminalOfCode } from '../../analysis/select-keywords.js';
import { type Diagnostic, diagnostic } from '../../diagnostics/diagnostic.js';
import { type Span, textOf } from '../../diagnostics/source.js';
import type { CCode, Expression } from '../../syntax/syntax-file.js';
import { codeOf } from '../character-codes.js';
import type { Grammar } from '../grammar.js';

function tokenOf(grammar: Grammar, listed: Expression): number | undefined {
  if (listed.kind === 'character')
    return terminalOfCode(grammar, codeOf(listed.character, grammar.settings)) || undefined;
  return listed.kind === 'name' ? grammar.names.get(listed.name) : undefined;
}

/** By token: the code of the last `discard` statement that lists it. */
export function discardedTokens(grammar: Grammar): Map<number, CCode> {
  const codes = new Map<number, CCode>();
  for (const attribute of grammar.syntax.attributes) {
    if (attribute.kind !== 'discard') continue;
    for (const token of attribute.tokens.flatMap((listed) => tokenOf(grammar, listed) ?? []))
      codes.set(token, attribute.code);
  }
  return codes;
}

/** With `yacc interface` the input is one token's code at a time, and `discard` is the one way to free a value. */
export function checkYacc(grammar: Grammar): Diagnostic[] {
  const { syntax, settings, origins, tokens } = grammar;
  const diagnostics: Diagnostic[] = [];
  const refuse = (span: Span, message: string, fix: string) =>
    diagnostics.push(diagnostic('bad-attribute', span, message, { fix }));
  for (const attribute of syntax.attributes) {
    const { kind, span } = attribute;
    if (settings.yaccInterface && ['scan', 'disregard', 'destructor', 'wrapper'].includes(kind)) {
      const fix =
        kind === 'destructor' ? 'Use `discard`.' : 'Write `yacc parsing` in its place, and call the parser yourself.';
      refuse(span, `\`${kind}\` cannot be used with \`yacc interface\``, fix);
    }
    if (kind !== 'discard') continue;
    if (!settings.yaccInterface)
      refuse(span, '`discard` needs `yacc interface`', 'Write `destructor (type) = function`.');
    for (const listed of attribute.tokens.filter((each) => tokenOf(grammar, each) === undefined))
      refuse(
        listed.span,
        `\`${textOf(listed.span)}\` is not a token of this grammar`,
        'List names and single characters.',
      );
  }
  const { yaccInterface: origin } = origins;
  if (!settings.yaccInterface || !origin || grammar.lexicon) return diagnostics;
  const keyword = tokens.find(({ kind }) => kind === 'keyword');
  if (keyword?.span)
    refuse(
      keyword.span,
      'a keyword cannot be used with `yacc interface`',
      'Name the token that `yylex` returns for it.',
    );
  if (!grammar.hasEof || grammar.endCode !== 0)
    refuse(
      origin,
      `with \`yacc interface\`, \`${settings.eofToken}\` must be 0`,
      `Define \`${settings.eofToken} = 0\`.`,
    );
  return diagnostics;
}
