import characterInput from '../../engine-templates/fast/character-input.c?raw';
import goFast from '../../engine-templates/fast/go-fast.c?raw';
import marks from '../../engine-templates/fast/marks.c?raw';
import places from '../../engine-templates/fast/places.c?raw';
import runFast from '../../engine-templates/fast/run-fast.c?raw';
import tableLoop from '../../engine-templates/fast/table-loop.c?raw';
import wordsTemplate from '../../engine-templates/fast/words.c?raw';
import { declare } from '../c-text.js';
import type { CodeWriter } from '../code-writer.js';
import { fillTemplate, type TemplateValues } from '../fill-template.js';
import { joinLists } from '../pack-rows.js';
import type { ParserPlan } from '../parser-plan.js';
import { logsValues } from './build/edge-effects.js';
import { motionOf } from './build/group-input.js';
import { isEnd } from './build/lookahead-choices.js';
import { writeWordTables } from './code/hash-words.js';
import { kindOfEntry, writeLoopTables } from './code/write-loop-tables.js';
import { type WrittenNodes, writeNodes } from './code/write-nodes.js';
import { type FastPlan, type Fill, planFastPath } from './fast-plan.js';
import type { Program } from './program.js';
import { writeTokenInput } from './scanner/write-token-input.js';
import { jumpsOf } from './walk-program.js';
import { CONTROLS, LAST_ASCII } from './words.js';

/** Writes the program as one function, with a label for each node, and all that the function needs. */
export function writeFastPath(writer: CodeWriter, parser: ParserPlan, program: Program, shared: TemplateValues): void {
  const plan = planFastPath(parser);
  const written = writeNodes(plan, program);
  const features = { ...shared.features, ...plan.features, ...featuresOf(plan, program, written) };
  const fill: Fill = (template, moreSlots, moreFeatures) =>
    fillTemplate(writer, template, { features: { ...features, ...moreFeatures }, slots: { ...slots, ...moreSlots } });
  const slots: TemplateValues['slots'] = {
    ...shared.slots,
    ...slotsOf(plan, program, written),
    nodeTables: () => writeNodeTables(writer, plan, program, written),
    tableLoop: () => fill(tableLoop),
  };

  fill(`\n${marks}`);
  if (plan.features.scanned ? program.scan : features.cursor) fill(places);
  if (program.words) fill(wordsTemplate, writeWordTables(writer, plan, program.words));
  if (plan.features.scanned) writeTokenInput(writer, plan, program.scan, fill);
  else fill(characterInput);
  written.tests.writeTables(writer);
  written.stateTests.writeTables(writer);
  written.runs.writeFunctions(fill);
  if (program.usesTables) writeLoopTables(writer, plan, program);
  fill(runFast);
  fill(goFast);
}

function featuresOf(plan: FastPlan, program: Program, { parts, labels, effects }: WrittenNodes) {
  const { grammar, features, flow } = plan;
  const { usesTables } = program;
  const edges = program.nodes.flatMap((node) => node.edges);
  const hasLogEffect = edges.some((edge) => edge.effects.some(({ kind }) => kind === 'log'));
  const skipsControls = program.skipping?.blanks.some(({ motion }) => motion === 'control') ?? false;
  const terminals = grammar.tokens.slice(0, grammar.terminalCount);
  return {
    usesTables,
    skips: program.skipping !== undefined,
    skipsControls,
    hasCode: parts.length > 0,
    manyNodes: parts.length > 200,
    words: program.words !== undefined,
    cursor: features.pointer || features.chunked,
    scansFast: program.scan !== undefined,
    passesControl:
      program.scan !== undefined || skipsControls || parts.some((part) => part.includes('AG_PASS_CONTROL')),
    logsValues: logsValues(plan) && (usesTables || hasLogEffect),
    logs: usesTables || hasLogEffect || edges.some((edge) => jumpsOf(edge).some(({ mayUndo }) => mayUndo)),
    stops: effects.stops.lists.length > 0,
    calls: usesTables || effects.usesTheSteps,
    storesInput:
      features.ownsInput || (features.scanned && features.owns) || terminals.some(({ id }) => flow.isRead(id)),
    hasOddInput: oddInputTests(plan).length > 0,
    goesTo: labels.has('ag_goto'),
    goesToAfterShift: labels.has('ag_goto_after_shift'),
  };
}

