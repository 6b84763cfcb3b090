import { expect, test } from 'vitest';
import { synLanguage } from '../../src/workbench/editor/syn-language.js';

/** The pieces of `text` that the editor gives a style. */
function styled(text, style) {
  const pieces = [];
  synLanguage.parser.parse(text).iterate({
    enter: ({ name, from, to }) => {
      if (name === style) pieces.push(text.slice(from, to));
    },
  });
  return pieces;
}

test('the editor knows the notation of scanned grammars, spans and rules with parameters', () => {
  const text = `[
  scan {name}
  contextual {"soft"}
]
scan $ -> list(name)@all, '-', name:v@s %prec negate = f(all);
(item) list(item) -> item
name -> 'a-z'... %not '0-9'`;
  expect(styled(text, 'keyword')).toEqual(['scan', 'contextual', '%prec', '%not']);
  expect(styled(text, 'labelName')).toEqual(['all', 'v', 's']);
  expect(styled(text, 'heading')).toEqual(['scan', 'list', 'name']);
  expect(styled(text, 'typeName')).toEqual(['(item)']);
});
