import { isCWord } from '../syntax/c-tokenizer.js';

/** Words that a name may follow without being declared. */
const NOT_TYPES = new Set(['case', 'delete', 'do', 'else', 'goto', 'new', 'return', 'sizeof', 'throw']);
const NESTING = new Map([...'([{'].map((opener) => [opener, 1])).set(')', -1).set(']', -1).set('}', -1);

const isName = (token = ''): boolean => /^[A-Za-z_]\w*$/.test(token) && !NOT_TYPES.has(token);

/** The first of `wanted` from `start` on that lies in no further bracket, or else the end of the brackets around. */
export function findLevel(tokens: readonly string[], start: number, ...wanted: string[]): number {
  let index = start;
  for (let depth = 0; index < tokens.length; index++) {
    if (depth === 0 && wanted.includes(tokens[index])) break;
    depth += NESTING.get(tokens[index]) ?? 0;
    if (depth < 0) break;
  }
  return index;
}

/** The indexes at which `name` means a variable from outside: it is no member, and no declaration here hides it. */
export function outerUses(tokens: readonly string[], name: string): number[] {
  const uses: number[] = [];
  let hiddenUntil = 0;
  /** For each open bracket: where it is, and where the statement in it began. */
  const open = [{ at: -1, statement: 0 }];
  for (const [index, token] of tokens.entries()) {
    const inner = open[open.length - 1];
    const nesting = NESTING.get(token) ?? 0;
    if (nesting > 0) open.push({ at: index, statement: index + 1 });
    if (nesting < 0 && open.length > 1) open.pop();
    const endsInitializer = token === '}' && tokens[index + 1] === ',';
    if (token === ';' || (token === '}' && !endsInitializer)) open[open.length - 1].statement = index + 1;
    if (token !== name || index < hiddenUntil || ['.', '->', '::'].includes(tokens[index - 1])) continue;
    if (['struct', 'union', 'enum'].includes(tokens[index - 1])) continue;

    const isLoop = tokens[inner.at - 1] === 'for' && inner.statement === inner.at + 1;
    const mayDeclare = isLoop || inner.at < 0 || (tokens[inner.at] === '{' && tokens[inner.at - 1] !== '=');
    if (!mayDeclare || !declares(tokens, inner.statement, index)) uses.push(index);
    else {
      const end = findLevel(tokens, index);
      const hasBlock = tokens[end + 1] === '{';
      hiddenUntil = !isLoop ? end : hasBlock ? findLevel(tokens, end + 2) : findLevel(tokens, end + 1, ';');
    }
  }
  return uses;
}

/** Whether the statement that begins at `start` is a declaration, with one of its names at `index`. */
function declares(tokens: readonly string[], start: number, index: number): boolean {
  if (!isName(tokens[start])) return false;
  let end = start + 1;
  while (isName(tokens[end]) || ['*', '&', '::'].includes(tokens[end])) end++;
  const hasType = end - start > 1 && isName(tokens[end - 1]) && tokens[end - 2] !== '::';
  if (!hasType || !['=', ';', ',', '[', ':', '(', '{'].includes(tokens[end])) return false;
  // In an initializer, `a * b` is a product.
  if (tokens[findLevel(tokens, start, ';')] === '}') return false;
  let previous = index - 1;
  while (tokens[previous] === '*') previous--;
  return index === end - 1 || tokens[previous] === ',';
}

/** The indexes of each `return` that belongs to no lambda, local class or nested function. */
export function outerReturns(tokens: readonly string[]): number[] {
  const returns: number[] = [];
  for (let index = 0; index < tokens.length; index++) {
    if (tokens[index] === 'return') returns.push(index);
    else if (beginsFunction(tokens, index)) {
      const body = findLevel(tokens, index, '{', ';', '=');
      if (tokens[body] === '{') index = findLevel(tokens, body + 1);
    }
  }
  return returns;
}

function beginsFunction(tokens: readonly string[], index: number): boolean {
  const [previous = '', token, next] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (token === 'struct' || token === 'class') return true;
  if (token === '[') {
    const isSubscript = (isCWord(previous) && !NOT_TYPES.has(previous)) || /[$@)\]]$/.test(previous);
    return !isSubscript && next !== '[' && previous !== '[';
  }
  // Without a type before it, this is a statement or a macro that loops.
  const hasType = isName(previous) || previous === '*';
  return (
    hasType && isName(token) && next === '(' && tokens[findLevel(tokens, index + 2) + 1] === '{' && !isControl(token)
  );
}

const isControl = (word: string): boolean => ['if', 'constexpr', 'for', 'while', 'switch', 'catch'].includes(word);
