import { type Span, textOf } from '../../diagnostics/source.js';
import { isIdentifier } from '../../grammar/c-identifier.js';
import type { CCode } from '../../syntax/syntax-file.js';
import { macrosOfActions } from '../c-code.js';
import { startOf } from '../check-rules.js';
import type { Reference } from '../find-references.js';
import type { ImportPlan } from '../plan-import.js';
import { type Action, referent, WHOLE_VALUE } from '../symbol-types.js';
import { actionsOf, isCharacter, type YaccRule, type YaccSymbol } from '../yacc-file.js';
import type { OwnNames } from './own-names.js';
import type { SynWriter } from './syn-writer.js';
import { soleAssignment, translateAction } from './translate-action.js';

/** Where procedures begin, unless the elements are longer. */
const PROCEDURE_COLUMN = 48;

/** By element's number: the C names of its value and of its location. */
type Bindings = Record<Reference['of'], Map<number, string>>;

export function writeRules(writer: SynWriter, plan: ImportPlan, own: OwnNames): void {
  const { file, names, productive } = plan;
  const rules = new RuleWriter(plan, own);
  writeTopRule(writer, plan, own);
  const introduced = new Set<YaccSymbol>();
  let needsHead = false;
  for (const rule of file.rules) {
    const { left, comments } = rule;
    writer.from(rule.span);
    if (rule.isFirst) writer.blank();
    writer.comments(comments.heading);
    const isKept = productive.has(rule);
    const { definitions, text } = rules.write(rule, isKept);
    needsHead ||= rule.isFirst || definitions.length > 0;
    if (isKept && needsHead) {
      const cast = introduced.has(left) ? undefined : plan.types.castOf(left);
      if (!introduced.has(left)) writer.comments(left.comments);
      writer.lines(...definitions, `${cast ? `(${cast}) ` : ''}${names.of(left)}`);
      introduced.add(left);
      needsHead = false;
    }
    writer.comments(comments.above, ' ');
    writer.lines(isKept ? text : `${names.of(left)}${text}`.replace(/^/gm, '// '));
  }
  writer.blank();
  writer.comments(file.comments.closing);
}

/** The rule that ends the input, which yacc adds for itself. It begins with the initial action. */
function writeTopRule(writer: SynWriter, plan: ImportPlan, own: OwnNames): void {
  const { file, names, types, tokens } = plan;
  const start = startOf(file);
  const spell = ({ of, tag }: Reference) => (of === 'value' ? types.view('yylval', undefined, tag) : 'yylloc');
  const keepLocation = plan.hasLocations ? ` ${names.macro('RULE_SPAN')} = yylloc; ` : '';
  const initial = file.initialActions.map(
    (code) => `!{ {${translateAction(plan, plan.actionOf(code), spell)}}${keepLocation}}`,
  );
  // Accepting before the rule is reduced leaves the start symbol on the stack, for its destructor.
  const accept = own.discards.length > 0 ? ['!{ YYACCEPT; }'] : [];
  const elements = [...initial, names.of(start), names.of(tokens.eof), ...accept];
  writer.from(file.start?.span ?? file.rules[0].span);
  writer.lines(`${own.top} $`, ` -> ${elements.join(', ')}`);
}

class RuleWriter {
  /** Macros that may jump, which only a long procedure lets them do. */
  private readonly jumping = new Set<string>();

  constructor(
    private readonly plan: ImportPlan,
    private readonly own: OwnNames,
  ) {
    for (const [name, { body }] of macrosOfActions(plan.file)) if (body.includes('{')) this.jumping.add(name);
  }

