import { nearestName } from '../diagnostics/nearest-name.js';
import { OTHER_NAMES } from './other-names.js';
import type { Topic, TopicKind } from './topic.js';
import { ANALYSIS_MESSAGE_TOPICS } from './topics/messages-analysis.js';
import { COMMAND_MESSAGES } from './topics/messages-command.js';
import { GRAMMAR_MESSAGE_TOPICS } from './topics/messages-grammar.js';
import { IMPORT_MESSAGES } from './topics/messages-import.js';
import { traceMessages } from './topics/messages-trace.js';
import { referenceTopics } from './topics/reference.js';
import { workbenchTopics } from './topics/workbench.js';

export type { Topic, TopicExample, TopicKind } from './topic.js';

/** A heading for each kind of topic, in the order in which they are listed. */
export const KIND_TITLES: Readonly<Record<TopicKind, string>> = {
  guide: 'Guides',
  message: 'Messages',
  parameter: 'Parameters',
  attribute: 'Attribute statements',
  macro: 'Macros',
  field: 'PCB fields',
  function: 'Generated functions and types',
  table: 'Tables',
  term: 'Terms',
};

const MOST_SUGGESTIONS = 5;

const topicLists = (): (readonly Topic[])[] => [
  workbenchTopics(),
  referenceTopics(),
  GRAMMAR_MESSAGE_TOPICS,
  ANALYSIS_MESSAGE_TOPICS,
  COMMAND_MESSAGES,
  IMPORT_MESSAGES,
  traceMessages(),
];

/** Every topic, by kind and then by name. */
export function allTopics(): Topic[] {
  const kinds = Object.keys(KIND_TITLES);
  return topicLists()
    .flat()
    .map((topic) => ({ topic, rank: kinds.indexOf(topic.kind), key: loosely(topic.name) }))
    .sort((a, b) => a.rank - b.rank || Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ topic }) => topic);
}

/**
 * The topics of this name, in any letter case; one name may have topics of several kinds.
 * If there are none, punctuation is overlooked, so that `pointer-input`, `[conflict]` and `PCB.line` are found too,
 * and then the words of other tools are tried, such as `yytext`.
 */
export function findTopics(name: string): Topic[] {
  const topics = allTopics();
  const exact = topics.filter((topic) => topic.name.toLowerCase() === name.trim().toLowerCase());
  if (exact.length > 0) return exact;
  const wanted = loosely(name.replace(/^\s*pcb\./i, ''));
  const alike = topics.filter((topic) => loosely(topic.name) === wanted);
  if (alike.length > 0) return alike;
  return topics.filter((topic) => OTHER_NAMES[topic.name]?.some((other) => loosely(other) === wanted));
}

/** The names that someone who asked for `name` may have meant, likeliest first. */
export function suggestTopics(name: string): string[] {
  const wanted = loosely(name);
  if (wanted === '') return [];
  const names = new Map(allTopics().map((topic) => [loosely(topic.name), topic.name]));
  const suggestions: string[] = [];
  while (suggestions.length < MOST_SUGGESTIONS) {
    const nearest = nearestName(wanted, names.keys());
    if (nearest === undefined) break;
    suggestions.push(names.get(nearest) as string);
    names.delete(nearest);
  }
  for (const [key, each] of names) if (key.includes(wanted)) suggestions.push(each);
  if (suggestions.length === 0) suggestions.push(...searchTopics(name).map((topic) => topic.name));
  return [...new Set(suggestions)].slice(0, MOST_SUGGESTIONS);
}

/** The topics that hold every word of `text`: first those with it in their name, then summary, then body. */
export function searchTopics(text: string): Topic[] {
  const wanted = loosely(text);
  const words = wanted.split(' ');
  const holdsAll = (...parts: string[]) => {
    const searched = loosely(parts.join(' '));
    return words.every((word) => searched.includes(word));
  };
  const rankOf = ({ name, summary, body }: Topic) =>
    [loosely(name) === wanted, holdsAll(name), holdsAll(name, summary), holdsAll(name, summary, body)].indexOf(true);
  return allTopics()
    .map((topic) => ({ topic, rank: rankOf(topic) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ topic }) => topic);
}

/** Lower-case words with one blank between them. */
function loosely(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}
