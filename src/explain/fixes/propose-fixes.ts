import type { Analysis } from '../../analysis/analyze.js';
import type { Conflict } from '../../analysis/resolve-conflicts.js';
import { textOf } from '../../diagnostics/source.js';
import { sizeOf } from '../../grammar/character-set.js';
import type { Element, Grammar, Rule } from '../../grammar/grammar.js';
import type { Derivation, Fix, Reading, Verdict } from '../records.js';
import { precedenceStatements } from './operator-levels.js';
import { DISTINGUISH_LEXEMES } from './try-settings.js';

const MOST_LEXEME_CANDIDATES = 2;
const MOST_TOKENS_IN_A_WORD = 12;

export const DISTINGUISH_LEXEMES_FIX: Fix = {
  settings: [DISTINGUISH_LEXEMES],
  effect: 'a lexeme goes on for as long as it can',
};

/** The fixes that would suit a cause, best first. None has been tried yet. */
export function proposeFixes(
  analysis: Analysis,
  conflicts: readonly Conflict[],
  verdict: Verdict,
  readings: readonly Reading[],
): Fix[] {
  const { grammar } = analysis.tables;
  const rule = grammar.rules[conflicts[0].rule];
  const isAgainstShifts = conflicts.every(({ rival }) => rival === undefined);
  if (isAgainstShifts && isBetweenOperators(analysis, rule, conflicts))
    return [precedenceFix(analysis, rule, conflicts)];

  const fixes: Fix[] = [];
  const { skipping, settings } = grammar;
  const endsSkip = rule.lefts[0] === skipping?.skip || rule.lefts[0] === skipping?.run;
  // Always shifting would hide any other conflict too, but only by refusing the inputs that need the reduction.
  const mayRunOn = verdict === 'ambiguous' || verdict === 'undecided';
  const mayShift = mayRunOn && isAgainstShifts;
  const mayDistinguish = mayRunOn && !settings.distinguishLexemes;
  if (endsSkip && mayShift && mayDistinguish) fixes.push(DISTINGUISH_LEXEMES_FIX);
  for (const name of skipping ? wordsIn(analysis, conflicts[0].state, readings) : []) {
    const lexeme = `lexeme {${name}}`;
    const effect = `nothing is disregarded inside \`${name}\``;
    fixes.push({ settings: [lexeme], effect });
    if (mayDistinguish)
      fixes.push({ settings: [lexeme, DISTINGUISH_LEXEMES], effect: `${effect} and it is read whole` });
  }
  if (mayShift && conflicts.every((conflict) => runsOn(analysis, conflict, verdict === 'ambiguous'))) {
    fixes.push(
      stickyFix(
        analysis,
        conflicts.map(({ state }) => state),
      ),
    );
  }
  return fixes;
}

export function stickyFix({ tables: { grammar, automaton } }: Analysis, states: readonly number[]): Fix {
  const { items } = automaton;
  const names = states.map((id) => {
    const { kernel, symbol } = automaton.states[id];
    const item = kernel.find((each) => items.dot(each) > 0 && items.rule(each).origin === 'written');
    const isNamed = item === undefined || grammar.tokens[symbol].kind === 'named';
    return isNamed ? grammar.tokens[symbol].display : spell(items.rule(item).elements[items.dot(item) - 1]);
  });
  const list = [...new Set(names)].join(', ');
  return { settings: [`sticky {${list}}`], effect: `the parser always reads on after \`${list}\` if it can` };
}

function spell({ span, definedName }: Element): string {
  return definedName ?? textOf(span).replace(/\s*\n\s*/g, ' ');
}

/** The elements of the author's rules that can take `terminal` in a state, the kernel's first. */
export function elementsTaking({ tables }: Analysis, state: number, terminal: number): Element[] {
  const { items, states } = tables.automaton;
  const { tokens } = tables.grammar;
  return [...states[state].kernel, ...states[state].closure.items].flatMap((item) => {
    const element = items.rule(item).origin === 'disregard' ? undefined : items.next(item);
    return element?.symbols.some((symbol) => (tokens[symbol].wrapped ?? symbol) === terminal) ? element : [];
  });
}

