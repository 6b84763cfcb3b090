export interface Outcome {
  readonly grammar: string;
  readonly succeeded: boolean;
}

/** Work on the grammars of the command line: done once, or with `--watch` after every change too. */
export interface Job {
  /** `changed` is all of `grammars` the first time. */
  run(changed: readonly string[], grammars: readonly string[]): Promise<readonly Outcome[]>;
  /** Further files whose change counts as a change of the grammar. */
  extraFiles?(grammar: string): readonly string[];
}
