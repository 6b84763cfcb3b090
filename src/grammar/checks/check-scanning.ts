import { type Diagnostic, diagnostic } from '../../diagnostics/diagnostic.js';
import { oneEdit } from '../../diagnostics/edits.js';
import type { Span } from '../../diagnostics/source.js';
import type { Attribute } from '../../syntax/syntax-file.js';
import type { Grammar } from '../grammar.js';

const LONGEST_MATCH = 'the longest match decides where a token ends';

/** Why a scanned grammar has no use for a statement. */
const NEEDLESS: Partial<Record<Attribute['kind'], string>> = {
  lexeme: 'nothing is disregarded inside a scanned token',
  subgrammar: LONGEST_MATCH,
  'distinguish keywords': LONGEST_MATCH,
  'reserve keywords': 'keywords are reserved unless `contextual` lists them',
};

/** What a scanned grammar says in vain. */
export function checkScanning(grammar: Grammar): Diagnostic[] {
  return grammar.lexicon ? [...needlessStatements(grammar), ...disregardedInPhrases(grammar)] : [];
}

function needlessStatements({ syntax, settings, origins }: Grammar): Diagnostic[] {
  const report = (statement: string, span: Span, reason: string): Diagnostic =>
    diagnostic('no-effect', span, `\`${statement}\` has no effect in a scanned grammar, where ${reason}`, {
      fix: statement === 'lexeme' ? 'List its tokens in `scan` instead.' : 'Remove it.',
      quickFixes:
        statement !== 'lexeme' && span.source === syntax.source ? oneEdit(`Remove \`${statement}\``, span, '') : [],
    });
  const found = syntax.attributes.flatMap(({ kind, span }) => {
    const reason = NEEDLESS[kind];
    return reason ? report(kind, span, reason) : [];
  });
  const span = settings.distinguishLexemes ? origins.distinguishLexemes : undefined;
  return span ? [...found, report('distinguish lexemes', span, LONGEST_MATCH)] : found;
}

function disregardedInPhrases({ rules, tokens }: Grammar): Diagnostic[] {
  const reported = new Set<number>();
  return rules
    .flatMap(({ elements }) => elements)
    .flatMap(({ token, span }) => {
      const { disregarded, display } = tokens[token];
      if (!disregarded || reported.has(token)) return [];
      reported.add(token);
      return diagnostic('disregarded-in-phrase', span, `\`${display}\` is disregarded, so this rule never sees it`, {
        fix: `Remove it here, or add \`contextual {${display}}\` to have it wherever it can be shifted.`,
      });
    });
}
