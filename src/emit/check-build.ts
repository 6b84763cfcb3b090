import { type Diagnostic, hasErrors } from '../diagnostics/diagnostic.js';
import type { Study } from '../pipeline.js';
import { checkValues } from './check-values.js';
import { planEngine } from './choose-engine.js';
import { planParser } from './parser-plan.js';

/** The messages that writing the parser would add to a study's. */
export function checkBuild({ analysis, diagnostics }: Study): Diagnostic[] {
  if (!analysis || hasErrors(diagnostics)) return [];
  const plan = planParser(analysis.tables);
  // Planning an engine is slow, and only the direct one can be refused.
  const refusals = plan.grammar.settings.engine === 'direct' ? planEngine(plan).diagnostics : [];
  return [...checkValues(plan), ...refusals];
}
