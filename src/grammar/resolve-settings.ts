import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { replaceWith } from '../diagnostics/edits.js';
import { nearestName } from '../diagnostics/nearest-name.js';
import type { Span } from '../diagnostics/source.js';
import { MAX_MESSAGES } from '../syntax/limits.js';
import { ATTRIBUTE_KINDS } from '../syntax/parse-attribute.js';
import type { ParameterSetting } from '../syntax/syntax-file.js';
import { toParserName } from './c-identifier.js';
import { checkContradictions } from './checks/check-contradictions.js';
import { implySettings } from './imply-settings.js';
import { PARAMETERS, type ParameterDefinition } from './parameters.js';
import { readParameterValue } from './read-parameter-value.js';
import type { Configuration, Settings } from './settings.js';

/** Applies the settings, earliest first, over the defaults. */
export function resolveSettings(
  fileName: string,
  written: readonly ParameterSetting[],
): { configuration: Configuration; diagnostics: Diagnostic[] } {
  const baseName = baseNameOf(fileName);
  const diagnostics: Diagnostic[] = [];
  const values: Partial<Record<keyof Settings, unknown>> = {};
  const origins: Partial<Record<keyof Settings, Span>> = {};
  for (const parameter of PARAMETERS) {
    if (parameter.key) values[parameter.key] = expand(parameter, parameter.default, baseName);
  }
  values.lineNumbersPath = fileName;

  for (const setting of written) {
    const name = setting.name.name.toLowerCase();
    const parameter = PARAMETERS.find((candidate) => candidate.name === name);
    if (!parameter) {
      if (diagnostics.length <= 2 * MAX_MESSAGES) diagnostics.push(unknownParameter(setting));
      continue;
    }
    const reading = readParameterValue(parameter, setting);
    if ('takes' in reading) {
      const message = `\`${name}\` takes ${reading.takes}`;
      diagnostics.push(diagnostic('bad-value', setting.value?.span ?? setting.span, message, exampleOf(parameter)));
    } else if (parameter.key) {
      values[parameter.key] = expand(parameter, reading.value, baseName);
      origins[parameter.key] = setting.span;
    }
  }
  values.eventDriven ||= values.chunkedInput;
  const configuration = implySettings({ settings: values as Settings, origins, baseName });
  return { configuration, diagnostics: diagnostics.concat(checkContradictions(configuration)) };
}

/** A backslash parts folders only in what is plainly a Windows path: elsewhere a file's name may hold one. */
function baseNameOf(path: string): string {
  const name = path.split(/^(?:[A-Za-z]:|\.{0,2}\\)/.test(path) ? /[/\\]/ : '/').at(-1) ?? '';
  const dot = name.lastIndexOf('.');
  return dot > 0 ? name.slice(0, dot) : name;
}

function expand({ kind }: ParameterDefinition, value: ParameterDefinition['default'], baseName: string): unknown {
  if (typeof value !== 'string') return value;
  if (kind === 'pattern') return value.replaceAll('#', toParserName(baseName));
  const text = (kind === 'file' ? value.replaceAll('\\', '/') : value).split('#').join(baseName);
  return kind === 'identifier' ? toParserName(text) : text;
}

function unknownParameter({ name }: ParameterSetting): Diagnostic {
  const [, statement, item] = /^(scan|contextual)(?: (.*))?$/i.exec(name.name) ?? [];
  if (statement) {
    const fix = `For the statement, write \`${statement} {${item ?? '…'}}\`, with braces even around one item.`;
    return diagnostic('unknown-parameter', name.span, `\`${name.name}\` is not a parameter`, {
      fix,
      quickFixes: replaceWith(name.span, item && `${statement} {${item}}`),
    });
  }
  const [first, ...operand] = name.name.split(' ');
  const nearest =
    nearestName(name.name, [...PARAMETERS.map((parameter) => parameter.name), ...ATTRIBUTE_KINDS]) ??
    (nearestName(first, ['disregard']) && ['disregard', ...operand].join(' '));
  const message = `\`${name.name}\` is not a parameter${nearest ? `; did you mean \`${nearest}\`?` : ''}`;
  const fix = nearest ? `Write \`${nearest}\`.` : 'Remove the line: it has no effect.';
  return diagnostic('unknown-parameter', name.span, message, { fix, quickFixes: replaceWith(name.span, nearest) });
}

function exampleOf({ name, kind, default: value }: ParameterDefinition): { fix: string } {
  if (kind === 'switch') return { fix: `Write \`${name}\` or \`~${name}\`.` };
  if (kind === 'identifier') return { fix: `Write, for example, \`${name} = my_parser\`.` };
  const quoted = kind === 'file' || kind === 'string' || kind === 'pattern';
  const example = quoted ? `"${value ?? '#.syn'}"` : (value ?? (kind === 'type' ? 'int' : 1));
  return { fix: `Write, for example, \`${name} = ${example}\`.` };
}
