import { printable } from '../../diagnostics/render-text.js';
import { quoteBytes } from '../../trace/formats/quoted-text.js';
import { rootsOf, type TreeNode, walkTree } from '../../trace/history/parse-tree.js';
import type { StepLog } from '../../trace/history/step-log.js';
import type { Session } from '../session.js';
import { StepNames } from './print-steps.js';

/** A left-recursive list is as deep as it is long. Past this depth a number takes the place of further indenting. */
const DEEPEST_INDENT = 40;
const LONGEST_LEXEME = 40;

/** Prints what is on the stack at the end of `log`: one tree, or after an error the parts that were finished. */
export function printTree({ options, output }: Session, file: string, log: StepLog, bytes?: Uint8Array): void {
  const { tokens } = log.tables.grammar;
  const names = new StepNames(log.tables, bytes);
  const roots = rootsOf(log);

  if (options.format === 'json') {
    let separator = '';
    const enter = ({ step, rule, start, end }: TreeNode) => {
      const made = log.at(step);
      const fields = JSON.stringify({
        token: names.nameOf(made),
        character: names.characterOf(made),
        rule,
        start,
        end,
      });
      output.write(separator + (rule === undefined ? fields : `${fields.slice(0, -1)},"children":[`));
      separator = '';
    };
    const leave = ({ rule }: TreeNode) => {
      if (rule !== undefined) output.write(']}');
      separator = ',';
    };
    output.write(`{"type":"tree","file":${JSON.stringify(file)},"roots":[`);
    walkTree(log, roots, enter, leave);
    output.line(']}');
    return;
  }

  walkTree(log, roots, ({ step, token, rule, start, end }, depth, isLeaf) => {
    if (output.isClosed) return;
    const indent = depth > DEEPEST_INDENT ? `${'  '.repeat(DEEPEST_INDENT)}[${depth}] ` : '  '.repeat(depth);
    const isLexeme = bytes && rule !== undefined && tokens[token].lexical && end - start <= LONGEST_LEXEME;
    const text =
      isLeaf && rule !== undefined ? ' (empty)' : isLexeme ? ` ${quoteBytes(bytes.subarray(start, end))}` : '';
    output.line(indent + printable(names.labelOf(log.at(step)) + text));
  });
}
