import type { Dice } from '../dice.js';
import type { Setup } from '../setup.js';
import { Draft } from './draft.js';
import { choice, type Element, EOF, ERROR, keyword, oneOf, option, type Piece, suffixed } from './elements.js';
import { addTokens, makeWords } from './language-tokens.js';
import { listMaker } from './parameters.js';

const OPERATORS = '|| && | ^ & == != < <= > >= << >> <=> + - * / % ** .. ?? ->> :='.split(' ');

type Tokens = ReturnType<typeof addTokens>;

function addList(draft: Draft, name: string, item: Element) {
  const list = draft.name(name);
  if (draft.dice.chance(0.3)) draft.add(list, [item, suffixed(choice([',', item]), '?...')]);
  else {
    draft.add(list, [item], { weight: 2 });
    draft.add(list, draft.dice.chance(0.8) ? [list, ',', item] : [item, ',', list]);
  }
  return list;
}

/** A chain of levels joined by unit rules, or one ambiguous name with precedence. */
function addExpressions(draft: Draft, tokens: Tokens, mostLevels: number, nextWord: () => Element) {
  const { dice } = draft;
  const type = draft.anyType();
  const unused = [...OPERATORS];
  const operator = () =>
    unused.length === 0 || dice.chance(0.12) ? nextWord() : unused.splice(dice.between(0, unused.length - 1), 1)[0];
  const isFlat = dice.chance(0.25);
  const levels = dice.times(2, mostLevels, () => dice.times(1, 3, operator));
  const chain = (isFlat ? [0] : levels).map((_, index) => draft.name(index ? `level ${index}` : 'expression', type));
  const [expression] = chain;
  const [unary, postfix, primary] = ['unary', 'postfix', 'primary'].map((name) => draft.name(name, type));
  const passUp = { weight: 6 * levels.length, odds: dice.pick([0, 0, 0, 0.15]) };

  chain.forEach((level, index) => {
    draft.add(level, [chain[index + 1] ?? unary], passUp);
  });
  levels.forEach((operators, index) => {
    const [level, next] = isFlat ? [expression, expression] : [chain[index], chain[index + 1] ?? unary];
    const side = dice.pick(['left', 'left', 'left', 'right', 'nonassoc']);
    const isSet = operators.every((each) => typeof each === 'string' && each.length === 1);
    for (const each of isSet ? [oneOf(operators.join(''))] : operators) {
      draft.add(level, [side === 'left' ? level : next, each, side === 'right' ? level : next]);
    }
    if (isFlat) draft.list(side, isSet ? [oneOf(operators.join(''))] : operators);
  });

  const expressions = addList(draft, 'expressions', expression);
  draft.add(unary, [postfix], passUp);
  for (const each of dice.some({ '-': 0.7, '!': 0.5, '++': 0.3 })) draft.add(unary, [each, unary]);
  if (isFlat && dice.chance(0.5)) {
    draft.add(expression, ['\\', expression], { ending: ' %prec sign' });
    draft.settings.push('right {sign}');
  }
  draft.add(postfix, [primary], passUp);
  draft.add(postfix, [postfix, '(', suffixed(expressions, '?'), ')'], { weight: 2 });
  if (dice.chance(0.6)) draft.add(postfix, [postfix, '[', expression, ']']);
  if (dice.chance(0.5)) draft.add(postfix, [postfix, '->', tokens.name]);
  for (const token of [tokens.name, tokens.number, tokens.string, ...tokens.others])
    draft.add(primary, [token], { weight: 3 });
  draft.add(primary, ['(', expression, ')']);
  dice.times(0, 2, () => draft.add(primary, [nextWord()], { weight: 0.5 }));
  return { expression, expressions, primary };
}

