import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { type Editor, startEditor } from './editor.js';

// Names are in ASCII, so whatever is beyond it stands before them, in comments and keywords.
const GRAMMAR = `/* Größe 😀 */ [ utf8
  disregard white space
  grammar token = whole sum ]
white space = ' ' + 'é'
/* 😀 */ (int) whole sum
 -> "λ😀", digit
 -> whole sum:a, "→😀", digit:b = /* 😀 */ a + b + (gr__e___whole_sum_token < 0);
/* 😀 */ digit = '0-9'
`;

let editor: Editor;
beforeAll(async () => {
  const textDocument = {
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    completion: { completionItem: { snippetSupport: true } },
  };
  editor = await startEditor({ capabilities: { textDocument } });
});
afterAll(() => editor.quit());

describe.each([
  ['LF', '', '\n'],
  ['CRLF and a byte order mark', '\ufeff', '\r\n'],
])('with %s', (_, mark, lineEnd) => {
  const saved = (text) => mark + text.replaceAll('\n', lineEnd);
  let grammar: ReturnType<Editor['open']>;
  const reset = (text = GRAMMAR) => grammar.replace(saved(text));
  beforeAll(() => {
    grammar = editor.open(`übung ${lineEnd.length} #/größe 😀.syn`, saved(GRAMMAR));
    return () => grammar.close();
  });

  test('messages follow edits, and their fixes mend them', async () => {
    expect(await grammar.messages()).toEqual([]);
    for (const [right, wrong, code, place] of [
      ['"λ😀", digit', '"λ😀", digti', 'undefined-token', 'digti'],
      ['"λ😀", digit', '"λ😀" digit', 'syntax', 'digit'],
      ['[ utf8\n', '[ utf8\n  pointer inptu\n', 'unknown-parameter', 'pointer inptu'],
    ]) {
      reset(GRAMMAR.replace(right, wrong));
      const [message, ...others] = await grammar.messages();
      expect([message.code, grammar.textOf(message.range), others]).toEqual([code, place, []]);
      const [action] = await grammar.ask('codeAction', { range: message.range, context: { diagnostics: [message] } });
      expect(action).toMatchObject({ kind: 'quickfix', isPreferred: true, diagnostics: [message] });
      grammar.apply(action.edit);
      expect(await grammar.messages()).toEqual([]);
    }
  });

  test("a fix that adds a line ends it as the file's are", async () => {
    reset("s $ -> 'a', eof\n");
    const [{ range }] = await grammar.messages();
    grammar.apply((await grammar.ask('codeAction', { range, context: { diagnostics: [] } }))[0].edit);
    expect(grammar.textOf()).toBe(saved("s $ -> 'a', eof\neof = -1\n"));
  });

  describe.each([
    ['no mistake', GRAMMAR],
    ['a mistake', GRAMMAR.replace('"λ😀", digit', '"λ😀" ??, digit')],
  ])('and %s', (_, text) => {
    test('definition, references and highlights', async () => {
      reset(text);
      const [definition, ...others] = await grammar.askAt('definition', '"→😀", ‸digit');
      expect([definition.uri, definition.range.start, others]).toEqual([
        grammar.uri,
        grammar.positionOf("digit = '"),
        [],
      ]);
      const found = async (includeDeclaration) =>
        (await grammar.askAt('references', 'whole s‸um:a', { context: { includeDeclaration } })).map(({ range }) =>
          grammar.textOf(range),
        );
      expect(await found(true)).toEqual(['whole sum', 'whole sum', 'whole sum', 'whole_sum']);
      expect(await found(false)).toHaveLength(3);
      expect(await grammar.askAt('documentHighlight', '*/ ‸a + b')).toMatchObject([{ kind: 3 }, { kind: 2 }]);
    });

    test('rename', async () => {
      reset(text);
      const { range, placeholder } = await grammar.askAt('prepareRename', '(int) whole ‸sum');
      expect([grammar.textOf(range), placeholder]).toEqual(['whole sum', 'whole sum']);
      expect(await grammar.askAt('prepareRename', 'Größe')).toBeNull();
      await expect(grammar.askAt('rename', 'whole sum:a', { newName: 'digit' })).rejects.toThrow('`digit` is taken');
      await expect(grammar.askAt('rename', 'whole sum:a', { newName: 'größe' })).rejects.toThrow('is not a name');
      grammar.apply(await grammar.askAt('rename', 'whole sum:a', { newName: 'the grand total' }));
      expect(grammar.textOf()).toBe(
        saved(text.replaceAll('whole sum', 'the grand total').replace('whole_sum', 'the_grand_total')),
      );
    });

    test('outline', async () => {
      reset(text);
      const symbols = await grammar.ask('documentSymbol');
      expect(symbols.map(({ selectionRange }) => grammar.textOf(selectionRange))).toEqual([
        '[',
        'white space',
        'whole sum',
        'digit',
      ]);
      expect(symbols[0].children.map(({ name }) => name)).toEqual(['utf8', 'disregard', 'grammar token']);
    });

    test('hover', async () => {
      reset();
      await grammar.messages();
      reset(text);
      const hover = async (place) => {
        const { range, contents } = await grammar.askAt('hover', place);
        return `${grammar.textOf(range)}: ${contents.value}`;
      };
      expect(await hover('(int) ‸whole')).toMatch(
        /^whole sum: ```syn\n\(int\) whole sum\n.*digit:b\n```.*shortest input.*"λ😀\d"/s,
      );
      expect(await hover('disregard white s‸pace')).toMatch(/^white space: .*A set of 2 characters.*' ' \+ 'é'/s);
      expect(await hover('[ ‸utf8')).toMatch(/^utf8: .*UTF-8/s);
    });
  });

  test('completion', async () => {
    for (const [typed, label, result] of [
      ['s -> "😀", white s‸', 'white space', 's -> "😀", white space'],
      ['/* 😀 */ [ pointer i‸', 'pointer input', '/* 😀 */ [ pointer input'],
      ['/* 😀 */ [ le‸', 'left', '/* 😀 */ [ left {$0\\}'],
    ]) {
      reset(GRAMMAR + typed.replace('‸', ''));
      const items = await grammar.askAt('completion', typed);
      grammar.apply({ changes: { [grammar.uri]: [items.find((item) => item.label === label).textEdit] } });
      expect(grammar.textOf()).toBe(saved(GRAMMAR + result));
    }
  });
});

test('a document that is no file is served too, and its messages go when it is closed', async () => {
  const grammar = editor.open('untitled:Untitled-1', "größe -> 'a'");
  const [{ range, message }] = await grammar.messages();
  expect([grammar.textOf(range), message]).toEqual(['ö', expect.stringContaining('U+00F6')]);
  expect(await grammar.ask('hover', { position: { line: 99, character: 99 } })).toBeNull();
  grammar.close();
  await expect.poll(() => grammar.history().at(-1).diagnostics).toEqual([]);
  expect(await grammar.ask('documentSymbol')).toBeNull();
});

test('a file that is saved in Windows-1252 is judged as a build would judge it', async () => {
  const text = "s $ -> 'é'\n";
  editor.folder.write('old.syn', Buffer.from(text, 'latin1'));
  editor.folder.write('new.syn', text);
  expect(await editor.open('old.syn', text).messages()).toEqual([]);
  expect(await editor.open('new.syn', text).messages()).toMatchObject([{ code: 'non-ascii', severity: 2 }]);
});
