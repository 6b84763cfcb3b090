import type { Configuration, Settings } from './settings.js';

const FOR_YACC_PARSING: Partial<Settings> = { backtrack: false, autoResynch: false };

/** What `yacc interface` depends on. */
const FOR_YACC_INTERFACE: Partial<Settings> = {
  ...FOR_YACC_PARSING,
  yaccParsing: true,
  inputValues: true,
  defaultInputType: 'YYSTYPE',
  reentrantParser: true,
  growableStack: true,
  autoInit: true,
  linesAndColumns: false,
  mainProgram: false,
  pointerInput: false,
  eventDriven: false,
  utf8: false,
  caseSensitive: true,
  contextType: undefined,
};

/** The sizes that bison's stack begins with and grows to. */
const YACC_STACK: Partial<Settings> = { parserStackSize: 200, parserStackLimit: 10_000 };

/** The switch that fixes other settings, if one is on, and the values that it gives them. */
export function impliedSettings(settings: Settings): {
  by: 'yaccInterface' | 'yaccParsing';
  values: Partial<Settings>;
} {
  if (settings.yaccInterface) return { by: 'yaccInterface', values: FOR_YACC_INTERFACE };
  return { by: 'yaccParsing', values: settings.yaccParsing ? FOR_YACC_PARSING : {} };
}

/** Fills in what the switches of yacc imply, wherever the grammar has not spoken for itself. */
export function implySettings(configuration: Configuration): Configuration {
  const { settings, origins } = configuration;
  const implied = { ...impliedSettings(settings).values, ...(settings.yaccInterface && YACC_STACK) };
  const unset = Object.entries(implied).filter(([key]) => !(key in origins));
  return unset.length === 0
    ? configuration
    : { ...configuration, settings: { ...settings, ...Object.fromEntries(unset) } };
}
