import fc from 'fast-check';

const SWITCHES = [
  '~auto init',
  '~backtrack',
  '~case sensitive',
  '~const data',
  '~default reductions',
  '~diagnose errors',
  '~lines and columns',
  '~test range',
  'context type = Pair',
  'error frame',
  'error trace',
  'expected tokens',
  'growable stack',
  'input values',
  'line numbers',
  'reduction choices',
  'rule coverage',
  'token names',
];

/** What a scanned grammar may have, as further rules of its token `word`. */
const TOKEN_RULES = {
  procedure: "word -> '$' = (void) 0;",
  text: "word -> '%' = (void) RULE_SPAN.text;",
  names: "word, label -> '@' = (void) CHANGE_REDUCTION(label);",
  contextual: '[ contextual { word } ]',
  not: "word -> '!' %not '!'",
  nested: `word -> comment\ncomment -> "/+", {comment | ~'\\n'}?..., "+/"`,
  bound: "word -> '[', '='?...:level, '[', ~'\\n'?..., ']', level, ']'",
};

const features = fc.record({
  input: fc.constantFrom('stream', 'pointer', 'bounded', 'event', 'chunked', 'wide', 'records'),
  pcb: fc.constantFrom('global', 'reentrant', 'own'),
  recovery: fc.constantFrom('none', 'error', 'resynch'),
  values: fc.constantFrom('none', 'int', 'struct', 'destructor', 'wrapper'),
  terminals: fc.constantFrom('sets', 'keywords', 'guards', 'far', 'utf8', 'tokens'),
  ownsInput: fc.boolean(),
  hasEof: fc.boolean(),
  skips: fc.boolean(),
  chooses: fc.boolean(),
  engine: fc.constantFrom('direct', 'direct', 'tables', 'compact'),
  debug: fc.constantFrom(false, false, false, false, true),
  scanning: fc.option(fc.subarray(Object.keys(TOKEN_RULES)), { nil: undefined, freq: 4 }),
  spans: fc.constantFrom(false, false, true),
  switches: fc.tuple(...SWITCHES.map(() => fc.boolean())).map((on) => SWITCHES.filter((_, index) => on[index])),
});

export type Features = typeof features extends fc.Arbitrary<infer T> ? T : never;

export const sampleFeatures = (count: number, seed: number) =>
  fc.sample(features, { numRuns: count, seed, unbiased: true });

const TYPES = { none: 'void', int: 'int', struct: 'Pair', destructor: 'Pair *', wrapper: 'Pair' };

function settingsOf(chosen: Features) {
  const { input, pcb, recovery, values, terminals, ownsInput, skips, engine, debug, spans, switches } = chosen;
  const when = (condition: unknown, ...lines: string[]) => (condition ? lines : []);
  const hasInputValues = input !== 'chunked' && switches.includes('input values');
  return [
    ...switches.filter((each) => input !== 'chunked' || each !== 'input values'),
    ...when(debug, 'debug'),
    ...when(spans, 'spans'),
    ...when(!['stream', 'event', 'chunked'].includes(input), 'pointer input'),
    ...when(input === 'event', 'event driven'),
    ...when(input === 'chunked', 'chunked input'),
    ...when(input === 'bounded', 'bounded input'),
    ...when(input === 'wide', 'pointer type = const int *'),
    ...when(input === 'records', 'pointer type = Pair *', 'default input type = Pair'),
    ...when(
      input !== 'records' &&
        ownsInput &&
        (values !== 'destructor' || input === 'stream' || input === 'event') &&
        hasInputValues &&
        values !== 'none',
      `default input type = ${TYPES[values]}`,
    ),
    ...when(pcb === 'reentrant', 'reentrant parser'),
    ...when(pcb === 'own', '~declare pcb'),
    ...when(recovery === 'resynch', 'auto resynch'),
    ...when(values === 'destructor', 'destructor (Pair *) = free'),
    ...when(values === 'wrapper', 'wrapper { Pair }'),
    ...when(terminals === 'guards', "distinguish keywords { 'a-z' }"),
    ...when(terminals === 'utf8' && input !== 'wide' && input !== 'records', 'utf8'),
    ...when(skips && terminals !== 'tokens', "disregard ' ' + '\\t' + '\\n' + '\\r'"),
    `engine = ${engine}`,
  ];
}

/** A grammar with these features, whose own C is clean. Some of its procedures ignore their parameters. */
export function grammarWith(chosen: Features) {
  const { input, pcb, recovery, values, terminals, hasEof, chooses } = chosen;
  const type = TYPES[values];
  const scanning = terminals === 'tokens' || chosen.switches.includes('input values') ? undefined : chosen.scanning;
  const [open, close, letter] = {
    sets: ["'('", "')'", "'a-z'"],
    keywords: ['"??="', '"*/"', "'a-z' + '*'"],
    guards: ['"begin"', '"end"', "'a-z'"],
    far: ['-300', '70000', "'a-z' + 2000..3000"],
    utf8: ['"<<"', '0x2192', "'a-z' + 0x3B1..0x3C9"],
    tokens: ['OPEN', 'CLOSE', 'LETTER'],
  }[terminals];
  const call = (code: string) => (values === 'none' ? '' : `= ${code};`);
  const bind = (name: string) => (values === 'none' ? '' : `:${name}`);
  return `{
typedef struct { int first, second; } Pair;
}
[
${settingsOf(chosen).join('\n')}
]
${hasEof && terminals !== 'tokens' ? `eof = ${input === 'stream' ? -1 : 0}` : ''}
(${type}) text $ -> list, ${hasEof ? 'eof' : close}
(${type}) list -> item | list${bind('ignored')}, item${bind('last')} ${call('last')}
(${type}) item -> ${open}, list${bind('inner')}, ${close} ${call('inner')}
 -> ${chooses ? 'one' : `${letter}${bind('unused')}`} ${call('make()')}
${recovery === 'error' ? ` -> ${open}, error, ${close} ${call('make()')}` : ''}
${scanning ? `item -> word ${call('make()')}\n[ scan { word } ]\nword -> '#', '0-9'...` : ''}
${scanning?.map((name) => TOKEN_RULES[name]).join('\n') ?? ''}
${chooses ? `one, other -> ${letter} = CHANGE_REDUCTION(one);\nitem -> other ${call('make()')}` : ''}
{
${values === 'none' ? '' : `extern ${type} make(void);`}
${pcb === 'own' ? 'extern p_pcb_type blocks[2];\nextern int current;\n#define PCB blocks[current]' : ''}
${input === 'records' ? '#define INPUT_CODE(unit) (unit).first' : ''}
}
`;
}
