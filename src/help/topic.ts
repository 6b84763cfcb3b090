export type TopicKind =
  'guide' | 'message' | 'parameter' | 'attribute' | 'macro' | 'field' | 'function' | 'table' | 'term';

export interface TopicExample {
  /** Such as `Wrong` or `Mended`. */
  readonly caption?: string;
  readonly language: 'syn' | 'c' | 'sh' | 'text';
  readonly text: string;
}

/** One help topic. `--explain`, the workbench and the manual's reference pages all show these. */
export interface Topic {
  /** What `--explain` is asked for: a code, a parameter's name, a macro's name. */
  readonly name: string;
  readonly kind: TopicKind;
  /** One sentence. */
  readonly summary: string;
  /** Paragraphs, parted by blank lines. Backquotes mark code; there is no other markup. */
  readonly body: string;
  readonly examples: readonly TopicExample[];
  /** Names of other topics. */
  readonly related: readonly string[];
}

export const DAGGER_NOTE =
  "† marks a decision of agcl's by which a program written for AnaGram might behave otherwise.";

export function hasDagger({ summary, body }: Topic): boolean {
  return summary.includes('†') || body.includes('†');
}
