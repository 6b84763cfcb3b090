import type { CCode, SyntaxFile } from '../syntax/syntax-file.js';
import type { Grammar, Rule } from './grammar.js';
import type { Lexicon } from './lexicon.js';
import { renamed } from './macro-names.js';
import type { Settings } from './settings.js';

const COMMENT_OR_STRING = /\/\*.*?\*\/|\/\/[^\n]*|"(?:\\.|[^"\\\n])*"|'\\?"'/gs;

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
  if (!text.includes(macro) && !text.includes(type)) return 'none';

  const join = (pieces: readonly (CCode | undefined)[]) =>
    pieces.flatMap((code) => (code ? code.text.replace(COMMENT_OR_STRING, ' ') : [])).join('\n;');
  const extensions = syntax.attributes.map((each) => (each.kind === 'extend pcb' ? each.code : undefined));
  const general = join([
    syntax.prologue,
    ...syntax.embeddedC,
    ...extensions,
    ...rules.map(({ procedure }) => procedure),
  ]);
  const ofTokens = join(lexicon?.tokens.flatMap((token) => token.rules.map(({ procedure }) => procedure)) ?? []);
  const mentions = (code: string, pattern: string) => new RegExp(`\\b${pattern}`).test(code);

  const isOwnMacro = mentions(general, `define\\s+${macro}\\b`) || mentions(general, `${macro}\\s*=(?!=)`);
  if (!isOwnMacro && mentions(general, `${macro}\\b`)) return 'rules';
  const casts = [...syntax.productions, ...syntax.templates, ...syntax.typeDeclarations].map((each) => each.type?.text);
  const typed = [general, ofTokens, ...casts, settings.defaultTokenType].join('\n');
  const namesType = mentions(typed, `${type}\\b`) && !mentions(general, `${type}\\s*[;{]`);
  if (!lexicon) return namesType ? 'rules' : 'none';
  return namesType || (!isOwnMacro && mentions(ofTokens, `${macro}\\b`)) ? 'tokens' : 'none';
}
