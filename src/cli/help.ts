import { Help } from 'commander';
import { OPTION_GROUPS, type OptionDeclaration } from './options.js';

const WIDTH = 79;
const INDENT = 24;

const INTRODUCTION = `Usage: agcl [options] grammar...

Turns each .syn grammar into a parser in C or C++: NAME.c and NAME.h, in the
current folder. A name with no extension gets .syn, and a quoted pattern is
expanded; one that starts with ! excludes. Success is silent; the status is 0,
or 1 after any failure.`;

const EXAMPLES = `Examples:
  agcl calc                                 write calc.c and calc.h
  agcl calc --set 'parser file name = "#.cpp"'
  agcl 'src/**/*.syn' --beside-source --watch
  agcl calc --out-dir gen --depfile gen/calc.d
  agcl calc --check --werror                in CI: are the outputs current?
  agcl calc --trace input.txt --tree        parse a file, with no C compiler
  agcl calc --test --coverage               run calc.cases
  agcl --explain conflict`;

function describe({ flags, description }: OptionDeclaration): string {
  const lines = new Help().boxWrap(description, WIDTH - INDENT);
  return `  ${flags.replace(/[<>]/g, '')}`.padEnd(INDENT) + lines.replaceAll('\n', `\n${' '.repeat(INDENT)}`);
}

export function helpText(): string {
  const groups = Object.entries(OPTION_GROUPS).map(([title, each]) => [`${title}:`, ...each.map(describe)].join('\n'));
  return `${[INTRODUCTION, ...groups, EXAMPLES].join('\n\n')}\n`;
}
