import { declare } from '../../emit/c-text.js';
import { isIdentifier, toParserName } from '../../grammar/c-identifier.js';
import { isOn } from '../check-options.js';
import { isReference, type Parameter } from '../parameters.js';
import type { ImportPlan } from '../plan-import.js';

/** The member of the PCB that keeps a parameter of `yyparse`. */
export const memberOf = ({ name }: Parameter): string => `yy_${name}`;

/** Small macros of bison's skeleton that actions borrow. Each is defined only for a grammar that names it. */
const BORROWED_MACROS = [
  ['YYFPRINTF', ' fprintf'],
  ['YY_USE', '(value) ((void) (value))'],
  ['YYUSE', '(value) ((void) (value))'],
  ['YY_NULLPTR', ' NULL'],
  ['YY_', '(message) message'],
];

const declared = ({ before, name, after }: Parameter) => before + name + after;

/** The C by which the parser meets the rest of the program as bison's did. */
export class Interface {
  /** Of functions and variables, and of types. */
  readonly prefix: string;
  readonly typePrefix: string;
  readonly parserName: string;
  private readonly isPure: boolean;

  constructor(private readonly plan: ImportPlan) {
    const { options, source } = plan.file;
    this.typePrefix = (options.get('api.prefix')?.value ?? 'yy').toUpperCase();
    this.prefix = options.get('%name-prefix')?.value ?? options.get('api.prefix')?.value ?? 'yy';
    this.parserName = toParserName(`${this.prefix}_${source.name.replace(/^.*[\\/]|\.[^./\\]*$/g, '')}_grammar`);
    this.isPure = isOn(plan.file, 'api.pure');
  }

  /** What must come before the prologue: the other names that a prefix gives. */
  renames(): string[] {
    const { prefix, typePrefix, plan } = this;
    const variables = this.isPure ? [] : ['lval', 'char', 'nerrs', ...(plan.hasLocations ? ['lloc'] : [])];
    const types = typePrefix === 'YY' ? [] : ['STYPE', ...(plan.hasLocations ? ['LTYPE'] : [])];
    return [
      ...(plan.names.uses('YYBISON') ? ['#define YYBISON 30802'] : []),
      ...types.map((type) => `#define YY${type} ${typePrefix}${type}`),
      ...(prefix === 'yy' ? [] : ['parse', 'lex', 'error', 'debug', ...variables]).map(
        (name) => `#define yy${name} ${prefix}${name}`,
      ),
    ];
  }

  /** The types, variables and function of the header. */
  declarations(): string[] {
    const { prefix, typePrefix, plan } = this;
    const lower = plan.file.options.get('api.prefix')?.value ?? 'yy';
    const location = plan.file.options.get('api.location.type')?.value;
    const usualLocation = [
      `typedef struct ${typePrefix}LTYPE { int first_line, first_column, last_line, last_column; } ${typePrefix}LTYPE;`,
      `#define ${typePrefix}LTYPE_IS_TRIVIAL 1`,
    ];
    const locationType = location
      ? [`typedef ${declare(location, `${typePrefix}LTYPE`)};`]
      : this.unlessDeclared('LTYPE', usualLocation);
    const variables = [`extern ${typePrefix}STYPE ${prefix}lval;`, `extern ${typePrefix}LTYPE ${prefix}lloc;`];
    return [
      `typedef enum ${lower}tokentype ${lower}token_kind_t;`,
      ...this.unlessDeclared('STYPE', [`typedef ${this.valueType(`${typePrefix}STYPE`)};`]),
      ...(plan.hasLocations ? locationType : []),
      ...variables.slice(0, this.isPure ? 0 : plan.hasLocations ? 2 : 1),
      ...(isOn(plan.file, 'parse.trace') ? [`extern int ${prefix}debug;`] : []),
      `${this.signature(prefix)};`,
    ];
  }

  /** The members of the PCB. */
  members(): string[] {
    return this.plan.parseParameters.map((parameter) => `${asVariable(parameter, memberOf(parameter), true)};`);
  }

