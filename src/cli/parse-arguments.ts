import { checkOptions } from './check-options.js';
import { FORMATS, type Format, type Options } from './options.js';

/** Throws a `Failure` if the arguments make no sense. */
export async function parseArguments(args: readonly string[]): Promise<Options> {
  // Setting commander up takes longer than reading a small grammar.
  const options: Options = args.some((arg) => arg.startsWith('-'))
    ? (await import('./parse-options.js')).parseOptions(args)
    : { format: 'text', grammars: args };
  if (!options.help && !options.version) checkOptions(options);
  return options;
}

/** The format that was asked for, even where the other arguments are wrong. */
export function requestedFormat(args: readonly string[]): Format {
  const values = args.map((arg, index) => (arg === '--format' ? args[index + 1] : /^--format=(.*)/.exec(arg)?.[1]));
  return values.findLast((value): value is Format => FORMATS.includes(value as Format)) ?? 'text';
}
