import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Source } from '../diagnostics/source.js';
import { readGrammarFile } from '../grammar/read-grammar-file.js';
import { resolveSettings } from '../grammar/resolve-settings.js';
import type { Configuration } from '../grammar/settings.js';
import type { InputFile, PipelineOptions } from '../pipeline.js';
import { parseSyntaxFile } from '../syntax/parse-syntax-file.js';
import type { SyntaxFile } from '../syntax/syntax-file.js';
import { findMentions } from './find-mentions.js';
import type { Mention } from './mention.js';
import { type Piece, readPieces } from './pieces.js';

export type DocumentOptions = Pick<PipelineOptions, 'configurations' | 'overrides'>;

/** One text of a grammar, read but not analysed. */
export interface GrammarDocument extends Configuration {
  readonly source: Source;
  readonly options: DocumentOptions;
  readonly syntax: SyntaxFile;
  /** What reading found wrong. The syntax lacks the statements that hold these. */
  readonly damage: readonly Diagnostic[];
  /** Whether comments nest at the start of the file. */
  readonly nestComments: boolean;
  readonly pieces: readonly Piece[];
  /** In file order. */
  readonly mentions: readonly Mention[];
}

export function readDocument(
  file: InputFile,
  { configurations = [], overrides = [] }: DocumentOptions = {},
): GrammarDocument {
  const read = readGrammarFile(file, configurations, overrides);
  const { source } = read;
  const outside = readGrammarFile({ name: file.name, content: 'x = 0' }, configurations, overrides);
  const nestComments = outside.configuration?.settings.nestComments ?? false;
  const syntax = read.syntax ?? parseSyntaxFile(source).syntax;
  const configuration = read.configuration ?? resolveSettings(file.name, []).configuration;
  const damage = read.diagnostics.filter(({ severity, span }) => severity === 'error' && span.source === source);
  const pieces = readPieces(source, nestComments);
  const mentions = findMentions(syntax, configuration.settings, pieces);
  const options = { configurations, overrides };
  return { ...configuration, source, options, syntax, damage, nestComments, pieces, mentions };
}
