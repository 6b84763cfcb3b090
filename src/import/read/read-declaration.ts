import type { Span } from '../../diagnostics/source.js';
import type { CodePlace, Level, YaccSymbol } from '../yacc-file.js';
import { readOption } from './read-option.js';
import type { Reading } from './reading.js';
import { codeOf, type YaccScanner, type YaccToken } from './yacc-scanner.js';

const LEVEL_KINDS = new Map<string, Level['kind']>([
  ['%left', 'left'],
  ['%right', 'right'],
  ['%nonassoc', 'nonassoc'],
  ['%binary', 'nonassoc'],
  ['%precedence', 'precedence'],
]);

const SYMBOL_KINDS = ['name', 'character', 'string'] as const;

/** Reads one declaration. `comments` are those above it, which go with whatever it declares. */
export function readDeclaration(reading: Reading, comments: Span[]): void {
  const { file, scanner } = reading;
  const first = scanner.next();
  const directive = first.text.replaceAll('_', '-');
  const level = LEVEL_KINDS.get(directive);
  const readCode = () => codeOf(scanner.expect(`\`{\` after \`${directive}\``, 'code'));
  if (first.kind === 'prologue') {
    file.code.push({ ...codeOf(first), place: file.unions.length > 0 ? 'late prologue' : 'prologue', comments });
  } else if (directive === '%code') {
    const place = placeOf(reading, scanner.take('name'));
    file.code.push({ ...readCode(), place, comments });
  } else if (level) readLevel(reading, { kind: level, tokens: [], comments, span: first.span });
  else if (['%token', '%term', '%nterm', '%type'].includes(directive)) readSymbols(reading, directive, comments);
  else {
    if (directive === '%union') {
      const name = scanner.take('name');
      if (name) file.options.set('api.value.union.name', { value: name.text, span: name.span });
      file.unions.push(readCode());
    } else if (directive === '%start') readStart(reading);
    else if (directive === '%initial-action') file.initialActions.push(readCode());
    else if (directive === '%destructor') file.destructors.push({ code: readCode(), ...readTargets(reading) });
    else if (directive === '%printer') {
      readCode();
      readTargets(reading);
      scanner.problems.report('not-imported', first.span, '`%printer` is left out: traces show no values');
    } else if (/^%(?:parse-|lex-)?param$/.test(directive)) {
      do {
        const code = readCode();
        if (directive !== '%lex-param') file.parseParameters.push(code);
        if (directive !== '%parse-param') file.lexParameters.push(code);
      } while (scanner.peek().kind === 'code');
    } else readOption(reading, directive, first.span);
    file.comments.options.push(...comments);
  }
  file.comments.options.push(...scanner.peek().beside.splice(0));
}

function placeOf({ scanner }: Reading, qualifier: YaccToken | undefined): CodePlace {
  const { text = 'code', span } = qualifier ?? {};
  if (text === 'top' || text === 'requires' || text === 'provides') return text;
  if (span) scanner.problems.report('cannot-import', span, `a parser in C has no place for \`%code ${text}\``);
  return 'code';
}

function readStart({ file, scanner, symbols }: Reading): void {
  for (const token of symbolTokens(scanner, 'the start symbol')) {
    if (file.start) {
      const fix = 'Keep one, or have the scanner begin with a token that picks among them.';
      scanner.problems.report('cannot-import', token.span, 'a parser has one start symbol', fix);
    }
    file.start ??= { symbol: symbols.of(token), span: token.span };
  }
}

/** The names, literals and tags of a list, of which there must be one at least. */
function* symbolTokens(scanner: YaccScanner, what: string): Generator<YaccToken> {
  yield scanner.expect(what, ...SYMBOL_KINDS, 'tag');
  while (scanner.peek().kind === 'tag' || atSymbol(scanner)) yield scanner.next();
}

const atSymbol = (scanner: YaccScanner): boolean =>
  SYMBOL_KINDS.some((kind) => kind === scanner.peek().kind) && !scanner.atRuleHead();

/** Calls `declare` for each symbol of a list, after giving it the tag before it. Comments stay with their neighbours. */
function readTagged(
  { scanner, symbols }: Reading,
  commentsOf: (symbol: YaccSymbol) => Span[],
  declare: (symbol: YaccSymbol, token: YaccToken) => void,
): void {
  let tag: string | undefined;
  const above: Span[] = [];
  for (const token of symbolTokens(scanner, 'a symbol')) {
    above.push(...token.beside, ...token.above);
    if (token.kind === 'tag') {
      tag = token.text;
      if (!atSymbol(scanner)) scanner.expected(`a symbol after <${tag}>`);
    } else {
      const symbol = symbols.of(token);
      symbols.setTag(symbol, tag, token);
      declare(symbol, token);
      commentsOf(symbol).push(...above.splice(0), ...scanner.peek().beside.splice(0));
    }
  }
}

function readSymbols(reading: Reading, directive: string, comments: Span[]): void {
  const { scanner, symbols } = reading;
  readTagged(
    reading,
    (symbol) => symbol.comments,
    (symbol, token) => {
      symbol.comments.push(...comments.splice(0));
      if (directive === '%type') return;
      symbols.setKind(symbol, directive === '%nterm' ? 'nonterminal' : 'token', token);
      if (!symbol.isDeclared) symbol.span = token.span;
      symbol.isDeclared = true;
      const code = scanner.take('number');
      if (code) symbols.setCode(symbol, code);
      const alias = token.kind !== 'string' && scanner.take('string');
      if (alias) symbols.setAlias(symbol, alias);
    },
  );
}

function readLevel(reading: Reading, level: Level): void {
  const { file, scanner, symbols } = reading;
  file.levels.push(level);
  readTagged(
    reading,
    () => level.comments,
    (symbol, token) => {
      symbols.setKind(symbol, 'token', token);
      if (symbol.level) scanner.problems.fault(token.span, `\`${symbol.name}\` already has a level of precedence`);
      symbol.level = level;
      level.tokens.push(symbol);
      const code = scanner.take('number');
      if (code) symbols.setCode(symbol, code);
    },
  );
}

function readTargets({ scanner, symbols }: Reading): { symbols: YaccSymbol[]; tags: string[] } {
  const targets = { symbols: [] as YaccSymbol[], tags: [] as string[] };
  for (const token of symbolTokens(scanner, 'a symbol or a <tag>')) {
    if (token.kind === 'tag') targets.tags.push(token.text);
    else targets.symbols.push(symbols.of(token));
  }
  return targets;
}
