import { type Diagnostic, diagnostic, type RelatedPlace } from '../../diagnostics/diagnostic.js';
import type { Grammar } from '../../grammar/grammar.js';
import { MAX_MESSAGES } from '../../syntax/limits.js';
import { Feeder } from '../inputs/feed-parser.js';
import { Sentences } from '../inputs/sentences.js';
import type { Inquiry } from '../search/inquiry.js';
import { quote, shorten } from '../wording.js';
import type { Obstacle } from './find-live-items.js';
import type { UnreachableRule } from './find-unreachable-rules.js';

interface Wording {
  readonly reason: string;
  readonly fix: string;
  /** The statements that may be at fault. */
  readonly statements?: readonly string[];
}

const CONFLICT: Wording = {
  reason: 'every conflict on the way to it is settled against it',
  fix: 'Remove the rule, or mend what competes with it: a conflict, or a precedence or `sticky` statement.',
};

const WORDINGS: Partial<Record<Obstacle, Wording>> = {
  guard: {
    reason: 'all that can come after one of its keywords is in the set that `distinguish keywords` forbids there',
    fix: 'Write the keyword as separate characters, which have no guard, or let white space follow it.',
    statements: ['distinguish keywords'],
  },
  sticky: {
    reason: '`sticky` makes the parser read on where the rule needs it to stop',
    fix: 'Take the token out of `sticky`, or put something between it and what follows.',
    statements: ['sticky'],
  },
  precedence: {
    reason: 'precedence settles every conflict on the way to it against it',
    fix: 'Change the levels, give the rule its own with `%prec`, or remove the rule.',
    statements: ['left', 'right', 'nonassoc'],
  },
  'distinguish lexemes': {
    reason: '`distinguish lexemes` makes a lexeme run on into what the rule needs next',
    fix: 'Put something between the lexeme and what follows it.',
  },
  'white space': {
    reason: 'a character that it needs is always taken as the start of disregarded text',
    fix: 'Begin the disregarded text with a keyword, as in `"/*"`, so that the parser sees all of its start at once.',
    statements: ['disregard'],
  },
};

/** A warning for each rule or keyword that cannot match, with an input that is lost. */
export function reportUnreachable(inquiry: Inquiry): Diagnostic[] {
  const found = inquiry.unreachable.slice(0, MAX_MESSAGES + 1);
  if (found.length === 0) return [];
  const { space, budget } = inquiry;
  const { grammar } = space.tables;
  const sentences = new Sentences(space);
  const feeder = new Feeder(space, budget);
  return found.map((each) => {
    const { reason, fix, statements = [] } = (each.obstacle && WORDINGS[each.obstacle]) ?? CONFLICT;
    const sentence = sentences.withRule(each.rule);
    const codes = sentence && sentences.write(sentence, 'where needed');
    const sample = codes?.every((code) => space.alphabet.canBeInput(code)) ? space.alphabet.sampleOf(codes) : undefined;
    const isRejected = sample && !feeder.feed(feeder.start, sample.codes, true).accepted;
    const fate = isRejected ? 'which the parser rejects' : 'which the parser reads by other rules';
    const span = each.keyword?.span ?? grammar.rules[each.rule].span;
    return diagnostic('unreachable-rule', span, describe(grammar, each, reason), {
      related: placeOfSetting(grammar, statements),
      notes: sample ? [`An input that is meant for it, and ${fate}: ${quote(grammar, sample)}`] : [],
      fix,
      data: sample && { example: sample.text, rejected: isRejected },
    });
  });
}

function describe({ rules, tokens }: Grammar, { rule, keyword }: UnreachableRule, reason: string): string {
  const name = shorten(tokens[rules[rule].lefts[0]].display);
  if (keyword === undefined) return `this rule of \`${name}\` can never be used: ${reason}`;
  const cause = 'all that can come after it is in the set that `distinguish keywords` forbids there';
  return `the keyword \`${shorten(tokens[keyword.token].display)}\` can never match in this rule of \`${name}\`: ${cause}`;
}

function placeOfSetting({ syntax }: Grammar, statements: readonly string[]): RelatedPlace[] {
  const written = syntax.attributes.filter(({ kind }) => statements.includes(kind));
  return written.length === 1 ? [{ message: 'the setting', span: written[0].span }] : [];
}
