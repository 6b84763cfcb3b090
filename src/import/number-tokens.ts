import { startOf } from '../diagnostics/source.js';
import { MAX_CODE } from '../syntax/limits.js';
import { isOn } from './check-options.js';
import type { Problems } from './problems.js';
import { isCharacter, type YaccFile, type YaccSymbol } from './yacc-file.js';

const USUAL_ERROR_CODE = 256;

export interface Tokens {
  /** In bison's order, after the four that it adds. Each has its code. `error` itself is not among them. */
  readonly all: readonly YaccSymbol[];
  readonly eof: YaccSymbol;
  /** What a scanner returns to begin recovery. */
  readonly error: YaccSymbol;
  readonly invalid: YaccSymbol;
}

/** Gives each token the number that bison would, since scanners and other tools may rely on it. */
export function numberTokens(file: YaccFile, problems: Problems): Tokens {
  const prefix = (file.options.get('api.prefix')?.value ?? 'yy').toUpperCase();
  const isRaw = isOn(file, 'api.token.raw');
  const written = [...new Set(file.symbols.values())].filter(({ kind, name }) => kind === 'token' && name !== 'error');
  const added = (suffix: string, alias?: string, code?: number): YaccSymbol => {
    const span = startOf(file.source);
    const own = written.find(({ name }) => name === `YY${suffix}`);
    const fresh = { kind: 'token', name: prefix + suffix, span, isDeclared: false, comments: [] } as const;
    return Object.assign(own ?? { ...fresh, comments: [] }, { alias: own?.alias ?? alias, code: own?.code ?? code });
  };
  const eof = written.find(({ code }) => code === 0) ?? added('EOF', 'end of file', 0);
  const error = added('error', undefined, file.symbols.get('error')?.code);
  const invalid = added('UNDEF', 'invalid token');
  const all = [...new Set([eof, error, invalid, ...written.sort((a, b) => a.span.start - b.span.start)])];

  if (isRaw) {
    for (const token of all.filter(isCharacter))
      problems.fault(token.span, 'with `api.token.raw` a character is no token');
    for (const [code, token] of all.entries()) token.code = code;
  }
  const byCode = new Map<number, YaccSymbol>();
  let highest = USUAL_ERROR_CODE;
  for (const token of all) {
    if (token.code === undefined) continue;
    const other = byCode.get(token.code);
    if (other) problems.fault(token.span, `\`${token.name}\` has the number ${token.code}, as \`${other.name}\` does`);
    if (token.code + all.length > MAX_CODE)
      problems.report('limit', token.span, `the number of \`${token.name}\` is too large`);
    byCode.set(token.code, token);
    highest = Math.max(highest, token.code);
  }
  if (!byCode.has(USUAL_ERROR_CODE)) error.code ??= USUAL_ERROR_CODE;
  for (const token of all) token.code ??= ++highest;
  return { all: [added('EMPTY', undefined, -2), ...all], eof, error, invalid };
}
