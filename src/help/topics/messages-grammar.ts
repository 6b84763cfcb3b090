import type { Topic } from '../topic.js';
import { NAME_MESSAGE_TOPICS } from './messages-grammar-names.js';
import { RULE_MESSAGE_TOPICS } from './messages-grammar-rules.js';
import { SCANNING_MESSAGE_TOPICS } from './messages-grammar-scanning.js';
import { TEXT_MESSAGE_TOPICS } from './messages-grammar-text.js';
import { VALUE_MESSAGE_TOPICS } from './messages-grammar-values.js';

/** One topic for each mistake in a grammar or its settings. */
export const GRAMMAR_MESSAGE_TOPICS: readonly Topic[] = [
  ...TEXT_MESSAGE_TOPICS,
  ...NAME_MESSAGE_TOPICS,
  ...RULE_MESSAGE_TOPICS,
  ...SCANNING_MESSAGE_TOPICS,
  ...VALUE_MESSAGE_TOPICS,
];
