import { version } from '../../package.json';
import { buildCommand } from './build/build-command.js';
import { COMMAND_LINE, diagnosticOf } from './failure.js';
import type { Options } from './options.js';
import { parseArguments, requestedFormat } from './parse-arguments.js';
import { type Command, closeSession, openSession, type Session } from './session.js';

/** Runs one command line, and returns its exit status. */
export async function run(args: readonly string[]): Promise<number> {
  let session: Session | undefined;
  try {
    session = openSession(await parseArguments(args));
    const command = await chooseCommand(session.options);
    await command(session);
  } catch (error) {
    session ??= openSession({ grammars: [], format: requestedFormat(args) });
    await session.reporter.report([diagnosticOf(error, COMMAND_LINE)]);
  }
  return closeSession(session);
}

/** Every write has finished by the end, so the process can leave without taking its heap apart. */
export async function start(): Promise<void> {
  process.exit(await run(process.argv.slice(2)));
}

/** Whatever a plain build does not need is loaded only here. */
async function chooseCommand(options: Options): Promise<Command> {
  if (options.help) return async ({ reporter }) => reporter.output.write((await import('./help.js')).helpText());
  if (options.version) return async ({ reporter }) => reporter.output.line(version);

  if (options.lsp) return (await import('./lsp/serve-language.js')).serveLanguage;
  if (options.import) return (await import('./import-command.js')).importCommand;
  if (options.html || options.serve) return (await import('./workbench/workbench-command.js')).workbenchCommand;

  if (options.explain !== undefined) return (await import('./inspect/explain.js')).explainCommand;
  const { show, trace, traceTokens, errorTrace, test, generate, coverage, stats } = options;
  if ([show, trace, traceTokens, errorTrace, test, generate, coverage, stats].some((value) => value !== undefined)) {
    return (await import('./inspect/inspect-command.js')).inspectCommand;
  }
  return buildCommand;
}
