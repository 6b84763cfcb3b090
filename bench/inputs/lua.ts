import { vocabulary } from './names.js';
import { fill, type Random } from './random.js';

const OPERATORS = ['+', '+', '-', '*', '/', '%', '..', '..', '==', '==', '~=', '<', '<=', '>', '>=', 'and', 'or'];
const LIBRARY = ['string.format', 'table.insert', 'table.concat', 'math.floor', 'type', 'tostring', 'assert', 'error'];

/** Indented functions, methods and tables, with comments of both kinds. */
export function luaModules(random: Random, size: number): string {
  const { name, prose, number, list } = vocabulary(random);
  const string = () => (random.chance(0.7) ? `"${prose(4)}${random.pick(['', '', '', '\\n'])}"` : `'${prose(2)}'`);

  function variable(depth: number): string {
    if (depth > 2 || random.chance(0.65)) return random.chance(0.1) ? `self.${name()}` : name();
    return variable(depth + 1) + (random.chance(0.7) ? `.${name()}` : `[${expression(depth + 1)}]`);
  }

  function call(depth: number): string {
    const callee = random.chance(0.3) ? random.pick(LIBRARY) : variable(depth + 1);
    return `${callee}${random.chance(0.2) ? `:${name()}` : ''}(${list(0, 3, () => expression(depth + 1))})`;
  }

  function field(depth: number): string {
    return random.pick(['', '', `${name()} = `, `${name()} = `, `[${string()}] = `]) + expression(depth + 1);
  }

  function operand(depth: number): string {
    const kind = random.next() * (depth > 2 ? 0.8 : 1);
    if (kind < 0.5) return variable(depth);
    if (kind < 0.62) return number();
    if (kind < 0.74) return string();
    if (kind < 0.8) return random.pick(['true', 'false', 'nil']);
    if (kind < 0.9) return call(depth);
    if (kind < 0.94) return random.pick(['not ', 'not ', '#', '-']) + variable(depth);
    return kind < 0.97 ? `{${list(0, 4, () => field(depth))}}` : `(${expression(depth + 1)})`;
  }

  function expression(depth = 0): string {
    const operands = [operand(depth)];
    while (random.chance(0.25)) operands.push(random.pick(OPERATORS), operand(depth));
    return operands.join(' ');
  }

  function statement(indent: string): string {
    const kind = random.next() * (indent.length < 8 ? 1 : 0.72);
    const body = () => block(indent);
    if (kind < 0.27) return `local ${list(1, random.pick([1, 1, 3]), name)} = ${expression()}`;
    if (kind < 0.52) return `${variable(0)} = ${expression()}`;
    if (kind < 0.72) return call(0);
    if (kind < 0.89) {
      const branches = random.some(1, random.pick([1, 1, 3]), () => `${expression()} then${body()}`);
      return `if ${branches.join('elseif ')}${random.chance(0.3) ? `else${body()}` : ''}end`;
    }
    if (kind < 0.93) return `for _, ${name()} in ${random.pick(['pairs', 'ipairs'])}(${variable(1)}) do${body()}end`;
    if (kind < 0.96) return `for i = 1, #${variable(1)} do${body()}end`;
    if (kind < 0.975) return `while ${expression()} do${body()}end`;
    if (kind < 0.98) return `repeat${body()}until ${expression()}`;
    return `${variable(1)}(function(${list(0, 2, name)})${body()}end)`;
  }

  function block(outer: string): string {
    const indent = `${outer}  `;
    const comment = () => (random.chance(0.12) ? `-- ${prose(10)}\n${indent}` : '');
    const lines = random.some(1, outer ? 3 : 8, () => comment() + statement(indent));
    if (random.chance(outer ? 0.2 : 0.7)) lines.push(`return ${list(1, 2, expression)}`);
    return `\n${lines.map((line) => `${indent}${line}\n`).join('')}${outer}`;
  }

  function definition(): string {
    const kind = random.next();
    if (kind < 0.1) return `${name()} = require "${name()}.${name()}"`;
    if (kind < 0.22) return `M.${name()} = {\n${random.some(2, 10, () => `  ${field(0)},\n`).join('')}}`;
    if (kind < 0.25) return `M.${name()} = [[\n${random.some(1, 5, () => prose(10)).join('\n')}]]`;
    if (kind < 0.29) return `--[[\n${random.some(2, 6, () => prose(12)).join('\n')}\n]]`;
    const comment = random.some(0, 2, () => `--- ${prose(10)}\n`).join('');
    return `${comment}function ${random.pick(['', 'M.', 'M:'])}${name()}(${list(0, 4, name)})${block('')}end`;
  }

  return `${fill(size, definition).join('\n\n')}\n`;
}
