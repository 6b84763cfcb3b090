import { integerValue } from '../syntax/parse-literal.js';
import { switchValue } from '../syntax/parse-section.js';
import { normalizeType } from '../syntax/parse-type.js';
import type { ParameterSetting } from '../syntax/syntax-file.js';
import { isIdentifier, toParserName } from './c-identifier.js';
import type { ParameterDefinition } from './parameters.js';

/** The value, or else a phrase for what the parameter takes. */
type Reading = { readonly value: boolean | number | string } | { readonly takes: string };

export function readParameterValue(parameter: ParameterDefinition, setting: ParameterSetting): Reading {
  const text = setting.negated ? '' : (setting.value?.text ?? '');
  const accept = (valid: boolean, value: string, takes: string): Reading => (valid ? { value } : { takes });
  switch (parameter.kind) {
    case 'ignored':
      return { value: text };
    case 'switch': {
      const value = switchValue(setting);
      return value === undefined ? { takes: 'either `~` before it, or `on` or `off`' } : { value };
    }
    case 'integer': {
      const [low, high] = parameter.range ?? [0, 0];
      const value = integerValue(text);
      const valid = value !== undefined && value >= low && value <= high;
      return valid ? { value } : { takes: `a whole number from ${low} to ${high}` };
    }
    case 'string':
      return accept(isText(text, setting), text, 'a string in double quotes');
    case 'file':
      if (/\p{Cc}/u.test(text)) return { takes: "a file's name with no control character: write each backslash twice" };
      return accept(isText(text, setting) && !/(?:^|[/\\])\.{0,2}$/.test(text), text, "a file's name in double quotes");
    case 'pattern':
      return accept(
        isIdentifier(text.replace(/[$%#]/g, 'x')) && text.includes('%'),
        text,
        "a string that makes a C name, with `%` for the token's name",
      );
    case 'type':
      return accept(isType(text) && (text !== 'void' || mayBeVoid(parameter)), normalizeType(text), 'a C type');
    case 'token':
      return accept(/^[A-Za-z_][\w ]*$/.test(text), text, "a token's name");
    case 'identifier': {
      const sample = text.replaceAll('#', 'x');
      return accept(toParserName(sample) === sample, text, 'a C identifier other than a keyword or `main`');
    }
    case 'engine':
      return accept(
        /^(?:auto|direct|tables|compact)$/i.test(text),
        text.toLowerCase(),
        '`auto`, `direct`, `tables` or `compact`',
      );
  }
}

function isText(text: string, { value }: ParameterSetting): boolean {
  return value?.quoted === true && text !== '' && !text.includes('\0');
}

function isType(text: string): boolean {
  return /^(?:[A-Za-z_]|::)[\w *&:<>()[\],.+-]*$/.test(text) && text.split('(').length === text.split(')').length;
}

function mayBeVoid({ key }: ParameterDefinition): boolean {
  return key === 'defaultTokenType' || key === 'defaultInputType';
}
