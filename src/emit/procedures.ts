import type { Grammar, Rule } from '../grammar/grammar.js';
import { cTokensOf, isCWord } from '../syntax/c-tokenizer.js';
import type { Procedure } from '../syntax/syntax-file.js';
import { cComment, declare, wordsOf } from './c-text.js';
import type { CodeWriter } from './code-writer.js';
import type { ParserPlan } from './parser-plan.js';
import { isArithmetic, isOwned, type ValueType } from './value-types.js';
import { type Frame, yaccFrame, yaccParameters } from './yacc/yacc-procedures.js';

/** A longer procedure is left for the compiler to inline or not. */
const LONGEST_INLINE = 200;
const HARMLESS_WORDS = /^(?:return|if|else|sizeof|char|short|int|long|signed|unsigned|float|double|true|false)$/;

export function describeRule({ tokens }: Grammar, { lefts, elements }: Rule, dot?: number): string {
  const parts = elements.map(({ token, definedName }) => definedName ?? tokens[token].display);
  const right =
    dot === undefined ? parts.join(', ') : `${parts.slice(0, dot).join(', ')} . ${parts.slice(dot).join(', ')}`;
  return `${lefts.map((left) => tokens[left].display).join(', ')} -> ${right.trim()}`.trim();
}

export function isAction({ tokens }: Grammar, rule: Rule): boolean {
  return tokens[rule.lefts[0]].kind === 'action';
}

/** Named after the token that it serves. A defined immediate action becomes one function for each set of parameters. */
export function procedureName(grammar: Grammar, rule: Rule, { number }: Procedure): string {
  const [left] = rule.lefts;
  const nameOf = ({ lefts }: Rule) => wordsOf(grammar.tokens[lefts[0]].display);
  if (!isAction(grammar, rule)) return `ag_reduce_${nameOf(rule)}_${number}`;
  const host = grammar.rules.find(({ elements }) => elements.some(({ token }) => token === left));
  return `ag_action_in_${nameOf(host ?? rule)}_${number}_rule_${rule.id}`;
}

/** What the procedure's function returns. An immediate action returns a value only if it has one to give. */
export function resultTypeOf(
  { grammar, types, flow }: ParserPlan,
  rule: Rule,
  procedure: Procedure,
): ValueType | undefined {
  const type = types.ofToken(rule.lefts[0]);
  if (procedure.form === 'block' && grammar.settings.yaccParsing) return type;
  if (procedure.form === 'block') {
    return isAction(grammar, rule) && !returnsValue(cTokensOf(procedure.text)) ? undefined : type;
  }
  const isWanted = !isAction(grammar, rule) || flow.isRead(rule.lefts[0]);
  return isWanted && cTokensOf(procedure.text).length > 0 ? type : undefined;
}

function returnsValue(code: readonly string[]): boolean {
  return code.some((token, index) => token === 'return' && (code[index + 1] ?? ';') !== ';');
}

/**
 * Whether the procedure is arithmetic on its parameters and nothing else. Any other name might be a macro or a function
 * that reads or changes the PCB.
 */
export function isPure({ grammar, types }: ParserPlan, rule: Rule, procedure: Procedure): boolean {
  const code = cTokensOf(procedure.text);
  const parameters = new Set(rule.parameters.map(({ name }) => name));
  const names = code.filter(isCWord);
  const resultType = types.ofToken(rule.lefts[0]);
  const onlyHandsOn = code.length === 1 && rule.parameters.every(({ type }) => types.named(type)?.isScalar);
  return (
    !code.includes('#') &&
    names.every((name) => parameters.has(name) || HARMLESS_WORDS.test(name)) &&
    (onlyHandsOn || rule.parameters.every(({ type }) => isArithmetic(type))) &&
    (resultType?.isScalar ?? true) &&
    !rule.elements.some(({ token }) => isOwned(types.named(grammar.tokens[token].type)))
  );
}

export function writeProcedures(writer: CodeWriter, plan: ParserPlan): void {
  const rules = plan.grammar.rules.flatMap((rule) => (rule.procedure ? [{ rule, procedure: rule.procedure }] : []));
  if (rules.length > 0) writer.write('', '/* ---- Procedures ---- */', '');
  for (const { rule, procedure } of rules.sort((a, b) => a.procedure.number - b.procedure.number)) {
    writeProcedure(writer, plan, rule, procedure);
  }
}

function writeProcedure(writer: CodeWriter, plan: ParserPlan, rule: Rule, procedure: Procedure): void {
  const { grammar, types, features } = plan;
  const result = resultTypeOf(plan, rule, procedure);
  const values = rule.parameters.map(({ name, type: text }) => {
    const type = types.named(text) ?? types.input;
    // An immediate action only looks at values that stay on the stack.
    return {
      name,
      declaration: declare(types.spell(type), type.isWrapper && isAction(grammar, rule) ? `&${name}` : name),
    };
  });
  const spans = rule.spanParameters.map(({ name }) => ({
    name,
    declaration: `${features.locations ? 'YYLTYPE' : `${grammar.settings.parserName}_span_type`} ${name}`,
  }));
  writeFunction(writer, plan, procedure, {
    comment: describeRule(grammar, rule),
    name: procedureName(grammar, rule, procedure),
    result,
    parameters: [...yaccParameters(plan, rule, result), ...values, ...spans],
    frame: yaccFrame(plan, rule, result),
    returnIsOptional: isAction(grammar, rule),
  });
}

interface Signature {
  readonly comment: string;
  readonly name: string;
  readonly result: ValueType | undefined;
  readonly parameters: readonly { readonly name: string; readonly declaration: string }[];
  readonly returnIsOptional?: boolean;
  readonly frame?: Frame;
}

/** Makes a procedure the body of a function. */
export function writeFunction(
  writer: CodeWriter,
  { types, features }: ParserPlan,
  procedure: Procedure,
  signature: Signature,
): void {
  const { comment, name, result, returnIsOptional, frame } = signature;
  const parameters = [
    ...(features.reentrant ? [{ name: 'PCB_POINTER', declaration: 'PCB_DECL' }] : []),
    ...signature.parameters,
  ];
  const head = `${name}(${parameters.map(({ declaration }) => declaration).join(', ') || 'void'})`;
  const inline = procedure.text.length <= LONGEST_INLINE ? 'AG_INLINE ' : '';
  writer.write(cComment(comment), `static ${inline}${declare(result ? types.spell(result) : 'void', head)}`, '{');
  writer.writeAll(frame?.declarations ?? []);
  if (parameters.length > 0) writer.write(`  ${parameters.map((each) => `(void) ${each.name};`).join(' ')}`);

  const code = cTokensOf(procedure.text);
  if (frame?.around) {
    writer.writeAll(frame.around.before);
    writer.writeUserCode(procedure, '  do {', '} while (0);');
    writer.writeAll(frame.around.after);
  } else if (procedure.form === 'block') {
    writer.writeUserCode(procedure, '  {', '}');
    const mayFallOff = returnIsOptional || !(code.includes('return') || code.includes('throw'));
    if (result && mayFallOff) writer.write(result.isScalar ? '  return 0;' : `  AG_RETURN_ZERO(${result.number});`);
  } else if (result) writer.writeUserCode(procedure, '  return ', ';');
  else if (code.length > 0) writer.writeUserCode(procedure, '  (void) (', ');');
  writer.write('}', '');
}
