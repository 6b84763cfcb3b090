import calculator from '../../../examples/calculator/calculator.syn?raw';
import json from '../../../examples/json/json.syn?raw';
import lua from '../../../examples/lua/lua.syn?raw';
import script from '../../../examples/recovery/script.syn?raw';
import settings from './settings.syn?raw';

export interface Example {
  readonly label: string;
  readonly text: string;
  /** What its File Trace starts with. */
  readonly input: string;
}

/** What a new grammar may start from. */
export const EXAMPLES: readonly Example[] = [
  { label: 'Almost nothing', text: 'eof = -1\n\ngrammar $\n -> "hello", eof\n', input: 'hello' },
  { label: 'Settings: a small scanned grammar', text: settings, input: 'title = "Notes"\nmargins = [10, 20]\n' },
  { label: 'Calculator: values and precedence', text: calculator, input: '2 * (3 + 4)' },
  { label: 'Script: recovery from errors', text: script, input: 'let a = 6;\nprint a * (3 + 4);\n' },
  { label: "JSON (its C needs the example's tree.c)", text: json, input: '{"sizes": [1, 2.5], "open": true}' },
  { label: "Lua 5.4 (its C needs the example's tree.c)", text: lua, input: 'for i = 1, 10 do\n  print(i * i)\nend\n' },
];
