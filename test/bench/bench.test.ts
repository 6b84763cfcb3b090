import { describe, expect, test } from 'vitest';
import { drawChart } from '../../bench/chart.js';
import { inputs, inputsOf } from '../../bench/inputs/catalogue.js';
import { Random } from '../../bench/inputs/random.js';
import { statements } from '../../bench/inputs/sql.js';
import { findTools } from '../../bench/programs.js';
import { checkCases, drive, race } from '../../bench/race.js';
import { SIZES } from '../../bench/sections/sizes.js';
import { Workshop } from '../../bench/workshop.js';
import { readPage, sectionsOn, whyNotWritable, withFigures } from '../../bench/write-page.js';
import { writeSqlSources } from '../../bench/write-sources.js';
import { makeFolder } from '../support/folders.js';
import { findTool } from '../support/tools.js';

const hasPeers = ['bison', 'flex', 're2c', 'lemon'].map(findTool).every(Boolean);

describe.skipIf(!hasPeers)('agcl and its peers agree', () => {
  const makeWorkshop = () => new Workshop(makeFolder({}).path, findTools().versions, true);

  function expectAgreement(contenders, path, count) {
    expect(race(contenders, path, 1).map(Math.sign)).toEqual(Array(count).fill(1));
    expect(drive(contenders[0], path, 0).result).toMatch(/statements=[1-9]\d* operators=[1-9]/);
  }

  test('on C, real and generated', () => {
    const workshop = makeWorkshop();
    const contenders = workshop.contenders('c');
    checkCases(workshop, 'c', contenders);
    for (const { path } of [...inputsOf(workshop, ['c']), ...inputs(workshop, ['program.i'])]) {
      expectAgreement(contenders, path, 7);
    }
  });

  test('on the Lua example, and a disagreement stops the race', () => {
    const workshop = makeWorkshop();
    const contenders = [workshop.agcl('lua'), ...workshop.peers('lua')];
    checkCases(workshop, 'lua', contenders);
    const [{ path }] = inputsOf(workshop, ['lua']);
    expectAgreement(contenders, path, 4);
    expect(() => race([...contenders, ...workshop.descent('json')], path, 1)).toThrow(/descent: rejected/);
  });

  test('on a small SQL-like language', () => {
    const workshop = makeWorkshop();
    writeSqlSources(workshop.subfolder('small'), SIZES[0]);
    const path = workshop.input('small.sql', () => statements(new Random(1), 20_000, SIZES[0]));
    expectAgreement(workshop.contenders('small'), path, 6);
  });
});

describe('the page', () => {
  const page = readPage();
  const write = (text, section, speed) => {
    const table = { title: 'Speed', note: 'MB/s.', header: ['input', 'agcl'], rows: [['a|$&.json', speed]] };
    return withFigures(text, new Map([[section, { tables: [table] }]]), '- Machine: one\n');
  };

  test("takes a section's new figures in place of its old ones, and keeps the rest", () => {
    const before = write(page, 'sizes', '333');
    const written = write(write(before, 'peers', '111'), 'peers', '222');
    expect(written).toBe(write(before, 'peers', '222'));
    expect(written).toContain('| a\\|$&.json | 222 |');
    expect(written).toContain('| a\\|$&.json | 333 |');
    expect(written).toContain(page.slice(page.indexOf('## Method')));
  });

  test('never mixes the figures of two machines, nor drops those that it has no place for', () => {
    const written = write(page, 'sizes', '333');
    expect(whyNotWritable(written, ['peers'], '- Machine: one\n')).toBeUndefined();
    expect(whyNotWritable(written, ['peers'], '- Machine: two\n')).toMatch(/another machine/);
    expect(whyNotWritable(written, sectionsOn(page), '- Machine: two\n')).toBeUndefined();
    expect(whyNotWritable(written, ['startup'], '- Machine: one\n')).toMatch(/no place for the figures of startup/);
  });
});

test("the chart's bars are in proportion, and a file's name stays text", () => {
  const chart = drawChart([{ input: '<a&b>.json', byName: new Map(Object.entries({ agcl: 400, peer: 100 })) }]);
  const [long, short] = [...chart.matchAll(/<rect x=.* width="(\d+)"/g)].map(([, width]) => Number(width));
  expect(long / short).toBeCloseTo(4, 1);
  expect(chart).toContain('&lt;a&amp;b>.json');
});
