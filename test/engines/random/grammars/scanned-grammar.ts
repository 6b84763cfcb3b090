import type { Dice } from '../dice.js';
import type { Setup } from '../setup.js';
import { addDelimitedTokens } from './delimited-tokens.js';
import { Draft } from './draft.js';
import { choice, type Element, EOF, oneOf, set, suffixed } from './elements.js';
import { addItems, addParts, addSums, addWhiteSpace, CHARACTERS, KEYWORDS, WIDE } from './small-grammar.js';

/** The function that makes the elements of a pattern that is never empty. */
function patternMaker(draft: Draft, sets: Element[]) {
  const { dice, setup } = draft;
  const kinds = [CHARACTERS, sets, sets, KEYWORDS, ...(setup.has('utf8') ? [WIDE] : [])];
  const atom = () => dice.pick(dice.pick(kinds));
  const recursive = () => {
    const helper = draft.token(`helper ${draft.rules.size}`, 'void');
    draft.add(helper, [atom()], { odds: 0 });
    draft.add(helper, dice.chance(0.5) ? [helper, atom()] : [atom(), helper], { odds: 0 });
    return helper;
  };
  const unit = (depth: number): Element => {
    if (dice.chance(0.06)) return recursive();
    return depth < 2 && dice.chance(0.15) ? choice(sequence(depth + 1), sequence(depth + 1)) : atom();
  };
  const sequence = (depth = 0): Element[] => [
    dice.chance(0.3) ? suffixed(unit(depth), '...') : unit(depth),
    ...dice.times(0, 3 - depth, () =>
      dice.chance(0.5) ? unit(depth) : suffixed(unit(depth), dice.pick(['?', '...', '?...'])),
    ),
  ];
  return sequence;
}

/** Tokens that compete for the same few characters, with each other and with the keywords. */
function addTokens(draft: Draft, letter: Element, sets: Element[]) {
  const { dice } = draft;
  const pattern = patternMaker(draft, sets);
  const tokens = dice.times(1, 4, (index) => {
    const token = draft.token(`token ${index}`, dice.chance(0.2) ? 'void' : undefined);
    const ending = () => (dice.chance(0.2) ? ` %not ${dice.pick([...sets, oneOf(';'), EOF]).text}` : '');
    dice.times(1, 2, () => draft.add(token, pattern(), { odds: 0.6, ending: ending() }));
    return token;
  });
  if (dice.chance(0.6)) {
    const word = draft.token('word');
    const rule = [letter, suffixed(set('letter + digit', 'abcfi012'), '?...')];
    const other = dice.chance(0.4) && draft.token('reserved', word.type);
    if (other) draft.addChoice(word, other, rule);
    else draft.add(word, rule, { odds: 0.7 });
    tokens.splice(dice.between(0, tokens.length), 0, word, ...(other ? [other] : []));
  }
  return tokens;
}

export function scannedGrammar(dice: Dice, setup: Setup) {
  const draft = new Draft(dice, setup, dice.pick([0.2, 0.55, 0.55]));
  const letter = draft.define('letter', set("'a-c' + 'f' + 'i'", 'abcfi'));
  const digit = draft.define('digit', set("'0-2'", '012'));
  const sets = [letter, digit, oneOf('+*'), set('letter + digit', 'acf02'), set("~(eof + ';' + ' ')", 'ab+(\n')];
  const tokens = [...addTokens(draft, letter, sets), ...addDelimitedTokens(draft, 0.12)];
  if (dice.chance(0.85)) addWhiteSpace(draft);

  const used = new Set<Element>();
  const terminal = () => {
    const kinds = [CHARACTERS, KEYWORDS, tokens, tokens, setup.has('utf8') ? WIDE : [oneOf('+*'), digit]];
    const chosen = dice.pick(dice.pick(kinds));
    if (!chosen.members || chosen.members.length === 1) used.add(chosen);
    return chosen;
  };
  const sum = dice.chance(0.25) ? addSums(draft, dice.pick(tokens), ['+', '*', '==']) : undefined;
  const parts = addParts(draft, terminal, tokens, sum);
  addItems(draft, parts, dice.pick(tokens));
  draft.list('scan', tokens);
  if (dice.chance(0.4))
    draft.list(
      'contextual',
      [...used].filter(() => dice.chance(0.4)),
    );
  if (dice.chance(0.15)) draft.list('hidden', [dice.pick([...parts, ...tokens])]);
  return draft;
}
