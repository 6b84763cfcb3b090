import { version } from '../../package.json';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { toSarif } from '../diagnostics/render-sarif.js';
import { allTopics } from '../help/index.js';

/** The text of the log, whose rules are described in the words of `--explain`. */
export function sarifLog(diagnostics: readonly Diagnostic[]): string {
  const topics = allTopics().filter(({ kind }) => kind === 'message');
  const describe = (code: string) => topics.find(({ name }) => name === code)?.summary ?? code;
  return JSON.stringify(toSarif(diagnostics, version, describe), undefined, 2);
}
