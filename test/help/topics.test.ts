import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { TABLES } from '../../src/browse/browse.js';
import { SUBJECTS } from '../../src/browse/table.js';
import { CODES } from '../../src/diagnostics/codes.js';
import { MACROS } from '../../src/grammar/macro-names.js';
import { PARAMETERS } from '../../src/grammar/parameters.js';
import { allTopics, findTopics, searchTopics, suggestTopics } from '../../src/help/index.js';
import { OTHER_NAMES } from '../../src/help/other-names.js';
import { referencePages } from '../../src/help/reference-pages.js';
import { renderTopic, renderTopicList } from '../../src/help/render-text.js';
import { ATTRIBUTE_KINDS } from '../../src/syntax/parse-attribute.js';
import { projectPath } from '../support/folders.js';

const topics = allTopics();
const namesOf = (kind) => topics.filter((topic) => topic.kind === kind).map(({ name }) => name);
const found = (name) => findTopics(name).map((topic) => `${topic.kind} ${topic.name}`);

describe('there is exactly one topic for', () => {
  test('each message code', () => {
    expect(namesOf('message').sort()).toEqual(Object.keys(CODES).sort());
  });

  test('each macro', () => {
    expect(namesOf('macro').sort()).toEqual([...MACROS].sort());
  });

  test('each attribute statement', () => {
    expect(namesOf('attribute')).toEqual(ATTRIBUTE_KINDS);
  });

  test('each table and view, and the summary', () => {
    expect(namesOf('table')).toEqual([...new Set([...Object.keys(TABLES), ...SUBJECTS, 'stats'])].sort());
  });

  test('each parameter', () => {
    expect(namesOf('parameter').sort()).toEqual(PARAMETERS.map(({ name }) => name).sort());
  });
});

describe('every topic', () => {
  test('has a summary, a body, an example and related topics', () => {
    const incomplete = topics.filter(
      ({ kind, summary, body, examples, related }) =>
        !summary || !body || related.length === 0 || (examples.length === 0 && kind !== 'guide'),
    );
    expect(incomplete.map(({ name }) => name)).toEqual([]);
  });

  test('is related only to topics that exist', () => {
    const names = new Set(topics.map(({ name }) => name));
    const broken = topics.flatMap(({ name, related }) =>
      related.filter((other) => !names.has(other)).map((other) => `${name}: ${other}`),
    );
    expect(broken).toEqual([]);
  });

  test('is found by its name in either case', () => {
    for (const { kind, name } of topics) {
      expect(found(name.toUpperCase())).toContain(`${kind} ${name}`);
    }
  });

  test('fits 80 columns', () => {
    const text = [renderTopicList(topics), ...topics.map((topic) => renderTopic(topic))].join('');
    expect(text.split('\n').filter((line) => [...line].length > 80)).toEqual([]);
  });
});

describe('looking up', () => {
  test('gives each kind of topic that has the name', () => {
    expect(found('State')).toEqual(['table state', 'term state']);
  });

  test('overlooks punctuation only when nothing has the very name', () => {
    expect(found('syntax_error')).toEqual(['macro SYNTAX_ERROR']);
    expect(found('syntax-error')).toEqual(['macro SYNTAX_ERROR', 'term syntax error']);
    expect(found('[conflict]')).toContain('message conflict');
    expect(found('PCB.exit_flag')).toEqual(['field exit_flag']);
    expect(found('constructor')).toEqual([]);
  });

  test.each([
    ['yytext', 'procedure of a token'],
    ['reserved word', 'reserved word'],
    ['Location', 'span'],
    ['%prec', '%prec'],
    ['start condition', 'start condition'],
  ])('answers a newcomer who asks for %s', (word, name) => {
    expect(found(word)).toEqual([`term ${name}`]);
  });

  test("leads from each of other tools' words to its topic", () => {
    for (const [name, others] of Object.entries(OTHER_NAMES)) {
      for (const other of others) expect(found(other)).toEqual([`term ${name}`]);
    }
  });

  test('suggests slips, parts of names, and then topics that mention the word', () => {
    expect(suggestTopics('poniter input')[0]).toBe('pointer input');
    expect(suggestTopics('resynch')).toContain('auto resynch');
    expect(suggestTopics('EBCDIC')).toEqual(['AG_NEWLINE']);
    expect(suggestTopics('qqqqzz')).toEqual([]);
  });

  test('ranks a match in the name above one in the text', () => {
    const names = searchTopics('LEXEME').map(({ name }) => name);
    expect(names.slice(0, 2)).toEqual(['lexeme', 'distinguish lexemes']);
    expect(names).toContain('disregard');
  });

  test("states a parameter's default", () => {
    expect(findTopics('backtrack')[0].body).toMatch(/^A switch, on by default\./);
    expect(findTopics('parser file name')[0].body).toMatch(/^A string, by default `"#\.c"`\./);
  });
});

test('the reference pages are current (if not, run `npm run reference`)', () => {
  const pages = referencePages();
  expect(readdirSync(projectPath('docs/reference')).sort()).toEqual([...pages.keys()].sort());
  const stale = [...pages].filter(([name, text]) => readFileSync(projectPath('docs/reference', name), 'utf8') !== text);
  expect(stale.map(([name]) => name)).toEqual([]);
});
