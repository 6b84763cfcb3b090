import { applyEdits, type Edit } from '../diagnostics/edits.js';
import { lineOf, type Span, textOf } from '../diagnostics/source.js';
import { isCKeyword, isIdentifier } from '../grammar/c-identifier.js';
import { MACROS } from '../grammar/macro-names.js';
import { PARAMETERS } from '../grammar/parameters.js';
import { addSetting } from '../syntax/add-statements.js';
import { MAX_NAME_LENGTH } from '../syntax/limits.js';
import { macroReaching } from './c-mentions.js';
import { type GrammarDocument, readDocument } from './document.js';
import { asCName, type Mention, type Referent } from './mention.js';
import { mentionAt, mentionsOf, rulesOf } from './navigate.js';

export interface Refusal {
  /** A sentence, in which backquotes mark code. */
  readonly refusal: string;
}

const NO_NAME: Refusal = { refusal: 'There is no name here to rename.' };
const TOKEN_PARAMETERS = PARAMETERS.flatMap(({ name, kind, key }) => (kind === 'token' && key ? [{ name, key }] : []));

/** The name at `offset`, as an editor offers it to be changed. */
export function prepareRename(document: GrammarDocument, offset: number): { span: Span; name: string } | Refusal {
  const mention = mentionAt(document, offset);
  return mention ? { span: mention.within ?? mention.span, name: mention.referent.name } : NO_NAME;
}

/** The edits that rename what is named at `offset` and leave the grammar's meaning as it was. */
export function rename(document: GrammarDocument, offset: number, typed: string): { edits: Edit[] } | Refusal {
  const referent = mentionAt(document, offset)?.referent;
  if (!referent) return NO_NAME;
  const name = typed.trim().replace(/[ \t]+/g, ' ');
  if (name === referent.name) return { edits: [] };
  const refusal =
    whyNoName(referent, name) ??
    whyTaken(document, referent, name) ??
    whyUnsafe(document, referent) ??
    whyInMacro(document, referent, name);
  if (refusal) return { refusal };

  const edits = mentionsOf(document, referent).map(({ span, inC }) => ({ span, text: inC ? asCName(name) : name }));
  const { source, options } = document;
  const renamed = readDocument({ name: source.name, content: applyEdits(source.text, edits) }, options);
  if (structureOf(renamed.mentions) !== structureOf(document.mentions)) {
    return { refusal: `\`${name}\` is taken: it already means something else where \`${referent.name}\` is used.` };
  }
  return keepRoles(document, referent, name, edits);
}

function whyNoName({ kind }: Referent, name: string): string | undefined {
  if (name.length > MAX_NAME_LENGTH) return `A name may have ${MAX_NAME_LENGTH} characters at most.`;
  const subject = name === '' ? 'An empty text' : `\`${name}\``;
  if (kind === 'binding') {
    if (!isIdentifier(name)) return `${subject} is not a name in C: use one word of ASCII letters, digits and \`_\`.`;
    return isCKeyword(name) || MACROS.includes(name)
      ? `\`${name}\` is taken: it is a keyword or a macro in C.`
      : undefined;
  }
  if (isIdentifier(asCName(name))) return undefined;
  return `${subject} is not a name: use words of ASCII letters, digits and \`_\`, and do not start with a digit.`;
}

function whyTaken(
  { mentions, settings, source }: GrammarDocument,
  renamed: Referent,
  name: string,
): string | undefined {
  if (!isGlobal(renamed)) return undefined;
  const rivals = mentions.filter(
    ({ referent }) => referent !== renamed && isGlobal(referent) && asCName(referent.name) === asCName(name),
  );
  const rival = rivals.find(({ defines }) => defines) ?? rivals.at(0);
  if (rival) {
    const other = rival.referent.name === name ? '' : ` by \`${rival.referent.name}\`, which is spelt the same in C`;
    return `\`${name}\` is taken${other}: see line ${lineOf(source, rival.span.start)}.`;
  }
  const role = rolesOf(settings, name).find(({ key }) => key !== 'grammarToken');
  return role && `\`${name}\` is taken: it is the \`${role.name}\`.`;
}

