/**
 * Finds a token by trying every rule of every token on the text, with no automaton. A pattern is a tree:
 * `{set}`, `{keyword}`, `{row}`, `{choice}`, or `{repeat, least, most}`.
 */

/** The offsets at which a pattern that begins at any of `starts` can end. */
export function endsOf(pattern, text: string, starts: number[]): number[] {
  const unique = (offsets) => [...new Set<number>(offsets)];
  if (pattern.set) return starts.filter((at) => at < text.length && pattern.set.includes(text[at])).map((at) => at + 1);
  if (pattern.keyword)
    return starts.filter((at) => text.startsWith(pattern.keyword, at)).map((at) => at + pattern.keyword.length);
  if (pattern.row) return pattern.row.reduce((offsets, part) => endsOf(part, text, offsets), starts);
  if (pattern.choice) return unique(pattern.choice.flatMap((part) => endsOf(part, text, starts)));
  const ends = new Set(endsOf(pattern.repeat, text, starts));
  if (pattern.most > 1) for (const at of ends) for (const end of endsOf(pattern.repeat, text, [at])) ends.add(end);
  return unique([...ends, ...(pattern.least === 0 ? starts : [])]);
}

const longest = (pattern, text, start) => Math.max(-1, ...endsOf(pattern, text, [start]));

function allowedEnds(pattern, { notBefore = '' }, text: string, start: number): number[] {
  return endsOf(pattern, text, [start]).filter((end) => end === text.length || !notBefore.includes(text[end]));
}

/** Whether more characters could make a match of what follows `start`. */
function runsToEnd(pattern, text: string, starts: number[]): boolean {
  if (pattern.set) return starts.includes(text.length);
  if (pattern.keyword)
    return starts.some((at) => pattern.keyword.startsWith(text.slice(at)) && text.length - at < pattern.keyword.length);
  if (pattern.choice) return pattern.choice.some((part) => runsToEnd(part, text, starts));
  if (pattern.row)
    return pattern.row.some((part, index) =>
      runsToEnd(part, text, endsOf({ row: pattern.row.slice(0, index) }, text, starts)),
    );
  return runsToEnd(pattern.repeat, text, pattern.most > 1 ? endsOf({ ...pattern, least: 0 }, text, starts) : starts);
}

/** Where a delimited rule ends once it is open: an offset, `unfinished` or `dropped`. */
function closeBody(rule, text: string, opened: number) {
  const { opener, item, least, nests, tail } = rule;
  // A binding is the middle of an opener that has one character on each side.
  const closer = { keyword: rule.binds ? rule.closer + text.slice(1, opened - 1) : rule.closer };
  let mayClose = least === 0;
  let at = opened;
  for (let depth = 1; depth > 0; ) {
    const steps = [mayClose && closer, nests && opener, item];
    const ends = steps.map((step) => (step ? longest(step, text, at) : -1));
    const end = Math.max(...ends);
    if (end < 0) return steps.some((step) => step && runsToEnd(step, text, [at])) ? 'unfinished' : 'dropped';
    const taken = ends.indexOf(end);
    depth += [-1, 1, 0][taken];
    mayClose = taken !== 1 || least === 0;
    at = end;
  }
  const ends = allowedEnds(tail, rule, text, at);
  return ends.length > 0 ? Math.max(...ends) : 'dropped';
}

/** `tokens` are in the order that breaks a tie, and all take part. The result is undefined if nothing matches. */
export function naiveMatch(tokens, text: string) {
  const rules = tokens.flatMap((token) => token.rules.map((rule) => ({ token, rule })));
  const byLength = (matches) => matches.toSorted((a, b) => b.end - a.end);
  const plain = byLength(
    rules.flatMap((each) =>
      each.rule.opener ? [] : allowedEnds(each.rule.pattern, each.rule, text, 0).map((end) => ({ ...each, end })),
    ),
  );
  let openers = byLength(
    rules.flatMap((each) =>
      each.rule.opener ? endsOf(each.rule.opener, text, [0]).map((end) => ({ ...each, end })) : [],
    ),
  );
  for (;;) {
    const barred = [...plain, ...openers].some(({ token }) => token.contextual);
    const takesPart = ({ token }) => !(barred && token.disregarded);
    const opener = openers.find(takesPart);
    if (!opener) return plain.find(takesPart);
    const end = closeBody(opener.rule, text, opener.end);
    if (end === 'unfinished') return undefined;
    if (end !== 'dropped') return { ...opener, end };
    openers = openers.filter((other) => other !== opener);
  }
}
