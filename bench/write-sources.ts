import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { GrammarSize } from './inputs/big-grammar.js';
import { sqlLanguage } from './inputs/sql.js';
import { projectPath } from './programs.js';

const TOKEN_SETTINGS = {
  scanned: ['scan {IDENT, NUMBER, TEXT}'],
  characters: [
    ...['lexeme {IDENT, NUMBER, TEXT}', 'distinguish lexemes', 'distinguish keywords {letter + digit}'],
    'sticky {IDENT, NUMBER}',
  ],
};

const EXPRESSION_COUNTS: Record<string, string | undefined> = { NUMBER: 'numbers', TEXT: 'strings', expr: 'operators' };

/** The member of `counts` that a rule adds one to. */
function countOf(left: string, right: string): string | undefined {
  if (left === 'expr') return EXPRESSION_COUNTS[right.split(' ')[0]];
  if (left === 'statement') return 'statements';
  return left === 'name' ? 'literals' : undefined;
}

/** Fills in the templates in `workloads/sql`, to make a workload in `folder` for the language of this size. */
export function writeSqlSources(folder: string, size: GrammarSize): void {
  const { tokens, levels, rules, spellings } = sqlLanguage(size);
  const write = (template: string, lines: readonly string[], declarations: readonly string[] = [], file = template) => {
    const text = readFileSync(projectPath('bench/workloads/sql', `${template}.in`), 'utf8')
      .replace('@DECLARATIONS@', () => declarations.join('\n'))
      .replace('@RULES@', () => lines.join('\n'));
    writeFileSync(join(folder, file), text);
  };
  const writeRules = (rule: (left: string, right: string) => string, action: (code: string) => string) =>
    rules.map(([left, right]) => {
      const count = countOf(left, right);
      return rule(left, right) + (count ? action(`counts.${count}++;`) : '');
    });

  const element = (symbol: string) => {
    const text = spellings.get(symbol);
    if (!text) return symbol;
    return text.length === 1 ? `'${text}'` : `"${text}"`;
  };
  const elements = (symbols: readonly string[]) => symbols.map(element).join(', ');
  const synRules = writeRules(
    (left, right) => `${left} -> ${elements(right.split(' '))}`,
    (code) => ` =${code}`,
  );
  for (const [kind, settings] of Object.entries(TOKEN_SETTINGS)) {
    const lines = [...settings, ...levels.map((level) => `left {${elements(level)}}`)].map((line) => `  ${line}`);
    write('grammar.syn', synRules, lines, `${basename(folder)}${kind === 'scanned' ? '-scanned' : ''}.syn`);
  }

  const declarations = [`%token BAD ${tokens.join(' ')}`, ...levels.map((level) => `%left ${level.join(' ')}`)];
  const braced = (code: string) => ` { ${code} }`;
  const bisonRules = writeRules((left, right) => `${left}: ${right}`, braced);
  const lemonRules = writeRules((left, right) => `${left} ::= ${right}.`, braced);
  const lemonDeclarations = declarations.map((line) => `${line}.`);
  const flexRules = [...spellings].map(([token, text]) => `"${text}" return ${token};`);
  const re2cRules = [...spellings].map(([token, text]) => `        '${text}' { EMIT(${token}); }`);
  write('bison.y', bisonRules, declarations);
  write('lemon.y', lemonRules, lemonDeclarations);
  write('flex.l', flexRules);
  write('re2c.re', re2cRules);
}

/** The Lua example as it is, but set up like the other workloads. The `tree.h` in `folder` counts its nodes. */
export function writeLuaGrammar(folder: string): void {
  const example = readFileSync(projectPath('examples/lua/lua.syn'), 'utf8').replace(/^ *expected tokens\b.*\n/m, '');
  const settings = '[\n  ~lines and columns\n  ~diagnose errors\n  ~backtrack\n  ~test range\n]\n';
  writeFileSync(join(folder, 'lua.syn'), settings + example);
}
