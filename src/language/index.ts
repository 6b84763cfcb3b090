// What an editor asks about a grammar. All but `examine` answer from the text alone, so they need not wait for it.

export type { Block } from './block.js';
export { type Completion, type Completions, completionsAt } from './complete.js';
export { type DocumentOptions, type GrammarDocument, readDocument } from './document.js';
export { examine, type Findings, factsOf, type TokenFacts } from './examine.js';
export { type Hover, hoverAt } from './hover.js';
export { definitionsAt, referencesAt } from './navigate.js';
export { type OutlineItem, outlineOf } from './outline.js';
export { prepareRename, type Refusal, rename } from './rename.js';
