import type { Rule } from '../../../grammar/grammar.js';
import { DistinctLists } from '../../pack-rows.js';
import { reductionCode, slotAt, slotIndex, storeCode, withPcb } from '../../reduction-code.js';
import { joinsSpans } from '../build/edge-effects.js';
import type { FastPlan } from '../fast-plan.js';
import type { Check, Effect, Reduce, Save } from '../program.js';

/** Writes effects as C statements, in terms of the macros of the templates in `engine-templates/fast`. */
export class EffectCode {
  /** For each place where the parse may stop: the slot, the symbol, and the states that end at that slot. */
  readonly stops = new DistinctLists();
  usesTheSteps = false;
  private readonly reductions = new Map<string, string[]>();

  constructor(
    private readonly plan: FastPlan,
    /** The fast path's own scanner knows where a token ends before it is passed. */
    private readonly scansFast: boolean,
  ) {}

  /** `hasShifted` says that the edge has done so, which puts the earlier stack out of anyone's mind. */
  of(effect: Effect, hasShifted: boolean): string[] {
    const { plan } = this;
    switch (effect.kind) {
      case 'context':
        return [`AG_GET_CONTEXT(${slotIndex(effect.slot)});`];
      case 'store':
        if (!plan.features.inputValues && !plan.features.scanned)
          return storeCode(plan, effect.terminal, slotAt(effect.slot), 'ag_c');
        if (plan.grammar.tokens[effect.terminal].kind === 'scanned')
          return [`ag_store_input(${withPcb(plan, slotIndex(effect.slot), String(effect.terminal))});`];
        return [`AG_STORE_INPUT(${slotIndex(effect.slot)}, ${effect.terminal});`];
      case 'advance':
        return [
          { plain: `AG_PASS(${effect.count});`, control: 'AG_PASS_CONTROL;', wide: 'AG_PASS_WIDE;' }[effect.motion],
        ];
      case 'span':
        if (effect.isEnd && this.scansFast) return [];
        return [`AG_${effect.isEnd ? 'END' : 'BEGIN'}_SPAN(${slotIndex(effect.slot)});`];
      case 'log':
        return [`AG_LOG_VALUE(${slotIndex(effect.slot)});`];
      case 'count':
        return [`(PCB).ag_counts[${effect.rule}]++;`];
      case 'reduce':
        return this.reduceCode(effect, hasShifted);
      case 'check':
        return [`${effect.symbol < plan.grammar.terminalCount ? 'AG_PUBLISH; ' : ''}AG_CHECK(${this.stopOf(effect)});`];
    }
  }

  saveCode(saves: readonly Save[], hasShifted: boolean): string {
    const { deep, expected } = this.plan.features;
    let code = deep && saves.length > 0 ? `AG_TOUCH(${slotIndex(saves[0].slot)}); ` : '';
    for (const { slot, state } of saves) {
      if (expected && !hasShifted) code += `AG_REMEMBER(${slotIndex(slot)}); `;
      code += `(PCB).ss[${slotIndex(slot)}] = ${state}; `;
    }
    return code;
  }

  private reduceCode({ rule, slot, callsOut, takesCharacter, beneath }: Reduce, hasShifted: boolean): string[] {
    const { plan } = this;
    if (beneath) {
      this.usesTheSteps = true;
      return [`${this.saveCode(beneath, hasShifted)}AG_CALL(${slotIndex(slot)}, ${rule});`];
    }
    const key = `${rule} ${slot} ${takesCharacter}`;
    const reduced = plan.grammar.rules[rule];
    const code =
      this.reductions.get(key) ??
      this.withSpans(reduced, slot, reductionCode(plan, reduced, slot, takesCharacter ? 'ag_c' : undefined));
    this.reductions.set(key, code);
    if (!callsOut) return code;
    return [`AG_BEFORE_CALL(${slotIndex(slot)}, ${rule}, ${reduced.lefts[0]});`, ...code];
  }

  private withSpans(rule: Rule, slot: number, code: string[]): string[] {
    const { plan } = this;
    if (!joinsSpans(plan, rule)) return code;
    const length = rule.lefts[0] === plan.grammar.skipping?.skip ? 0 : rule.elements.length;
    const joining = `ag_join_spans(${withPcb(plan, slotIndex(slot), String(length))});`;
    return [joining, ...code, `(PCB).ag_spans[${slotIndex(slot)}] = (PCB).ag_span;`];
  }

  private stopOf({ slot, symbol, beneath }: Check): number {
    return this.stops.numberOf([slot, symbol, ...beneath.map(({ state }) => state)]);
  }
}
