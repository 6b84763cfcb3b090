import { type Diagnostic, diagnostic } from '../../diagnostics/diagnostic.js';
import { directivesIn } from '../../syntax/c-directives.js';
import { ALWAYS_C, ALWAYS_CPP, SOMETIMES_C, SOMETIMES_CPP } from '../c-keywords.js';
import type { Element, Grammar } from '../grammar.js';

/** A name that a procedure takes as a parameter must not be a keyword of the parser's language. */
export function checkReservedNames(grammar: Grammar): Diagnostic[] {
  const language = languageOf(grammar);
  const found = grammar.rules.flatMap(({ elements, procedure }) => {
    const lastAction = elements.findLastIndex(({ token }) => grammar.tokens[token].kind === 'action');
    const passed = procedure ? elements : elements.slice(0, Math.max(lastAction, 0));
    return passed.flatMap((element) => checkName(element, language) ?? []);
  });
  if (found.length === 0) return [];
  const macros = macrosOf(grammar);
  return found.filter(({ name }) => !macros.has(name)).map(({ report }) => report);
}

function languageOf({ settings: { parserFileName }, syntax }: Grammar): 'C' | 'C++' | undefined {
  const hasWrappers = syntax.attributes.some(({ kind }) => kind === 'wrapper');
  if (hasWrappers || /\.(?:cpp|cc|cxx|c\+\+|hpp|hh|hxx)$/i.test(parserFileName)) return 'C++';
  return parserFileName.endsWith('.c') ? 'C' : undefined;
}

function checkName({ parameter: name, span }: Element, language: 'C' | 'C++' | undefined) {
  if (name === undefined) return undefined;
  const fix = `Give the value another name, such as \`${name}_value\`.`;
  if (ALWAYS_C.has(name) || (language === 'C++' && ALWAYS_CPP.has(name))) {
    const message = `\`${name}\` is a keyword of ${language ?? 'C'}, so it cannot name a value`;
    return { name, report: diagnostic('reserved-name', span, message, { fix }) };
  }
  const inC = language !== 'C++' && SOMETIMES_C.has(name);
  const inCpp = language !== 'C' && (ALWAYS_CPP.has(name) || SOMETIMES_CPP.has(name));
  if (!inC && !inCpp) return undefined;
  const message = `\`${name}\` is a keyword to some compilers of ${inC ? 'C' : 'C++'}, which will not let it name a value`;
  return { name, report: diagnostic('unportable-name', span, message, { fix }) };
}

/** With `#define new new_value` the compiler never sees the keyword. */
function macrosOf({ syntax: { prologue, embeddedC } }: Grammar): Set<string> {
  const directives = [...(prologue ? [prologue] : []), ...embeddedC].flatMap(({ text }) => directivesIn(text));
  return new Set(directives.filter(({ name }) => name === 'define').map(({ operands }) => operands[0]));
}
