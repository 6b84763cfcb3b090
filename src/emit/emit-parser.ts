import type { Analysis } from '../analysis/analyze.js';
import { fingerprintOf } from '../analysis/fingerprint.js';
import { type Diagnostic, hasErrors } from '../diagnostics/diagnostic.js';
import characters from '../engine-templates/characters.c?raw';
import choices from '../engine-templates/choices.c?raw';
import chunks from '../engine-templates/chunks.c?raw';
import context from '../engine-templates/context.c?raw';
import coverage from '../engine-templates/coverage.c?raw';
import debug from '../engine-templates/debug.c?raw';
import defaults from '../engine-templates/defaults.c?raw';
import delimited from '../engine-templates/delimited.c?raw';
import entryPoints from '../engine-templates/entry-points.c?raw';
import expected from '../engine-templates/expected.c?raw';
import files from '../engine-templates/files.c?raw';
import headerTemplate from '../engine-templates/header.h?raw';
import keywords from '../engine-templates/keywords.c?raw';
import lookup from '../engine-templates/lookup.c?raw';
import opening from '../engine-templates/opening.c?raw';
import ownership from '../engine-templates/ownership.c?raw';
import pointerInput from '../engine-templates/pointer-input.c?raw';
import queuedInput from '../engine-templates/queued-input.c?raw';
import recover from '../engine-templates/recover.c?raw';
import rehearse from '../engine-templates/rehearse.c?raw';
import report from '../engine-templates/report.c?raw';
import resynch from '../engine-templates/resynch.c?raw';
import scanner from '../engine-templates/scanner.c?raw';
import spans from '../engine-templates/spans.c?raw';
import stack from '../engine-templates/stack.c?raw';
import steps from '../engine-templates/steps.c?raw';
import tokenBuffer from '../engine-templates/token-buffer.c?raw';
import tokenMessages from '../engine-templates/token-messages.c?raw';
import tokenPositions from '../engine-templates/token-positions.c?raw';
import tokens from '../engine-templates/tokens.c?raw';
import values from '../engine-templates/values.c?raw';
import walkDown from '../engine-templates/walk-down.c?raw';
import yaccInput from '../engine-templates/yacc/input.c?raw';
import yaccMacros from '../engine-templates/yacc/macros.c?raw';
import yaccRecovery from '../engine-templates/yacc/recovery.c?raw';
import yaccRun from '../engine-templates/yacc/run.c?raw';
import type { Grammar } from '../grammar/grammar.js';
import { buildActionRows } from './action-rows.js';
import { cComment } from './c-text.js';
import { checkValues } from './check-values.js';
import { type Engine, planEngine } from './choose-engine.js';
import { CodeWriter } from './code-writer.js';
import { engineSlots } from './engine-slots.js';
import { writeFastPath } from './fast/write-fast-path.js';
import { fillTemplate, type TemplateValues } from './fill-template.js';
import { headerSlots } from './header-slots.js';
import { canInclude, relativeHeaderPath } from './include-header.js';
import { type ParserPlan, planParser } from './parser-plan.js';
import { writeProcedures } from './procedures.js';
import { renamesOf } from './rename-macros.js';
import { writeTokenProcedures } from './scanner/token-rules.js';
import { stackSizeOf } from './stack-sizes.js';
import { writeDebugTables } from './write-debug-tables.js';
import { writeEmbeddedC } from './write-embedded-c.js';
import { writeErrorTables } from './write-error-tables.js';
import { writeHeaderExtensions, writeParserExtensions } from './write-extensions.js';
import { writeTables } from './write-tables.js';
import { writeDiscards } from './yacc/discards.js';
import { yaccSlots } from './yacc/yacc-slots.js';
import { writeYaccTables } from './yacc/yacc-tables.js';

export interface EmitOptions {
  /** What the parser includes. By default, the header's name relative to the parser's. */
  readonly includePath?: string;
  /** The parser's own name in `#line`. */
  readonly parserPath?: string;
}

export interface Emitted {
  /** Text whose lines end in LF. Absent after an error. */
  readonly files?: { readonly parser: string; readonly header: string };
  readonly diagnostics: Diagnostic[];
}

