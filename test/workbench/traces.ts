import type { Locator } from 'playwright-core';
import { expect, test } from 'vitest';
import { fingerprintOf } from '../../src/analysis/fingerprint.js';
import { study } from '../../src/pipeline.js';
import { FileTrace } from '../../src/trace/file-trace.js';
import { type Driver, eventually, type Launcher } from './driver.js';
import { AMBIGUOUS, CHOOSING, SUMS } from './grammars.js';

const textIn = async (ui: Driver, part: string) =>
  (await ui.page.locator(`.trace-input .${part}`).allTextContents()).join('');
const partsOf = (ui: Driver) => Promise.all(['parsed', 'lookahead', 'unread'].map((part) => textIn(ui, part)));
const stackOf = async (ui: Driver) => (await ui.rows('Stack')).slice(1).map((row) => row.replace(/^\d+\|/, ''));
const pick = (ui: Driver, name: string) =>
  ui.grid('Allowed Tokens').getByRole('gridcell', { name, exact: true }).click();

function errorTraceOf(grammar: string, input: string) {
  const { tables } = study({ name: 'g.syn', content: grammar }).analysis ?? expect.unreachable();
  const trace = new FileTrace(tables, Buffer.from(input));
  trace.run();
  const lookahead = `${trace.lookahead.terminal} ${input.charCodeAt(trace.lookahead.start)}`;
  return `agcl error trace 1\ngrammar ${fingerprintOf(tables)}\nposition 1 3\nlookahead ${lookahead}\nstates ${trace.stack.join(' ')}\nend\n`;
}

