import { CTokenizer } from '../syntax/c-tokenizer.js';
import { MAX_PARTS } from '../syntax/limits.js';
import type { CCode } from '../syntax/syntax-file.js';
import { spanIn } from './c-code.js';
import type { Problems } from './problems.js';
import { endOfTag } from './read/yacc-scanner.js';
import type { YaccRule } from './yacc-file.js';

/** `$$`, `$<tag>2`, `@name` and their like, with their offsets in the action. */
export interface Reference {
  readonly of: 'value' | 'location';
  /** An element's number, from 1; 0 and less lie beneath the rule. `own` is what the action itself makes. */
  readonly target: number | 'own';
  readonly tag?: string;
  readonly start: number;
  readonly end: number;
}

/** Where an action stands: after `seen` elements of a rule. A destructor or an initial action has none. */
export interface ActionPlace {
  readonly rule: YaccRule;
  readonly seen: number;
}

const TARGET = /(\$)|(-?\d+)|([A-Za-z_]\w*)|\[([A-Za-z_.][\w.-]*)\]/y;

export function findReferences(code: CCode, place: ActionPlace | undefined, problems: Problems): Reference[] {
  const references: Reference[] = [];
  const text = withoutLiterals(code.text);
  for (const { index: start } of text.matchAll(/[$@]/g)) {
    if (start < (references.at(-1)?.end ?? 0)) continue;
    const tagEnd = text.startsWith('$<', start) ? endOfTag(text, start + 1) : start + 1;
    TARGET.lastIndex = Math.max(tagEnd, start + 1);
    const [, own, number, plain, bracketed] = TARGET.exec(text) ?? [];
    const name = plain ?? bracketed;
    // As with bison, any other stays as it is: it may be part of a name, or of Objective-C.
    if (!own && !number && !name) continue;
    const end = TARGET.lastIndex;
    const target = own ? 'own' : resolve(number === undefined ? name : Number(number), place);
    const isSound = typeof target !== 'object';
    if (!isSound) problems.fault(spanIn(code, start, end), `\`${text.slice(start, end)}\` ${target.problem}`);
    const tag = tagEnd > start + 1 ? text.slice(start + 2, tagEnd - 1).trim() : undefined;
    references.push({
      of: text[start] === '$' && isSound ? 'value' : 'location',
      target: isSound ? target : 'own',
      tag,
      start,
      end,
    });
  }
  return references;
}

function resolve(written: string | number, place: ActionPlace | undefined): Reference['target'] | { problem: string } {
  if (!place) return { problem: 'has no rule to refer to' };
  const { rule, seen } = place;
  if (typeof written === 'number') {
    if (written < -MAX_PARTS) return { problem: 'is out of range' };
    return written <= seen
      ? written
      : { problem: `is out of range: ${seen} element${seen === 1 ? ' comes' : 's come'} before this action` };
  }
  const isLast = seen === rule.elements.length;
  const targets = rule.elements
    .slice(0, seen + 1)
    .flatMap(({ label, symbol }, index): Reference['target'][] =>
      (label ?? symbol?.name) === written ? [index < seen ? index + 1 : 'own'] : [],
    );
  if (isLast && (rule.leftLabel ?? rule.left.name) === written) targets.push('own');
  if (targets.length === 1) return targets[0];
  return {
    problem:
      targets.length === 0 ? 'names nothing that this action can see' : 'could mean several symbols of this rule',
  };
}

/** The text with its comments and literals blanked. */
function withoutLiterals(text: string): string {
  let result = '';
  for (const reader = new CTokenizer(text); reader.next() !== 'end'; ) {
    if (reader.kind !== 'comment' && reader.kind !== 'literal') continue;
    result += text.slice(result.length, reader.start) + ' '.repeat(reader.end - reader.start);
  }
  return result + text.slice(result.length);
}
