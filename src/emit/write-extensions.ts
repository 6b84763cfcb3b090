import type { Grammar } from '../grammar/grammar.js';
import type { Attribute } from '../syntax/syntax-file.js';
import { cComment } from './c-text.js';
import type { CodeWriter } from './code-writer.js';

/** What the grammar puts in the header for itself: each `extend header` and each `enum` with a tag, in file order. */
export function writeHeaderExtensions(writer: CodeWriter, { syntax, settings }: Grammar): void {
  const parts = syntax.attributes.filter((each) => each.kind === 'extend header' || (each.kind === 'enum' && each.tag));
  if (parts.length === 0) return;
  const guard = `AG_EXTENSIONS_${settings.parserName}`;
  writer.write('', `#ifndef ${guard}`, `#define ${guard}`, '');
  for (const part of parts) {
    if (part.kind === 'enum') writeEnum(writer, part);
    else if ('code' in part) writer.writeUserCode(part.code);
    writer.write('');
  }
  writer.write('#endif', '');
}

/** Its guard is the tag in capitals, by which programs for yacc keep the constants out. */
function writeEnum(writer: CodeWriter, { tag, entries }: Attribute & { kind: 'enum' }): void {
  const named = entries.filter(({ name }) => name !== undefined);
  const guard = tag?.name.toUpperCase();
  const members = named.map(({ name, code, alias }, index) => {
    const comment = alias === undefined ? '' : ` ${cComment(alias)}`;
    return `  ${name?.name} = ${code}${index < named.length - 1 ? ',' : ''}${comment}`;
  });
  writer.writeVerbatim([`#ifndef ${guard}`, `#define ${guard}`, `enum ${tag?.name} {`, ...members, '};', '#endif']);
}

export function writeParserExtensions(writer: CodeWriter, { syntax }: Grammar): void {
  for (const attribute of syntax.attributes) {
    if (attribute.kind !== 'extend parser') continue;
    writer.write('');
    writer.writeUserCode(attribute.code);
  }
}
