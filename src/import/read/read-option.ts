import { nearestName } from '../../diagnostics/nearest-name.js';
import { type Span, textOf } from '../../diagnostics/source.js';
import type { Reading } from './reading.js';

/** Directives that stand alone, and what `%define` calls those that it has replaced. */
const FLAGS = new Map<string, readonly [name: string, value: string] | undefined>([
  ['%debug', ['parse.trace', '']],
  ['%default-prec', undefined],
  ['%error-verbose', ['parse.error', 'verbose']],
  ['%fixed-output-files', ['%yacc', '']],
  ['%glr-parser', undefined],
  ['%locations', undefined],
  ['%no-default-prec', undefined],
  ['%no-lines', undefined],
  ['%nondeterministic-parser', ['%glr-parser', '']],
  ['%pure-parser', ['api.pure', '']],
  ['%token-table', undefined],
  ['%verbose', undefined],
  ['%yacc', undefined],
]);
const WITH_STRING = ['%file-prefix', '%language', '%name-prefix', '%output', '%require', '%skeleton'];
const WITH_NUMBER = ['%expect', '%expect-rr'];
const OTHERS = [
  '%code',
  '%define',
  '%destructor',
  '%left',
  '%nonassoc',
  '%right',
  '%start',
  '%token',
  '%type',
  '%union',
];

/** Reads what follows a directive that only sets something. */
export function readOption({ file, scanner, symbols }: Reading, directive: string, span: Span): void {
  const set = (name: string, value: string) => file.options.set(name, { value, span });
  if (FLAGS.has(directive)) set(...(FLAGS.get(directive) ?? [directive, '']));
  else if (WITH_NUMBER.includes(directive)) set(directive, scanner.expect('a number', 'number').text);
  else if (WITH_STRING.includes(directive)) {
    scanner.take('=');
    set(directive, symbols.textOf(scanner.expect('a string', 'string')));
  } else if (directive === '%defines' || directive === '%header') {
    const name = scanner.take('string');
    if (name) set('%header', symbols.textOf(name));
  } else if (directive === '%define') {
    const name = scanner.expect("a variable's name", 'name', 'string');
    const value = scanner.take('name', 'string', 'code');
    const variable = name.text.replaceAll('"', '').replaceAll('_', '-');
    const text = value?.kind === 'string' ? symbols.textOf(value) : (value?.text.trim() ?? '');
    // In braces, even `union` is the name of a type.
    const key = variable === 'api.value.type' && value?.kind === 'code' ? 'api.value.type.name' : variable;
    const earlier = file.options.get(key);
    if (earlier && earlier.value !== text && !textOf(earlier.span).startsWith('%'))
      scanner.problems.fault(name.span, `\`${variable}\` is already defined, with another value`);
    file.options.set(key, { value: text, span: name.span });
  } else {
    const nearest = nearestName(directive, [...FLAGS.keys(), ...WITH_STRING, ...WITH_NUMBER, ...OTHERS]);
    const fix = nearest && `Did you mean \`${nearest}\`?`;
    scanner.problems.giveUp('bad-yacc', span, `\`${directive}\` is not a declaration of yacc or bison`, fix);
  }
}
