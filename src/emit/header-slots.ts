import { pointLimitOf } from '../analysis/resynch-points.js';
import { aliasesOf } from '../grammar/find-aliases.js';
import { declare } from './c-text.js';
import type { TemplateValues } from './fill-template.js';
import { enumConstant, headerMacros } from './macros.js';
import type { ParserPlan } from './parser-plan.js';
import { shield } from './rename-macros.js';
import { extraMessageSize, scannerSlots } from './scanner/scanner-slots.js';
import { unqualified, type ValueType } from './value-types.js';
import { yaccMembers } from './yacc/yacc-slots.js';

/** Room in `error_message` for a format of the user's, beyond the longest name. */
const MESSAGE_MARGIN = 160;
const LONGEST_UTF8_CHARACTER = 4;
/** The most bytes that one unit of a JavaScript string takes. */
const LONGEST_UTF8_UNIT = 3;

/** The slots that the header needs, some of which the engine shares. */
export function headerSlots(plan: ParserPlan, stackSize: number): TemplateValues['slots'] {
  const { grammar, types, features } = plan;
  const { settings, syntax, tokens } = grammar;
  const name = settings.parserName;
  const result = types.ofToken(grammar.start);
  const publicPcb = features.reentrant ? `${name}_pcb_type *ag_pcb` : '';
  const names = [...tokens.flatMap(({ name = '', messageName = '' }) => [name, messageName]), ...aliasesOf(grammar)];
  const longestName = names.reduce((longest, { length }) => Math.max(longest, length), 0);
  const contextType = `ag_${name}_context_type`;
  const typedef = (type: string, alias: string) => `typedef ${declare(shield(syntax, type), alias)};`;
  const alignment = settings.parserStackAlignment === 'void' ? 'char' : settings.parserStackAlignment;
  return {
    ...scannerSlots(plan),
    NAME: name,
    spanType: features.locations ? 'YYLTYPE' : `${name}_span_type`,
    guard: `AG_HEADER_${name}`,
    const: settings.constData ? 'const' : '',
    headerMacros: headerMacros(plan),
    typedefs: [
      ...types.all.filter(({ isScalar }) => !isScalar).map((type) => typedef(type.text, types.spell(type))),
      ...(settings.contextType === undefined ? [] : [typedef(unqualified(settings.contextType), contextType)]),
    ],
    slotMembers: [
      `${declare(alignment, 'ag_alignment')};`,
      ...types.all.map((type) => slotMember(plan, type, `ag_value_${type.number}`)),
      ...Array.from(types.members, ([token, member]) => slotMember(plan, types.ofToken(token) ?? types.input, member)),
    ],
    enumerators: enumerators(plan),
    pointerField: declare(settings.pointerType, 'pointer'),
    lookaheadPointerField: declare(settings.pointerType, 'la_ptr'),
    takenEndField: declare(settings.pointerType, 'ag_taken_end'),
    originField: declare(settings.pointerType, 'ag_origin'),
    endField: declare(settings.pointerType, 'end'),
    inputValueField: declare(types.spell(types.input), 'input_value'),
    contextType,
    sizeType: features.freestanding ? `ag_${name}_size_type` : 'size_t',
    ownerType: types.all.length < 256 ? 'unsigned char' : 'int',
    aheadSize: aheadSize(plan),
    messageSize: longestName * LONGEST_UTF8_UNIT + MESSAGE_MARGIN + extraMessageSize(plan),
    ruleCount: grammar.rules.length,
    stackSize,
    pointLimit: pointLimitOf(settings),
    extensions: (writer) => {
      writer.writeAll(yaccMembers(plan, stackSize));
      for (const attribute of syntax.attributes)
        if (attribute.kind === 'extend pcb') writer.writeUserCode(attribute.code, '  ');
    },
    publicPcb,
    valueFunction: result ? declare(types.spell(result), `${name}_value(${publicPcb || 'void'})`) : '',
  };
}

function slotMember({ grammar, types }: ParserPlan, type: ValueType, member: string): string {
  if (type.isReference) return `${shield(grammar.syntax, type.text.slice(0, -1))}*${member};`;
  return type.isScalar ? `${declare(types.spell(type), member)};` : `AG_STORAGE(${types.spell(type)}, ${member});`;
}

function enumerators(plan: ParserPlan): string[] {
  const { names, tokens, settings } = plan.grammar;
  const constants = new Map<string, number>();
  for (const [name, token] of [...names].sort(([, a], [, b]) => a - b)) {
    const constant = enumConstant(plan, name);
    if (!constants.has(constant)) constants.set(constant, token);
  }
  // In C++ an enum only holds values within the range of its constants.
  const last = `ag_${settings.parserName}_token_count = ${tokens.length}`;
  return [...Array.from(constants, ([constant, token]) => `${constant} = ${token},`), last];
}

/** A power of two that holds the longest keyword and the character after it. */
function aheadSize({ grammar }: ParserPlan): number {
  const characters = grammar.tokens.reduce((longest, { codes }) => Math.max(longest, (codes?.length ?? 0) + 1), 1);
  const units = characters * (grammar.settings.utf8 ? LONGEST_UTF8_CHARACTER : 1);
  return 2 ** Math.ceil(Math.log2(units));
}
