import { splitAtCode } from '../code-spans.js';
import { type Child, hrefOf, html } from './dom.js';

/** Code in backquotes is shown as code. It links to the topic of that name, where `isLinked` says so. */
export function prose(text: string, isLinked?: (name: string) => boolean): Child[] {
  return splitAtCode(text).map((part, index) => {
    if (index % 2 === 0) return part;
    const code = html('code', {}, part);
    return isLinked?.(part) ? html('a', { href: hrefOf(`help:${part}`) }, code) : code;
  });
}
