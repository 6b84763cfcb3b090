import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { USUAL_SIZE } from './inputs/big-grammar.js';
import { agclCommand, projectPath, run, type Tool } from './programs.js';
import { writeLuaGrammar, writeSqlSources } from './write-sources.js';

/** The generated peers: the tools that each needs, and what the C compiler is given. */
const PEERS: Record<string, { tools: Tool[]; sources: string[] }> = {
  'flex+bison': { tools: ['flex', 'bison'], sources: ['-DSCANNER="flex.c"', 'bison.c'] },
  're2c+bison': { tools: ['re2c', 'bison'], sources: ['-DSCANNER="re2c.c"', 'bison.c'] },
  're2c+lemon': { tools: ['re2c', 'lemon'], sources: ['-DSCANNER="re2c.c"', 'lemon.c'] },
};

const PEER_COMMANDS: Partial<Record<Tool, string[]>> = {
  flex: ['-Cf', '-o', 'flex.c', 'flex.l'],
  re2c: ['-b', '-o', 're2c.c', 're2c.re'],
  bison: ['-o', 'bison.c', 'bison.y'],
  lemon: ['-q', 'lemon.y'],
};

/** The ways in which a grammar can be built, which combine. `feed.h` reads the macros. */
const FEATURES = {
  /** Takes the grammar of characters, where a workload also has a scanned one. */
  characters: { settings: [], macros: [] },
  defaults: { settings: ['lines and columns', 'diagnose errors', 'backtrack', 'test range'], macros: [] },
  direct: { settings: ['engine = direct'], macros: [] },
  tables: { settings: ['engine = tables'], macros: [] },
  stream: { settings: ['~pointer input'], macros: ['-DSTREAM_INPUT'] },
  event: { settings: ['~pointer input', 'event driven'], macros: ['-DEVENT_DRIVEN'] },
  chunked: { settings: ['~pointer input', 'chunked input'], macros: ['-DCHUNK_SIZE=65536'] },
  expected: { settings: ['expected tokens'], macros: [] },
  bounded: { settings: ['bounded input'], macros: ['-DBOUNDED_INPUT'] },
  utf8: { settings: ['utf8'], macros: [] },
};

export type Feature = keyof typeof FEATURES;

export interface Build {
  readonly name: string;
  readonly object: string;
  /** Absent for a parser that no generator made. */
  readonly generateSeconds?: number;
  readonly compileSeconds: number;
}

export interface Contender extends Build {
  /** Linked with `driver.c`. */
  readonly program: string;
}

/** Builds contenders in a scratch folder, each once however many sections ask for it. */
export class Workshop {
  readonly compiler: Tool;
  readonly optimization: string;
  /** Of a generated input, in characters. */
  readonly inputSize: number;
  private readonly done = new Map<string, number>();

  /** A `trial` builds without optimising and makes small inputs: it checks agreement, and its speeds mean nothing. */
  constructor(
    readonly folder: string,
    private readonly versions: ReadonlyMap<Tool, string>,
    trial = false,
  ) {
    this.compiler = this.has('gcc') ? 'gcc' : 'clang';
    this.optimization = trial ? '-O0' : '-O2';
    this.inputSize = trial ? 100_000 : 2_000_000;
    cpSync(projectPath('bench/workloads'), folder, { recursive: true });
    writeSqlSources(this.subfolder('sql'), USUAL_SIZE);
    writeLuaGrammar(this.subfolder('lua'));
  }

  has(tool: Tool): boolean {
    return this.versions.has(tool);
  }

  /** The path of a folder inside the scratch folder, made if need be. */
  subfolder(...parts: string[]): string {
    const path = join(this.folder, ...parts);
    mkdirSync(path, { recursive: true });
    return path;
  }

  /** The path of an input, which `make` writes the first time. */
  input(name: string, make: () => string | Uint8Array): string {
    const path = join(this.subfolder('inputs'), name);
    if (!existsSync(path)) writeFileSync(path, make());
    return path;
  }

  /** `grammar` is a workload, or the path of a grammar under `workloads` without its extension. */
  grammarPath(grammar: string, features: readonly Feature[] = []): string {
    const stem = join(this.folder, grammar.includes('/') ? grammar : join(grammar, grammar));
    const scanned = `${stem}-scanned.syn`;
    return existsSync(scanned) && !features.includes('characters') ? scanned : `${stem}.syn`;
  }