/** Statements that begin with a keyword and go on with clauses, until every word has been used. */
export function languageGrammar(dice: Dice, setup: Setup, [fewestWords, mostWords]: number[]) {
  const draft = new Draft(dice, setup, dice.pick([0.02, 0.15, 0.5, 0.9]));
  const words = makeWords(dice, dice.between(fewestWords, mostWords), setup.has('utf8'));
  let used = 0;
  const oldWord = () => keyword(words[dice.between(0, Math.min(used, words.length - 1))]);
  const nextWord = () => (used < words.length ? keyword(words[used++]) : oldWord());
  const anyWord = () => (dice.chance(0.6) ? oldWord() : nextWord());

  const tokens = addTokens(draft, words);
  const { name, number, string } = tokens;
  const { expression, expressions, primary } = addExpressions(
    draft,
    tokens,
    Math.min(15, 2 + (words.length >> 2)),
    nextWord,
  );
  const [statement, statements, block] = ['statement', 'statements', 'block'].map((each) => draft.name(each));
  const operands = [name, name, number, string, expression, expression, expressions, block];
  const listOf = listMaker(draft);
  operands.push(dice.chance(0.5) ? addList(draft, 'names', name) : listOf(name, oneOf(',')));
  if (dice.chance(0.3)) operands.push(listOf(number, oneOf(':')));

  const addAlternatives = () => {
    const kind = draft.name(`kind ${draft.rules.size}`);
    dice.times(2, dice.pick([3, 3, 3 + (words.length >> 3)]), () => draft.add(kind, [nextWord()]));
    if (dice.chance(0.3)) draft.add(kind, [name]);
    operands.push(kind);
    return kind;
  };
  const clause = (): Piece[] => [anyWord(), ...(dice.chance(0.75) ? [dice.pick(operands)] : [])];
  const CLAUSES: (() => Piece[])[] = [
    clause,
    clause,
    () => [option(clause())],
    () => [option(clause(), clause())],
    () => [suffixed(choice(clause()), '?...')],
    () => [choice(clause(), clause(), clause())],
    () => [suffixed(anyWord(), '?')],
    () => ['(', dice.pick(operands), ')'],
    () => (dice.chance(0.4) ? [anyWord(), addAlternatives()] : clause()),
    () => (dice.chance(0.2) ? [anyWord(), draft.action(), ':'] : [oneOf(':@'), dice.pick(operands)]),
  ];

  do {
    const first = nextWord();
    dice.times(1, dice.pick([1, 3]), (variant) => {
      const opening = variant > 0 ? clause() : dice.chance(0.6) ? [dice.pick(operands)] : [];
      const clauses = dice.times(0, 4, () => dice.pick(CLAUSES)()).flat();
      draft.add(statement, [first, ...opening, ...clauses, ';']);
    });
    if (dice.chance(0.08)) draft.add(primary, [nextWord(), '(', expressions, ')'], { weight: 0.3 });
  } while (used < words.length);

  const common = { weight: draft.rules.get('statement').length / 8 + 0.3 };
  if (dice.chance(0.8))
    draft.add(
      statement,
      dice.pick([
        [name, '=', expression, ';'],
        [expression, ';'],
      ]),
      common,
    );
  if (dice.chance(0.5))
    draft.add(statement, [anyWord(), '(', expression, ')', statement, option([anyWord(), statement])], common);
  if (dice.chance(0.3)) {
    const variable = draft.name('variable');
    const type = draft.name('typename', variable.type);
    draft.addChoice(variable, type, ['$', name]);
    for (const rule of [
      [variable, '*', name],
      [type, '*', name],
      ['~', type],
    ])
      draft.add(statement, [...rule, ';'], common);
  }
  draft.add(statement, [block], common);
  if (setup.recovery === 'error') {
    draft.add(statement, [ERROR, ';'], { weight: 0.05 });
    if (dice.chance(0.4)) draft.add(primary, ['(', ERROR, ')'], { weight: 0.05 });
  }
  draft.add(block, ['{', statements, '}']);
  draft.add(statements, []);
  draft.add(statements, dice.chance(0.85) ? [statements, statement] : [statement, statements], { weight: 1.5 });
  draft.start = draft.name('program');
  draft.add(draft.start, [statement, statements, EOF]);
  if (setup.isScanned && dice.chance(0.3)) draft.list('contextual', words.filter(() => dice.chance(0.15)).map(keyword));
  if (dice.chance(0.2)) draft.list('hidden', [dice.pick([statements, primary, name])]);
  return draft;
}
