import { dirname, isAbsolute, join } from 'node:path';
import type { Source } from '../../diagnostics/source.js';
import type { Grammar } from '../../grammar/grammar.js';
import { decodeSource } from '../../syntax/decode.js';
import type { Reading } from '../../trace/formats/parser-files.js';
import { Failure, fileProblem, reasonOf } from '../failure.js';
import { readDescriptor, readFile, statOf } from '../read-file.js';

const LONGEST_TEXT = 64 << 20;
const LONGEST_INPUT = 512 << 20;
const STDIN = 0;

/** A parser writes into the folder where it runs: look in the current one, then beside the grammar. */
export function findParserFile(grammar: Grammar, name: string, setting: string): string {
  const beside = isAbsolute(name) ? name : join(dirname(grammar.syntax.source.name), name);
  const path = [name, beside].find(statOf);
  if (path !== undefined) return path;
  const fix = `Build the parser with \`[ ${setting} ]\`, and run it in this folder.`;
  throw new Failure(
    fileProblem('cannot-read', name, `cannot read the ${setting} file: no such file or directory`, { fix }),
  );
}

/** Reads a text file in any of the forms that a grammar may be saved in. */
export function readText(path: string, role: string): Source {
  return decodeSource(path, readBytes(path, role, LONGEST_TEXT));
}

export function readInput(path: string): Uint8Array {
  return readBytes(path, 'the input', LONGEST_INPUT);
}

/** `-` is standard input. */
function readBytes(path: string, role: string, limit: number): Uint8Array {
  const bytes = path === '-' ? readStandardInput(limit) : readFile(path, role, limit);
  if (bytes.length > limit) throw new Failure(fileProblem('limit', path, `${role} is longer than ${limit >> 20} MB`));
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

function readStandardInput(limit: number): Uint8Array {
  try {
    return readDescriptor(STDIN, limit);
  } catch (error) {
    throw new Failure(fileProblem('cannot-read', '-', `cannot read standard input: ${reasonOf(error)}`));
  }
}

export function orFail<T>(reading: Reading<T>): T {
  if ('problem' in reading) throw new Failure(reading.problem);
  return reading.value;
}
