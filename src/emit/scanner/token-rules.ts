import type { TokenRule } from '../../grammar/lexicon.js';
import { renamed } from '../../grammar/macro-names.js';
import { cTokensOf } from '../../syntax/c-tokenizer.js';
import { cComment, declare, indent, wordsOf } from '../c-text.js';
import type { CodeWriter } from '../code-writer.js';
import type { ParserPlan } from '../parser-plan.js';
import { writeFunction } from '../procedures.js';
import { withPcb } from '../reduction-code.js';
import { CProgram } from '../user-code/c-program.js';
import { isOwned, type ValueType } from '../value-types.js';
import type { RuleWithProcedure } from './scanner-plan.js';

function nameOf({ grammar }: ParserPlan, { terminals, procedure }: RuleWithProcedure): string {
  // A token that is both contextual and disregarded has its procedure twice.
  return `ag_scan_${wordsOf(grammar.tokens[terminals[0]].display)}_${procedure.number}_${terminals[0]}`;
}

function describe({ grammar }: ParserPlan, { terminals }: RuleWithProcedure): string {
  return `the token ${terminals.map((terminal) => grammar.tokens[terminal].display).join(', ')}`;
}

function resultOf({ types }: ParserPlan, { terminals, procedure }: RuleWithProcedure): ValueType | undefined {
  return procedure.form === 'block' || cTokensOf(procedure.text).length > 0 ? types.ofToken(terminals[0]) : undefined;
}

export function writeTokenProcedures(writer: CodeWriter, plan: ParserPlan): void {
  for (const rule of plan.scanner?.rules ?? []) {
    const [name, result] = [nameOf(plan, rule), resultOf(plan, rule)];
    writeFunction(writer, plan, rule.procedure, { comment: describe(plan, rule), name, result, parameters: [] });
  }
}

/** The statements that call a token's procedure and make its result the lookahead's value. */
export function tokenRuleCode(plan: ParserPlan, rule: RuleWithProcedure): string[] {
  const { types } = plan;
  const call = `${nameOf(plan, rule)}(${withPcb(plan)})`;
  const result = resultOf(plan, rule);
  if (!result) return [`${call};`];
  const statements = [
    `${declare(types.spell(result), 'ag_value')} = ${call};`,
    types.write(result, '(PCB).ag_token_value', 'ag_value'),
    ...(isOwned(result) ? [`(PCB).ag_token_owner = ${result.number};`] : []),
  ];
  return ['{', ...indent(statements), '}'];
}

export function tokenRuleCases(plan: ParserPlan): string[] {
  return (plan.scanner?.rules ?? []).flatMap((rule, index) => [
    `case ${index}: ${cComment(describe(plan, rule))}`,
    ...indent([...tokenRuleCode(plan, rule), 'break;']),
  ]);
}

/** Gives an object to a shifted token of a wrapped type that no procedure has given one. */
export function makeTokenValue(plan: ParserPlan): string[] {
  const { grammar, types, flow } = plan;
  const valued = new Set<TokenRule>(plan.scanner?.rules.filter((rule) => resultOf(plan, rule)));
  const rules = grammar.lexicon?.tokens.flatMap((token) => token.rules) ?? [];
  const terminals = new Set(rules.flatMap((rule) => (valued.has(rule) ? [] : rule.terminals)));
  return [...terminals].flatMap((id) => {
    const type = types.ofToken(id);
    if (!type?.isWrapper || !flow.isRead(id)) return [];
    return [
      `if (ag_terminal == ${id} && (PCB).ag_owners[ag_index] == 0) {`,
      `  ag_make<${types.spell(type)}>(ag_slot);`,
      `  (PCB).ag_owners[ag_index] = ${type.number};`,
      '}',
    ];
  });
}

/** Whether a token's procedure may read the token's text, and whether it may read its context. */
export function findNeeds(plan: ParserPlan): (rule: RuleWithProcedure) => { text: boolean; context: boolean } {
  const { syntax, settings } = plan.grammar;
  const [span, ...contexts] = ['RULE_SPAN', 'CONTEXT', 'RULE_CONTEXT'].map((macro) => renamed(syntax, macro));
  const readsText = (code: readonly string[]) =>
    code.some((token, at) => token === span && (code[at + 1] !== '.' || code[at + 2] === 'text'));

  const embedded = new CProgram([syntax.prologue ?? [], syntax.embeddedC].flat().map((code) => ['embedded', code]));
  const bodies = new Map<string | undefined, string[][]>();
  for (const { name, low, high } of [...embedded.functions, ...embedded.units]) {
    const body = embedded.tokens.slice(low, high + 1);
    if (!bodies.get(name)?.push(body)) bodies.set(name, [body]);
  }
  const isReadInEmbedded = readsText(embedded.tokens);

  return ({ procedure }) => {
    const code = cTokensOf(procedure.text);
    // The procedure, and the functions and macros that it leads to.
    const reached = new Set([code]);
    for (const part of reached) for (const token of part) for (const body of bodies.get(token) ?? []) reached.add(body);
    const parts = [...reached];
    const mayCallBack = isReadInEmbedded && plan.userCode.callsOutside && parts.some((part) => part.includes('('));
    return {
      text: settings.spans || parts.some(readsText) || mayCallBack,
      context: code.some((token) => contexts.includes(token)),
    };
  };
}
