import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { makeFolder, projectPath } from '../support/folders.js';
import { blocksOf, expectTranscript } from './shell.js';

/** Applies each hunk of a diff, where hunks are parted by `@@` and found by their text. */
function patched(text, diff) {
  return diff.split(/^@@\n/m).reduce((result, hunk) => {
    const side = (other) => hunk.replace(new RegExp(`^[${other}].*\n`, 'gm'), '').replace(/^./gm, '');
    expect(result).toContain(side('+'));
    return result.replace(side('+'), () => side('-'));
  }, text);
}

test.each([
  ['tutorial', ['bill', 'bill.c', 'bill.cases', 'bill.h', 'bill.syn', 'lunch.txt']],
  ['scanning', ['words', 'words.c', 'words.h', 'words.syn']],
])('the files and commands of docs/%s.md give the output that it shows', (page, made) => {
  const folder = makeFolder();
  const blocks = blocksOf(readFileSync(projectPath(`docs/${page}.md`), 'utf8'));
  for (const { language, file, text } of blocks) {
    if (language === 'console') expectTranscript(text, folder);
    else if (file) folder.write(file, language === 'diff' ? patched(folder.read(file), text) : text);
  }
  expect(folder.list()).toEqual(made);
});