/** The rule is an operator and then an operand, and the lookahead would make that operand the first of another. */
function isBetweenOperators({ tables }: Analysis, rule: Rule, conflicts: readonly Conflict[]): boolean {
  const { items, states } = tables.automaton;
  const { rulesOf } = tables.grammar;
  const operand = rule.elements.at(-1)?.token;
  if (operand === undefined || rulesOf[operand].length === 0) return false;
  if (rule.elements.every(({ token }) => token === operand)) return false;
  const takesOperand = (item: number) => {
    const { lefts, elements } = items.rule(item);
    if (items.dot(item) !== 1 || elements.length < 2) return false;
    return lefts.includes(rule.lefts[0]) || (elements.length > 2 && elements.at(-1)?.token === operand);
  };
  return conflicts.every(({ state }) => states[state].kernel.some(takesOperand));
}

function precedenceFix(analysis: Analysis, rule: Rule, conflicts: readonly Conflict[]): Fix {
  const { tokens, rulesOf } = analysis.tables.grammar;
  const operators = new Map<number, Element>();
  for (const { state, terminals } of conflicts) {
    for (const terminal of terminals.filter((each) => tokens[each].precedence === undefined)) {
      const [element] = elementsTaking(analysis, state, terminal);
      if (element) operators.set(element.token, element);
    }
  }
  const before = rule.elements.slice(0, -1);
  const own = before.findLast(({ token }) => rulesOf[token].length === 0) ?? before[before.length - 1];
  const isPrefix = rule.elements[0] === own && !operators.has(own.token);
  if (rule.precedence === undefined && !operators.has(own.token)) operators.set(own.token, own);
  const settings = precedenceStatements(
    analysis.tables.grammar,
    [...operators.values()]
      .sort((a, b) => a.span.start - b.span.start)
      .map((each) => ({ token: each.token, text: spell(each), isPrefix: isPrefix && each === own })),
  );
  const hasLevels = tokens.some(({ precedence }) => precedence !== undefined);
  const grouping =
    settings.length === 1 && settings[0].startsWith('left')
      ? 'operators group to the left; `right` groups them to the right'
      : 'each operator has a level, and groups to the `left` or `right`';
  const order = hasLevels
    ? '. Later lines bind tighter, so write a looser operator above the levels that you have'
    : operators.size > 1
      ? '. Later lines bind tighter'
      : '';
  return { settings, effect: grouping + order };
}

/** Whether the shift only makes longer what the reduction would end: a dangling else, or a word. */
function runsOn({ tables }: Analysis, { state, rule }: Conflict, isAmbiguous: boolean): boolean {
  const { items, states } = tables.automaton;
  const { lefts, elements } = tables.grammar.rules[rule];
  const { kernel, symbol } = states[state];
  const isAfterNonterminal = (tables.grammar.tokens[symbol].wrapped ?? symbol) >= tables.grammar.terminalCount;
  const hasLongerForm = kernel.some((item) => items.next(item) && items.rule(item).lefts.includes(lefts[0]));
  if (!isAmbiguous) return isAfterNonterminal && hasLongerForm && elements.at(-1)?.token === lefts[0];
  return state !== 0 && (isAfterNonterminal || hasLongerForm || elements.length === 0);
}

/** The names near the conflict, innermost first, that look like words but are not lexemes. */
function wordsIn({ tables: { grammar, automaton } }: Analysis, state: number, readings: readonly Reading[]): string[] {
  const trees: Derivation[] = readings.map(({ tree }) => tree);
  for (const { children = [] } of trees) trees.push(...children);
  const opened = trees.flatMap(({ rule }) => (rule === undefined ? [] : grammar.rules[rule].lefts));
  return [...new Set([automaton.states[state].symbol, ...opened.reverse()])]
    .filter((token) => isWord(grammar, token))
    .slice(0, MOST_LEXEME_CANDIDATES)
    .map((token) => grammar.tokens[token].display);
}

/** A small construct of characters alone, some of them from a set. */
function isWord({ tokens, rules, rulesOf, start }: Grammar, word: number): boolean {
  if (tokens[word].kind !== 'named' || tokens[word].lexical || word === start) return false;
  const parts = new Set([word]);
  for (const part of parts) {
    const { kind, lexical, eof } = tokens[part];
    if (parts.size > MOST_TOKENS_IN_A_WORD || kind === 'keyword' || eof || (kind === 'named' && lexical)) return false;
    for (const rule of rulesOf[part]) for (const { token } of rules[rule].elements) parts.add(token);
  }
  return [...parts].some((part) => sizeOf(tokens[part].characters ?? []) > 1);
}
