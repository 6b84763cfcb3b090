import type { Problems } from './problems.js';
import type { YaccFile } from './yacc-file.js';

const ANY = /^/;
const SWITCH = /^(?:true|false|)$/;

/** The values of each option that can come across, and what to say of the others. */
const OPTIONS = new Map<string, readonly [RegExp, why?: string]>([
  ['%glr-parser', [/(?!)/, 'agcl makes no GLR parsers']],
  ['%language', [/^c$/i, 'only the skeleton for C can be imported, though its actions may be C++']],
  ['%skeleton', [/^(?:\.\/)?yacc\.c$/, 'only the skeleton `yacc.c` can be imported, though its actions may be C++']],
  ['api.header.include', [ANY]],
  ['api.location.type', [/\S/]],
  ['api.prefix', [/^[A-Za-z_]\w*$/]],
  ['%name-prefix', [/^[A-Za-z_]\w*$/]],
  ['api.pure', [/^(?:true|false|full|)$/]],
  ['api.push-pull', [/^pull$/, 'an imported parser calls `yylex`; to push tokens, use `event driven` afterwards']],
  ['api.symbol.prefix', [ANY]],
  ['api.token.prefix', [/^\w*$/]],
  ['api.token.raw', [SWITCH]],
  ['api.value.type', [/^union(?:-directive)?$/, 'a value is a union, or a type in braces']],
  ['api.value.type.name', [/\S/]],
  ['api.value.union.name', [/^\w+$/]],
  ['lr.default-reduction', [/^(?:most|consistent)$/, 'a state that can only reduce always does so without reading']],
  ['lr.keep-unreachable-state', [SWITCH]],
  ['lr.type', [/^(?:lalr|ielr)$/, 'write `ielr`, which accepts the same inputs']],
  ['parse.assert', [SWITCH]],
  ['parse.error', [/^(?:simple|verbose|detailed)$/, 'messages are worded as for `simple`, `verbose` or `detailed`']],
  ['parse.lac', [/^none$/, 'a syntax error is found after the default reductions, as without it']],
  ['parse.trace', [SWITCH]],
]);

export const isOn = ({ options }: YaccFile, name: string): boolean => (options.get(name)?.value ?? 'false') !== 'false';

/** Reports each option that cannot come across. */
export function checkOptions(file: YaccFile, problems: Problems): void {
  for (const [name, { value, span }] of file.options) {
    const [allowed, why] = OPTIONS.get(name) ?? (name.startsWith('%') ? [ANY] : []);
    const written = `${name.startsWith('%') ? name : `%define ${name}`} ${value}`.trim();
    if (allowed?.test(value)) continue;
    if (allowed && !why) problems.fault(span, `\`${name}\` cannot be \`${value}\``);
    else
      problems.report(
        'cannot-import',
        span,
        `\`${written}\` cannot come across: ${why ?? 'a parser in C has no such variable'}`,
      );
  }
  const type = file.options.get('api.value.type.name') ?? file.options.get('api.value.type');
  if (type && type.value !== 'union-directive' && file.unions.length > 0)
    problems.fault(type.span, '`%union` and `api.value.type` both give the type of values');
  const trace = file.options.get('parse.trace');
  if (trace && isOn(file, 'parse.trace')) {
    const fix = 'To watch a parse, set `debug` in the grammar: `yydebug` then turns it on.';
    problems.report('not-imported', trace.span, "bison's tracing is left out, and `yydebug` does nothing", fix);
  }
}