  agcl(grammar: string, features: readonly Feature[] = [], compiler = this.compiler): Contender {
    const name = ['agcl', ...features].join('-');
    const path = this.grammarPath(grammar, features);
    const folder = this.subfolder(grammar, name);
    const settings = features.flatMap((feature) => FEATURES[feature].settings).flatMap((each) => ['--set', each]);
    const generateSeconds = this.runOnce(agclCommand(path, ...settings), folder);
    const macros = features.flatMap((feature) => FEATURES[feature].macros);
    const sources = [`-I${dirname(path)}`, ...macros, `${basename(path, '.syn')}.c`];
    return { ...this.compile(name, folder, sources, compiler), generateSeconds };
  }

  /** Those of the generated peers whose tools are installed. */
  peers(workload: string, compiler = this.compiler, names = Object.keys(PEERS)): Contender[] {
    const folder = this.subfolder(workload);
    return names
      .filter((name) => PEERS[name].tools.every((tool) => this.has(tool)))
      .map((name) => {
        const { tools, sources } = PEERS[name];
        const [scanner, parser] = tools.map((tool) => this.runOnce([tool, ...(PEER_COMMANDS[tool] ?? [])], folder));
        return { ...this.compile(name, folder, sources, compiler), generateSeconds: scanner + parser };
      });
  }

  /** C's grammar for bison, imported as it is, with the scanner of `re2c+bison`. */
  imported(workload: string, compiler = this.compiler): Contender[] {
    if (workload !== 'c' || !this.has('re2c')) return [];
    const folder = this.subfolder(workload);
    const scanner = this.runOnce(['re2c', ...(PEER_COMMANDS.re2c ?? [])], folder);
    this.runOnce(agclCommand('--import', 'bison.y'), folder);
    const generateSeconds = scanner + this.runOnce(agclCommand('bison.syn'), folder);
    const sources = ['-DSCANNER="re2c.c"', 'bison.tab.c'];
    return [{ ...this.compile('agcl-imported', folder, sources, compiler), generateSeconds }];
  }

  /** The recursive descent parser, for a workload that has one. */
  descent(workload: string, compiler = this.compiler): Contender[] {
    const folder = this.subfolder(workload);
    return existsSync(join(folder, 'descent.c')) ? [this.compile('descent', folder, ['descent.c'], compiler)] : [];
  }

  /** All that race on a workload, agcl's first. */
  contenders(workload: string, compiler = this.compiler): Contender[] {
    const builds: Feature[][] = [[], ['defaults']];
    if (this.grammarPath(workload) !== this.grammarPath(workload, ['characters'])) builds.push(['characters']);
    return [
      ...builds.map((features) => this.agcl(workload, features, compiler)),
      ...this.imported(workload, compiler),
      ...this.peers(workload, compiler),
      ...this.descent(workload, compiler),
    ];
  }

  /** Code and constant data, as `size` counts them. */
  kilobytes(object: string): number | undefined {
    if (!this.has('size')) return undefined;
    const [text, data] = run(['size', object], this.folder).output.split('\n')[1].trim().split(/\s+/);
    return (Number(text) + Number(data)) / 1000;
  }

  private compile(name: string, folder: string, sources: readonly string[], compiler: Tool): Contender {
    // Fused multiplication would make the checksums differ between contenders.
    const cc = [compiler, this.optimization, '-DNDEBUG', '-ffp-contract=off', '-I.', `-I${this.folder}`];
    const driver = join(this.folder, `driver.${compiler}.o`);
    const program = join(folder, `${name}.${compiler}`);
    const object = `${program}.o`;
    this.runOnce([...cc, '-c', 'driver.c', '-o', driver], this.folder);
    const compileSeconds = this.runOnce([...cc, '-c', ...sources, '-o', object], folder);
    this.runOnce([compiler, object, driver, '-o', program], folder);
    return { name, program, object, compileSeconds };
  }

  /** The seconds that a command took, the one time that it ran. */
  private runOnce(command: readonly string[], folder: string): number {
    const key = JSON.stringify([folder, command]);
    const known = this.done.get(key);
    if (known !== undefined) return known;
    const { output, seconds } = run(command, folder);
    process.stderr.write(output);
    this.done.set(key, seconds);
    return seconds;
  }
}
