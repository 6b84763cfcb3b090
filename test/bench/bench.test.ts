import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { drawChart } from '../../bench/chart.js';
import { CASES } from '../../bench/inputs/cases.js';
import { inputs } from '../../bench/inputs/catalogue.js';
import { findTools } from '../../bench/programs.js';
import { checkAgreement, race } from '../../bench/race.js';
import { Workshop } from '../../bench/workshop.js';
import { withFigures } from '../../bench/write-page.js';
import { makeFolder, projectPath } from '../support/folders.js';
import { findTool } from '../support/tools.js';

const hasPeers = ['bison', 'flex', 're2c', 'lemon'].map(findTool).every(Boolean);

test.skipIf(!hasPeers)(
  'agcl and its peers agree on the programming language, and a disagreement stops the race',
  () => {
    const folder = makeFolder({ invalid: CASES.language.invalid[0] });
    const workshop = new Workshop(folder.path, findTools().versions);
    const contenders = [workshop.agcl('language', ['tables']), ...workshop.peers('language')];
    expect(contenders.map(({ name }) => name)).toEqual(['agcl-tables', 'flex+bison', 're2c+bison', 're2c+lemon']);
    const [{ path }] = inputs(workshop, ['program.lang']);
    expect(race(contenders, path, 1).map(Math.sign)).toEqual(contenders.map(() => 1));
    checkAgreement(contenders, folder.pathOf('invalid'), false, 'an unclosed comment');
    expect(() => race([...contenders, ...workshop.descent('json')], path, 1)).toThrow(/descent: rejected/);
  },
);

test('new figures replace the old ones, and leave the rest of the page', () => {
  const page = readFileSync(projectPath('docs/performance.md'), 'utf8');
  const write = (text, speed) =>
    withFigures(text, {
      command: 'npm run bench',
      versions: new Map([['gcc', '12']]),
      tables: [{ title: 'Speed', note: 'MB/s.', header: ['input', 'agcl'], rows: [['a|b.json', speed]] }],
      chart: [],
    });
  const written = write(write(page, '111'), '222');
  expect(written).toBe(write(page, '222'));
  expect(written).toContain('| a\\|b.json | 222 |');
  expect(written).toContain(page.slice(page.indexOf('## Method')));
});

test("the chart's bars are in proportion, and a file's name stays text", () => {
  const chart = drawChart([{ input: '<a&b>.json', byName: new Map(Object.entries({ agcl: 400, peer: 100 })) }]);
  const [long, short] = [...chart.matchAll(/<rect x=.* width="(\d+)"/g)].map(([, width]) => Number(width));
  expect(long / short).toBeCloseTo(4, 1);
  expect(chart).toContain('&lt;a&amp;b>.json');
});