export function traceTests({ saved, served }: Launcher) {
  test('File Trace steps, runs and goes to a click, with every part keeping in step', async () => {
    const ui = await saved(SUMS);
    await ui.typeInput('12 + max(3)\n');
    await ui.button('Step Through').click();
    await ui.button('Step Forward').click();
    await eventually(() => partsOf(ui)).toEqual(['1', '2', ' + max(3)']);
    const colours = await ui.page
      .locator('.trace-input :is(.parsed, .lookahead, .unread)')
      .evaluateAll((all) => all.map((each) => getComputedStyle(each).backgroundColor));
    expect(new Set([...colours, 'rgba(0, 0, 0, 0)']).size).toBe(4);
    await ui.button('Step Back').click();
    await eventually(() => partsOf(ui)).toEqual(['', '1', '2 + max(3)']);

    const { width } = (await ui.page.locator('.trace-input .lookahead').boundingBox()) ?? expect.unreachable();
    await ui.page
      .locator('.trace-input .unread')
      .first()
      .click({ position: { x: width * 4.2, y: 5 } });
    await eventually(() => partsOf(ui)).toEqual(['12 + ', 'max', '(3)']);
    await eventually(() => stackOf(ui)).toEqual(['sum', "'+'"]);
    expect(await ui.rows('Rules Under Way')).toContainEqual(expect.stringContaining("sum -> sum, '+', • term"));
    expect(await ui.rows('Parse Tree')).toContainEqual(expect.stringMatching(/^number\|"12"/));
    await ui.pane('File Trace').getByRole('heading', { name: 'Coverage: 37.5%, 5 not reduced' }).waitFor();

    await ui.button('Run').click();
    await eventually(ui.traceStatus).toMatch(/^Accepted/);
    await ui.pane('File Trace').getByRole('heading', { name: 'Coverage: 87.5%, 1 not reduced' }).waitFor();
    await ui.grid('Parse Tree').press('ArrowLeft');
    await eventually(() => ui.rows('Parse Tree')).toEqual([expect.stringMatching(/^lines\|/)]);
    await ui.append("term -> 'x'\n");
    await ui.pane('File Trace').getByRole('heading', { name: 'Coverage: 77.7%, 2 not reduced' }).waitFor();

    await ui.page.setViewportSize({ width: 1024, height: 700 });
    const size = async (part: Locator) => (await part.boundingBox()) ?? expect.unreachable();
    for (const [name, part, side] of [
      ['Height of the input', ui.page.locator('.trace-input'), 'height'],
      ['Width of the left tables', ui.grid('Stack'), 'width'],
      ['Height of the upper left table', ui.grid('Parse Tree'), 'height'],
    ] as const) {
      const [divider, before] = [await size(ui.page.getByRole('separator', { name })), await size(part)];
      const [x, y] = [divider.x + Math.min(20, divider.width / 2), divider.y + Math.min(20, divider.height / 2)];
      await ui.page.mouse.move(x, y);
      await ui.page.mouse.down();
      await ui.page.mouse.move(x + 30, y + 30);
      await ui.page.mouse.up();
      expect((await size(part))[side] - before[side]).toBeCloseTo(30, -1);
    }
    const outOfSight = await ui.page.locator('header button:visible, .bar button:visible').evaluateAll((all) =>
      all
        .filter((each) => {
          const { right, top, height } = each.getBoundingClientRect();
          return !each.contains(document.elementFromPoint(right - 3, top + height / 2));
        })
        .map(({ textContent }) => textContent),
    );
    expect([outOfSight, (await size(ui.page.getByRole('toolbar'))).height < 40]).toEqual([[], true]);
  });

  test('the picker starts from the test file mask, an error is located, and the file is followed', async () => {
    const ui = await served({ 'g.syn': SUMS, 'inputs/bad.sum': '1\n2+é+\r\n', 'notes.txt': '' });
    await ui.tool('File Trace').click();
    await ui.button('Load Input…').click();
    expect(await ui.page.getByLabel('File mask').inputValue()).toBe('*.sum');
    await eventually(() => ui.page.getByRole('option').allInnerTexts()).toEqual(['inputs/bad.sum']);
    await ui.press('Enter');
    await ui.pane('File Trace: bad.sum').waitFor();
    await eventually(ui.traceStatus).toMatch(/^Rejected .*line 2, column 3/);
    await ui.press('Control+F9');
    await eventually(async () => (await partsOf(ui)).slice(0, 2)).toEqual(['12+', 'é']);
    await ui.button('Step Through').click();
    ui.folder.write('inputs/bad.sum', '1\n2+3\n');
    await eventually(ui.traceStatus).toBe('Accepted');
    await ui.page.reload();
    await eventually(() => ui.input().innerText()).toContain('2+3');
    await ui.typeInput('4\n');
    await ui.pane('File Trace').waitFor();
    ui.folder.write('inputs/bad.sum', '5\n');
    ui.folder.write('g.cases', 'accept "6\\n"');
    await eventually(() => ui.tool('Cases').textContent()).toBe('Cases 1');
    expect(await ui.input().innerText()).toMatch(/^4/);
  });

  test('a megabyte of input can be stepped through', async () => {
    const ui = await saved(SUMS);
    await ui.tool('File Trace').click();
    expect(
      await ui.upload(ui.button('Load Input…'), 'big.sum', `${'1234567 + 1234567890\n'.repeat(50_000)}7+8\n`),
    ).toBe('.sum');
    await ui.pane('File Trace: big.sum').waitFor();
    await ui.press('F9');
    await eventually(() => textIn(ui, 'parsed')).toBe('1');
    await ui.input().focus();
    await ui.press('Control+End', 'ArrowLeft', 'ArrowLeft', 'F4');
    await eventually(() => textIn(ui, 'lookahead')).toBe('8');
    await ui.press('Shift+F9');
    await eventually(() => textIn(ui, 'lookahead')).toBe('+');
    await ui.press('Control+F9');
    await eventually(ui.traceStatus).toMatch(/^Accepted/);
    expect(await ui.rows('Coverage')).toContainEqual(expect.stringMatching(/^50001\|/));
  });

  test('the user chooses among the names on the left of a production', async () => {
    const ui = await saved(CHOOSING);
    await ui.typeInput('k!');
    for (const [name, outcome] of [
      ['constant', /^Accepted/],
      ['variable', /^Rejected/],
    ] as const) {
      await ui.press('Control+F9');
      await ui.page.getByRole('group', { name: 'Reduce to' }).getByRole('button', { name }).click();
      await eventually(() => stackOf(ui)).toEqual([name]);
      await ui.button('Run').click();
      await eventually(ui.traceStatus).toMatch(outcome);
      await ui.button('Restart').click();
    }
  });

  test('Grammar Trace takes picked tokens and typed text, and steps back', async () => {
    const ui = await saved(SUMS);
    await ui.tool('Grammar Trace').click();
    await pick(ui, 'sum');
    await eventually(async () => (await ui.rows('Allowed Tokens')).map((row) => row.split('|')[1]).sort()).toEqual([
      "'+'",
      "'\\n'",
    ]);
    const typed = ui.page.getByRole('textbox', { name: 'Text to parse' });
    await typed.fill('+max(?');
    await typed.press('Enter');
    await eventually(() => stackOf(ui)).toEqual(['sum', "'+'", '"max"', "'('"]);
    await eventually(ui.traceStatus).toContain('"?" cannot come next');
    expect(await typed.inputValue()).toBe('?');
    for (let count = 0; count < 3; count++) await ui.button('Step Back').click();
    await eventually(() => stackOf(ui)).toEqual(['sum']);
    await pick(ui, "'\\n'");
    await pick(ui, 'eof');
    await eventually(ui.traceStatus).toMatch(/^Accepted/);
  });

  test('a trace starts from a state, a conflict or an error trace file', async () => {
    const ui = await saved(AMBIGUOUS);
    await ui.browse('Conflicts');
    await ui.press('Shift+F10');
    await ui.page.getByRole('menuitem', { name: 'Grammar Trace from Conflict' }).click();
    await eventually(ui.traceStatus).toContain("on '+' the parser shifts");
    expect(await stackOf(ui)).toEqual(['value', "'+'", 'value']);
    await ui.press('Backspace');
    await eventually(() => stackOf(ui)).toEqual(['value', "'+'"]);

    await ui.browse('States');
    await ui.press('ArrowDown', 'Shift+F10');
    await ui.page.getByRole('menuitem', { name: 'Grammar Trace from State 1' }).click();
    await eventually(ui.traceStatus).toContain('In state 1');

    expect(await ui.upload(ui.tool('Error Trace'), 'g.etr', errorTraceOf(AMBIGUOUS, 'x++'))).toBe('.etr');
    await eventually(ui.traceStatus).toContain("The parser met '+' at line 1, column 3");
    expect([await ui.active(), await stackOf(ui)]).toEqual(['Error Trace: g.etr', ['value', "'+'"]]);
    await ui.upload(ui.tool('Error Trace'), 'old.etr', errorTraceOf(SUMS, '1++'));
    await eventually(ui.traceStatus).toContain('stale');
  });
}
