import { importGrammar } from '../../src/import/import-grammar.js';
import { execute, generate } from '../support/compile-c.js';
import { type Files, makeFolder } from '../support/folders.js';
import { findTool } from '../support/tools.js';

export const bison = findTool('bison');

/** The text of the `.syn` file. An error throws. */
export function imported(yacc: string, name = 'parser') {
  const { grammar, diagnostics } = importGrammar({ name: `${name}.y`, content: yacc });
  if (!grammar) throw new Error(`${diagnostics.map(({ message }) => message).join('\n')}\n${yacc}`);
  return grammar.text;
}

/** `NAME.tab.c` and `NAME.tab.h`, as we make them. */
export const ourFiles = (yacc: string, name = 'parser', settings: string[] = []) =>
  generate(name, imported(yacc, name), settings);

/** The same as bison makes them, with its warnings. */
export async function bisonFiles(yacc: string, name = 'parser'): Promise<{ files: Files; warnings: string }> {
  const folder = makeFolder({ [`${name}.y`]: yacc });
  const { status, stderr } = await execute('bison', ['-d', `${name}.y`], folder);
  if (status !== 0) throw new Error(`${stderr}\n${yacc}`);
  const names = [`${name}.tab.c`, `${name}.tab.h`];
  return { files: Object.fromEntries(names.map((each) => [each, folder.read(each)])), warnings: stderr };
}
