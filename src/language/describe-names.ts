import { oneLine } from '../browse/notation.js';
import { textOf } from '../diagnostics/source.js';
import { shorten } from '../explain/wording.js';
import { sizeOf } from '../grammar/character-set.js';
import { spellSet } from '../grammar/spell.js';
import { spellExpression, spellUse } from '../grammar/spell-use.js';
import { walkExpressions } from '../grammar/walk-expressions.js';
import type { Expression, TokenListKind, WrittenElement, WrittenRule } from '../syntax/syntax-file.js';
import { type Block, code, text } from './block.js';
import type { GrammarDocument } from './document.js';
import type { TokenFacts } from './examine.js';
import { Meanings } from './meanings.js';
import type { Mention } from './mention.js';
import { mentionsOf, rulesOf } from './navigate.js';

const MOST_RULES = 20;
const LONGEST_LINE = 200;
const LONGEST_SET = 600;

export function describeMention(document: GrammarDocument, mention: Mention, facts: TokenFacts | undefined): Block[] {
  const { kind, name } = mention.referent;
  const places = new Set(mentionsOf(document, mention.referent).map(({ span }) => span.start));
  if (kind === 'token') return describeToken(document, name, facts);
  if (kind === 'binding') return describeBinding(document, name, places, facts);
  const templates = document.syntax.templates.filter((each) =>
    (kind === 'template' ? [each.name] : each.parameters).some(({ span }) => places.has(span.start)),
  );
  if (templates.length === 0) return [text(`\`${name}\` has no rules with parameters.`)];
  const head = spellUse(templates[0].name.name, templates[0].parameters);
  if (kind === 'parameter') return [text(`\`${name}\` is a parameter of \`${head}\`.`)];

  let spelling = '';
  walkExpressions(document.syntax, (part) => {
    if (part.kind === 'use' && part.template.span.start === mention.span.start) spelling = spellExpression(part);
  });
  const type =
    facts?.tokens.get(spelling)?.type ??
    templates.find(({ type }) => type)?.type?.text ??
    document.settings.defaultTokenType;
  return [
    production(
      isPartOfPattern(spelling, facts) ? head : `(${type}) ${head}`,
      templates.flatMap(({ rules }) => rules),
    ),
    ...shortestInput(document, spelling, facts, ` of \`${shorten(spelling)}\``),
  ];
}

function describeToken(document: GrammarDocument, name: string, facts: TokenFacts | undefined): Block[] {
  const meanings = new Meanings(document);
  const productions = meanings.names.productions.get(name);
  const definition = meanings.names.definitions.get(name);
  const type = meanings.typeOf(name) ?? facts?.tokens.get(name)?.type ?? meanings.names.types.get(name)?.text;
  const head = type && !isPartOfPattern(name, facts) ? `(${type}) ${name}` : name;
  const blocks: Block[] = [];
  if (productions)
    blocks.push(
      production(
        head,
        productions.flatMap(({ rules }) => rules),
      ),
    );
  else if (definition) {
    const { expression } = definition;
    const right =
      expression.span === definition.name.span && expression.kind === 'character'
        ? expression.character.code
        : spellExpression(expression);
    blocks.push(code(shorten(`${head} = ${right}`, LONGEST_SET)), ...describeSet(document, meanings, expression));
  } else blocks.push(code(head));
  const traits = traitsOf(document, name, meanings);
  if (traits.length > 0) blocks.push(text(traits.join(' ')));
  return [...blocks, ...shortestInput(document, name, facts)];
}

export function describeSet({ settings }: GrammarDocument, meanings: Meanings, expression: Expression): Block[] {
  const members = meanings.membersOf(expression);
  if (!members) return [];
  const size = sizeOf(members);
  if (size === 0) return [text('An empty set.')];
  const spelling = shorten(spellSet(members, meanings.universe, settings.utf8), LONGEST_SET);
  if (size === 1) return [text(`The character with the code ${members[0].low}.`)];
  return [text(`A set of ${size} characters:`), code(spelling)];
}

function isPartOfPattern(name: string, facts: TokenFacts | undefined): boolean {
  const known = facts?.tokens.get(name);
  return known !== undefined && known.type === undefined;
}

function production(head: string, rules: readonly WrittenRule[]): Block {
  const lines = rules.slice(0, MOST_RULES).map(({ elements, level, notBefore, span }) => {
    const marks = [level && `%prec ${spellExpression(level)}`, notBefore && `%not ${spellExpression(notBefore)}`];
    return shorten(
      [' ->', elements.length > 0 && oneLine(textOf(span)), ...marks].filter(Boolean).join(' '),
      LONGEST_LINE,
    );
  });
  if (rules.length > MOST_RULES) lines.push(` // and ${rules.length - MOST_RULES} more`);
  return code([head, ...lines].join('\n'));
}

function traitsOf({ syntax, settings }: GrammarDocument, name: string, meanings: Meanings): string[] {
  const start = syntax.productions.find((each) => each.start)?.start?.name ?? settings.grammarToken;
  const lists = new Set<TokenListKind>();
  for (const each of syntax.attributes) {
    if ('items' in each && each.items.some((item) => item.kind === 'name' && item.name === name)) lists.add(each.kind);
  }
  const isUndefined = meanings.kindOf(name) === 'undefined';
  const isLevel = (['left', 'right', 'nonassoc', 'precedence'] as const).some((kind) => lists.has(kind));
  const isError = isUndefined && name === settings.errorToken;
  return [
    name === start && 'The start symbol.',
    name === settings.eofToken && 'The end of input.',
    isError && 'Stands for the input that is skipped after a syntax error.',
    isUndefined && !isError && (isLevel ? 'A level of precedence.' : 'It has no definition and no rule.'),
    lists.size > 0 && `Listed in ${[...lists].map((kind) => `\`${kind}\``).join(', ')}.`,
  ].filter((trait) => trait !== false);
}

function shortestInput({ source }: GrammarDocument, name: string, facts: TokenFacts | undefined, of = ''): Block[] {
  const shortest = facts?.tokens.get(name)?.shortest;
  if (shortest === undefined) return [];
  const lead = `A shortest input${of}${facts?.text === source.text ? '' : ', before the latest edits'}:`;
  return shortest.includes('`') ? [text(lead), code(shortest)] : [text(`${lead} \`${shortest || '""'}\``)];
}

function describeBinding(
  document: GrammarDocument,
  name: string,
  places: ReadonlySet<number>,
  facts: TokenFacts | undefined,
): Block[] {
  const { settings } = document;
  const binds = (bound: WrittenElement['parameter']) => bound !== undefined && places.has(bound.span.start);
  const element = rulesOf(document)
    .flatMap(({ elements }) => elements)
    .find((each) => binds(each.parameter) || binds(each.spanParameter));
  if (!element) return [code(name, 'c')];
  const spelling = spellExpression(element.expression);
  const subject = `\`${shorten(spelling)}\``;
  if (binds(element.spanParameter))
    return [code(`${settings.parserName}_span_type ${name}`, 'c'), text(`Where ${subject} lies in the input.`)];
  const meanings = new Meanings(document);
  const type =
    meanings.typeOf(spelling) ??
    facts?.tokens.get(spelling)?.type ??
    (meanings.membersOf(element.expression) && settings.defaultInputType);
  return [code(type ? `${type} ${name}`.replace(/\* (?=\w+$)/, '*') : name, 'c'), text(`The value of ${subject}.`)];
}
