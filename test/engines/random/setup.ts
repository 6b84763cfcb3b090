import type { Dice } from './dice.js';

/** The ways to give a parser its input. Each has a `subject_drive` in user-code.c, under SUBJECT_ and its name. */
export const INPUTS = [
  { name: 'pointer', weight: 4, settings: ['pointer input'], eofs: ['0', '0 + ^Z'] },
  { name: 'bounded', weight: 2, settings: ['pointer input', 'bounded input'], eofs: ['0', '-1'] },
  { name: 'stream', weight: 2, settings: [], eofs: ['-1', '-1 + 0', '0'] },
  { name: 'event', weight: 2, settings: ['event driven'], eofs: ['-1', '-1 + 0', '0'] },
  { name: 'chunked', weight: 2, settings: ['chunked input'], eofs: ['-1', '-1 + 0', '0'] },
];

const SWITCHES = {
  '~backtrack': 0.2,
  '~default reductions': 0.15,
  '~case sensitive': 0.2,
  '~diagnose errors': 0.15,
  '~lines and columns': 0.2,
  '~auto init': 0.45,
  'error frame': 0.25,
  'expected tokens': 0.12,
  'context type = int': 0.15,
  'tab spacing = 3': 0.2,
  utf8: 0.18,
};

/** Definitions that change what a parser does, and that the interpreter knows nothing of. */
const MACROS = {
  "CONVERT_CASE(code) ((code) == 'b' ? 'a' : (code))": 0.02,
  "AG_NEWLINE ';'": 0.02,
  'TAB_SPACING tab_spacing': 0.03,
  'FIRST_COLUMN 0': 0.02,
};

const ROOMY_STACK = 3000;

function chooseStack(dice: Dice) {
  const small = dice.pick([4, 4, 9, 14, 24, 40]);
  const limit = dice.pick([20, 50, ROOMY_STACK, ROOMY_STACK]);
  return dice.weighted([
    { weight: 4, settings: [`parser stack size = ${ROOMY_STACK}`] },
    { weight: 2, settings: [] },
    { weight: 2, settings: [`parser stack size = ${small}`] },
    { weight: 2, settings: ['growable stack', 'parser stack size = 4', `parser stack limit = ${limit}`] },
  ]).settings;
}

/** How a parser is used, whatever its language: input, values, stack and recovery. */
export function chooseSetup(dice: Dice, isCpp: boolean, isScanned: boolean) {
  const input = dice.weighted(INPUTS);
  const isPointer = input.settings.includes('pointer input');
  const owner = isCpp ? 'wrapper' : dice.chance(0.3) ? 'destructor' : undefined;
  const hasInputValues = !isScanned && input.name !== 'chunked' && dice.chance(owner ? 0.4 : 0.12);
  const inputType = !hasInputValues ? 'int' : isPointer || dice.chance(0.7) ? 'Box' : 'unsigned';
  const unit =
    inputType === 'Box'
      ? 'Box'
      : dice.chance(0.8)
        ? 'unsigned char'
        : dice.pick(['const char', isScanned ? 'char' : 'int']);
  const recovery = dice.pick(['none', 'none', 'error', 'error', 'auto resynch']);
  const settings = [
    ...input.settings,
    ...dice.some(SWITCHES),
    ...chooseStack(dice),
    ...(isScanned && !isPointer && dice.chance(0.4) ? [`token buffer size = ${dice.pick([8, 16, 50])}`] : []),
    ...(isScanned && dice.chance(0.1) ? ['expected tokens'] : []),
    ...(dice.chance(0.25) ? [dice.pick(['reentrant parser', 'reentrant parser', '~declare pcb'])] : []),
    ...(recovery === 'auto resynch' ? [recovery] : []),
    ...(hasInputValues ? ['input values', `default input type = ${inputType}`] : []),
    ...(isPointer && unit !== 'unsigned char' ? [`pointer type = ${unit} *`] : []),
    ...(owner ? [isCpp ? 'wrapper {Box}' : 'destructor (Box) = take_box'] : []),
  ];
  const has = (setting: string) => settings.some((each) => each.startsWith(setting));
  const [eof, macros] = [dice.pick(input.eofs), dice.some(MACROS)];
  const hasSpans = unit !== 'int' && !hasInputValues && dice.chance(isScanned ? 0.35 : 0.2);
  return {
    input: input.name,
    isPointer,
    isScanned,
    hasSpans,
    unit,
    inputType,
    owner,
    recovery,
    eof,
    macros,
    settings,
    has,
  };
}

export type Setup = ReturnType<typeof chooseSetup>;

/** A stop frees what a parse owns, and an event-driven parse takes a character with each call. */
const resumes = ({ has, owner }: Setup) =>
  has('~auto init') && !owner && !has('growable') && !has('event driven') && !has('chunked input');
/** A record that is read twice, or passed over, has no single owner. */
const mayMove = (setup: Setup) => setup.isPointer && !(setup.owner && setup.inputType === 'Box');

/** What the user's code may do now and then besides keeping the log, and where it can. No name is part of another. */
export const WHIMS: Record<string, (setup: Setup) => boolean> = {
  // In a procedure.
  stop: () => true,
  succeed: ({ owner }) => !owner,
  pause: resumes,
  position: ({ has }) => !has('~lines'),
  move: mayMove,
  jump: (setup) => mayMove(setup) && !setup.isScanned,
  insist: () => true,
  escape: () => true,
  nest: (setup) =>
    (mayMove(setup) || !setup.isPointer) &&
    (setup.owner !== 'wrapper' || setup.inputType !== 'Box' || setup.has('reentrant') || setup.has('~declare')),
  // In SYNTAX_ERROR, where input is handed over, and in AG_MALLOC.
  surrender: ({ recovery }) => recovery !== 'none',
  disconnect: ({ isPointer }) => !isPointer,
  wait: (setup) => setup.input === 'stream' && resumes(setup),
  starve: ({ has }) => has('growable'),
};

/** The whims of one parse, which take every `period`th chance that they get. */
export function chooseWhims(dice: Dice, setup: Setup) {
  if (dice.chance(0.6)) return { whims: [], period: 0 };
  const possible = Object.keys(WHIMS).filter((name) => WHIMS[name](setup));
  const whims = [...new Set(dice.times(1, dice.pick([1, 1, 3]), () => dice.pick(possible)))];
  return { whims, period: dice.between(1, dice.pick([1, 3, 8, 30])) };
}
