import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import type { Definition, Name, Production, SyntaxFile, TypeName } from '../syntax/syntax-file.js';
import { walkExpression } from './walk-expressions.js';

export interface Names {
  /** Each comes after those that it uses. Members of an `enum` are among them. */
  readonly definitions: ReadonlyMap<string, Definition>;
  /** Definitions that lead back to themselves, which are already reported. */
  readonly circular: ReadonlySet<string>;
  /** Where each nonterminal first heads a production. */
  readonly heads: ReadonlyMap<string, Name>;
  /** The productions that each name heads, in file order. */
  readonly productions: ReadonlyMap<string, readonly Production[]>;
  readonly types: ReadonlyMap<string, TypeName>;
}

/** Finds what each name stands for, and reports names that stand for two things or for themselves. */
export function collectNames(syntax: SyntaxFile, diagnostics: Diagnostic[]): Names {
  const heads = new Map<string, Name>();
  const productions = new Map<string, Production[]>();
  for (const production of syntax.productions) {
    for (const name of production.names) {
      if (productions.get(name.name)?.push(production)) continue;
      heads.set(name.name, name);
      productions.set(name.name, [production]);
    }
  }
  const { ordered, circular } = orderDefinitions(collectDefinitions(syntax, heads, diagnostics), diagnostics);
  return { definitions: ordered, circular, heads, productions, types: collectTypes(syntax, diagnostics) };
}

function enumDefinitions(syntax: SyntaxFile): Definition[] {
  return syntax.attributes
    .flatMap((attribute) => (attribute.kind === 'enum' ? attribute.members : []))
    .map(({ name, code }) => ({
      name,
      expression: { kind: 'character', character: { code, unicode: false }, span: name.span },
    }));
}

function collectDefinitions(syntax: SyntaxFile, heads: Names['heads'], diagnostics: Diagnostic[]) {
  const definitions = new Map<string, Definition>();
  const all = [...syntax.definitions, ...enumDefinitions(syntax)].sort((a, b) => a.name.span.start - b.name.span.start);
  for (const definition of all) {
    const { name, span } = definition.name;
    const head = heads.get(name);
    const earlier = definitions.get(name);
    if (head) {
      diagnostics.push(
        diagnostic('defined-and-produced', span, `\`${name}\` is both defined with \`=\` and given rules with \`->\``, {
          related: [{ message: 'its rules begin here', span: head.span }],
          fix: 'Rename one of the two, or turn the definition into one more rule.',
        }),
      );
    } else if (earlier) {
      diagnostics.push(
        diagnostic('duplicate-definition', span, `\`${name}\` is defined twice`, {
          related: [{ message: 'the first definition', span: earlier.name.span }],
          fix: 'Remove or rename one of the definitions.',
        }),
      );
    } else definitions.set(name, definition);
  }
  return definitions;
}

function orderDefinitions(definitions: Map<string, Definition>, diagnostics: Diagnostic[]) {
  const ordered = new Map<string, Definition>();
  const circular = new Set<string>();
  const path: { definition: Definition; unvisited: Definition[] }[] = [];
  const placeOnPath = new Map<Definition, number>();

  const enter = (definition: Definition) => {
    const unvisited: Definition[] = [];
    walkExpression(definition.expression, (part) => {
      const used = part.kind === 'name' ? definitions.get(part.name) : undefined;
      if (used) unvisited.push(used);
    });
    placeOnPath.set(definition, path.length);
    path.push({ definition, unvisited: unvisited.reverse() });
  };

  for (const root of definitions.values()) {
    if (!placeOnPath.has(root)) enter(root);
    while (path.length > 0) {
      const { definition, unvisited } = path[path.length - 1];
      const used = unvisited.pop();
      if (used === undefined) {
        ordered.set(definition.name.name, definition);
        path.pop();
      } else if (!placeOnPath.has(used)) enter(used);
      else if (!ordered.has(used.name.name) && !circular.has(used.name.name)) {
        const ring = path.slice(placeOnPath.get(used)).map((step) => step.definition.name);
        for (const { name } of ring) circular.add(name);
        diagnostics.push(circularDefinition(ring));
      }
    }
  }
  return { ordered, circular };
}

function circularDefinition([first, ...others]: readonly Name[]): Diagnostic {
  return diagnostic('circular-definition', first.span, `the definition of \`${first.name}\` leads back to itself`, {
    related: others.slice(0, 5).map(({ name, span }) => ({ message: `by way of \`${name}\``, span })),
    fix: 'Only rules may be recursive: write one of these with `->` in place of `=`.',
  });
}

function collectTypes(syntax: SyntaxFile, diagnostics: Diagnostic[]): Map<string, TypeName> {
  const types = new Map<string, TypeName>();
  const casts = [...syntax.productions, ...syntax.typeDeclarations]
    .flatMap(({ type, names }) => (type ? [{ type, names }] : []))
    .sort((a, b) => a.type.span.start - b.type.span.start);
  for (const { type, names } of casts) {
    for (const { name } of names) {
      const earlier = types.get(name);
      if (earlier === undefined) types.set(name, type);
      else if (earlier.text !== type.text) diagnostics.push(typeClash(name, earlier, type));
    }
  }
  return types;
}

function typeClash(name: string, earlier: TypeName, later: TypeName): Diagnostic {
  return diagnostic('type-clash', later.span, `\`${name}\` has two types, (${earlier.text}) and (${later.text})`, {
    related: [{ message: `(${earlier.text}) is given here`, span: earlier.span }],
    fix: 'A token has one type: keep one of the casts.',
  });
}
