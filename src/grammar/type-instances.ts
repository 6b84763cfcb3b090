import { MAX_NAME_LENGTH, MAX_NESTING } from '../syntax/limits.js';
import { normalizeType } from '../syntax/parse-type.js';
import type { Expression, Production, SyntaxFile, Template, WrittenRule } from '../syntax/syntax-file.js';
import { GrammarTooLarge } from './budget.js';
import type { Settings } from './settings.js';

/** One production of a template, copied for the use called `name`. */
export interface Instance {
  readonly name: string;
  readonly template: Template;
  readonly given: ReadonlyMap<string, Expression>;
  readonly rules: readonly WrittenRule[];
}

/** Makes productions of the instances. Where a cast names a parameter, it gets the type of the argument. */
export function typeInstances(instances: readonly Instance[], syntax: SyntaxFile, settings: Settings): Production[] {
  const { defaultInputType, defaultTokenType } = settings;
  const definitions = new Map(syntax.definitions.map(({ name, expression }) => [name.name, expression]));
  const heads = new Set([...syntax.productions.flatMap(({ names }) => names), ...instances].map(({ name }) => name));
  const withCast = new Map(instances.filter(({ template }) => template.type).map((each) => [each.name, each]));
  const known = new Map<string, string>();
  for (const { type, names } of [...syntax.productions, ...syntax.typeDeclarations]) {
    for (const { name } of names) if (type) known.set(name, type.text);
  }

  function castOf({ template: { type }, given }: Instance, depth: number): string {
    const parameters = new RegExp(`(?<!::|struct |union |enum )\\b(?:${longestFirst(given.keys())})\\b`, 'g');
    const text = (type?.text ?? '').replace(parameters, (name) => typeOf(given.get(name) as Expression, depth + 1));
    if (text.length <= MAX_NAME_LENGTH) return normalizeType(text);
    throw new GrammarTooLarge(type?.span, `this type grows to more than ${MAX_NAME_LENGTH} characters`);
  }

  function typeOfName(name: string, depth: number): string {
    const earlier = known.get(name);
    if (earlier !== undefined) return earlier;
    // A type that depends on itself is void.
    known.set(name, 'void');
    const instance = withCast.get(name);
    const meaning = definitions.get(name);
    let type = heads.has(name) ? defaultTokenType : defaultInputType;
    if (instance) type = castOf(instance, depth);
    else if (meaning) type = typeOf(meaning, depth + 1);
    known.set(name, type);
    return type;
  }

  function typeOf(expression: Expression, depth: number): string {
    if (depth > MAX_NESTING) throw new GrammarTooLarge(expression.span, `this nests more than ${MAX_NESTING} deep`);
    if (expression.kind === 'name') return typeOfName(expression.name, depth);
    if (expression.kind === 'action') return defaultTokenType === 'void' ? 'int' : defaultTokenType;
    if (expression.kind === 'suffixed')
      return expression.suffix === '?' ? typeOf(expression.operand, depth + 1) : 'void';
    if (expression.kind !== 'choice') return defaultInputType;
    if (expression.alternating || expression.rules.some(({ procedure }) => procedure)) return 'void';
    const firsts = expression.rules.flatMap(({ elements }) => elements[0]?.expression ?? []);
    const types = new Set(firsts.map((first) => typeOf(first, depth + 1)));
    return types.size === 1 ? [...types][0] : 'void';
  }

  return instances.map((instance) => {
    const { name, template, rules } = instance;
    const type = template.type && { ...template.type, text: castOf(instance, 0) };
    return { type, names: [{ ...template.name, name }], rules };
  });
}

function longestFirst(names: Iterable<string>): string {
  return [...names].sort((a, b) => b.length - a.length).join('|');
}
