import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../programs.js';
import type { Workshop } from '../workshop.js';
import { vocabulary } from './names.js';
import { fill, type Random } from './random.js';

const STB_FOLDER = '/usr/include/stb';
const STB_LIBRARIES = ['image', 'image_write', 'truetype'];

/** Plain C11 with no extensions, whatever the system's headers hold. */
const PREPROCESS = [
  ...['-E', '-P', '-w', '-std=c11', '-U__GNUC__', '-D__builtin_va_list=char', '-D__attribute__(x)='],
  ...['-D__builtin_va_arg(list,type)=((type)list)', '-D__builtin_offsetof(type,member)=sizeof(type)'],
  ...['-D__alignof__=_Alignof', '-DSTBI_NO_SIMD'],
];

/** The path of three real libraries, preprocessed, where Debian's libstb-dev is installed. */
export function stbLibraries(workshop: Workshop): string | undefined {
  const header = (name: string) => join(STB_FOLDER, `stb_${name}.h`);
  if (!STB_LIBRARIES.map(header).every(existsSync)) return undefined;
  const include = (name: string) => `#define STB_${name.toUpperCase()}_IMPLEMENTATION\n#include "${header(name)}"\n`;
  const source = workshop.input('stb.c', () => STB_LIBRARIES.map(include).join(''));
  return workshop.input('stb.i', () => run([workshop.compiler, ...PREPROCESS, source], workshop.folder).output);
}

const TYPES = ['int', 'int', 'unsigned char', 'const char', 'long', 'float', 'double', 'void'];
const OPERATORS = ['+', '+', '-', '*', '/', '%', '==', '!=', '<', '>=', '&&', '||', '&', '|', '<<', '>>'];

/** Preprocessed C: type definitions, then indented functions. */
export function cProgram(random: Random, size: number): string {
  const { name, prose, number, list } = vocabulary(random);
  const typeNames = random.some(20, 20, () => `${random.word(6)}_t`).map((each, index) => `${each}${index}`);
  const type = () => `${random.pick(random.chance(0.7) ? TYPES : typeNames)} ${random.chance(0.3) ? '*' : ''}`;
  const call = (depth: number) => `${name()}(${list(0, 3, () => expression(depth + 1))})`;

  function place(depth: number): string {
    if (depth > 2 || random.chance(0.65)) return name();
    return place(depth + 1) + (random.chance(0.6) ? random.pick(['->', '.']) + name() : `[${expression(depth + 1)}]`);
  }

  function operand(depth: number): string {
    const kind = random.next();
    if (kind < 0.55) return place(depth);
    if (kind < 0.78) return number();
    if (kind < 0.82 || depth > 2) return random.chance(0.5) ? `"${prose(5)}\\n"` : "'x'";
    if (kind < 0.88) return call(depth);
    if (kind < 0.94) return random.pick(['-', '!', '*', '&', `(${type()}) `]) + place(depth);
    return `(${expression(depth + 1)})`;
  }

  function expression(depth = 0): string {
    const operands = [operand(depth)];
    while (random.chance(0.35)) operands.push(random.pick(OPERATORS), operand(depth));
    return operands.join(' ');
  }

  function statement(indent: string): string {
    const kind = random.next() * (indent.length < 16 ? 1 : 0.75);
    if (kind < 0.15) return `${type()}${name()} = ${expression()};`;
    if (kind < 0.5) return `${place(0)} ${random.pick(['=', '=', '=', '+=', '|='])} ${expression()};`;
    if (kind < 0.65) return `${call(0)};`;
    if (kind < 0.75) return random.chance(0.8) ? `return ${expression()};` : 'break;';
    if (kind < 0.9) return `if (${expression()}) ${block(indent)}${random.chance(0.3) ? ` else ${block(indent)}` : ''}`;
    return `${kind < 0.97 ? `for (i = 0; i < ${operand(1)}; ++i)` : `while (${expression()})`} ${block(indent)}`;
  }

  function block(outer: string): string {
    const indent = `${outer}    `;
    return `{\n${random.some(1, outer ? 3 : 8, () => `${indent}${statement(indent)}\n`).join('')}${outer}}`;
  }

  const members = () => random.some(1, 6, () => `    ${random.pick(TYPES)} ${name()};\n`).join('');
  return [
    ...typeNames.map((each) => `typedef struct {\n${members()}} ${each};\n`),
    ...fill(size, () => `static ${type()}${name()}(${list(1, 4, () => type() + name())})\n${block('')}\n`),
  ].join('');
}
