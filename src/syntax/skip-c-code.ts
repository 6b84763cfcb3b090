import { BracketDepth } from './bracket-depth.js';
import { conditionalRole } from './c-directives.js';
import { CTokenizer } from './c-tokenizer.js';

/** Where C code ends, or else what is left open at `at`, and where it is safe to read on. */
export type CodeEnd =
  | { readonly end: number }
  | { readonly unclosed: 'code' | 'string' | 'comment'; readonly at: number; readonly resume: number };

interface Search {
  readonly text: string;
  readonly start: number;
  readonly closer: '}' | ';';
  readonly nestComments: boolean;
}

/** An arrow that C cannot hold, so that a rule has begun and a `;` is missing. */
const RULE_ARROW = /->[ \t]*['"={[(\d]/y;
/** The same for an arrow that starts a line, outside `?:`. */
const RULE_LINE = /->[ \t]+\w[\w ]*(?::\w|,)/y;
const NEVER = /[ \t]+0[ \t]*(?:\n|\/[/*])/y;
const LONGEST_REREAD = 1_000_000;

/** Finds the `}` that closes a block, or the `;` that ends an expression, by the lexical rules of C and C++. */
export function skipCCode(text: string, start: number, closer: '}' | ';', nestComments: boolean): CodeEnd {
  const search = { text, start, closer, nestComments };
  const depth = new BracketDepth();
  const found = findEnd(search, depth, 'alongBranch', text.length);
  if (!depth.isDisputed) return found;
  // Conditionals that exclude each other may pair up only when every bracket counts. Of two ends the later is right,
  // since the earlier would leave a closing bracket over.
  const end = 'end' in found ? found.end : -1;
  const other = findEnd(search, new BracketDepth(), 'overall', end < 0 ? text.length : end);
  return 'end' in other && other.end > end ? other : found;
}

/** Past `likelyEnd` it gives up at a rule, or at another conditional that does not pair up. */
function findEnd(search: Search, depth: BracketDepth, count: 'alongBranch' | 'overall', likelyEnd: number): CodeEnd {
  const { text, start, closer, nestComments } = search;
  const [openers, closers] = closer === ';' ? ['{([', '})]'] : ['{', '}'];
  const failure = (unclosed: 'code' | 'string' | 'comment', at: number, resume = text.length): CodeEnd =>
    openString < 0 ? { unclosed, at, resume } : { unclosed: 'string', at: openString, resume };
  let openString = -1;
  // In a block that turns out never to close, the grammar seems to go on from here.
  let nextRule = -1;
  let afterHash = false;
  // The rest of an #error line is prose, whose brackets need not pair.
  let inMessage = false;
  let questioned = false;
  // Text that the preprocessor may drop need not close its strings.
  let conditional = false;
  let disagreements = 0;

  for (const reader = new CTokenizer(text, start, nestComments); reader.next() !== 'end'; ) {
    const { kind, start: at } = reader;
    const character = text[at];
    if (kind === 'comment') continue;
    if (kind === 'unclosed comment') return failure('comment', at);
    if (kind === 'unclosed string' && !inMessage) return failure('string', at);
    if (at <= likelyEnd) disagreements = depth.disagreements;
    else if (nextRule >= likelyEnd || depth.disagreements > disagreements) break;

    if (kind === 'directive end') inMessage = false;
    else if (kind === 'lone quote') {
      if (character === '"' && !reader.inDirective && !conditional && openString < 0) openString = at;
    } else if (kind === 'word' && afterHash) {
      const name = reader.spelling;
      inMessage = (name === 'error' || name === 'warning') && text.slice(start, at).includes('\n');
      conditional ||= conditionalRole(name) === 'open';
      depth.follow(name, matchesAt(NEVER, text, reader.end));
    } else if (kind === 'punctuator' && !inMessage) {
      if (character === '-' && !reader.inDirective && nextRule < 0) {
        const startsLine = reader.startsLine && depth[count] === 0 && !questioned;
        if (matchesAt(RULE_ARROW, text, at) || (startsLine && matchesAt(RULE_LINE, text, at))) {
          nextRule = Math.max(start, text.lastIndexOf('\n', at));
          if (closer === ';') return failure('code', start, nextRule);
        }
      } else if (character === '?') questioned = true;
      else if (openers.includes(character)) depth.add(1);
      else if (character === closer || closers.includes(character)) {
        if (character !== ';') depth.add(-1);
        if (character === closer && depth[count] === (closer === ';' ? 0 : -1)) {
          return openString < 0 ? { end: at } : failure('string', at, reader.end);
        }
        if (depth[count] < 0) return failure('code', start, at);
      }
    }
    afterHash = kind === 'directive';
  }
  return failure('code', start, nextRule < 0 || text.length - nextRule > LONGEST_REREAD ? text.length : nextRule);
}

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}
