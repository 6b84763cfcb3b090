import { ruleCell } from '../../browse/notation.js';
import { patternOf, patternText } from '../../browse/scanner-table.js';
import { cellText } from '../../browse/table.js';
import { hasErrors } from '../../diagnostics/diagnostic.js';
import { emitParser } from '../../emit/emit-parser.js';
import { type Study, study } from '../../pipeline.js';
import { encodeText } from '../../syntax/decode.js';
import type * as Protocol from '../protocol.js';
import { CaseRun } from './case-run.js';
import { conflictPicture } from './conflict-picture.js';
import { FileTracer } from './file-tracer.js';
import { GrammarTracer } from './grammar-tracer.js';
import { type Content, noteContent, placeIn, Sheet } from './sheet.js';
import { Subject, whyNothing } from './subject.js';
import { trackOf, trackOfPattern } from './track-of.js';

const ACTIVITIES: Readonly<Record<string, string>> = {
  syntax: 'Reading the syntax',
  grammar: 'Checking the grammar',
  analysis: 'Building the states',
  emit: 'Generating the parser',
};

/** All that the page may ask of the worker. A sheet is named by its route, or in a trace by `route/part`. */
export class Service {
  private subject: Subject | undefined;
  private cases: CaseRun | undefined;
  private readonly sheets = new Map<string, Sheet>();
  private readonly tracers = new Map<string, FileTracer | GrammarTracer>();

  constructor(private readonly onProgress: (progress: Protocol.Progress) => void) {}

  analyze(inputs: Protocol.GrammarInputs, builds: boolean): { report: Protocol.Report; files?: Protocol.NamedBytes[] } {
    let current = '';
    const onStage = (stage: string) => {
      if (stage !== current)
        this.onProgress({
          activity: ACTIVITIES[stage] ?? 'Explaining the conflicts',
          isParsed: stage !== 'syntax' && stage !== 'grammar',
        });
      current = stage;
    };
    const asInput = ({ name, bytes }: Protocol.NamedBytes) => ({ name, content: bytes });
    const started = performance.now();
    const studied = study(asInput(inputs.file), {
      configurations: inputs.configurations.map(asInput),
      overrides: inputs.overrides,
      onStage,
    });
    const milliseconds = performance.now() - started;
    if (builds) onStage('emit');
    const built = builds ? build(studied) : studied;
    const diagnostics = built.diagnostics.filter(
      ({ severity, code }) => severity === 'error' || !inputs.allowed.includes(code),
    );
    this.subject = new Subject({ ...studied, diagnostics }, milliseconds);
    this.sheets.clear();
    return { report: this.subject.report, files: 'files' in built ? built.files : undefined };
  }

  /** Another grammar has been opened, and nothing of this one may show in its views. */
  close(): void {
    this.subject = this.cases = undefined;
    this.sheets.clear();
  }

  /** The parser and the header, as a build would make them. A string says why there are none. */
  generate(): Protocol.NamedBytes[] | string {
    if (!this.subject?.analysis) return whyNothing(this.subject);
    const { files, diagnostics } = build(this.subject.study);
    return files ?? `There is no parser: ${diagnostics.find(({ severity }) => severity === 'error')?.message}.`;
  }

  runCases(file: Protocol.NamedBytes | undefined): Protocol.CaseTally | undefined {
    const tables = this.subject?.analysis?.tables;
    this.cases = tables && new CaseRun(tables, file);
    this.sheets.delete('cases');
    return this.cases?.tally;
  }

  caseInput(line: number): Uint8Array | undefined {
    return this.cases?.inputAt(line);
  }

  sampleInput(file: Protocol.NamedBytes | undefined, index: number): Uint8Array | undefined {
    const tables = this.subject?.analysis?.tables;
    return tables && new CaseRun(tables, file).sample(index);
  }

  caseLines(route: string): ReturnType<FileTracer['caseLines']> {
    return this.tracer(route, () => new FileTracer()).caseLines();
  }

  /** Undefined if there is no analysis. */
  conflicts(): Protocol.ConflictCause[] | undefined {
    return this.subject?.analysis && this.subject.conflicts;
  }

  shape(name: string): Protocol.SheetShape {
    return this.sheet(name).shape;
  }

  lines(name: string, from: number, to: number): Protocol.Line[] {
    return this.sheet(name).lines(from, to);
  }

  find(name: string, text: string, from: number, direction: 1 | -1): number {
    return this.sheet(name).find(text, from, direction);
  }

  text(name: string): string {
    return this.sheet(name).text();
  }

