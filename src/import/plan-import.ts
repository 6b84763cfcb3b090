import type { CCode } from '../syntax/syntax-file.js';
import { checkCode } from './check-code.js';
import { checkRules } from './check-rules.js';
import { type ActionPlace, findReferences } from './find-references.js';
import { Names } from './names.js';
import { numberTokens, type Tokens } from './number-tokens.js';
import { type Parameter, type ParseParameter, readParameter, readParseParameters } from './parameters.js';
import type { Problems } from './problems.js';
import { type Action, SymbolTypes } from './symbol-types.js';
import type { YaccFile, YaccRule } from './yacc-file.js';

/** What every part of the writer needs to know. */
export interface ImportPlan {
  readonly file: YaccFile;
  readonly tokens: Tokens;
  readonly names: Names;
  readonly types: SymbolTypes;
  /** The rules that can match some input. */
  readonly productive: ReadonlySet<YaccRule>;
  /** Every action, destructor and initial action. */
  actionOf(code: CCode): Action;
  readonly parseParameters: readonly ParseParameter[];
  readonly lexParameters: readonly Parameter[];
  readonly hasLocations: boolean;
}

/** Checks the grammar, and settles its names, numbers and types. */
export function planImport(file: YaccFile, problems: Problems): ImportPlan {
  const productive = checkRules(file, problems);
  const tokens = numberTokens(file, problems);
  const parseParameters = readParseParameters(file, problems);
  checkCode(file, parseParameters, problems);

  const actions = new Map<CCode, Action>();
  const actionOf = (code: CCode, place?: ActionPlace): Action => {
    const action = actions.get(code) ?? { ...code, place, references: findReferences(code, place, problems) };
    actions.set(code, action);
    return action;
  };
  for (const rule of file.rules) {
    for (const [seen, { action }] of [...rule.elements, rule].entries()) if (action) actionOf(action, { rule, seen });
  }
  for (const code of [...file.initialActions, ...file.destructors.map((each) => each.code)]) actionOf(code);

  const types = new SymbolTypes(file, actions.values(), problems);
  const mentionsLocation = [...actions.values()].some(({ references }) =>
    references.some(({ of }) => of === 'location'),
  );
  return {
    file,
    tokens,
    names: new Names(file, tokens),
    types,
    productive,
    actionOf,
    parseParameters,
    lexParameters: file.lexParameters.map((code) => readParameter(code, problems)),
    hasLocations: file.options.has('%locations') || mentionsLocation,
  };
}
