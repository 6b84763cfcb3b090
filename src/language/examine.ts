import { type Diagnostic, hasErrors } from '../diagnostics/diagnostic.js';
import { checkBuild } from '../emit/check-build.js';
import { ShortestInputs } from '../explain/inputs/shortest-inputs.js';
import { quote } from '../explain/wording.js';
import type { Token } from '../grammar/grammar.js';
import { type InputFile, type PipelineOptions, type Study, study } from '../pipeline.js';
import { shortestTexts } from './shortest-texts.js';

/** What only an analysis tells about the tokens, as plain data. */
export interface TokenFacts {
  /** The text that was analysed. */
  readonly text: string;
  /** By name, or as `list(item)` is spelt. A shortest input is in quotes, with C's escapes. Part of a pattern has no type. */
  readonly tokens: ReadonlyMap<string, { readonly type?: string; readonly shortest?: string }>;
}

export interface Findings {
  readonly diagnostics: readonly Diagnostic[];
  /** Absent after an error. */
  readonly facts?: TokenFacts;
}

/** The messages that a build would give. This can take long, so an editor calls it from a worker. */
export function examine(file: InputFile, options: PipelineOptions = {}): Findings {
  const studied = study(file, options);
  const { analysis, diagnostics } = studied;
  if (!analysis || hasErrors(diagnostics)) return { diagnostics };
  options.onStage?.('emit');
  return { diagnostics: [...diagnostics, ...checkBuild(studied)], facts: factsOf(studied) };
}

export function factsOf({ source, analysis }: Study): TokenFacts | undefined {
  if (!analysis) return undefined;
  const { grammar } = analysis.tables;
  const { tokens, names } = grammar;
  const inputs = new ShortestInputs(analysis.tables);
  const factsOfToken = ({ id, type, kind }: Token) => {
    const sample = ['named', 'scanned', 'virtual'].includes(kind) ? inputs.ofToken(id) : undefined;
    return { type, shortest: sample && inputs.quote(sample) };
  };
  const texts = shortestTexts(grammar);
  const patterns = (grammar.lexicon?.patterns ?? []).flatMap(({ id, name }) => {
    const text = texts[id];
    return name
      ? [[name, { shortest: text === undefined ? text : quote(grammar, { text, literal: true }) }] as const]
      : [];
  });
  const named = tokens.filter(({ kind }) => kind === 'named').map(({ display, id }) => [display, id] as const);
  const entries = [...new Map([...named, ...names])].map(([name, id]) => [name, factsOfToken(tokens[id])] as const);
  return {
    text: source.text,
    tokens: new Map<string, { type?: string; shortest?: string }>([...patterns, ...entries]),
  };
}
