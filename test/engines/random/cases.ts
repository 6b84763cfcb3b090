import type { Analysis } from '../../../src/analysis/analyze.js';
import { emitParser } from '../../../src/emit/emit-parser.js';
import type { Grammar } from '../../../src/grammar/grammar.js';
import { study } from '../../../src/pipeline.js';
import { type Dice, makeDice } from './dice.js';
import { inputMaker } from './grammars/derive-input.js';
import type { Draft } from './grammars/draft.js';
import { languageGrammar } from './grammars/language-grammar.js';
import { scannedGrammar } from './grammars/scanned-grammar.js';
import { smallGrammar } from './grammars/small-grammar.js';
import { scanTokens, tokenGrammar } from './grammars/token-grammar.js';
import { interpreterFor } from './interpret.js';
import { chooseSetup, chooseWhims, type Setup } from './setup.js';
import { type Source, syntaxFileOf, userCodeOf } from './syntax-file.js';

interface Family {
  draft: (dice: Dice, setup: Setup) => Draft;
  /** Bounds the free choices in the derivation of an input. */
  choices: number;
  /** Settings that its grammars cannot have. */
  avoids?: string[];
  /** Turns derived text into input. */
  encode?: (bytes: Uint8Array, grammar: Grammar) => Uint8Array;
}

const language = (words: number[], choices: number): Family => ({
  draft: (dice, setup) => languageGrammar(dice, setup, words),
  choices,
});

/** Those whose names begin with `scanned` have scanned grammars. */
const FAMILIES: Record<string, Family> = {
  small: { draft: smallGrammar, choices: 60 },
  tokens: { draft: tokenGrammar, choices: 60, avoids: ['utf8', '~case', 'auto resynch'], encode: scanTokens },
  language: language([5, 30], 300),
  'medium-language': language([40, 120], 400),
  'large-language': language([200, 300], 600),
  scanned: { draft: scannedGrammar, choices: 80 },
  'scanned-language': language([5, 30], 300),
  'scanned-medium-language': language([40, 120], 400),
  'scanned-large-language': language([200, 300], 600),
};

export const ORACLE = 'compact';
export const ENGINES = ['direct', 'tables', 'auto'];

/** The warnings that take a search to word. */
const UNREAD = ['conflict', 'keyword-anomaly'];

const isError = ({ severity }) => severity === 'error';

const codeOf = (text: string) => text.replace(/with the \w+ engine/, '');

/** One parse: its input, and what the user's code does on the way. */
export interface Run {
  bytes: Uint8Array;
  whims: string[];
  period: number;
}

export interface Parser {
  engine: string;
  /** The header, the generated C, and the program around it. */
  text: string;
}

/** The analysis is the same for every engine, and is made once. */
function emitWith(analysis: Analysis, engine: string, setup: Setup) {
  const settings = { ...analysis.tables.grammar.settings, engine } as Grammar['settings'];
  const grammar = { ...analysis.tables.grammar, settings };
  const { files, diagnostics } = emitParser(grammar, { ...analysis, tables: { ...analysis.tables, grammar } });
  const text =
    files && `#include "runtime.h"\n${files.header}${files.parser}${userCodeOf(setup, grammar, files.header)}`;
  return { text, error: diagnostics.find(isError) };
}

/**
 * The oracle's parser, then that of each engine that can serve the grammar and makes C of its own. A grammar that the
 * oracle refuses, as it does one with a ring of rules, has only `refusal`.
 */
export function generateParsers(source: Source, engines: string[]) {
  const { analysis, diagnostics } = study({ name: 'subject.syn', content: syntaxFileOf(source) }, { unread: UNREAD });
  if (!analysis) return { refusal: diagnostics.find(isError) };
  const parsers: Parser[] = [];
  for (const engine of [ORACLE, ...engines]) {
    const { text, error } = emitWith(analysis, engine, source.setup);
    if (error && engine === ORACLE) return { refusal: error };
    if (error && error.code !== 'engine-unavailable') throw new Error(`Only ${engine} refuses it: ${error.message}`);
    if (text && parsers.every((other) => codeOf(other.text) !== codeOf(text))) parsers.push({ engine, text });
  }
  return { tables: analysis.tables, parsers, interpret: interpreterFor(analysis.tables, source.setup) };
}

export function draftCase(family: string, seed: number, isCpp: boolean) {
  const dice = makeDice(seed);
  const { draft: makeDraft, choices, avoids = [], encode = (bytes) => bytes } = FAMILIES[family];
  let setup: Setup;
  do setup = chooseSetup(dice, isCpp, family.startsWith('scanned'));
  while (avoids.some(setup.has));
  const draft = makeDraft(dice, setup);
  const source: Source = { setup, settings: draft.settings, lines: draft.lines };
  const makeRuns = (count: number, grammar: Grammar): Run[] => {
    const makeInput = inputMaker(draft, choices);
    return dice.times(count, count, () => ({ bytes: encode(makeInput(), grammar), ...chooseWhims(dice, setup) }));
  };
  return { source, makeRuns };
}

export type Case = Required<Pick<ReturnType<typeof generateParsers>, 'tables' | 'parsers' | 'interpret'>> & {
  family: string;
  seed: number;
  source: Source;
  runs: Run[];
};
