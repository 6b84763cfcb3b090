import { describe, test } from 'vitest';
import { compilerMessages, generate } from '../support/compile-c.js';
import { availableTools } from '../support/tools.js';
import { type Features, grammarWith, sampleFeatures } from './feature-grammars.js';

const STANDARDS = ['c89', 'c99', 'c2x', 'c++98', 'c++20'];
const compilers = availableTools('gcc', 'clang', 'tcc', 'g++', 'clang++');
const dialects = STANDARDS.flatMap((standard) =>
  (standard.includes('++') ? ['g++', 'clang++'] : ['gcc', 'clang'])
    .filter((name) => compilers.includes(name))
    .map((name) => ({ compiler: name.startsWith('g') ? 'gcc' : 'clang', standard })),
);

const PLAIN: Features = {
  input: 'pointer',
  pcb: 'global',
  recovery: 'error',
  values: 'struct',
  terminals: 'keywords',
  ownsInput: false,
  hasEof: true,
  skips: true,
  chooses: false,
  engine: 'direct',
  debug: false,
  switches: [],
};

describe.concurrent('generated code draws no warning', () => {
  test.for(dialects)('from $compiler as $standard', async (dialect, { expect }) => {
    const files = {
      ...generate('direct', grammarWith(PLAIN)),
      ...generate('tables', grammarWith({ ...PLAIN, input: 'event' })),
    };
    expect(await compilerMessages(files, dialect)).toBe('');
  });

  // The engine is assembled by feature, so something may be unused in one combination only.
  const combinations = sampleFeatures(Number(process.env.AGCL_COMBINATIONS ?? 60), 1).map((features, index) => {
    const able = dialects.filter(({ standard }) => features.values !== 'wrapper' || standard.includes('++'));
    const flags = [...(index % 7 === 0 ? ['-O2'] : []), ...(index % 3 === 0 ? ['-DAG_PORTABLE'] : [])];
    return { index, features, dialect: able[index % able.length], flags };
  });
  test.for(combinations.filter(({ dialect }) => dialect))(
    'in combination $index',
    async ({ features, dialect, flags }, { expect }) => {
      const grammar = grammarWith(features);
      const files = generate('p', grammar);
      expect(await compilerMessages(files, { ...dialect, flags }), grammar).toBe('');
      if (compilers.includes('tcc') && features.values !== 'wrapper') {
        expect(await compilerMessages(files, { compiler: 'tcc' }), grammar).toBe('');
      }
    },
  );
});