  /** Opens or closes a node of a parse tree. */
  toggle(name: string, index: number): void {
    this.tracers.get(name.split('/')[0])?.tree.toggle(index);
    this.sheets.delete(name);
  }

  /** The view of a sheet or a trace has been closed. */
  forget(name: string): void {
    this.sheets.delete(name);
    this.tracers.delete(name);
  }

  auxiliary(keys: Protocol.RowKeys): Protocol.Link[][] {
    return this.subject?.auxiliary(keys) ?? [];
  }

  /** The start token first, and then the others that the author named or can pick out. */
  diagramTokens(): { id: number; name: string }[] {
    const grammar = this.subject?.analysis?.tables.grammar;
    const named = grammar?.tokens.filter(({ id, kind }) => kind === 'named' && id !== grammar.start) ?? [];
    const others = grammar?.tokens.filter(({ kind, name }) => kind === 'virtual' && name !== undefined) ?? [];
    return (grammar ? [grammar.tokens[grammar.start], ...named, ...others] : []).map(({ id, display }) => ({
      id,
      name: display,
    }));
  }

  /** A string says why there is none. */
  diagram(id: number): Protocol.Diagram | string {
    const grammar = this.subject?.analysis?.tables.grammar;
    const token = grammar?.tokens[id];
    if (!grammar || !token) return grammar ? `There is no token ${id}.` : whyNothing(this.subject);
    const pattern = patternOf(grammar, id);
    const rules =
      pattern?.rules.map((rule) => `${token.display} -> ${patternText(rule, grammar)}`) ??
      grammar.rulesOf[id].map((rule) => cellText(ruleCell(grammar, rule)));
    const text = `${rules.join('\n') || token.display}\n`;
    const track = pattern ? trackOfPattern(grammar, pattern) : trackOf(grammar, id);
    return { name: token.display, track, text, place: placeIn(this.subject?.source, token.span) };
  }

  conflict(state: number, rule: number): Protocol.ConflictPicture | string {
    if (!this.subject?.analysis) return whyNothing(this.subject);
    return (
      conflictPicture(this.subject.analysis, this.subject.described(), state, rule) ??
      `Rule ${rule} has no conflict in state ${state} now.`
    );
  }

  moveFileTrace(route: string, move: Protocol.FileMove): Protocol.FileTraceState {
    return this.tracer(route, () => new FileTracer()).move(this.subject, move);
  }

  moveGrammarTrace(route: string, move: Protocol.GrammarMove): Protocol.GrammarTraceState {
    const from = route === 'error-trace' ? 'file' : (route.match(/\d+/g) ?? []).map(Number);
    return this.tracer(route, () => new GrammarTracer(from)).move(this.subject, move);
  }

  /** The trace is about to move, so its sheets are dropped. */
  private tracer<T extends FileTracer | GrammarTracer>(route: string, make: () => T): T {
    for (const name of this.sheets.keys()) if (name.startsWith(`${route}/`)) this.sheets.delete(name);
    if (!this.tracers.has(route)) this.tracers.set(route, make());
    return this.tracers.get(route) as T;
  }

  private sheet(name: string): Sheet {
    const sheet = this.sheets.get(name) ?? new Sheet(this.content(name), this.subject?.source);
    this.sheets.set(name, sheet);
    return sheet;
  }

  private content(name: string): Content {
    const [route, part] = name.split('/');
    if (name === 'cases') return this.cases?.content ?? noteContent('Cases', whyNothing(this.subject));
    return (
      this.tracers.get(route)?.content(part) ?? this.subject?.content(name) ?? noteContent('', whyNothing(this.subject))
    );
  }
}

function build({
  grammar,
  analysis,
  source,
  diagnostics,
}: Study): Pick<Study, 'diagnostics'> & { files?: Protocol.NamedBytes[] } {
  if (!grammar || !analysis || hasErrors(diagnostics)) return { diagnostics };
  // Downloads land in one folder, whatever folders the settings name.
  const [parser, header] = [grammar.settings.parserFileName, grammar.settings.headerFileName].map((path) =>
    path.replace(/^.*\//s, ''),
  );
  const emitted = emitParser(grammar, analysis, { includePath: header, parserPath: parser });
  const files = emitted.files && [
    { name: parser, bytes: encodeText(emitted.files.parser, source.encoding) },
    { name: header, bytes: encodeText(emitted.files.header, source.encoding) },
  ];
  return { diagnostics: [...diagnostics, ...emitted.diagnostics], files };
}