  /** `definitions` are those of its actions that need names. */
  write(rule: YaccRule, isKept: boolean): { definitions: string[]; text: string } {
    const { names } = this.plan;
    const bindings = this.bind(rule);
    const definitions: string[] = [];
    const elements = rule.elements.map((element, index) => {
      const value = bindings.value.get(index + 1);
      const location = bindings.location.get(index + 1);
      const bound = `${value ? `:${value}` : ''}${location ? `@${location}` : ''}`;
      if (element.symbol) return names.of(element.symbol) + bound;
      const action = `!{${this.translate(element.action, bindings)}}`;
      const name = isKept && this.own.actions.get(element);
      if (name) definitions.push(`${name} = ${action}`);
      return (name || action) + bound;
    });
    const level = this.levelOf(rule);
    const isEarly = (comment: Span) =>
      textOf(comment).startsWith('/*') && comment.start < (rule.action?.span.start ?? 0);
    const comments = (early: boolean) => rule.comments.beside.filter((each) => isEarly(each) === early).map(textOf);
    let text = [' ->', elements.join(', '), level ? `%prec ${names.of(level)}` : '', ...comments(true)]
      .filter(Boolean)
      .join(' ');
    if (rule.action) text = `${text.padEnd(PROCEDURE_COLUMN - 1)} = ${this.procedureOf(rule.action, bindings)}`;
    for (const comment of comments(false)) text += `${/\/\/[^\n]*$/.test(text) ? '\n' : ''} ${comment}`;
    return { definitions, text };
  }

  /** Names each element that some action of the rule refers to. */
  private bind(rule: YaccRule): Bindings {
    const { names, actionOf } = this.plan;
    const bindings: Bindings = { value: new Map(), location: new Map() };
    const taken = new Set<string>();
    for (const { of, target } of actionsOf(rule).flatMap((code) => actionOf(code).references)) {
      if (target === 'own' || target < 1 || bindings[of].has(target)) continue;
      const { label, symbol } = rule.elements[target - 1];
      const kind = symbol ? (isCharacter(symbol) ? 'char' : names.of(symbol).toLowerCase()) : 'action';
      const stem = label && isIdentifier(label) ? label : `${kind}_${target}`;
      bindings[of].set(target, names.unused(of === 'value' ? stem : `${stem}_at`, taken));
    }
    return bindings;
  }

  private procedureOf(code: CCode, bindings: Bindings): string {
    const body = this.translate(code, bindings);
    const expression = soleAssignment(body, this.plan.names.macro('RULE_VALUE'), (word) => this.jumping.has(word));
    return expression ? `${expression};` : `{${body}}`;
  }

  private translate(code: CCode, bindings: Bindings): string {
    const action = this.plan.actionOf(code);
    return translateAction(this.plan, action, (reference) => this.spell(action, reference, bindings));
  }

  private spell(action: Action, reference: Reference, bindings: Bindings): string {
    const { names, types } = this.plan;
    const { of, target } = reference;
    const isValue = of === 'value';
    let text = target === 'own' ? names.macro(isValue ? 'RULE_VALUE' : 'RULE_SPAN') : bindings[of].get(target);
    if (text === undefined) {
      // An action in the middle is a rule of its own, with the elements before it beneath.
      const { rule, seen = 0 } = action.place ?? {};
      const depth = 1 - Number(target) + (seen === rule?.elements.length ? 0 : seen);
      text = isValue
        ? `${names.macro('VALUE_BENEATH')}(${WHOLE_VALUE}, ${depth})`
        : `${names.macro('SPAN_BENEATH')}(${depth})`;
    }
    const { symbol, tag } = referent(action, reference);
    return isValue ? types.view(text, symbol, tag) : text;
  }

  /** What `%prec` must name. For bison a rule has the level of its last token, even if that has none. */
  private levelOf({ elements, level }: YaccRule): YaccSymbol | undefined {
    const { file, tokens } = this.plan;
    const ours = elements.findLast(({ symbol }) => symbol?.level)?.symbol;
    if (level || !ours) return level;
    const [off, on] = ['%no-default-prec', '%default-prec'].map((name) => file.options.get(name)?.span.start ?? -1);
    const last = off > on ? tokens.invalid : elements.findLast(({ symbol }) => symbol?.kind === 'token')?.symbol;
    return last === ours ? undefined : last;
  }
}
