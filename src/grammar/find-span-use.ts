import { cTokensOf } from '../syntax/c-tokenizer.js';
import type { CCode, SyntaxFile } from '../syntax/syntax-file.js';
import type { Grammar, Rule } from './grammar.js';
import type { Lexicon } from './lexicon.js';
import { renamed } from './macro-names.js';
import type { Settings } from './settings.js';

/** Which procedures may read a span. Code that defines one of these names for itself does not ask for ours. */
export function findSpanUse(
  syntax: SyntaxFile,
  rules: readonly Rule[],
  lexicon: Lexicon | undefined,
  settings: Settings,
): Grammar['spans'] {
  if (settings.spans || rules.some(({ spanParameters }) => spanParameters.length > 0)) return 'rules';
  const macro = renamed(syntax, 'RULE_SPAN');
  const type = `${settings.parserName}_span_type`;
  const { text } = syntax.source;
  if (settings.yaccParsing && text.includes(`${renamed(syntax, 'SPAN_BENEATH')}(`)) return 'rules';
  if (!text.includes(macro) && !text.includes(type)) return 'none';

  const extensions = syntax.attributes.map((each) => (each.kind === 'extend pcb' ? each.code : undefined));
  const general = tokensOf([
    syntax.prologue,
    ...syntax.embeddedC,
    ...extensions,
    ...rules.map((rule) => rule.procedure),
  ]);
  const ofTokens = tokensOf(lexicon?.tokens.flatMap((token) => token.rules.map((rule) => rule.procedure)) ?? []);
  const hasPair = (first: string, second: string) =>
    general.some((each, at) => each === first && general[at + 1] === second);

  const isOurMacro = !hasPair('define', macro) && !hasPair(macro, '=');
  if (isOurMacro && general.includes(macro)) return 'rules';
  const casts = tokensOf(
    [...syntax.productions, ...syntax.templates, ...syntax.typeDeclarations].map((each) => each.type),
  );
  const isOurType = !hasPair(type, ';') && !hasPair(type, '{');
  const namesType =
    isOurType && [general, ofTokens, casts, [settings.defaultTokenType]].some((each) => each.includes(type));
  if (!lexicon) return namesType ? 'rules' : 'none';
  return namesType || (isOurMacro && ofTokens.includes(macro)) ? 'tokens' : 'none';
}

function tokensOf(pieces: readonly (CCode | undefined)[]): string[] {
  return pieces.flatMap((code) => (code ? cTokensOf(code.text) : []));
}
