import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import type { Grammar, Token } from '../grammar/grammar.js';
import type { Lexicon } from '../grammar/lexicon.js';
import { isSure } from './determinize.js';
import { type Predecessors, stepsTo } from './predecessors.js';
import { type ClassSet, DEAD_STATE, type Match, type Scanner } from './scanner.js';

/** Warns of each token that can never be the next one. `beatenBy` gives a terminal that won a tie against another. */
export function checkHiddenTokens(
  { tokens, terminalCount }: Grammar,
  lexicon: Lexicon,
  scanner: Scanner,
  beatenBy: ReadonlyMap<number, number>,
): Diagnostic[] {
  const rivals = new Map(beatenBy);
  const winners = findWinners(scanner, rivals);
  const withPattern = new Set(lexicon.tokens.map(({ terminal }) => terminal));
  const isWritten = ({ id, kind, name }: Token) =>
    kind === 'keyword' || (kind === 'class' && name !== undefined) || withPattern.has(id);
  return tokens.slice(0, terminalCount).flatMap((token) => {
    if (!token.span || !isWritten(token) || winners.has(token.id)) return [];
    const rival = rivals.has(token.id) ? tokens[rivals.get(token.id) ?? 0] : undefined;
    if (!rival) return diagnostic('token-never-matches', token.span, `\`${token.display}\` matches no text`);
    return diagnostic('token-never-matches', token.span, `\`${token.display}\` can never match: others always win`, {
      related: rival.span ? [{ message: `\`${rival.display}\` wins over it`, span: rival.span }] : [],
      fix:
        rival.kind === 'scanned' && token.kind === 'scanned' && !token.disregarded
          ? `List it before \`${rival.display}\` in \`scan\`, or make the two match different text.`
          : 'Make the two match different text, or use one of them in both places.',
    });
  });
}

/** Walks from the start, minding the opener that has come to win over all that follows. */
function findWinners({ states, start, delimited }: Scanner, rivals: Map<number, number>): Set<number> {
  const winners = new Set<number>();
  const openers: (Match | undefined)[] = [undefined];
  const reached = new Set([start]);
  for (const key of reached) {
    const { matches, next } = states[key % states.length];
    let open = Math.floor(key / states.length);
    for (const match of matches) {
      if (!('terminal' in match)) continue;
      const opener = openers[open];
      const isLonger = match.kind === 'opener' && !matches.includes(opener as Match);
      if (opener?.kind === 'opener' && !isLonger && !(opener.disregarded && match.contextual)) {
        if (opener.terminal !== match.terminal) rivals.set(match.terminal, opener.terminal);
        continue;
      }
      winners.add(match.terminal);
      if (match.kind !== 'opener' || !isSure(match) || delimited[match.delimited].dropsOut) continue;
      open = openers.includes(match) ? openers.indexOf(match) : openers.push(match) - 1;
    }
    for (let inputClass = 0, last = DEAD_STATE; inputClass < next.length; last = next[inputClass++]) {
      if (next[inputClass] !== last) reached.add(next[inputClass] + open * states.length);
    }
  }
  return winners;
}

/** Warns of each token that has matched in a state from which no `characters` lead to the end of the search. */
export function checkRunOnTokens(
  { tokens }: Grammar,
  { states }: Scanner,
  predecessors: Predecessors,
  characters: ClassSet,
): Diagnostic[] {
  const stops = [...states.keys()].filter((state) => {
    const { next, matches } = states[state];
    return characters.some((each) => next[each] === DEAD_STATE) || matches[0]?.kind === 'opener';
  });
  const canStop = new Set([...stops, ...stepsTo(predecessors, stops).keys()]);
  const running = states.flatMap(({ matches }, state) =>
    canStop.has(state) ? [] : matches.flatMap((match) => (match.kind === 'token' ? tokens[match.terminal] : [])),
  );
  return [...new Set(running)].flatMap(({ kind, span, display }) => {
    if (kind !== 'scanned' || !span) return [];
    const message = `once \`${display}\` has matched, only the end of input can end the search for a longer match`;
    return diagnostic('run-on-token', span, message, {
      fix: 'End it with a keyword straight after the repetition, as in `"/*", ~eof?..., "*/"`, or take its last character out of the repetition.',
    });
  });
}
