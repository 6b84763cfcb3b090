import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { type Span, startOf } from '../diagnostics/source.js';
import type { Token } from '../grammar/grammar.js';
import { outsideTemplates } from './c-text.js';
import type { ParserPlan } from './parser-plan.js';
import { isOwned, isUnwrappedLibraryClass, unqualified, type ValueType } from './value-types.js';

/** Value types that the stack cannot hold, and values that it would leak or free twice. */
export function checkValues(plan: ParserPlan): Diagnostic[] {
  return [...plan.types.all.flatMap((type) => checkType(plan, type)), ...checkStatements(plan), ...checkInput(plan)];
}

/** Where the grammar first gives a token the type. */
function spanOf({ grammar: { syntax, origins }, types }: ParserPlan, type: ValueType): Span {
  const cast = [...syntax.typeDeclarations, ...syntax.productions].find(
    (each) => each.type && unqualified(each.type.text) === type.text,
  );
  const setting = type === types.input ? origins.defaultInputType : origins.defaultTokenType;
  return cast?.type?.span ?? setting ?? startOf(syntax.source);
}

function checkType(plan: ParserPlan, type: ValueType): Diagnostic[] {
  const { text } = type;
  const refuse = (what: string, fix: string) => [
    diagnostic('unsupported-value', spanOf(plan, type), `a procedure's value cannot be ${what}, as (${text}) is`, {
      fix,
    }),
  ];
  if (/^[^(]*\]$/.test(outsideTemplates(text))) return refuse('an array', 'Put it in a struct, or use a pointer.');
  if (text.endsWith('&&')) return refuse('an rvalue reference', 'Leave out the `&&`: a wrapped value is moved anyway.');
  if (!isUnwrappedLibraryClass(type)) return [];
  const message = `values of (${text}) are never destroyed, because no \`wrapper\` lists the type`;
  return [diagnostic('unwrapped-class', spanOf(plan, type), message, { fix: `Add \`[ wrapper { ${text} } ]\`.` })];
}

function checkStatements({ grammar, types }: ParserPlan): Diagnostic[] {
  const inUse = types.all.map(({ text }) => text);
  return grammar.syntax.attributes.flatMap((attribute) => {
    const listed =
      attribute.kind === 'wrapper' ? attribute.types : attribute.kind === 'destructor' ? [attribute.type] : [];
    return listed
      .filter(({ text }) => !inUse.includes(unqualified(text)))
      .map(({ text, span }) =>
        diagnostic(
          'unmatched-type',
          span,
          `no token has the type (${text}), so this \`${attribute.kind}\` does nothing for it`,
          {
            notes: [`The types in use: ${inUse.map((each) => `(${each})`).join(', ')}`],
            fix: 'Spell the type as the casts do: agcl does not see through `typedef` or `using`.',
          },
        ),
      );
  });
}

function checkInput(plan: ParserPlan): Diagnostic[] {
  const { grammar, types, input } = plan;
  if (input.source === 'code') return [];
  if (grammar.lexicon && grammar.settings.inputValues) {
    const span = grammar.origins.inputValues ?? startOf(grammar.syntax.source);
    const fix = "Remove `input values`, and return each token's value from its procedure.";
    return [
      diagnostic('contradictory-settings', span, '`input values` cannot serve a grammar that has `scan`', { fix }),
    ];
  }
  const found = new Map<ValueType, Diagnostic>();
  for (const token of grammar.tokens.slice(1, grammar.terminalCount)) {
    const type = types.ofToken(token.id);
    if (!type || token.kind === 'error' || token.kind === 'scanned' || found.has(type)) continue;
    const fault = checkInputClass(plan, token, type) ?? checkSharedInput(plan, token, type);
    if (fault) found.set(type, fault);
  }
  return [...found.values()];
}

/** Input constructs objects of one class only. Any other type travels as bytes. */
function checkInputClass(plan: ParserPlan, { id, display }: Token, type: ValueType): Diagnostic | undefined {
  const { types, flow, userCode } = plan;
  const { input } = types;
  if (type === input || !isOwned(type) || !(type.isWrapper || input.isWrapper) || !flow.isRead(id)) return undefined;
  const fix = 'Give every terminal the `default input type`, which may be a class that holds any of their values.';
  if (!input.isWrapper && userCode.mayBePlainClass(type.text)) {
    const message = `the value of \`${display}\` is copied as bytes, which is safe only if (${type.text}) is plain data`;
    return diagnostic('unchecked-input', spanOf(plan, type), message, {
      notes: ['Plain data needs no `wrapper`.'],
      fix,
    });
  }
  const message = `\`${display}\` cannot have the type (${type.text}): input brings only objects of (${input.text})`;
  return diagnostic('unsupported-value', spanOf(plan, type), message, { fix });
}

/** Each shift owns what `PCB.input_value` holds, so that must change between shifts. */
function checkSharedInput(plan: ParserPlan, { id }: Token, type: ValueType): Diagnostic | undefined {
  const { input, userCode } = plan;
  if (input.source !== 'field' || type.destructor === undefined || input.ownerOf(id) !== type) return undefined;
  const message = `(${type.text}) has a destructor, but with \`pointer input\` all terminals share the one \`PCB.input_value\``;
  const fix =
    'Make `pointer type` a pointer to the `default input type`, so that each terminal has a record of its own.';
  if (!userCode.maySetInputValue()) return diagnostic('unsupported-value', spanOf(plan, type), message, { fix });
  const notes = ['Each shift owns what it then holds, so your code must give it a fresh value every time.'];
  return diagnostic('unchecked-input', spanOf(plan, type), message, { notes, fix });
}