function slotsOf(plan: FastPlan, program: Program, { parts, entries }: WrittenNodes): TemplateValues['slots'] {
  const { grammar, features } = plan;
  const pointerType = features.chunked ? 'const unsigned char *' : grammar.settings.pointerType;
  const ends = grammar.tokens.filter(({ id }) => id < grammar.terminalCount && isEnd(plan, id));
  const numberOf = (index: number) => (program.usesTables ? kindOfEntry(index) : program.entries[index]);
  return {
    nodes: parts,
    entryCases: entries.map((goTo, index) => `case ${numberOf(index)}: ${goTo}`),
    nodeCount: program.nodes.length,
    reach: program.reach,
    lowUnit: program.units.low,
    highUnit: program.units.high,
    highGroupCode: program.codes.high,
    isOdd: oddInputTests(plan).join(' || '),
    isEnd: ends.map(({ id }) => `ag_terminal == ${id}`).join(' || ') || '0',
    cursor: declare(pointerType, 'ag_p'),
    wordStart: declare(pointerType, 'ag_word_at'),
    passControl: declare(
      pointerType,
      `ag_pass_control(${[...(features.reentrant ? ['PCB_DECL'] : []), declare(pointerType, 'ag_p')].join(', ')})`,
    ),
    tokenStart: declare(pointerType, 'ag_start'),
    tokenEnd: declare(pointerType, 'ag_end'),
    shownPlace: declare(pointerType, 'ag_shown'),
    waryParameter: features.contextual ? ', int ag_is_wary' : '',
    safeEnd: declare(pointerType, 'ag_safe'),
    afterBlanks: program.skipping?.afterBlanks ?? 0,
    skipToken: grammar.skipping?.skip ?? 0,
    tokenBegin: declare(pointerType, 'ag_s'),
    matchedEnd: declare(pointerType, 'ag_matched'),
    limitField: features.chunked ? '(PCB).ag_limit' : '(PCB).end',
    inputEnd: declare(pointerType, 'ag_end'),
  };
}

/** How the table loop tells a lookahead that takes more than adding its length to the position. */
function oddInputTests(plan: FastPlan): string[] {
  const { grammar, features } = plan;
  const isOdd = (code: number) => motionOf(plan, code) !== 'plain' || (features.utf8 && code > LAST_ASCII);
  const hasOddKeyword = grammar.tokens.some(({ codes }) =>
    codes?.some((code, index) => index > 0 && (isOdd(code) || features.ownsInput)),
  );
  return [
    ...(isOdd(CONTROLS[0]) ? ['(unsigned) (ag_c - 9) <= 4'] : []),
    ...(features.utf8 ? ['ag_c > 0x7F'] : []),
    ...(hasOddKeyword ? ['ag_d > 1'] : []),
  ];
}

/** Lists end to end, and where each begins, with the end of the last one after those. */
function writeLists(writer: CodeWriter, name: string, purpose: string, lists: readonly (readonly number[])[]): void {
  const starts = [0];
  for (const { length } of lists) starts.push(starts[starts.length - 1] + length);
  writer.writeTable(`${name}_start`, 'Where each list begins in the next table.', starts);
  writer.writeTable(name, purpose, lists.flat());
}

function writeNodeTables(writer: CodeWriter, { tables }: FastPlan, program: Program, { effects }: WrittenNodes): void {
  const { nodes, entries } = program;
  writeLists(
    writer,
    'ag_node_states',
    'By node: the states that it knows, the current one last.',
    nodes.map(({ states }) => states),
  );
  if (effects.stops.lists.length > 0)
    writeLists(
      writer,
      'ag_stops',
      'By stop: a slot, the symbol that goes there, and the states beneath it.',
      effects.stops.lists,
    );
  if (program.usesTables) return;

  const byState = tables.decisions.map((): number[] => []);
  for (const id of entries.toSorted((a, b) => nodes[b].states.length - nodes[a].states.length)) {
    const { states } = nodes[id];
    byState[states[states.length - 1]].push(id + 1);
  }
  const lists = joinLists(byState);
  writer.writeTable('ag_entries_of', 'By state: where its list begins in the next table.', lists.starts);
  writer.writeTable('ag_entries', 'The nodes, plus 1, that a parse may enter from each state.', lists.joined);
}
