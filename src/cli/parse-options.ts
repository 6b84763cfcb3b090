import { Command, CommanderError, Option } from 'commander';
import { usageFailure } from './failure.js';
import { OPTION_GROUPS, type OptionDeclaration, type Options } from './options.js';

/** Throws a `Failure` for an unknown option or a wrong value. */
export function parseOptions(args: readonly string[]): Options {
  const command = new Command('agcl').helpOption(false).argument('[grammar...]').exitOverride();
  command.configureOutput({ outputError: () => {} });
  for (const declaration of Object.values(OPTION_GROUPS).flat()) command.addOption(makeOption(declaration));
  try {
    command.parse(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    const [, message, suggestion] = /^(?:error: )?(.*?)(?:\n\((Did you mean .*)\))?$/s.exec(error.message) ?? [];
    throw usageFailure(message.replace(/'(.*)'/s, '`$1`'), suggestion);
  }
  return regroupOperands({ format: 'text', ...command.opts<Partial<Options>>(), grammars: command.args });
}

function makeOption({ flags, description, repeats, choices, range }: OptionDeclaration): Option {
  const option = new Option(flags, description);
  const refuse = (wanted: string, value: string) =>
    usageFailure(`${option.long} takes ${wanted}, not ${value === '' ? 'an empty text' : `\`${value}\``}`);
  if (!option.required || option.variadic) return option;
  return option.argParser((value: string, earlier: unknown) => {
    if (value === '' && /FILE|DIR/.test(flags)) throw refuse('a path', value);
    if (choices && !choices.includes(value)) {
      throw refuse(`${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`, value);
    }
    if (!range) return repeats ? [...((earlier as string[] | undefined) ?? []), value] : value;
    const [low, high] = range;
    if (/^\d+$/.test(value) && Number(value) >= low && Number(value) <= high) return Number(value);
    throw refuse(`a whole number from ${low} to ${high}`, value);
  });
}

/** In `--test calc.syn` the option has swallowed the grammar, and in `--explain pointer input` half its topic is left. */
function regroupOperands(options: Options): Options {
  const { explain, grammars, trace } = options;
  const isGrammar = (value: unknown): value is string => typeof value === 'string' && /\.syn$/i.test(value);
  if (typeof explain === 'string') {
    const words = grammars.filter((each) => !isGrammar(each));
    return { ...options, explain: [explain, ...words].join(' '), grammars: [] };
  }
  for (const name of ['test', 'errorTrace'] as const) {
    const value = options[name];
    if (isGrammar(value)) return { ...options, [name]: true, grammars: [value, ...grammars] };
  }
  if (grammars.length === 0 && trace && trace.length > 1 && isGrammar(trace.at(-1))) {
    return { ...options, trace: trace.slice(0, -1), grammars: trace.slice(-1) };
  }
  return options;
}
