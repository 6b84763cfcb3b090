import { dirname } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { BuildResult } from '../../workbench/server-protocol.js';
import { findClashes } from '../build/find-clashes.js';
import { planBuild } from '../build/plan-build.js';
import { realPathOf } from '../build/real-paths.js';
import { writeFiles } from '../build/write-files.js';
import { diagnosticOf } from '../failure.js';
import type { Session } from '../session.js';
import { studyGrammar } from '../study-grammar.js';
import { isUnder, type ServedFolder } from './served-folder.js';

/** Builds the grammar as it is on disk. `agreed` lists, in JSON, the outside paths that the user has seen. */
export function buildServed(session: Session, folder: ServedFolder, path: string, agreed: string): BuildResult {
  const { options, progress } = session;
  folder.checkGrammar(path);
  progress.restart();
  try {
    const { diagnostics, paths, files } = planBuild(session, studyGrammar(session, path));
    if (!files) return failed(diagnostics);
    const clash = findClashes(new Map([[path, paths]]), options).get(path);
    if (clash) return failed([clash]);

    // The command line may send outputs anywhere, and the grammar only with consent.
    const named = options.besideSource && path === folder.namedGrammar ? dirname(path) : options.outDir;
    const outside = files
      .filter((file) => !folder.holds(file.path) && (named === undefined || !isUnder(named, file.path)))
      .map((file) => realPathOf(file.path));
    if (outside.length > 0 && JSON.stringify(outside) !== agreed) {
      return { written: [], problems: [`${path}: it would write outside the folder: ${outside.join(', ')}`], outside };
    }
    writeFiles(files);
    return { written: files.map((file) => file.path), problems: [] };
  } catch (error) {
    return failed([diagnosticOf(error, path)]);
  } finally {
    progress.clear();
  }
}

function failed(diagnostics: readonly Diagnostic[]): BuildResult {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return { written: [], problems: errors.map((each) => `${each.span.source.name}: ${each.message}`) };
}
