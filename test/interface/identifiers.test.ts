import { expect, test } from 'vitest';
import { MACROS } from '../../src/grammar/macro-names.js';
import { execute, generate } from '../support/compile-c.js';
import { makeFolder } from '../support/folders.js';
import { cCompiler, findTool } from '../support/tools.js';
import { grammarWith, sampleFeatures } from './feature-grammars.js';

const words = (text: string) => text.trim().split(/\s+/);

const LANGUAGE = words(`
  alignas bool break case char class const continue default define defined deprecated do double elif else endif enum error extern
  false for goto if ifdef ifndef inline int long namespace new return short signed sizeof static static_cast struct
  switch template true typedef typename undef union unsigned void volatile while`);
const LIBRARY = words(`
  FILE INT_MAX NULL abort fclose fopen fprintf fputs free getc getchar isspace malloc memchr memcmp memcpy memset offsetof
  ptrdiff_t size_t stderr ungetc
  std allocator_type conditional element_type false_type first_type integral_constant is_copy_constructible is_same
  is_trivially_destructible remove_const second_type true_type type value value_type`);
const ARM_INTRINSIC = /^(?:uint8x16_t|v[a-z_0-9]+_u\d+)$/;
const FIELDS = words(`
  exit_flag line column error_message input_code input_value input_context pointer la_ptr end token_number
  reduction_token error_frame_token error_frame_ssx ssx sn ss vs cs debug pcb_pointer
  offset length end_line end_column text`);
const PUBLIC = words(`
  p init_p p_value p_release p_pcb p_pcb_type p_pcb_struct p_vs_type p_token_type p_token_names p_change_reduction
  p_reduction_choices p_expected p_read_counts p_write_counts p_span_type p_span_struct p_feed p_finish`);
const NOT_IDENTIFIERS = /\/\*.*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'|^# *(?:include|pragma|line)[^\n]*/gms;

const identifiersIn = (code: string) => code.replace(NOT_IDENTIFIERS, ' ').match(/\b[A-Za-z_]\w*/g) ?? [];
const textOf = (files: object) =>
  Object.values(files)
    .map((bytes) => new TextDecoder().decode(bytes))
    .join('\n');

test('every identifier that is not part of the interface begins with ag_ or AG_', () => {
  const known = new Set([...LANGUAGE, ...LIBRARY, ...FIELDS, ...PUBLIC, ...MACROS]);
  const usersOwn = words('Pair first second ignored last inner unused make one label blocks current unit');
  const found = new Set(
    sampleFeatures(60, 2).flatMap((features) => identifiersIn(textOf(generate('p', grammarWith(features))))),
  );
  const isFree = (name: string) => /^(?:ag_|AG_|_)|^p_$|^p_\w+_token$/.test(name) || ARM_INTRINSIC.test(name);
  expect([...found].filter((name) => !isFree(name) && !known.has(name) && !usersOwn.includes(name))).toEqual([]);
  expect(PUBLIC.filter((name) => !found.has(name))).toEqual([]);
});

const nm = findTool('nm');

test.skipIf(!nm).each(['direct', 'tables'])(
  'the %s engine writes only to the PCB, and needs no heap',
  async (engine) => {
    const grammar = `[ error frame ]\n(int) text $ -> "one", 'a-z':c = c;\n{ }`;
    const symbols = async (...settings: string[]) => {
      const folder = makeFolder(generate('p', grammar, [`engine = ${engine}`, ...settings]));
      await execute(cCompiler(), ['-c', '-fno-pic', '-fno-common', 'p.c'], folder);
      return (await execute('nm', ['p.o'], folder)).stdout;
    };
    const [usual, reentrant, writable] = await Promise.all([
      symbols(),
      symbols('reentrant parser'),
      symbols('~const data'),
    ]);
    const named = (kinds: string, listing: string) =>
      listing.match(new RegExp(`(?<= [${kinds}] _?)[a-z]\\w*`, 'g')) ?? [];
    expect(named('bBdDcC', usual)).toEqual(['p_pcb']);
    expect(named('bBdDcC', reentrant)).toEqual([]);
    expect(named('bBdDcC', writable)).toContain('ag_terminals');
    expect(named('TR', usual)).toEqual(['init_p', 'p', 'p_token_names', 'p_value']);
    expect(usual).not.toMatch(/alloc|free/);
  },
);

test.each(['direct', 'tables'])('AG_PORTABLE leaves no compiler extension in the %s engine', async (engine) => {
  const grammar = `[ pointer input\nbounded input ]\neof = -1\ntext $ -> '"', ~(eof + '"')?..., '"', eof`;
  const folder = makeFolder(generate('p', grammar, [`engine = ${engine}`]));
  const extensions = async (...flags: string[]) => {
    const { stdout } = await execute(cCompiler(), ['-E', ...flags, 'p.c'], folder);
    // The preprocessor marks where each file's lines resume.
    const own = stdout.split(/^(?=# \d+ ")/m).filter((part) => /^# \d+ "p\.[ch]"(?: [12])?\n/.test(part));
    return own.join('').match(/\b_\w+/g) ?? [];
  };
  expect(await extensions()).toContain('__inline__');
  expect(await extensions('-DAG_PORTABLE')).toEqual([]);
});
