import { textOf } from '../diagnostics/source.js';
import { declare } from '../emit/c-text.js';
import type { CCode } from '../syntax/syntax-file.js';
import { spanIn } from './c-code.js';
import type { ActionPlace, Reference } from './find-references.js';
import type { Problems } from './problems.js';
import { readUnionMembers } from './union-members.js';
import { isCharacter, type YaccFile, type YaccSymbol } from './yacc-file.js';

export const WHOLE_VALUE = 'YYSTYPE';

/** An action with its references. */
export interface Action extends CCode {
  readonly place?: ActionPlace;
  readonly references: readonly Reference[];
}

/** What a reference to a value means: a symbol's, or else that of an action or of a slot beneath the rule. */
export function referent({ place }: Action, { target, tag }: Reference): { symbol?: YaccSymbol; tag?: string } {
  if (!place) return { tag };
  const { rule, seen } = place;
  const element = rule.elements[target === 'own' ? seen : target - 1];
  const symbol = target === 'own' && !element ? rule.left : element?.symbol;
  return { symbol, tag: tag ?? (element?.action ? element.tag : symbol?.tag) };
}

/**
 * A symbol has the type of its member of the union, so that procedures bind plain values. Where that cannot be told, or
 * actions see the symbol through several members, it has the whole of `YYSTYPE`.
 */
export class SymbolTypes {
  /** Without tags every value is whole. */
  readonly hasTags: boolean;
  /** `%define api.value.type union`: a tag is a type, not a member. */
  readonly tagsAreTypes: boolean;
  private readonly members: ReadonlyMap<string, string>;
  private readonly whole = new Set<YaccSymbol>();

  constructor(file: YaccFile, actions: Iterable<Action>, problems: Problems) {
    this.tagsAreTypes = file.options.get('api.value.type')?.value === 'union';
    this.hasTags = file.unions.length > 0 || [...file.symbols.values()].some(({ tag }) => tag !== undefined);
    this.members = readUnionMembers(file.unions);
    for (const action of actions) {
      for (const reference of action.references.filter(({ of }) => of === 'value')) {
        const { symbol, tag } = referent(action, reference);
        if (symbol && tag !== symbol.tag) this.whole.add(symbol);
        if (tag !== undefined || !this.hasTags || !action.place) continue;
        const span = spanIn(action, reference.start, reference.end);
        const fix = symbol ? `Declare one, as in \`%type <member> ${symbol.name}\`.` : 'Give one, as in `$<member>1`.';
        problems.fault(span, `\`${textOf(span)}\` has no declared type`, fix);
      }
    }
  }

  /** The symbol's type, if it is not the default: none for a nonterminal, and the whole value for a token. */
  castOf(symbol: YaccSymbol): string | undefined {
    if (!this.hasTags) return undefined;
    const own = this.ownType(symbol);
    const hasValue = symbol.tag !== undefined || this.whole.has(symbol);
    return own ?? (symbol.kind === 'nonterminal' && hasValue ? WHOLE_VALUE : undefined);
  }

  /** `value`, which is the symbol's or else a whole one, as seen through a tag. */
  view(value: string, symbol: YaccSymbol | undefined, tag: string | undefined): string {
    if (tag === undefined || (symbol && tag === symbol.tag && this.ownType(symbol))) return value;
    return this.tagsAreTypes ? `(*(${declare(tag, '*')}) &${value})` : `${value}.${tag}`;
  }

  /** Gives the symbol the whole value. */
  widen(symbol: YaccSymbol): void {
    this.whole.add(symbol);
  }

  private ownType(symbol: YaccSymbol): string | undefined {
    if (symbol.tag === undefined || this.whole.has(symbol) || isCharacter(symbol) || symbol.name === 'error')
      return undefined;
    return this.tagsAreTypes ? symbol.tag : this.members.get(symbol.tag);
  }
}
