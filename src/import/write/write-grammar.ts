import { startOf } from '../../diagnostics/source.js';
import type { ImportPlan } from '../plan-import.js';
import type { CodePlace } from '../yacc-file.js';
import { Interface } from './interface.js';
import type { OwnNames } from './own-names.js';
import { SynWriter } from './syn-writer.js';
import { writeRules } from './write-rules.js';
import { writeEnum, writeSettings } from './write-settings.js';

/** The whole `.syn` file. `conflicts` is how many it is to expect. */
export function writeGrammar(plan: ImportPlan, own: OwnNames, conflicts: number): SynWriter {
  const { file } = plan;
  const writer = new SynWriter();
  const api = new Interface(plan);
  /** Writes the code of some places, and lines of our own, between `opening` and a brace, unless there is none. */
  const block = (opening: string, ...parts: readonly (CodePlace | readonly string[])[]) => {
    const pieces = parts.map((part) =>
      typeof part === 'string' ? file.code.filter(({ place }) => place === part) : part,
    );
    if (pieces.every(({ length }) => length === 0)) return;
    writer.lines(`${opening}{`);
    for (const piece of pieces.flat()) {
      if (typeof piece === 'string') writer.lines(piece);
      else {
        writer.from({ ...piece.span, end: piece.span.start });
        writer.comments(piece.comments);
        writer.lines(
          piece.text
            .replace(/^[ \t]*\n/, '')
            .trimEnd()
            .replace(/\\$/, '\\\n'),
        );
      }
    }
    writer.lines(`${/^ */.exec(opening)?.[0]}}`);
  };

  writer.from(startOf(file.source));
  writer.comments(file.comments.opening);
  writer.blank();
  block('', 'top', api.renames(), 'prologue');
  writer.blank();
  writeSettings(writer, plan, api, own, conflicts);
  writer.blank();
  writer.lines('[');
  block('  extend header ', 'requires');
  writeEnum(writer, plan);
  block('  extend header ', api.declarations(), 'provides');
  if (api.members().length > 0) writer.lines(`  extend pcb { ${api.members().join(' ')} }`);
  writer.lines(']', '');
  block('', 'late prologue', 'code', api.macros());
  writer.blank();
  writeTokenTypes(writer, plan);
  writer.blank();
  writeRules(writer, plan, own);
  writer.blank();
  writer.lines('[');
  block('  extend parser ', api.parseFunction(), 'epilogue');
  writer.lines(']');
  return writer;
}

function writeTokenTypes(writer: SynWriter, { tokens, types, names }: ImportPlan): void {
  const byType = new Map<string, string[]>();
  for (const token of tokens.all) {
    const type = types.castOf(token);
    if (type && !byType.get(type)?.push(names.of(token))) byType.set(type, [names.of(token)]);
  }
  for (const [type, listed] of byType) writer.list(`(${type}) `, listed);
}
