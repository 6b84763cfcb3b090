// Measures how long the workbench's page is blocked by an edit, and while each table is scrolled and searched.
// Usage: node bench/workbench.js GRAMMAR [INPUT]   (with INPUT, a File Trace of it is measured too)
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { findProgram } from '../scripts/find-program.js';

const [grammar, input] = process.argv.slice(2);
const executablePath = findProgram('chromium', 'chromium-browser', 'google-chrome');
if (!grammar || !executablePath) {
  console.error('Usage: node bench/workbench.js GRAMMAR [INPUT], with Chromium on the PATH');
  process.exit(1);
}

const folder = mkdtempSync(join(tmpdir(), 'agcl-bench-'));
const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-background-networking'] });
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
page.setDefaultTimeout(300_000);

/** Prints the time that `action` takes, and the longest task of the page's main thread, from Chromium's own trace. */
async function measure(name, action) {
  await browser.startTracing(page, { categories: ['toplevel'] });
  const started = performance.now();
  await action();
  const elapsed = performance.now() - started;
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const threadOf = ({ pid, tid }) => `${pid} ${tid}`;
  const mains = new Set(traceEvents.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf));
  const tasks = traceEvents.filter((event) => event.dur && mains.has(threadOf(event)));
  if (tasks.length === 0) throw new Error('The trace holds no task of the page');
  const longest = (field) => (tasks.reduce((most, task) => Math.max(most, task[field] ?? 0), 0) / 1000).toFixed(0);
  console.log(
    `${name.padEnd(34)} longest task ${longest('dur')} ms (${longest('tdur')} ms of CPU), all ${elapsed.toFixed(0)} ms`,
  );
}

async function scrollAndSearch() {
  await page.mouse.move(900, 300);
  for (const distance of [100, 100, 400, 2000, 20_000, -3000, 200_000, -5000]) {
    await page.mouse.wheel(0, distance);
    await page.waitForTimeout(50);
  }
  for (const key of ['End', 'PageUp', 'PageUp', 'Home', 'PageDown', 'Control+f']) await page.keyboard.press(key);
  for (const text of ['9', 'no row holds this']) {
    await page.keyboard.insertText(text);
    for (const key of ['Enter', 'Shift+Enter', 'Control+a']) await page.keyboard.press(key);
  }
  await page.locator('.pane.active').getByText('No match').waitFor();
}

async function traceInput() {
  const says = (text) => page.locator('.trace-status').filter({ hasText: text }).waitFor();
  const isLoaded = () => page.getByRole('heading', { name: /^File Trace: / }).waitFor();
  await page.getByRole('toolbar').getByRole('button', { name: 'File Trace' }).click();
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.getByText('Load Input…').click()]);
  await measure(`Load ${statSync(input).size} bytes`, () => chooser.setFiles(input).then(isLoaded));
  // A short input is parsed to its end at once.
  if (await page.getByRole('button', { name: 'Step Through', pressed: false }).count())
    await page.getByText('Step Through').click();
  await says('At the start');
  await measure('Step forward', () => page.keyboard.press('F9').then(() => says(/Shifted|Reduced/)));
  await measure('Run to the end', () => page.keyboard.press('Control+F9').then(() => says(/Accepted|Rejected|Error/)));
  await measure('Step back', () => page.keyboard.press('Shift+F9').then(() => says(/Shifted|Reduced/)));
}

try {
  const saved = join(folder, 'page.html');
  execFileSync(process.execPath, [fileURLToPath(new URL('../bin/agcl.js', import.meta.url)), grammar, '--html', saved]);
  console.log(`The page has ${statSync(saved).size} bytes`);
  await page.goto(pathToFileURL(saved).href);
  await page.locator('[data-status=Analyzed]').waitFor();
  await measure('Analyze Grammar', async () => {
    await page.keyboard.press('Control+Enter');
    await page.locator('[data-status=Analyzed]').waitFor();
  });
  await measure('An edit, until its message shows', async () => {
    await page.keyboard.insertText('unfinished -> ->\n');
    await page.locator('.cm-lint-marker-error').first().waitFor();
  });
  await page.keyboard.press('Control+z');
  await page.locator('[data-status=Analyzed]').waitFor();
  const tables = 'a:not([href="#diagram"], [href="#warnings"], [href="#conflicts"])';
  for (const link of await page.getByRole('list', { name: 'Browse' }).locator(tables).all()) {
    await link.click();
    await page.locator('.pane.active [aria-selected=true]').waitFor();
    const rows = await page.locator('.pane.active .grid').getAttribute('aria-rowcount');
    await measure(`${await link.innerText()} (${rows} rows)`, scrollAndSearch);
  }
  if (input) await traceInput();
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
