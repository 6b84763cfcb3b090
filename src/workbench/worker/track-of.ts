import { oneLine } from '../../browse/notation.js';
import { textOf } from '../../diagnostics/source.js';
import type { Element, Grammar } from '../../grammar/grammar.js';
import type { Pattern, PatternElement } from '../../grammar/lexicon.js';
import type { Track } from '../protocol.js';

/** Brackets can share their insides, so drawing all of them in place could take exponential room. */
const MOST_INLINED = 300;

const sequence = (parts: readonly Track[]): Track => (parts.length === 1 ? parts[0] : { kind: 'sequence', parts });
const choice = (parts: readonly Track[]): Track => (parts.length === 1 ? parts[0] : { kind: 'choice', parts });

/** A token's rules as a railroad, with its options, brackets and repetitions drawn in place. */
export function trackOf({ tokens, rules, rulesOf }: Grammar, root: number): Track {
  const open = new Set<number>();
  let inlined = 0;

  const station = (token: number, label = tokens[token].display): Track => {
    const isTerminal = (rulesOf[token] ?? []).length === 0;
    return {
      kind: 'station',
      label,
      isTerminal,
      route: isTerminal && tokens[token].kind !== 'scanned' ? `token:${token}` : `diagram:${token}`,
    };
  };
  const partOf = ({ token, definedName }: Element): Track => {
    const isInlined = tokens[token].kind === 'virtual' && !definedName && !open.has(token) && inlined++ < MOST_INLINED;
    return isInlined ? expand(token) : station(token, definedName);
  };
  const expand = (token: number): Track => {
    const bodies = rulesOf[token].map((rule) => rules[rule].elements);
    const [once, again] = bodies;
    const repeats =
      bodies.length === 2 &&
      once.length > 0 &&
      again.length === once.length + 1 &&
      again.every((element, at) => element.token === (at === 0 ? token : once[at - 1].token));
    open.add(token);
    const parts = (repeats ? [once] : bodies).map((elements) => sequence(elements.map(partOf)));
    open.delete(token);
    return repeats ? { kind: 'loop', part: parts[0] } : choice(parts);
  };

  const token = tokens[root].wrapped ?? root;
  return (rulesOf[token] ?? []).length > 0 ? expand(token) : station(token);
}

/** The same for a scanned token. The patterns that it names have no diagrams of their own, so they are drawn in place. */
export function trackOfPattern({ lexicon }: Grammar, root: Pattern): Track {
  const open = new Set<Pattern>();
  let inlined = 0;
  const partOf = (element: PatternElement): Track => {
    const inner = element.kind === 'pattern' ? lexicon?.patterns[element.pattern] : undefined;
    if (inner && inner.rules.length > 0 && !open.has(inner) && inlined++ < MOST_INLINED) return expand(inner);
    return { kind: 'station', label: oneLine(textOf(element.span)), isTerminal: !inner, route: 'scanner' };
  };
  const expand = (pattern: Pattern): Track => {
    open.add(pattern);
    const once = choice(pattern.rules.map(({ elements }) => sequence(elements.map(partOf))));
    open.delete(pattern);
    const track: Track = pattern.repeated ? { kind: 'loop', part: once } : once;
    return pattern.optional ? choice([sequence([]), track]) : track;
  };
  return expand(root);
}
