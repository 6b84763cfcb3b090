import { basename, extname } from 'node:path';
import type { Workshop } from '../workshop.js';
import { USUAL_SIZE } from './big-grammar.js';
import { cProgram, stbLibraries } from './c.js';
import { assignments, longLineComments } from './calc.js';
import { longStrings, longWhiteSpace, numbers, objects, strings } from './json.js';
import { luaModules } from './lua.js';
import { Random } from './random.js';
import { statements } from './sql.js';

export const LANGUAGES = ['c', 'sql', 'lua'] as const;
export const SMALL_WORKLOADS = ['json', 'calc'] as const;

export type Workload = (typeof LANGUAGES)[number] | (typeof SMALL_WORKLOADS)[number];

const MAKERS = {
  'program.i': cProgram,
  'statements.sql': (random: Random, size: number) => statements(random, size, USUAL_SIZE),
  'modules.lua': luaModules,
  'numbers.json': numbers,
  'objects.json': objects,
  'strings.json': (random: Random, size: number) => strings(random, size, ['naïve', '日本語']),
  'lines.calc': assignments,
  'ascii-strings.json': (random: Random, size: number) => strings(random, size, []),
  'long-strings.json': longStrings,
  'long-white-space.json': longWhiteSpace,
  'long-line-comments.calc': longLineComments,
};

export type InputName = keyof typeof MAKERS;

const WORKLOADS: Record<Workload, { title: string; extension: string; usual: InputName[] }> = {
  c: { title: 'C11', extension: '.i', usual: ['program.i'] },
  sql: { title: 'SQL-like', extension: '.sql', usual: ['statements.sql'] },
  lua: { title: 'Lua', extension: '.lua', usual: ['modules.lua'] },
  json: { title: 'JSON', extension: '.json', usual: ['numbers.json', 'objects.json', 'strings.json'] },
  calc: { title: 'calculator', extension: '.calc', usual: ['lines.calc'] },
};

export interface Input {
  readonly name: string;
  readonly path: string;
  readonly workload: Workload;
}

export function workloadOf(path: string): Workload | undefined {
  return [...LANGUAGES, ...SMALL_WORKLOADS].find((workload) => WORKLOADS[workload].extension === extname(path));
}

function describe(path: string): Input[] {
  const workload = workloadOf(path);
  return workload ? [{ name: `${WORKLOADS[workload].title}, ${basename(path)}`, path, workload }] : [];
}

/** The named inputs, generated if need be. */
export function inputs(workshop: Workshop, names: readonly InputName[]): Input[] {
  return names.flatMap((name) => describe(workshop.input(name, () => MAKERS[name](new Random(1), workshop.inputSize))));
}

/** Each workload's usual inputs, and those of `files` that it reads. Real C is preferred to generated C. */
export function inputsOf(workshop: Workshop, workloads: readonly Workload[], files: readonly string[] = []): Input[] {
  return workloads.flatMap((workload) => {
    const real = workload === 'c' ? stbLibraries(workshop) : undefined;
    const usual = real ? describe(real) : inputs(workshop, WORKLOADS[workload].usual);
    return [...usual, ...files.filter((file) => workloadOf(file) === workload).flatMap(describe)];
  });
}
