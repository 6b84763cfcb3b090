import { type Diagnostic, diagnostic } from '../../diagnostics/diagnostic.js';
import { oneEdit, replaceWith } from '../../diagnostics/edits.js';
import { nearestName } from '../../diagnostics/nearest-name.js';
import { MAX_MESSAGES } from '../../syntax/limits.js';
import type { Expression, Name, SyntaxFile, Template, Use } from '../../syntax/syntax-file.js';
import { componentsOf } from '../derivations.js';
import { spellUse } from '../spell-use.js';
import { walkExpression, walkExpressions, walkRules } from '../walk-expressions.js';

export interface Templates {
  readonly byKey: ReadonlyMap<string, readonly Template[]>;
  /** The keys of those whose expansion would never end. */
  readonly endless: ReadonlySet<string>;
}

/** Templates of one name are told apart by how many parameters they have. */
export function keyOf({ name }: Name, parameters: readonly Expression[]): string {
  return `${name}/${parameters.length}`;
}

/** Reports the uses that fit no template, and the templates that cannot be expanded. */
export function checkTemplates(syntax: SyntaxFile, diagnostics: Diagnostic[]): Templates {
  const byKey = new Map<string, Template[]>();
  for (const template of syntax.templates) {
    const key = keyOf(template.name, template.parameters);
    if (!byKey.get(key)?.push(template)) byKey.set(key, [template]);
    const seen = new Set<string>();
    for (const { name, span } of template.parameters) {
      const fix = 'Give each parameter its own name.';
      if (seen.has(name))
        diagnostics.push(diagnostic('duplicate-parameter', span, `two parameters are called \`${name}\``, { fix }));
      seen.add(name);
    }
  }

  const byName = new Map(syntax.templates.map((template) => [template.name.name, template]));
  const plainNames = new Set(
    [
      ...syntax.productions.flatMap(({ names }) => names),
      ...syntax.definitions.map(({ name }) => name),
      ...syntax.templates.flatMap(({ parameters }) => parameters),
    ].map(({ name }) => name),
  );
  let reported = 0;
  walkExpressions(syntax, (part) => {
    const isBare = part.kind === 'name' && byName.has(part.name) && !plainNames.has(part.name);
    const fitsNone = part.kind === 'use' && !byKey.has(keyOf(part.template, part.operands));
    if ((isBare || fitsNone) && reported++ <= MAX_MESSAGES) diagnostics.push(wrongArguments(part, byName, plainNames));
  });
  return { byKey, endless: findEndless(syntax.templates, diagnostics) };
}

function wrongArguments(
  mention: Name | Use,
  byName: ReadonlyMap<string, Template>,
  plainNames: ReadonlySet<string>,
): Diagnostic {
  const { name, span } = mention.kind === 'use' ? mention.template : mention;
  const template = byName.get(name);
  if (template) {
    const { length } = template.parameters;
    const given = mention.kind === 'use' ? mention.operands.length : 'none';
    const message = `\`${name}\` takes ${length} argument${length === 1 ? '' : 's'}, but is given ${given}`;
    return diagnostic('wrong-arguments', mention.span, message, {
      related: [{ message: 'its rules begin here', span: template.name.span }],
      fix: `Give one element for each parameter of \`${spellUse(name, template.parameters)}\`.`,
    });
  }
  const nearest = nearestName(name, byName.keys());
  const fix = plainNames.has(name)
    ? 'If these are two elements, put a comma before the parenthesis.'
    : `${nearest ? `Write \`${nearest}\`, or give` : 'Give'} it a production such as \`${name}(item) -> …\`.`;
  const quickFixes = plainNames.has(name)
    ? oneEdit('Insert `,`', { ...span, start: span.end }, ',')
    : replaceWith(span, nearest);
  return diagnostic('wrong-arguments', mention.span, `\`${name}\` has no rules with parameters`, { fix, quickFixes });
}

/**
 * A parameter flows into each parameter whose argument holds it, and grows if that argument holds more. Expansion ends
 * unless a parameter can grow on a way back to itself.
 */
function findEndless(templates: readonly Template[], diagnostics: Diagnostic[]): Set<string> {
  const nodes = new Map<string, number>();
  const edges: number[][] = [];
  const nodeOf = (key: string, index: number): number => {
    const node = nodes.get(`${key}/${index}`) ?? edges.push([]) - 1;
    nodes.set(`${key}/${index}`, node);
    return node;
  };
  const growths: { key: string; from: number; to: number; parameter: string; use: Use }[] = [];
  for (const { name, parameters, rules } of templates) {
    const key = keyOf(name, parameters);
    const own = new Map(parameters.map((parameter, index) => [parameter.name, nodeOf(key, index)]));
    walkRules(rules, (use) => {
      if (use.kind !== 'use') return;
      use.operands.forEach((operand, index) => {
        const to = nodeOf(keyOf(use.template, use.operands), index);
        const seen = new Set<number>();
        walkExpression(operand, (part) => {
          const from = part.kind === 'name' ? own.get(part.name) : undefined;
          if (part.kind !== 'name' || from === undefined || seen.has(from)) return;
          seen.add(from);
          edges[from].push(to);
          if (part !== operand) growths.push({ key, from, to, parameter: part.name, use });
        });
      });
    });
  }
  const component = componentsOf(edges);
  const endless = new Set<string>();
  for (const { key, from, to, parameter, use } of growths) {
    if (component[from] !== component[to] || endless.has(key)) continue;
    endless.add(key);
    const message = `this would expand for ever, with a larger \`${parameter}\` each time`;
    const fix = `Pass \`${parameter}\` on unchanged where a rule leads back to itself.`;
    diagnostics.push(diagnostic('endless-expansion', use.span, message, { fix }));
  }
  return endless;
}
