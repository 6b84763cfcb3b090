import { expect, test } from 'vitest';
import { mistakesIn } from './support.js';

const named = (file: string) => `[ parser file name = "${file}" ]`;

test.each([
  ["'a':default = 1;", '', 'reserved-name'],
  ["'a':int, !use();, 'b'", '', 'reserved-name'],
  ["{'a':if = 1; | 'b'}", '', 'reserved-name'],
  ["'a':class = 1;", named('#.cpp'), 'reserved-name'],
  ["'a':class = 1;", named('#.inc'), 'unportable-name'],
  ["'a':restrict = 1;", '', 'unportable-name'],
  ["'a':requires = 1;", named('#.cc'), 'unportable-name'],
  ["'a':class = 1;", '', undefined],
  ["'a':restrict = 1;", named('#.cpp'), undefined],
  ["'a':default", '', undefined],
  ["'a':new = 1;", `${named('#.cpp')}\n{\n#define new fresh\n}`, undefined],
])('%s with %j draws %s', (rule, rest, code) => {
  const place = `1:${'text $ -> '.length + rule.indexOf("'a'") + 1}`;
  expect(mistakesIn(`text $ -> ${rule}\n${rest}\n`)).toEqual(code ? [`${place} ${code}`] : []);
});