/** A missing quote or closer turns the notation after it into a literal, a comment or C, where a use goes unseen. */
function whyUnsafe({ damage, source, pieces, syntax }: GrammarDocument, renamed: Referent): string | undefined {
  if (!isGlobal(renamed)) return undefined;
  const lineAt = ({ start }: Span) => lineOf(source, start);
  const faultyLines = new Set(damage.map(({ span }) => lineAt(span)));
  const suspects = pieces.filter(
    ({ role, text, span, unclosed }) =>
      unclosed || (role === 'literal' && /[,|]/.test(text) && faultyLines.has(lineAt(span))),
  );
  const isCommentOpen = damage.some(({ code, span }) => code === 'unclosed' && textOf(span) === '/*');
  const words = new RegExp(`\\b${renamed.name.replace(/\W+/g, '\\s+')}\\b`);
  const hiding = [...suspects.map(({ span }) => span), ...(isCommentOpen ? syntax.comments.slice(-1) : [])].find(
    (span) => words.test(textOf(span)),
  );
  return hiding && `Mend line ${lineAt(hiding)} first: what is left open there hides a use of the name.`;
}

/** A macro may serve other rules too, so the variables that it names cannot change with one of them. */
function whyInMacro(document: GrammarDocument, renamed: Referent, name: string): string | undefined {
  if (renamed.kind !== 'binding') return undefined;
  const [{ span: bound }] = mentionsOf(document, renamed);
  const rule = rulesOf(document).find(({ elements }) =>
    elements.some(({ parameter, spanParameter }) =>
      [parameter, spanParameter].some((each) => each?.span.start === bound.start),
    ),
  );
  if (!rule) return undefined;
  const actions = rule.elements.map(({ expression }) =>
    expression.kind === 'action' ? expression.procedure : undefined,
  );
  const users = [...actions, rule.procedure].flatMap((each) =>
    each && each.span.start > bound.start ? each.span : [],
  );
  const code = document.pieces.filter(({ role }) => role === 'code').map(({ span }) => span);
  for (const variable of [renamed.name, name]) {
    const macro = macroReaching(variable, users, code);
    if (macro)
      return `The macro \`${macro}\`, which this rule uses, names \`${variable}\`. Pass it as an argument first.`;
  }
  return undefined;
}

function isGlobal({ kind }: Referent): boolean {
  return kind === 'token' || kind === 'template';
}

/** Which mentions name the same thing. It changes if the new name hides another, or is hidden by one. */
function structureOf(mentions: readonly Mention[]): string {
  const numbers = new Map<Referent, number>();
  for (const { referent } of mentions) if (!numbers.has(referent)) numbers.set(referent, numbers.size);
  return mentions.map(({ referent }) => numbers.get(referent)).join();
}

function rolesOf(settings: GrammarDocument['settings'], name: string) {
  return TOKEN_PARAMETERS.filter(({ key }) => settings[key] === name);
}

/** `eof`, `error` and `grammar` are special by their names, so under another a parameter must say so. */
function keepRoles(document: GrammarDocument, old: Referent, name: string, edits: Edit[]): { edits: Edit[] } | Refusal {
  const { source, settings, origins, syntax } = document;
  const isMarked = syntax.productions.some(({ start }) => start);
  const lost = (old.kind === 'token' ? rolesOf(settings, old.name) : []).filter(
    ({ key }) => origins[key]?.source !== source && !(key === 'grammarToken' && isMarked),
  );
  if (lost.length === 0) return { edits };
  const overridden = lost.find(({ key }) => origins[key]?.source.name === '<command line>');
  if (overridden) return { refusal: `The command line names \`${old.name}\` as the \`${overridden.name}\`.` };
  const added = lost.map((role) => addSetting(syntax, `${role.name} = ${name}`));
  return { edits: [...edits, ...added].sort((a, b) => a.span.start - b.span.start || a.span.end - b.span.end) };
}
