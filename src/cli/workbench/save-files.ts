import { lstatSync } from 'node:fs';
import { extname } from 'node:path';
import { decodeSource } from '../../syntax/decode.js';
import { readCases } from '../../trace/testing/cases.js';
import { SavedText } from '../../workbench/saved-text.js';
import { casesNameOf, type SaveResult } from '../../workbench/server-protocol.js';
import { realPathOf } from '../build/real-paths.js';
import { writeFiles } from '../build/write-files.js';
import { statOf } from '../read-file.js';
import { digestOf } from './compose-page.js';
import { Refusal } from './refusal.js';
import type { ServedFolder } from './served-folder.js';

/** Writes the grammar, unless the file no longer has the digest that the page knows. An empty one means no file. */
export function saveGrammar(folder: ServedFolder, path: string, known: string, bytes: Uint8Array): SaveResult {
  folder.checkInside(path);
  checkIsGrammar(folder, path);
  // `absent/../g.syn` names no file to the system, and would be written to one.
  const target = realPathOf(path);
  const digest = statOf(target) ? digestOf(folder.readInput(target)) : '';
  // With a new date, make would build it again for nothing.
  if (digest === digestOf(bytes)) return { isSaved: true, digest };
  if (digest !== known) return { isSaved: false, digest };
  writeFiles([{ path, bytes }]);
  return { isSaved: true, digest: digestOf(bytes) };
}

/** Adds one case at the end of a grammar's cases, and changes nothing that is there. */
export function addCase(folder: ServedFolder, grammar: string, line: string): void {
  folder.checkGrammar(grammar);
  checkIsGrammar(folder, grammar);
  const path = casesNameOf(grammar);
  folder.checkInside(path);
  if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
    throw new Refusal(403, `${path} is a link, and a case is added only to the grammar's own file`);
  }
  const isCase = /^[ -~]+$/.test(line) && readCases(decodeSource(path, line), { utf8: false }).cases.length === 1;
  if (!isCase) throw new Refusal(400, 'that is not a case');
  const saved = new SavedText(statOf(path) ? folder.readInput(path) : new Uint8Array());
  writeFiles([{ path, bytes: saved.withLines([line]) }]);
}

/** Judges the file that would be written, whatever a link to it is called. */
function checkIsGrammar(folder: ServedFolder, path: string): void {
  if (path !== folder.namedGrammar && extname(realPathOf(path)).toLowerCase() !== '.syn') {
    throw new Refusal(403, `${path} is not a grammar, whose name would end in .syn`);
  }
}
