import type { Analysis } from '../../analysis/analyze.js';
import { findUnreachableRules, type UnreachableRule } from '../checks/find-unreachable-rules.js';
import { findWords, type Words } from '../fixes/find-words.js';
import { type Budget, budgetFor } from './budget.js';
import { buildSearchSpace, type SearchSpace } from './search-space.js';

/** The number of the one rule to search for, with a far larger budget; or `all`. */
export type Dig = number | 'all';

/** What all the searches of one build share. */
export class Inquiry {
  private funds?: Budget;
  private found?: Words;
  private lost?: readonly UnreachableRule[];
  private surveyed?: SearchSpace;

  constructor(
    readonly analysis: Analysis,
    readonly dig?: Dig,
  ) {}

  get budget(): Budget {
    this.funds ??= budgetFor(this.analysis.tables, this.dig !== undefined);
    return this.funds;
  }

  get space(): SearchSpace {
    this.surveyed ??= buildSearchSpace(this.analysis.tables);
    return this.surveyed;
  }

  get words(): Words {
    this.found ??= findWords(this.analysis.tables.grammar);
    return this.found;
  }

  get unreachable(): readonly UnreachableRule[] {
    this.lost ??= findUnreachableRules(this.analysis);
    return this.lost;
  }

  concerns(rule: number): boolean {
    return typeof this.dig !== 'number' || this.dig === rule;
  }
}
