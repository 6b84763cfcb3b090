import { coverageView } from '../../browse/position-view.js';
import type { Grammar } from '../../grammar/grammar.js';
import { readCoverage } from '../../trace/formats/parser-files.js';
import { coverageOf, percentOf } from '../../trace/testing/coverage.js';
import type { Session } from '../session.js';
import type { CompleteStudy } from '../study-grammar.js';
import { printTable, recordOf } from './print-table.js';
import { findParserFile, orFail, readText } from './read-inputs.js';

export async function printCoverage(session: Session, grammar: Grammar, reductions: ArrayLike<number>): Promise<void> {
  const file = grammar.syntax.source.name;
  const coverage = coverageOf(grammar, reductions);
  const view = coverageView(grammar, coverage);
  const sections = coverage.missed.length > 0 ? view.sections : [];
  if (session.options.format !== 'json') return printTable(session, file, { ...view, sections });
  const [section] = view.sections;
  const missed = coverage.missed.map((_, index) => recordOf(section, section.row(index)));
  session.output.json({ type: 'coverage', file, ...coverage, percent: percentOf(coverage), missed });
}

export async function showRecordedCoverage(session: Session, { grammar, analysis }: CompleteStudy): Promise<void> {
  const path = findParserFile(grammar, grammar.settings.coverageFileName, 'rule coverage');
  const reductions = orFail(readCoverage(analysis.tables, readText(path, 'the coverage file')));
  await printCoverage(session, grammar, reductions);
}
