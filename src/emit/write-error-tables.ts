import { ErrorFrames } from '../analysis/error-frames.js';
import { expectedTokensIn } from '../analysis/expected-tokens.js';
import { missingIn } from '../analysis/missing-token.js';
import type { ParseTables } from '../analysis/parse-tables.js';
import { aliasesOf } from '../grammar/find-aliases.js';
import { NO_TOKEN } from '../grammar/grammar.js';
import { cString, LONGEST_STRING, utf8Bytes } from './c-text.js';
import type { CodeWriter } from './code-writer.js';
import { joinLists } from './pack-rows.js';
import type { ParserPlan } from './parser-plan.js';
import { writeNamingTables } from './scanner/write-naming-tables.js';

/** The tables that only a syntax error reads. */
export function writeErrorTables(writer: CodeWriter, plan: ParserPlan): void {
  const { tables, features } = plan;
  const { states } = tables.automaton;
  if (features.tokenNames) writeTokenNames(writer, plan);
  if (features.diagnose && plan.scanner) writeNamingTables(writer, plan, plan.scanner);
  else if (features.diagnose) writeMissingTables(writer, tables);
  if (features.expected) {
    const { starts, joined } = joinLists(states.map(({ id }) => [...expectedTokensIn(tables, id)].flat()));
    writer.writeTable('ag_expected_of', 'By state: where its list begins in the next table.', starts);
    writer.writeTable('ag_expected', 'Terminals that a state shifts, each with the token that a rule spells.', joined);
  }
  if (features.findsFrames) writeFrameTables(writer, tables);
}

function writeTokenNames(writer: CodeWriter, { grammar: { tokens, settings } }: ParserPlan): void {
  const entries = tokens.map(({ id, messageName, display, hidden }) => {
    const text = id === NO_TOKEN || hidden ? '' : (messageName ?? display.slice(0, LONGEST_STRING / 4));
    if (3 * text.length <= LONGEST_STRING || utf8Bytes(text).length <= LONGEST_STRING) return `  ${cString(text)},`;
    const characters = utf8Bytes(text).map((byte) => `'\\${byte.toString(8)}'`);
    writer.write(`static const char ag_long_name_${id}[] = {`);
    for (let start = 0; start < characters.length; start += 16)
      writer.write(`  ${characters.slice(start, start + 16).join()},`);
    writer.write('  0', '};');
    return `  ag_long_name_${id},`;
  });
  writer.write(`const char *${settings.constData ? 'const ' : ''}${settings.parserName}_token_names[] = {`);
  writer.writeAll([...entries, '};', '']);
}

/** An alias is no token, so it is numbered after them all. */
function writeMissingTables(writer: CodeWriter, tables: ParseTables): void {
  const { tokens, terminalCount } = tables.grammar;
  const named = tokens.slice(0, terminalCount).map(({ messageName }) => Number(messageName !== undefined));
  writer.writeTable('ag_is_named', 'By terminal: whether a message may name it.', named);
  const missing = tables.automaton.states.map(({ id }) => missingIn(tables, id));
  const aliases = aliasesOf(tables.grammar);
  const numbers = missing.map((each) => (typeof each === 'string' ? tokens.length + aliases.indexOf(each) : each));
  writer.writeTable('ag_missing', 'By state: the token or alias to call missing.', numbers);
  if (aliases.length > 0) writer.writeTexts('ag_alias_names', 'The names of sets that rules also write out.', aliases);
}

function writeFrameTables(writer: CodeWriter, tables: ParseTables): void {
  const known = new ErrorFrames(tables);
  const frames = tables.automaton.states.map(({ id }) => known.of(id) ?? { token: NO_TOKEN, depth: 0 });
  const [tokens, depths] = [frames.map(({ token }) => token), frames.map(({ depth }) => depth)];
  writer.writeTable('ag_frame_token', 'By state: its frame, the construct that is under way there; or 0.', tokens);
  writer.writeTable('ag_frame_depth', 'By state: how many slots below it its frame began.', depths);
}
