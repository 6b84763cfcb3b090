import type { EditorState } from '@codemirror/state';
import type { Report } from '../protocol.js';
import { topicNamed } from '../views/topic-view.js';

/** The topic of the message at an offset, or else of the setting or the name that stands there. */
export function topicAtOffset(state: EditorState, at: number, report: Report | undefined): string | undefined {
  const line = state.doc.lineAt(at);
  const marks = (report?.messages ?? []).flatMap(({ place, code }) =>
    place && place.from >= line.from && place.from <= line.to ? { ...place, code } : [],
  );
  const marked = marks.find(({ from, to }) => from <= at && at <= to);
  if (marked) return topicNamed(marked.code, 'message');

  const words = /^[\s[~]*([\w ]*)/.exec(line.text.replaceAll('\t', ' '))?.[1].trim().split(/ +/) ?? [];
  const isSetting = report?.settings.some(({ from, to }) => from <= line.to && to > line.from);
  const phrases = isSetting ? words.map((_, dropped) => words.slice(0, words.length - dropped).join(' ')) : [];
  const word = state.wordAt(at);
  const name = word ? state.sliceDoc(word.from, word.to) : '';
  const topics = [
    ...phrases.map((phrase) => topicNamed(phrase, 'parameter') ?? topicNamed(phrase, 'attribute')),
    topicNamed(name, 'macro'),
    topicNamed(name, 'field'),
    marks[0] && topicNamed(marks[0].code, 'message'),
  ];
  return topics.find(Boolean);
}
