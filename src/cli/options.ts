import type { EngineChoice } from '../grammar/settings.js';

export const FORMATS = ['text', 'json', 'sarif'] as const;
export type Format = (typeof FORMATS)[number];

/** The command line. An option that was not given is absent; one whose value is optional is `true` without it. */
export interface Options {
  /** Names and patterns, as typed. */
  readonly grammars: readonly string[];

  readonly analyze?: true;
  readonly set?: readonly string[];
  readonly config?: readonly string[];
  readonly engine?: EngineChoice;
  readonly outDir?: string;
  readonly besideSource?: true;
  readonly check?: true;
  readonly depfile?: string;
  readonly watch?: true;
  readonly import?: true;

  readonly format: Format;
  readonly werror?: true;
  readonly allow?: readonly string[];
  readonly dig?: string;
  readonly verbose?: true;

  readonly stats?: true;
  readonly show?: readonly string[];
  readonly find?: string;
  readonly trace?: readonly string[];
  readonly steps?: true;
  readonly tree?: true;
  readonly traceTokens?: string;
  readonly errorTrace?: string | true;
  readonly test?: string | true;
  readonly coverage?: true;
  readonly generate?: number;
  readonly seed?: number;
  readonly explain?: string | true;

  readonly html?: string;
  readonly serve?: true;
  readonly port?: number;
  readonly lsp?: true;
  readonly stdio?: true;

  readonly help?: true;
  readonly version?: true;
}

export interface OptionDeclaration {
  /** In commander's notation. */
  readonly flags: string;
  readonly description: string;
  readonly repeats?: true;
  readonly choices?: readonly string[];
  /** The value is a whole number within these bounds. */
  readonly range?: readonly [number, number];
}

export const OPTION_GROUPS: Readonly<Record<string, readonly OptionDeclaration[]>> = {
  Building: [
    { flags: '--analyze', description: 'check the grammar and write nothing' },
    { flags: '--set <SETTING>', description: 'one setting, as in a [ ] section; may repeat', repeats: true },
    { flags: '--config <FILE>', description: 'read FILE, not $AGCL_CONFIG and AnaGram.cfg', repeats: true },
    {
      flags: '--engine <NAME>',
      description: 'auto (the default), direct, tables or compact',
      choices: ['auto', 'direct', 'tables', 'compact'],
    },
    { flags: '--out-dir <DIR>', description: 'write into DIR, which is made if it is missing' },
    { flags: '--beside-source', description: "write into each grammar's own folder" },
    { flags: '--check', description: 'write nothing; fail if an output is missing or stale' },
    { flags: '--depfile <FILE>', description: 'also write dependencies for make or ninja' },
    { flags: '--watch', description: 'do it again whenever an input changes' },
    { flags: '--import', description: 'turn a yacc or bison file into NAME.syn, once' },
  ],
  Messages: [
    { flags: '--format <FORMAT>', description: 'text (the default), json or sarif', choices: FORMATS },
    { flags: '--werror', description: 'fail on a warning' },
    { flags: '--allow <CODE>', description: 'silence the warning with this code; may repeat', repeats: true },
    {
      flags: '--dig <RULE>',
      description: "search far longer for one rule's conflicts and anomalies, by its number, or for all",
    },
    { flags: '--verbose', description: 'name each file written, and time each stage' },
  ],
  Browsing: [
    { flags: '--stats', description: 'add a summary: counts, the engine and the time' },
    {
      flags: '--show <TABLE>',
      description:
        'symbols, tokens, rules, keywords, scanner, sets, partition, characters, states, conflicts, resolved, ' +
        'anomalies, warnings or parameters; or one item, such as state:12, token:NAME, rule:7, set:3, partition:4 or ' +
        'state:12,token:NAME',
      repeats: true,
    },
    { flags: '--find <TEXT>', description: 'keep the rows that hold TEXT, in any letter case' },
  ],
  'Tracing and testing': [
    { flags: '--trace <FILE...>', description: 'parse each file; - is standard input' },
    { flags: '--steps', description: 'show every shift and reduction of a trace' },
    { flags: '--tree', description: 'show the parse tree of a trace' },
    { flags: '--trace-tokens <LIST>', description: 'feed these tokens; show the stack and what may follow' },
    { flags: '--error-trace [FILE]', description: 'show the .etr file that a parser wrote' },
    { flags: '--test [FILE]', description: 'run the cases in FILE, or else in NAME.cases' },
    { flags: '--coverage', description: 'list the rules that were never reduced' },
    { flags: '--generate <N>', description: 'print N accepted inputs as test cases', range: [1, 1_000_000] },
    { flags: '--seed <S>', description: 'the seed of --generate', range: [0, Number.MAX_SAFE_INTEGER] },
  ],
  Workbench: [
    { flags: '--html <FILE>', description: 'save the workbench as one self-contained page' },
    { flags: '--serve', description: 'serve the workbench at a local address' },
    { flags: '--port <N>', description: 'the port of --serve', range: [0, 65535] },
  ],
  Editors: [
    { flags: '--lsp', description: 'be a language server on standard input and output' },
    { flags: '--stdio', description: 'changes nothing; some editors add it to --lsp' },
  ],
  Help: [
    { flags: '--explain [TOPIC]', description: 'explain a code, parameter or term; alone, list them' },
    { flags: '-h, --help', description: 'show this help' },
    { flags: '-V, --version', description: 'show the version' },
  ],
};
