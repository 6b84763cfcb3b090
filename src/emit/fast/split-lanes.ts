import { terminalOfCode } from '../../analysis/select-keywords.js';
import { type Interval, setOf } from '../../grammar/character-set.js';
import { NO_TOKEN } from '../../grammar/grammar.js';
import { foldCase } from '../../grammar/letter-case.js';
import type { ParserPlan } from '../parser-plan.js';
import type { Lane, Motion, Program } from './program.js';

export const LAST_ASCII = 0x7f;
/** Tab, line feed, form feed and carriage return. */
const CONTROLS = [9, 10, 12, 13];

export function motionOf({ features }: ParserPlan, code: number): Motion {
  return features.lines && !features.tokenNumbers && CONTROLS.includes(code) ? 'control' : 'plain';
}

/** Splits the classes further, wherever a character moves the position in its own way or can begin a keyword. */
export function splitLanes(plan: ParserPlan): Pick<Program, 'codes' | 'units' | 'lanes'> {
  const { grammar, features, nearCodes } = plan;
  const all: Interval = features.bytes ? { low: 0, high: 0xff } : nearCodes;
  const codes = features.utf8 ? { low: all.low, high: LAST_ASCII } : all;
  const keywordStarts = new Set(grammar.tokens.flatMap((token) => token.codes?.[0] ?? []));

  const groups = new Map<string, Omit<Lane, 'id' | 'codes'> & { members: Interval[] }>();
  for (let code = codes.low; code <= codes.high; code++) {
    const terminal = terminalOfCode(grammar, code);
    const motion = motionOf(plan, code);
    const folded = foldCase(code, grammar.settings);
    const keywordStart = keywordStarts.has(folded) ? folded : undefined;
    const key = `${terminal} ${motion} ${keywordStart}`;
    if (!groups.has(key)) groups.set(key, { terminal, motion, keywordStart, members: [] });
    groups.get(key)?.members.push({ low: code, high: code });
  }
  const lanes: Lane[] = Array.from(groups.values(), ({ members, ...lane }, id) => ({
    ...lane,
    id,
    codes: setOf(members),
  }));

  if (features.utf8) {
    const terminals = new Set(
      grammar.codeRanges.filter(({ high }) => high > LAST_ASCII).map(({ terminal }) => terminal),
    );
    for (const terminal of [...terminals, NO_TOKEN])
      lanes.push({ id: lanes.length, terminal, motion: 'wide', codes: [] });
  }
  return { codes, units: all, lanes };
}
