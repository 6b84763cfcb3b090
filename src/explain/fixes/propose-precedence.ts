import type { Analysis } from '../../analysis/analyze.js';
import { lineOf, type Span } from '../../diagnostics/source.js';
import type { Element, Grammar, Rule } from '../../grammar/grammar.js';
import type { Cause } from '../conflicts/group-causes.js';
import { joinAll } from '../wording.js';
import { customaryLevels, type Level, type Operator } from './operator-levels.js';
import { insertion, lineBreakAt, type Proposal, spell } from './proposal.js';

type Change = NonNullable<Proposal['changes']>[number];

/** Levels for all the operators of an expression; then the same with comparisons that do not chain, if it has some. */
export function proposePrecedence(analysis: Analysis, causes: readonly Cause[]): Proposal[] {
  const { grammar } = analysis.tables;
  const { operators, marked, name } = operatorsIn(analysis, causes);
  if (operators.length === 0) return [];
  const levels = customaryLevels(grammar, operators);
  const marks = marked.map(({ span }) => insertion(span, span.end, ` %prec ${name}`));
  const rules = joinAll(marked.map(({ elements }) => `\`${elements.map(spell).join(', ')}\``));
  const propose = (all: readonly Level[]): Proposal => {
    const { settings, changes } = placeLevels(grammar, all);
    if (marks.length > 0) changes.push({ words: `write \`%prec ${name}\` after ${rules}`, edits: marks });
    const isOne = all.length === 1 && all[0].associativity === 'left' && changes.length === 0;
    const order =
      operators.length > 1 || grammar.tokens.some(({ precedence }) => precedence) ? '. Later lines bind tighter' : '';
    const grouping = isOne
      ? 'operators group to the left; `right` groups them to the right'
      : 'each operator has a level, and groups to the `left` or `right`';
    return { settings, changes, effect: grouping + order };
  };
  if (!levels.some(({ compares }) => compares) || grammar.tokens.some(({ precedence }) => precedence))
    return [propose(levels)];
  const unchained = propose(levels.map((level) => (level.compares ? { ...level, associativity: 'nonassoc' } : level)));
  const chained = propose(levels);
  return [
    chained,
    {
      ...unchained,
      variantOf: chained,
      summary: `add the same with \`nonassoc\` for \`${levels.flatMap(({ compares, texts }) => (compares ? texts : [])).join(', ')}\``,
      effect: 'comparisons do not group at all',
      rejects: 'a chain of comparisons',
      rejectsSpaced: true,
    },
  ];
}

/** Those without a level. A sign that is an infix operator too needs a level by another name, in the `marked` rules. */
function operatorsIn(analysis: Analysis, causes: readonly Cause[]) {
  const { tokens, rules, rulesOf, names, syntax } = analysis.tables.grammar;
  const infix = new Map<number, Element>();
  for (const { state, terminals } of causes.flat()) {
    for (const terminal of terminals.filter((each) => tokens[each].precedence === undefined)) {
      const element = elementTaking(analysis, state, terminal);
      if (element) infix.set(element.token, element);
    }
  }
  const prefix = new Map<number, Element>();
  const marked: Rule[] = [];
  for (const rule of causes.map(([{ rule }]) => rules[rule]).filter(({ precedence }) => precedence === undefined)) {
    const before = rule.elements.slice(0, -1);
    const own = before.findLast(({ token }) => rulesOf[token].length === 0) ?? before[before.length - 1];
    if (rule.elements[0] !== own) infix.set(own.token, infix.get(own.token) ?? own);
    else if (infix.has(own.token)) marked.push(rule);
    else prefix.set(own.token, own);
  }
  let name = 'unary';
  while (names.has(name) || syntax.source.text.includes(`%prec ${name}`)) name += ' sign';
  const operators = [...infix.values(), ...prefix.values()]
    .sort((a, b) => a.span.start - b.span.start)
    .map((each): Operator => ({ token: each.token, text: spell(each), isPrefix: prefix.has(each.token) }));
  if (marked.length > 0) operators.push({ token: marked[0].elements[0].token, text: name, isPrefix: true });
  return { operators, marked, name };
}

/** The first element of the author's rules that can take `terminal` in a state, the kernel's before the closure's. */
function elementTaking({ tables }: Analysis, state: number, terminal: number): Element | undefined {
  const { items, states } = tables.automaton;
  const { tokens } = tables.grammar;
  const takes = (item: number) =>
    items.rule(item).origin !== 'disregard' &&
    items.next(item)?.symbols.some((symbol) => (tokens[symbol].wrapped ?? symbol) === terminal);
  const item = states[state].kernel.find(takes) ?? states[state].closure.items.find(takes);
  return item === undefined ? undefined : items.next(item);
}

/** A level joins the statement that has its fellows, or goes before the first that is customarily tighter, or last. */
function placeLevels(grammar: Grammar, levels: readonly Level[]): { settings: string[]; changes: Change[] } {
  const written = writtenLevels(grammar);
  const settings: string[] = [];
  const changes: Change[] = [];
  for (const { rank, associativity, texts, isCustomary } of levels) {
    const statement = `${associativity} {${texts.join(', ')}}`;
    const next = isCustomary ? written.find((each) => each.rank >= rank) : undefined;
    if (next === undefined) {
      settings.push(statement);
      continue;
    }
    const { span, last } = next;
    const line = lineOf(span.source, span.start);
    if (next.rank === rank) {
      const words = `list \`${texts.join(', ')}\` in the level on line ${line}`;
      changes.push({ words, edits: [insertion(span, last.end, `, ${texts.join(', ')}`)] });
    } else {
      const words = `put \`${statement}\` before the level on line ${line}`;
      changes.push({ words, edits: [insertion(span, span.start, statement + lineBreakAt(span))] });
    }
  }
  return { settings, changes };
}

/** The grammar's own statements whose infix operators have one customary level, in file order. */
function writtenLevels(grammar: Grammar): { rank: number; span: Span; last: Span }[] {
  const listed = grammar.tokens.filter(({ precedence, kind }) => precedence && kind !== 'wrapper');
  return grammar.syntax.attributes.flatMap((attribute) => {
    const members = listed.filter(({ precedence }) => precedence?.span === attribute.span);
    const levels = customaryLevels(
      grammar,
      members.map(({ id }) => ({ token: id, text: '', isPrefix: false })),
    );
    const [level, other] = levels.filter(({ isCustomary }) => isCustomary);
    const last = 'items' in attribute ? attribute.items.at(-1) : undefined;
    return level && !other && last ? { rank: level.rank, span: attribute.span, last: last.span } : [];
  });
}
