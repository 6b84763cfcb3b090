import type { Topic } from '../topic.js';

export function guide(
  name: string,
  summary: string,
  paragraphs: readonly string[],
  related: readonly string[],
  command?: string,
): Topic {
  const examples = command ? [{ language: 'sh' as const, text: command }] : [];
  return { name, kind: 'guide', summary, body: paragraphs.join('\n\n'), examples, related };
}
