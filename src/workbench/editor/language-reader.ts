import type { EditorState, Text } from '@codemirror/state';
import { type GrammarDocument, readDocument } from '../../language/index.js';
import type { GrammarInputs } from '../protocol.js';

/** Gives the language service's reading of the editor's text. */
export type LanguageReader = (state: EditorState) => GrammarDocument;

export function readForEditing(content: string, { file, configurations, overrides }: GrammarInputs): GrammarDocument {
  const inputs = configurations.map(({ name, bytes }) => ({ name, content: bytes }));
  return readDocument({ name: file.name, content }, { configurations: inputs, overrides });
}

/** It reads on the page's own thread, and only when asked, so it never waits for an analysis. */
export function makeLanguageReader(settings: () => GrammarInputs): LanguageReader {
  let last: { doc: Text; inputs: GrammarInputs; document: GrammarDocument } | undefined;
  return ({ doc }) => {
    const inputs = settings();
    if (last?.doc !== doc || last.inputs !== inputs)
      last = { doc, inputs, document: readForEditing(doc.toString(), inputs) };
    return last.document;
  };
}
