import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import type { Lexicon, Pattern, PatternRule } from '../grammar/lexicon.js';
import type { DelimitersOf } from './find-delimiters.js';

/** The named patterns that a rule uses, between brackets too. */
interface Uses {
  readonly others: ReadonlySet<Pattern>;
  /** Where it uses its own left side, other than as an item that nests. */
  readonly itself: ReadonlySet<'start' | 'end' | 'inside'>;
}

const HOW_TO_NEST =
  'Write it with `...`, or move it to the phrases. To nest, repeat the token before a keyword that the repetition ' +
  'could begin, as in `comment -> "/*", {comment | ~eof}?..., "*/"`.';

/** Reports the recursion that a finite automaton and a counter cannot follow. */
export function checkRecursion({ patterns, tokens }: Lexicon, delimitersOf: DelimitersOf): Diagnostic[] {
  const named = patterns.filter(({ name }) => name !== undefined);
  const uses = new Map(
    named.map((each) => [each, each.rules.map((rule) => usesOf(rule, each, patterns, delimitersOf))]),
  );
  const withProcedure = new Set(
    tokens.filter(({ rules }) => rules.some((rule) => rule.procedure)).map((t) => t.pattern),
  );
  const found = findRings(uses);
  for (const [pattern, ofRules] of uses) {
    ofRules.forEach(({ itself }, index) => {
      const { span, notBefore } = pattern.rules[index];
      const report = (what: string, fix: string) =>
        found.push(diagnostic('pattern-recursion', span, `the pattern \`${pattern.display}\` ${what}`, { fix }));
      if (itself.has('inside')) report('uses itself other than first or last in its rule', HOW_TO_NEST);
      else if (itself.size > 0 && withProcedure.has(pattern.id)) {
        report(
          'has a procedure, so its rules cannot be recursive',
          'Write the repetition with `...`, and let the procedure read the whole text from `RULE_SPAN`.',
        );
      } else if (itself.has('end') && notBefore) {
        report('has `%not` on a rule that ends with itself', 'Write the repetition with `...`.');
      }
    });
  }
  return found;
}

function usesOf(rule: PatternRule, owner: Pattern, patterns: readonly Pattern[], delimitersOf: DelimitersOf): Uses {
  const others = new Set<Pattern>();
  const itself = new Set<'start' | 'end' | 'inside'>();
  const seen = new Set<string>();
  const pending = [{ rule, holder: owner, atStart: true, atEnd: true }];
  for (const { rule, holder, atStart, atEnd } of pending) {
    const delimiters = delimitersOf(rule, holder);
    rule.elements.forEach((element, index) => {
      if (element.kind !== 'pattern') return;
      const used = patterns[element.pattern];
      const isFirst = atStart && index === 0 && !used.repeated;
      const isLast = atEnd && index === rule.elements.length - 1 && !used.repeated;
      const nesting = holder === owner ? delimiters.find(({ at, nests }) => nests && at === index) : undefined;
      const key = [used.id, isFirst, isLast, nesting !== undefined].join();
      if (used === owner) itself.add(isFirst ? 'start' : isLast ? 'end' : 'inside');
      else if (used.name !== undefined) others.add(used);
      else if (!seen.has(key)) {
        seen.add(key);
        for (const inner of nesting?.items ?? used.rules) {
          pending.push({ rule: inner, holder: used, atStart: isFirst, atEnd: isLast });
        }
      }
    });
  }
  return { others, itself };
}

/** One error for each rule that closes a ring of patterns. */
function findRings(uses: ReadonlyMap<Pattern, readonly Uses[]>): Diagnostic[] {
  const found = new Map<PatternRule, Diagnostic>();
  const isOpen = new Map<Pattern, boolean>();
  const enter = (pattern: Pattern) => {
    isOpen.set(pattern, true);
    const edges = (uses.get(pattern) ?? []).flatMap(({ others }, index) =>
      [...others].map((used) => ({ used, rule: pattern.rules[index] })),
    );
    return { pattern, edges: edges.reverse() };
  };
  for (const root of uses.keys()) {
    const path = isOpen.has(root) ? [] : [enter(root)];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const edge = top.edges.pop();
      if (!edge) {
        isOpen.set(top.pattern, false);
        path.pop();
      } else if (isOpen.get(edge.used)) {
        const message = `the pattern \`${top.pattern.display}\` leads back to itself by way of \`${edge.used.display}\``;
        found.set(edge.rule, diagnostic('pattern-recursion', edge.rule.span, message, { fix: HOW_TO_NEST }));
      } else if (!isOpen.has(edge.used)) path.push(enter(edge.used));
    }
  }
  return [...found.values()];
}
