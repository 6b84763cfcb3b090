import type { Span } from '../../diagnostics/source.js';
import type { Grammar } from '../../grammar/grammar.js';
import { joinAll } from '../wording.js';
import type { Words } from './find-words.js';
import { type Proposal, removal } from './proposal.js';

export const RUN_TOGETHER = 'tokens that run into each other';
const SPLIT = 'white space inside a word';
const NEEDLESS_WITH_SCAN = ['lexeme', 'subgrammar', 'distinguish keywords', 'reserve keywords'];

export const DISTINGUISH_LEXEMES: Proposal = {
  settings: ['distinguish lexemes'],
  switches: { distinguishLexemes: true },
  effect: 'a lexeme goes on for as long as it can',
  rejects: RUN_TOGETHER,
};

const namesOf = ({ tokens }: Grammar, words: readonly number[]) => words.map((word) => tokens[word].display).join(', ');

/** The words in which white space is disregarded now. */
const looseAmong = ({ tokens, skipping }: Grammar, words: readonly number[]) =>
  words.filter((word) => skipping && !tokens[word].lexical);

export function proposeLexeme(grammar: Grammar, word: number, isWhole: boolean): Proposal {
  const name = namesOf(grammar, [word]);
  const lexeme = {
    settings: [`lexeme {${name}}`],
    effect: `nothing is disregarded inside \`${name}\``,
    rejects: SPLIT,
    words: [word],
  };
  if (!isWhole) return lexeme;
  return {
    ...lexeme,
    settings: [...lexeme.settings, ...DISTINGUISH_LEXEMES.settings],
    switches: DISTINGUISH_LEXEMES.switches,
    effect: `${lexeme.effect} and it is read whole`,
    rejects: `${SPLIT}, and ${RUN_TOGETHER}`,
  };
}

/** None if a word has a value or a procedure: a scanned token gets its value in another way, which takes new C. */
export function proposeScan(grammar: Grammar, { whole, parts }: Words): Proposal[] {
  const { syntax, tokens, rules, origins, settings } = grammar;
  const hasValue = (word: number) => tokens[word].type !== 'void' && syntax.procedureCount > 0;
  if (
    whole.length === 0 ||
    whole.some(hasValue) ||
    rules.some(({ lefts, procedure }) => procedure && parts.has(lefts[0]))
  )
    return [];

  const needless: { kind: string; span: Span }[] = syntax.attributes.filter(({ kind }) =>
    NEEDLESS_WITH_SCAN.includes(kind),
  );
  const span = settings.distinguishLexemes ? origins.distinguishLexemes : undefined;
  if (span?.source === syntax.source) needless.push({ kind: 'distinguish lexemes', span });
  const scan = `scan {${namesOf(grammar, whole)}}`;
  const kinds = joinAll([...new Set(needless.map(({ kind }) => `\`${kind}\``))]);
  const edits = needless.map(({ span }, index) => (index === 0 ? { span, text: scan } : removal(span)));
  const words = looseAmong(grammar, whole);
  const hasKeywords = tokens.some(({ kind }) => kind === 'keyword');
  return [
    {
      settings: needless.length > 0 ? [] : [scan],
      switches: { distinguishLexemes: false },
      changes: needless.length > 0 ? [{ words: `write \`[ ${scan} ]\` in place of ${kinds}`, edits }] : [],
      effect: 'the parser looks ahead a whole token, the longest that matches',
      rejects: joinAll([
        ...(hasKeywords ? ['keywords used as names'] : []),
        ...(words.length > 0 ? [SPLIT] : []),
        RUN_TOGETHER,
      ]),
      words,
    },
  ];
}

export function proposeSubgrammar(grammar: Grammar, { whole }: Words): Proposal[] {
  const listed = whole.filter((word) => !grammar.tokens[word].subgrammar);
  if (listed.length === 0) return [];
  const words = looseAmong(grammar, listed);
  return [
    {
      settings: [
        ...(words.length > 0 ? [`lexeme {${namesOf(grammar, words)}}`] : []),
        `subgrammar {${namesOf(grammar, listed)}}`,
      ],
      effect: `${listed.length > 1 ? 'each of these' : 'it'} goes on for as long as it can, whatever may follow it`,
      rejects: words.length > 0 ? `${SPLIT}, and ${RUN_TOGETHER}` : grammar.skipping && RUN_TOGETHER,
      words,
    },
  ];
}
