import { Budget, GrammarTooLarge } from '../grammar/budget.js';
import { findUniverse } from '../grammar/character-codes.js';
import type { CharacterSet, Interval } from '../grammar/character-set.js';
import { collectNames, type Names } from '../grammar/collect-names.js';
import { evaluateSets, type SetEvaluator } from '../grammar/evaluate-sets.js';
import { withBothCases } from '../grammar/letter-case.js';
import { listedIn } from '../grammar/walk-expressions.js';
import type { Expression } from '../syntax/syntax-file.js';
import type { GrammarDocument } from './document.js';

export type NameKind = 'production' | 'token' | 'set' | 'keyword' | 'definition' | 'undefined';

/** What the names of a file stand for, as far as its text tells. */
export class Meanings {
  readonly names: Names;
  readonly universe: Interval;
  private readonly evaluate: SetEvaluator;
  private readonly scanned: ReadonlySet<string>;

  constructor(private readonly document: GrammarDocument) {
    const { syntax, settings } = document;
    this.names = collectNames(syntax, []);
    this.universe = findUniverse(syntax, settings, []);
    this.evaluate =
      unlessTooLarge(() => evaluateSets(this.names, this.universe, settings, new Budget(), [])) ?? (() => undefined);
    this.scanned = new Set(listedIn(syntax, 'scan').flatMap((item) => (item.kind === 'name' ? item.name : [])));
  }

  kindOf(name: string): NameKind {
    if (this.names.heads.has(name)) return this.scanned.has(name) ? 'token' : 'production';
    const definition = this.names.definitions.get(name);
    if (!definition) return 'undefined';
    if (definition.expression.kind === 'keyword') return 'keyword';
    return this.evaluate(definition.name) ? 'set' : 'definition';
  }

  /** Undefined for what is no set. */
  membersOf(expression: Expression): CharacterSet | undefined {
    const set = unlessTooLarge(() => this.evaluate(expression));
    return set && withBothCases(set, this.document.settings);
  }

  /** Undefined where only building the grammar tells. */
  typeOf(name: string): string | undefined {
    const { defaultInputType, defaultTokenType } = this.document.settings;
    const kind = this.kindOf(name);
    const usual = kind === 'production' || kind === 'token' ? defaultTokenType : defaultInputType;
    return this.names.types.get(name)?.text ?? (kind === 'definition' || kind === 'undefined' ? undefined : usual);
  }
}

function unlessTooLarge<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof GrammarTooLarge) return undefined;
    throw error;
  }
}
