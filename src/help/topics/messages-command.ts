import type { Topic, TopicExample } from '../topic.js';

function commands(wrong: string, mended: string): TopicExample[] {
  return [
    { caption: 'Wrong', language: 'sh', text: wrong },
    { caption: 'Mended', language: 'sh', text: mended },
  ];
}

/** The examples run in a folder that holds `calc.syn`, and a grammar with an unused token as `old/calc.syn`. */
export const COMMAND_MESSAGES: readonly Topic[] = [
  {
    name: 'usage',
    kind: 'message',
    summary: 'The command line cannot be understood.',
    body:
      'An option is unknown, lacks its value or cannot be used with another, or no grammar was named. Nothing is ' +
      'read or written. `agcl --help` lists the options.',
    examples: commands('agcl calc --outdir gen', 'agcl calc --out-dir gen'),
    related: ['cannot-read', 'no-match'],
  },
  {
    name: 'no-match',
    kind: 'message',
    summary: 'A pattern on the command line matches no file.',
    body:
      'Patterns are matched from the current folder, and one with no extension gets `.syn`. A `*` stays within one ' +
      'folder, while `**` goes to any depth; neither matches a name that starts with a dot. `**` passes over ' +
      '`node_modules` unless the pattern names it. A pattern that starts with `!` leaves out what it matches, and ' +
      'something must remain.',
    examples: commands("agcl 'src/*.syn'", "agcl '*.syn'"),
    related: ['cannot-read'],
  },
  {
    name: 'cannot-read',
    kind: 'message',
    summary: 'A file that the command needs is missing or cannot be read.',
    body:
      "The message gives the system's reason. A grammar's name gets `.syn` if it has no extension. A configuration " +
      'file must exist if `--config` or the variable `AGCL_CONFIG` names it. A folder that a pattern must look into has ' +
      'to be readable too, unless a pattern that starts with `!` leaves it out.',
    examples: commands('agcl clac', 'agcl calc'),
    related: ['no-match', 'cannot-write'],
  },
  {
    name: 'cannot-write',
    kind: 'message',
    summary: 'An output cannot be written.',
    body:
      "The message gives the system's reason, such as a full disk, a read-only file or a file where a folder is " +
      "needed. All of the grammar's outputs are left as they were.",
    examples: commands('agcl calc --out-dir calc.syn/gen', 'agcl calc --out-dir gen'),
    related: ['output-clash', 'parser file name'],
  },
  {
    name: 'make-only-depfile',
    kind: 'message',
    summary: 'A path in the depfile is written as make reads it, and ninja may misread it.',
    body:
      'Ninja ends a name at `&`, `^`, `*`, `?` or a tab, escaped or not. It then misses the file, and makes the ' +
      'parser again on every run. With make nothing is wrong, so `--werror` lets this warning pass.',
    examples: commands("agcl calc --out-dir 'R&D' --depfile calc.d", 'agcl calc --out-dir gen --depfile calc.d'),
    related: ['cannot-write'],
  },
  {
    name: 'output-clash',
    kind: 'message',
    summary: 'An output would overwrite an input or another output.',
    body:
      'Outputs go to the current folder, so grammars of one name in two folders would write the same files. A ' +
      'setting can also name a grammar, a configuration file or the other output. Links are followed before names ' +
      'are compared, and no grammar that takes part in a clash is built.',
    examples: commands(
      'agcl calc old/calc --allow unused-token',
      'agcl calc old/calc --allow unused-token --beside-source',
    ),
    related: ['parser file name', 'header file name'],
  },
  {
    name: 'stale-output',
    kind: 'message',
    summary: '`--check` found an output that is missing, or differs from what a build would write.',
    body:
      'Bytes are compared, not dates. They depend on the grammar, the configuration files, the options and the ' +
      'version of agcl, so check with the command that built the files.',
    examples: commands('agcl calc --check', 'agcl calc && agcl calc --check'),
    related: ['werror'],
  },
  {
    name: 'werror',
    kind: 'message',
    summary: 'There were warnings, and `--werror` makes them fail the command.',
    body:
      'No output of that grammar is touched. Mend what the warnings describe, or silence one kind with ' +
      '`--allow CODE`; a silenced warning does not count.',
    examples: commands('agcl old/calc --werror', 'agcl old/calc --werror --allow unused-token'),
    related: ['expected conflicts', 'stale-output'],
  },
  {
    name: 'unexpected-failure',
    kind: 'message',
    summary: 'Something failed that agcl has no better message for.',
    body:
      'The cause may lie in the system, as when the current folder has been deleted. Otherwise it is a fault in ' +
      'agcl: no grammar should lead here.',
    examples: commands('mkdir gen && cd gen && rmdir ../gen && agcl ../calc', 'mkdir gen && cd gen && agcl ../calc'),
    related: ['cannot-read', 'cannot-write'],
  },
];
