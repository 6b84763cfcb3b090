import { terminalOfCode } from '../../../analysis/select-keywords.js';
import { contains, type Interval, rangeOf, setOf } from '../../../grammar/character-set.js';
import { NO_TOKEN } from '../../../grammar/grammar.js';
import { foldCase } from '../../../grammar/letter-case.js';
import type { FastPlan } from '../fast-plan.js';
import type { Group, Input, Motion } from '../program.js';
import { planScan } from '../scanner/plan-scan.js';
import { findIrregularTerminals } from '../scanner/scan-facts.js';
import { CONTROLS, findGuardedWords, LAST_ASCII, type Words } from '../words.js';

export function motionOf({ features }: FastPlan, code: number): Motion {
  return features.lines && !features.tokenNumbers && CONTROLS.includes(code) ? 'control' : 'plain';
}

export function groupInput(plan: FastPlan): Input {
  return plan.tables.scanner ? groupTokens(plan) : groupCharacters(plan);
}

function groupTokens(plan: FastPlan): Input {
  const scan = planScan(plan);
  const irregular = scan && findIrregularTerminals(plan, scan.automaton);
  const codes = { low: 0, high: plan.grammar.terminalCount - 1 };
  const groups = Array.from(
    { length: plan.grammar.terminalCount },
    (_, id): Group => ({ id, terminal: id, motion: irregular?.has(id) ? 'control' : 'plain', codes: rangeOf(id, id) }),
  );
  return { codes, units: codes, groups, words: scan?.words, scan };
}

/** Splits the classes further, wherever a character moves the position in its own way or can begin a keyword. */
function groupCharacters(plan: FastPlan): Input {
  const { grammar, features, nearCodes } = plan;
  const units: Interval = features.inMemory ? { low: 0, high: 0xff } : nearCodes;
  const codes = features.utf8 ? { low: units.low, high: LAST_ASCII } : units;
  const words = findGuardedWords(plan);
  const keywordStartOf = findKeywordStarts(plan, words);

  const byKey = new Map<string, Omit<Group, 'id' | 'codes'> & { members: Interval[] }>();
  for (let code = codes.low; code <= codes.high; code++) {
    const terminal = terminalOfCode(grammar, code);
    const motion = motionOf(plan, code);
    const keywordStart = keywordStartOf(code);
    const key = `${terminal} ${motion} ${keywordStart}`;
    if (!byKey.has(key)) byKey.set(key, { terminal, motion, keywordStart, members: [] });
    byKey.get(key)?.members.push({ low: code, high: code });
  }
  const groups: Group[] = Array.from(byKey.values(), ({ members, ...group }, id) => ({
    ...group,
    id,
    codes: setOf(members),
  }));

  if (features.utf8) {
    const terminals = new Set(
      grammar.codeRanges.filter(({ high }) => high > LAST_ASCII).map(({ terminal }) => terminal),
    );
    for (const terminal of [...terminals, NO_TOKEN])
      groups.push({ id: groups.length, terminal, motion: 'wide', codes: [] });
  }
  return { codes, units, groups, words };
}

/** A letter that begins no keyword goes with those of its class that begin words, which spares a test. */
function findKeywordStarts({ grammar }: FastPlan, words?: Words): (code: number) => Group['keywordStart'] {
  const starts = new Map<number, Group['keywordStart']>();
  const wordClasses = new Set<number>();
  for (const { id, kind, codes } of grammar.tokens) {
    if (kind !== 'keyword' || codes === undefined) continue;
    starts.set(codes[0], words?.keywords.has(id) ? 'word' : codes[0]);
    if (words?.keywords.has(id)) wordClasses.add(terminalOfCode(grammar, codes[0]));
  }
  return (code) => {
    const isLetter = words && contains(words.letters, code) && wordClasses.has(terminalOfCode(grammar, code));
    return starts.get(foldCase(code, grammar.settings)) ?? (isLetter ? 'word' : undefined);
  };
}