  /** The macros that say how to call `yylex` and `yyerror`, where the defaults will not do. */
  macros(): string[] {
    const { file, names, hasLocations, parseParameters, lexParameters } = this.plan;
    const location = this.isPure && hasLocations ? ['&yylloc'] : [];
    const passed = parseParameters.map(({ name }) => name);
    const forLex = [...(this.isPure ? ['&yylval'] : []), ...location, ...lexParameters.map(({ name }) => name)];
    const forError = [
      ...(passed.length > 0 || file.options.get('api.pure')?.value === 'full' ? location : []),
      ...passed,
    ];
    const locals = parseParameters.map((parameter) => {
      const member = `${isReference(parameter) ? '*' : ''}${names.macro('PCB')}.${memberOf(parameter)}`;
      return `${asVariable(parameter, parameter.name, false)} = ${member};`;
    });
    const trivial = `${this.typePrefix}LTYPE_IS_TRIVIAL`;
    const lines = [
      ...BORROWED_MACROS.map(([name, rest]) => names.uses(name) && `#ifndef ${name}\n#define ${name}${rest}\n#endif`),
      this.isPure && '#define YYPURE 1',
      isOn(file, 'parse.trace') && '#ifndef YYDEBUG\n#define YYDEBUG 1\n#endif',
      hasLocations && this.typePrefix !== 'YY' && `#ifdef ${trivial}\n#define YYLTYPE_IS_TRIVIAL 1\n#endif`,
      forLex.length > 0 && `#define ${names.macro('CALL_YYLEX')} yylex(${forLex.join(', ')})`,
      forError.length > 0 &&
        `#define ${names.macro('CALL_YYERROR')}(yymessage) yyerror(${forError.join(', ')}, yymessage)`,
      locals.length > 0 &&
        [
          `#define ${names.macro('PROCEDURE_LOCALS')}`,
          ...locals,
          passed.map((name) => `(void) ${name};`).join(' '),
        ].join(' \\\n  '),
    ];
    return lines.filter((line) => line !== false);
  }

  parseFunction(): string[] {
    const { parserName } = this;
    return [
      this.signature('yy'),
      '{',
      `  ${parserName}_pcb_type yypcb;`,
      ...this.plan.parseParameters.map(
        (each) => `  yypcb.${memberOf(each)} = ${isReference(each) ? '&' : ''}${each.name};`,
      ),
      `  return ${parserName}_run(&yypcb);`,
      '}',
    ];
  }

  private signature(prefix: string): string {
    return `int ${prefix}parse(${this.plan.parseParameters.map(declared).join(', ') || 'void'})`;
  }

  private unlessDeclared(suffix: string, lines: readonly string[]): string[] {
    const type = this.typePrefix + suffix;
    return [
      `#if !defined ${type} && !defined ${type}_IS_DECLARED`,
      ...lines,
      `#define ${type}_IS_DECLARED 1`,
      '#endif',
    ];
  }

  private valueType(name: string): string {
    const { file, names, types } = this.plan;
    const union = (body: string) =>
      `union ${file.options.get('api.value.union.name')?.value ?? name} {${body}} ${name}`;
    if (file.unions.length > 0) return union(file.unions.map(({ text }) => text).join('\n'));
    if (!types.tagsAreTypes) return declare(file.options.get('api.value.type.name')?.value ?? 'int', name);
    const symbols = [...new Set(file.symbols.values())];
    const tags = [...symbols, ...file.rules.flatMap(({ elements }) => elements.filter(({ action }) => action))];
    const members = tags.flatMap((each, index) => {
      const member = 'kind' in each && isIdentifier(each.name) ? names.of(each) : `yykind_${index}`;
      return 'tag' in each && each.tag !== undefined ? `  ${declare(each.tag, member)};\n` : [];
    });
    return union(`\n${members.join('')}`);
  }
}

/** A declaration for a variable that holds the parameter. An array is a pointer, and so is a reference in a member. */
function asVariable(parameter: Parameter, name: string, isMember: boolean): string {
  const { before, after } = parameter;
  const size = /^ ?\[[^\]]*\]/.exec(after)?.[0];
  if (size) return size === after ? `${before}*${name}` : `${before}(*${name})${after.slice(size.length)}`;
  if (!isMember) return before + name + after;
  if (isReference(parameter)) return `${before.replace(/& ?$/, '*')}${name}`;
  const pointer = before.lastIndexOf('*') + 1;
  return before.slice(0, pointer) + before.slice(pointer).replace(/\b(?:const|register)\b ?/g, '') + name + after;
}
