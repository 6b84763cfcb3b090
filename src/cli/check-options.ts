import { CODES, type Code } from '../diagnostics/codes.js';
import { nearestName } from '../diagnostics/nearest-name.js';
import { usageFailure } from './failure.js';
import { isExclusion } from './find-grammars.js';
import type { Options } from './options.js';

type Name = keyof Options;

/** Each of these is a command of its own, which writes no parser. */
const COMMANDS: readonly Name[] = [
  'show',
  'trace',
  'traceTokens',
  'errorTrace',
  'test',
  'generate',
  'explain',
  'html',
  'serve',
  'import',
  'lsp',
];

const EXCLUDES: Partial<Record<Name, readonly Name[]>> = {
  outDir: ['besideSource'],
  import: ['set', 'config', 'engine', 'watch', 'stats'],
  check: ['analyze', 'coverage', ...COMMANDS],
  depfile: ['coverage', ...COMMANDS],
  watch: ['generate', 'explain', 'serve', 'lsp'],
  lsp: ['analyze', 'outDir', 'besideSource', 'werror', 'verbose', 'stats'],
  coverage: COMMANDS.filter((name) => name !== 'trace' && name !== 'test'),
};

const NEEDS_ONE_OF: Partial<Record<Name, readonly Name[]>> = {
  find: ['show', 'explain'],
  steps: ['trace', 'traceTokens'],
  tree: ['trace', 'traceTokens'],
  seed: ['generate'],
  port: ['serve'],
  stdio: ['lsp'],
};

/** Their results are not messages, or never come to an end. */
const WITHOUT_SARIF: readonly Name[] = [
  'watch',
  'show',
  'traceTokens',
  'errorTrace',
  'generate',
  'explain',
  'serve',
  'lsp',
];

function flag(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** Throws a `Failure` for options that make no sense together. */
export function checkOptions(options: Options): void {
  const isGiven = (name: string) => options[name as Name] !== undefined;
  const refuse = (one: string, other: string | undefined) => {
    if (other) throw usageFailure(`${one} cannot be used with ${flag(other)}`);
  };

  const [command, second] = COMMANDS.filter(isGiven);
  if (command) refuse(flag(command), second);
  for (const [name, others] of Object.entries(EXCLUDES)) {
    if (isGiven(name)) refuse(flag(name), others.find(isGiven));
  }
  if (options.format === 'sarif') refuse('--format sarif', WITHOUT_SARIF.find(isGiven));
  for (const [name, needed] of Object.entries(NEEDS_ONE_OF)) {
    if (isGiven(name) && !needed.some(isGiven))
      throw usageFailure(`${flag(name)} needs ${needed.map(flag).join(' or ')}`);
  }
  if (options.dig !== undefined && !/^(all|\d{1,9})$/.test(options.dig)) {
    throw usageFailure(
      `--dig takes a rule's number or \`all\`, not \`${options.dig}\``,
      '`--show conflicts` lists the numbers.',
    );
  }
  options.allow?.forEach(checkAllowed);
  checkGrammarCount(options);
}

function checkAllowed(code: string): void {
  if (!Object.hasOwn(CODES, code)) {
    const nearest = nearestName(code, Object.keys(CODES));
    const fix = nearest ? `Did you mean \`${nearest}\`?` : 'Run `agcl --explain` to list the codes.';
    throw usageFailure(`--allow does not know the code \`${code}\``, fix);
  }
  if (CODES[code as Code] === 'error') {
    throw usageFailure(`--allow silences warnings, and \`${code}\` is an error`, `Run \`agcl --explain ${code}\`.`);
  }
}

function checkGrammarCount({ grammars, explain, html, serve, lsp }: Options): void {
  if (lsp && grammars.length > 0) throw usageFailure('--lsp takes no grammar: the editor sends them');
  if (grammars.length === 0 && explain === undefined && !serve && !lsp) {
    throw usageFailure('no grammar was named', 'Usage: agcl [options] grammar...  (`agcl --help` lists the options)');
  }
  if ((html || serve) && grammars.filter((name) => !isExclusion(name)).length > 1) {
    throw usageFailure(`${html ? '--html' : '--serve'} takes one grammar`);
  }
}