export function emitParser(grammar: Grammar, analysis: Analysis, options: EmitOptions = {}): Emitted {
  const plan = planParser(analysis.tables);
  const { engine, diagnostics: refusals } = planEngine(plan);
  const diagnostics = [...checkValues(plan), ...refusals];
  if (hasErrors(diagnostics)) return { diagnostics };

  const { settings, syntax } = grammar;
  const stackSize = stackSizeOf(grammar);
  const slots = headerSlots(plan, stackSize);
  const { header, stamp } = writeHeader(plan, { features: plan.features, slots });
  const includePath = options.includePath ?? relativeHeaderPath(settings);
  const includeHeader =
    includePath !== undefined && !settings.yaccInterface && canInclude(includePath, syntax.source.encoding)
      ? `#include "${includePath}"`
      : (writer: CodeWriter) => {
          writeHeaderExtensions(writer, grammar);
          fillTemplate(writer, headerTemplate, { features: plan.features, slots: { ...slots, banner: '', stamp } });
        };

  const writer = makeWriter(grammar, options.parserPath ?? settings.parserFileName);
  writeParser(writer, plan, engine, {
    ...slots,
    ...engineSlots(plan, analysis, stackSize),
    ...yaccSlots(plan),
    stamp,
    includeHeader,
  });
  return { files: { parser: writer.text(), header }, diagnostics };
}

function makeWriter({ settings, syntax }: Grammar, output: string): CodeWriter {
  return new CodeWriter({
    linePaths: settings.lineNumbers ? { grammar: settings.lineNumbersPath, output } : undefined,
    renames: renamesOf(syntax),
    tableQualifier: settings.constData ? 'const ' : '',
  });
}

function banner({ syntax }: Grammar, what: string): string {
  const name = syntax.source.name.replace(/^.*[\\/]/, '');
  return cComment(`${what} that agcl made from ${name}. Edit that file, not this one.`);
}

/** The stamp is a digest of the header and the automaton, by which a parser knows its own header. */
function writeHeader({ grammar, tables }: ParserPlan, { features, slots }: TemplateValues) {
  const placeholder = '0x........UL';
  const writer = makeWriter(grammar, grammar.settings.headerFileName);
  writer.write(banner(grammar, 'A header'));
  writeHeaderExtensions(writer, grammar);
  // Programs for yacc know nothing of the PCB, which then stays in the parser's own file.
  if (!features.yaccInterface)
    fillTemplate(writer, headerTemplate, { features, slots: { ...slots, banner: '', stamp: placeholder } });
  const text = writer.text();
  let digest = Number.parseInt(fingerprintOf(tables), 16);
  for (let index = 0; index < text.length; index++) digest = (Math.imul(digest, 31) + text.charCodeAt(index)) | 0;
  const stamp = `0x${(digest >>> 0).toString(16).padStart(8, '0')}UL`;
  return { header: text.replace(` ${placeholder}\n`, ` ${stamp}\n`), stamp };
}

function writeParser(writer: CodeWriter, plan: ParserPlan, engine: Engine, slots: TemplateValues['slots']): void {
  const { syntax } = plan.grammar;
  const rows = buildActionRows(plan.tables);
  const features = {
    ...plan.features,
    compact: engine.name === 'compact',
    fast: engine.program !== undefined,
    aliasesStart: !plan.userCode.onlyReadsState,
  };
  const fill = (template: string, wanted = true) => {
    if (wanted) fillTemplate(writer, `\n${template}`, { features, slots });
  };

  writer.write(banner(plan.grammar, `A parser, with the ${engine.name} engine,`), '');
  if (syntax.prologue) writer.writeUserCode(syntax.prologue);
  fill(opening);
  // It includes C++ headers, which the macros of embedded C could break.
  fill(values, features.userTypes);
  writeEmbeddedC(writer, plan);
  fill(yaccMacros, features.yacc);
  fill(defaults);
  writeProcedures(writer, plan);
  writeDiscards(writer, plan);
  writeTokenProcedures(writer, plan);
  writeTables(writer, plan, rows);
  writeErrorTables(writer, plan);
  writeYaccTables(writer, plan);
  if (features.debug) writeDebugTables(writer, plan);
  fill(lookup);
  fill(ownership, features.owns);
  fill(stack);
  if (features.yaccInterface) fill(yaccInput);
  else {
    fill(chunks, features.chunked);
    fill(features.pointer ? pointerInput : features.scanned ? tokenBuffer : queuedInput);
    fill(context, features.context);
    fill(characters);
    fill(features.scanned ? tokenPositions : keywords);
  }
  fill(spans, features.spanType);
  fill(walkDown, features.findsFrames || features.deep);
  fill(rehearse, features.backtrack || features.resynch || features.expected || features.contextual);
  fill(expected, features.expected);
  fill(choices, features.tracksRule);
  fill(scanner, features.scanned);
  fill(delimited, features.delimited);
  fill(tokens, features.scanned);
  fill(tokenMessages, features.scanned && features.diagnose);
  fill(debug, features.debug);
  fill(files, features.errorTrace || features.coverage);
  fill(report);
  fill(recover);
  fill(yaccRecovery, features.yacc);
  fill(resynch, features.resynch);
  fill(coverage, features.coverage);
  fill(steps);
  if (engine.program) writeFastPath(writer, plan, engine.program, { features, slots });
  fill(entryPoints);
  fill(yaccRun, features.yaccInterface);
  writeParserExtensions(writer, plan.grammar);
}
