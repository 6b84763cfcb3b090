import { type Analysis, analyze } from './analysis/analyze.js';
import { AutomatonTooLarge } from './analysis/limits.js';
import { type Diagnostic, diagnostic, hasErrors } from './diagnostics/diagnostic.js';
import type { Source } from './diagnostics/source.js';
import { type ReportOptions, reportAnalysis } from './explain/report-analysis.js';
import { checkGrammar } from './grammar/check-grammar.js';
import type { Grammar } from './grammar/grammar.js';
import { readGrammarFile } from './grammar/read-grammar-file.js';
import type { Configuration } from './grammar/settings.js';
import { buildScanner } from './scanner/build-scanner.js';
import type { SyntaxFile } from './syntax/syntax-file.js';

export interface InputFile {
  readonly name: string;
  readonly content: string | Uint8Array;
}

export interface PipelineOptions extends ReportOptions {
  /** Earliest first. */
  readonly configurations?: readonly InputFile[];
  /** Called as each stage begins, and again now and then during a long one. */
  readonly onStage?: (stage: string) => void;
  /** Called with the messages so far, before the analysis, which may take long. */
  readonly onChecked?: (diagnostics: readonly Diagnostic[]) => void;
}

/** A grammar as far as the stages got. There is no analysis after an error. */
export interface Study {
  readonly source: Source;
  readonly syntax?: SyntaxFile;
  readonly configuration?: Configuration;
  readonly grammar?: Grammar;
  readonly analysis?: Analysis;
  readonly diagnostics: readonly Diagnostic[];
}

/** Reads, checks and analyses a grammar. */
export function study(file: InputFile, options: PipelineOptions = {}): Study {
  const { configurations = [], overrides = [], onStage, onChecked } = options;
  onStage?.('syntax');
  const read = readGrammarFile(file, configurations, overrides);

  onStage?.('grammar');
  const checked = checkGrammar(read);
  const { grammar } = checked;
  if (!grammar) return { ...read, diagnostics: checked.diagnostics };

  onChecked?.(checked.diagnostics);
  onStage?.('analysis');
  const { scanner, diagnostics: ofPatterns } = buildScanner(grammar);
  const diagnostics = [...checked.diagnostics, ...ofPatterns];
  if (hasErrors(ofPatterns)) return { ...read, grammar, diagnostics };
  try {
    const analysis = analyze(grammar, { onProgress: () => onStage?.('analysis') }, scanner);
    const found = reportAnalysis(analysis, options);
    return {
      ...read,
      grammar,
      analysis: hasErrors(found) ? undefined : analysis,
      diagnostics: [...diagnostics, ...found],
    };
  } catch (error) {
    if (!(error instanceof AutomatonTooLarge)) throw error;
    const { span } = grammar.rules[error.rule ?? grammar.rules.length - 1];
    return { ...read, grammar, diagnostics: [...diagnostics, diagnostic('limit', span, error.message)] };
  }
}
