import { readFileSync } from 'node:fs';
import { buildProgram, generate } from '../support/compile-c.js';
import { type Files, projectPath } from '../support/folders.js';

const MODE_SETTINGS: Record<string, string[]> = { stream: [], pointer: ['pointer input'], event: ['event driven'] };

/** Asked for by name, `tables` has its fast path only with pointer input, and is otherwise the same code as `compact`. */
const ENGINES: Record<string, string[]> = {
  stream: ['direct', 'compact'],
  pointer: ['direct', 'tables'],
  event: ['auto'],
};

export interface Variant {
  engine: string;
  /** For a case that reads its input through `feed.h`. */
  mode?: string;
}

export type Case = ReturnType<typeof parseCase>;

/**
 * A case is one text: a title, lines of the form `option: words`, and files, each after a line `--- name`. The files
 * `input`, `output` and `errors` are the program's three streams.
 */
export function parseCase(text: string) {
  const [head, ...parts] = text.split(/^--- (.+)\n/m);
  const [title, ...lines] = head.trim().split('\n');
  const options: Record<string, string[] | undefined> = {};
  for (const line of lines) options[line.slice(0, line.indexOf(':'))] = line.split(' ').slice(1);
  const sections: Record<string, string> = {};
  for (let index = 0; index < parts.length; index += 2) sections[parts[index]] = parts[index + 1];
  const { input = '', output = '', errors = '', ...files } = sections;
  const variants = (options.modes ?? [undefined]).flatMap((mode) =>
    (options.engines ?? ENGINES[mode ?? 'pointer']).map((engine): Variant => ({ engine, mode })),
  );
  return { title, options, files, input, expected: { status: 0, stdout: output, stderr: errors }, variants };
}

/** The files, with every grammar among them turned into its parser and header. */
export function withParsers(files: Files, settings: readonly string[]): Files {
  const grammars = Object.keys(files).filter((name) => name.endsWith('.syn'));
  return Object.assign({}, files, ...grammars.map((name) => generate(name.slice(0, -4), files[name], settings)));
}

export async function runCase({ options, files, input }: Omit<Case, 'expected' | 'title'>, { engine, mode }: Variant) {
  const settings = [`engine = ${engine}`, ...(mode ? MODE_SETTINGS[mode] : [])];
  const feed = readFileSync(projectPath('fixtures/interface/feed.h'));
  const program = await buildProgram(withParsers({ ...files, 'feed.h': feed }, settings), {
    standard: options.standard?.[0],
    sanitize: options.sanitize?.[0],
    flags: [...(options.flags ?? []), ...(mode ? [`-DFEED_${mode.toUpperCase()}`] : [])],
  });
  const { status, stdout, stderr } = await program.run([], input);
  return { status, stdout, stderr };
}
