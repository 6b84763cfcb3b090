import { renamed } from '../grammar/macro-names.js';
import { conditionalRole } from '../syntax/c-directives.js';
import type { CCode } from '../syntax/syntax-file.js';
import type { CodeWriter } from './code-writer.js';
import { interfaceDefaults } from './macros.js';
import type { ParserPlan } from './parser-plan.js';
import { type LateDirective, lateDefinitionOf } from './user-code/late-definitions.js';

/** Our lines before and after one of the user's directives. */
type Insertions = Record<'before' | 'after', Map<LateDirective, string[]>>;

/** The embedded C after the prologue. Where it defines a macro of ours under a condition, ours serves otherwise. */
export function writeEmbeddedC(writer: CodeWriter, plan: ParserPlan): void {
  const directives = plan.userCode.lateDirectives;
  const { before, after } = planInsertions(plan);
  // The compiler skips a #line in a branch that is not taken, so the branches after an insertion need their own.
  let needsLine = false;
  let next = 0;
  for (const code of plan.grammar.syntax.embeddedC) {
    let written = 0;
    const insert = (at: number, lines: readonly string[]) => {
      if (at > written) writer.writeUserCode(partOf(code, written, at));
      writer.writeAll(lines);
      written = at;
    };
    for (; directives[next]?.code === code; next++) {
      const directive = directives[next];
      const { name, start, end, depth } = directive;
      if (before.has(directive)) insert(start, before.get(directive) ?? []);
      if (after.has(directive) || (needsLine && conditionalRole(name))) insert(end, after.get(directive) ?? []);
      needsLine = depth > 0 && (needsLine || before.has(directive));
    }
    insert(code.text.length, []);
  }
}

function planInsertions(plan: ParserPlan): Insertions {
  const directives = plan.userCode.lateDirectives;
  const insertions: Insertions = { before: new Map(), after: new Map() };
  const add = (side: keyof Insertions, directive: LateDirective, lines: string[]) =>
    insertions[side].set(directive, [...(insertions[side].get(directive) ?? []), ...lines]);
  for (const [macro, lines] of interfaceDefaults(plan)) {
    const name = renamed(plan.grammar.syntax, macro);
    const defines = (directive: LateDirective) => directive.name === 'define' && directive.operands[0] === name;
    const definition = lateDefinitionOf(directives, name);
    if (definition === 'sometimes')
      for (const each of directives.filter(defines)) add('before', each, [`#undef ${macro}`]);
    if (definition !== 'if undefined') continue;
    const last = directives.findLastIndex(defines);
    const settled = directives.find(({ depth }, index) => index >= last && depth === 0);
    if (settled) add('after', settled, lines);
  }
  return insertions;
}

function partOf({ text, span }: CCode, from: number, to: number): CCode {
  return { text: text.slice(from, to), span: { ...span, start: span.start + from, end: span.start + to } };
}
