import { textOf } from '../../diagnostics/source.js';
import type { ImportPlan } from '../plan-import.js';
import { WHOLE_VALUE } from '../symbol-types.js';
import { isCharacter, type YaccFile, type YaccSymbol } from '../yacc-file.js';
import type { Interface } from './interface.js';
import type { OwnNames } from './own-names.js';
import { quoted, type SynWriter } from './syn-writer.js';

const isVerbose = ({ options }: YaccFile) => (options.get('parse.error')?.value ?? 'simple') !== 'simple';

/** The parameters, the levels of precedence and the destructors. */
export function writeSettings(
  writer: SynWriter,
  plan: ImportPlan,
  api: Interface,
  own: OwnNames,
  conflicts: number,
): void {
  const { file, names, tokens, types } = plan;
  const [parser, header] = fileNamesOf(file);
  const settings = [
    'yacc interface',
    `parser name = ${api.parserName}`,
    `parser file name = ${quoted(parser)}`,
    `header file name = ${quoted(header)}`,
    `eof token = ${names.of(tokens.eof)}`,
    tokens.error.code !== 256 && `error code = ${tokens.error.code}`,
    !types.hasTags && `default token type = ${WHOLE_VALUE}`,
    plan.hasLocations && 'spans',
    !isVerbose(file) && '~diagnose errors',
    file.options.get('lr.type')?.value === 'ielr' && 'ielr',
    file.options.get('lr.default-reduction')?.value === 'consistent' && '~default reductions',
    !file.options.has('%no-lines') && 'line numbers',
    conflicts > 0 && `expected conflicts = ${conflicts}`,
    ...Array.from(names.renames, ([from, to]) => `rename macro ${from} ${to}`),
  ];
  writer.comments(file.comments.options);
  writer.lines('[', ...settings.flatMap((setting) => (setting ? `  ${setting}` : [])));
  if (file.levels.length > 0) writer.blank();
  for (const { kind, tokens: members, comments, span } of file.levels) {
    writer.from(span);
    writer.comments(comments, '  ');
    writer.list(
      `  ${kind} {`,
      members.map((token) => names.of(token)),
      '}',
    );
  }
  if (own.discards.length > 0) writer.blank();
  for (const { code, text, names: listed } of own.discards) {
    writer.from(code.span);
    writer.list('  discard {', listed, `} = {${text}}`);
  }
  writer.lines(']');
}

/** The names that bison gives the parser and its header. */
function fileNamesOf({ options, source }: YaccFile): [parser: string, header: string] {
  const isYacc = options.has('%yacc');
  const extension = isYacc ? 'c' : (/\.(y(?:y|pp|xx|\+\+))$/.exec(source.name)?.[1].replaceAll('y', 'c') ?? 'c');
  const stem = options.get('%file-prefix')?.value ?? (isYacc ? 'y' : '#');
  const parser = options.get('%output')?.value ?? `${stem}.tab.${extension}`;
  const beside = /\.c[^./]*$/.test(parser)
    ? parser.replace(/[^.]*$/, (end) => end.replaceAll('c', 'h'))
    : `${parser}.h`;
  return [parser, options.get('%header')?.value ?? beside];
}

/** The tokens, with their numbers where they do not just count on, and the words that messages have for them. */
export function writeEnum(writer: SynWriter, { file, names, tokens }: ImportPlan): void {
  writer.lines(`  enum ${file.options.get('api.prefix')?.value ?? 'yy'}tokentype {`);
  let previous: number | undefined;
  let row: string[] = [];
  const endRow = (closing = ',') => {
    if (row.length > 0) writer.list('    ', row, closing);
    row = [];
  };
  for (const token of tokens.all) {
    const { code = 0, comments, span } = token;
    const alias = aliasOf(file, token, names.of(token));
    // A character is listed only for its place in messages, or for a destructor if no rule uses it.
    if (
      isCharacter(token) &&
      !isVerbose(file) &&
      file.destructors.length === 0 &&
      alias === undefined &&
      comments.length === 0
    )
      continue;
    const number = isCharacter(token) || code - 1 === previous ? '' : ` = ${code}`;
    if (!isCharacter(token)) previous = code;
    const beside = comments.filter(({ start }) => start > span.start);
    if (comments.length > 0) endRow();
    writer.comments(
      comments.filter(({ start }) => start < span.start),
      '    ',
    );
    row.push(`${names.of(token)}${number}${alias === undefined ? '' : ` ${quoted(alias)}`}`);
    if (beside.length > 0) endRow(`, ${beside.map(textOf).join('\n    ')}`);
    else if (token === tokens.invalid) endRow();
  }
  endRow();
  writer.lines('  }');
}

/** With `parse.error verbose`, bison leaves the quotes on an alias that could be misread without them. */
function aliasOf({ options }: YaccFile, { name, alias }: YaccSymbol, written: string): string | undefined {
  if (alias === undefined) return written === name ? undefined : name;
  const keepsQuotes = options.get('parse.error')?.value === 'verbose' && /[',"]|[^ -\uffff]/.test(alias);
  return keepsQuotes ? JSON.stringify(alias) : alias;
}
