import type { Grammar } from '../grammar/grammar.js';
import type { Closure } from './automaton.js';
import type { Items } from './items.js';

/** The function that makes the closure of some nonterminals. Large grammars need it to allocate little. */
export function closureMaker(grammar: Grammar, items: Items): (expected: readonly number[]) => Closure {
  const { rules, rulesOf, terminalCount, symbolCount } = grammar;
  // The number of the last closure that met each, so that nothing needs clearing.
  const ruleMet = new Int32Array(rules.length);
  const symbolMet = new Int32Array(symbolCount);
  const foundRules = new Int32Array(rules.length);
  const foundSymbols = new Int32Array(symbolCount);
  const advancing: number[][] = Array(symbolCount).fill([]);
  // Most symbols advance one item, and all closures share that list.
  const alone = rules.map(({ id }) => [items.first(id) + 1]);
  const firstSymbols = rules.map(({ elements }) => elements.at(0)?.symbols ?? []);
  let number = 0;

  function findRules(nonterminals: Map<number, number>): Int32Array {
    let count = 0;
    for (const nonterminal of nonterminals.keys()) {
      for (const rule of rulesOf[nonterminal]) {
        if (ruleMet[rule] === number) continue;
        ruleMet[rule] = number;
        foundRules[count++] = rule;
        for (const symbol of firstSymbols[rule]) {
          if (symbol >= terminalCount && !nonterminals.has(symbol)) nonterminals.set(symbol, nonterminals.size);
        }
      }
    }
    return foundRules.subarray(0, count).sort();
  }

  function findSymbols(ordered: Int32Array): Int32Array {
    let count = 0;
    for (let index = 0; index < ordered.length; index++) {
      const own = alone[ordered[index]];
      for (const symbol of firstSymbols[ordered[index]]) {
        if (symbolMet[symbol] !== number) {
          symbolMet[symbol] = number;
          foundSymbols[count++] = symbol;
          advancing[symbol] = own;
        } else if (advancing[symbol].length === 1) advancing[symbol] = [advancing[symbol][0], own[0]];
        else advancing[symbol].push(own[0]);
      }
    }
    return foundSymbols.subarray(0, count).sort();
  }

  return (expected) => {
    number++;
    const nonterminals = new Map(expected.map((symbol, place) => [symbol, place]));
    const ordered = findRules(nonterminals);
    const found = findSymbols(ordered);
    const closure = {
      nonterminals,
      items: Array<number>(ordered.length),
      emptyRules: [] as number[],
      symbols: Array<number>(found.length),
      advances: Array<number[]>(found.length),
    };
    for (let index = 0; index < ordered.length; index++) {
      closure.items[index] = items.first(ordered[index]);
      if (rules[ordered[index]].elements.length === 0) closure.emptyRules.push(ordered[index]);
    }
    for (let index = 0; index < found.length; index++) {
      closure.symbols[index] = found[index];
      closure.advances[index] = advancing[found[index]];
    }
    return closure;
  };
}
