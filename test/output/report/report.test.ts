import { read, utils } from '@e965/xlsx';
import fc from 'fast-check';
import { createHash } from 'node:crypto';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { writeReport } from '../../../src-core/output/report/write-report';
import { score } from '../../../src-core/score/score';
import { affordableSets } from '../../../src-core/solve/common/affordable-sets';
import { solve } from '../../../src-core/solve/solve';
import { problems, seeded } from '../../support/random-problems';
import { reportInput, reportText, WORKED } from './study';

const csvRows = async (input) => Papa.parse((await reportText(input, 'csv')).trim(), { header: true }).data;
const workbook = async (input) => read(await writeReport(input, 'xlsx'));

describe('the report of the worked example', () => {
  const input = reportInput(WORKED);

  test('gives the answer first, then its sections in order', async () => {
    const html = await reportText(input, 'html');
    expect([...html.matchAll(/<h[12].*?>(.*?)</g)].map((match) => match[1])).toEqual([
      'Protecting 2 species keeps 77.7% of the diversity',
      'The chosen species',
      'Diversity kept against the budget',
      'Does the measure matter?',
      'Hybrids in the network',
      'Assumptions and edits',
      'Methods',
      'Provenance',
    ]);
    expect(html).toContain('measured as Network-PD; this set keeps 7.000 of 9.000.');
    expect(html).toContain('All are irreplaceable.');
    expect(html).toContain('Proved optimal');
    expect(html).toContain('arXiv:2405.01091');
    expect(html).toContain(createHash('sha256').update(WORKED).digest('hex'));
  });

  test('needs no other file, and holds its figures as vectors', async () => {
    const html = await reportText(input, 'html');
    expect(html).not.toMatch(/<script|<img|<image|<link|src=|href=|url\(/);
    expect(html.match(/<svg/g)).toHaveLength(2);
  });

  test('has the same figures as CSV, JSON and xlsx', async () => {
    const rows = [
      { species: 'C', chosen: 'yes', adds: 4, score_alone: 4, loss_if_excluded: 1.2, replaced_by: 'B' },
      { species: 'A', chosen: 'yes', adds: 3, score_alone: 3, loss_if_excluded: 0.4, replaced_by: 'B' },
      { species: 'B', chosen: 'no', score_alone: 3.4, gain_if_added: 2 },
    ];
    const { Sheets } = await workbook(input);
    expect(utils.sheet_to_json(Sheets.Species)).toMatchObject(rows);
    expect(utils.sheet_to_json(Sheets.Curve).map((row) => row.score)).toEqual([0, 4, 7, 9]);
    const asText = (row) =>
      Object.fromEntries(Object.entries(row).map(([key, value]) => [key, String(value)]));
    expect(await csvRows(input)).toMatchObject(rows.map(asText));
    expect(JSON.parse(await reportText(input, 'json'))).toMatchObject({
      ...{ status: 'optimal', score: 7, exactScore: '7', taxa: ['A', 'C'], totalDiversity: 9 },
      structure: { taxa: 3, reticulations: 1, level: 1 },
      provenance: { version: '1.2.3', command: 'netpd report "my network.nwk" -k 2 --out report.json' },
    });
  });
});

test('the score and each loss in a report are those of exhaustive search', async () => {
  await fc.assert(
    fc.asyncProperty(problems({ species: 6, reticulations: 3 }), async (problem) => {
      const { model, budget } = problem;
      const input = {
        ...reportInput(WORKED, { budget }),
        problem,
        solution: solve(problem),
        timeLimit: Infinity,
      };
      const report = JSON.parse(await reportText(input, 'json'));
      const sets = [...affordableSets(problem)];
      const best = (some) => Math.max(...some.map((set) => score(model, set)));
      expect(report.score).toBeCloseTo(best(sets), 6);
      for (const { name, replacement } of report.species.filter((one) => one.chosen && !one.status)) {
        const others = sets.filter((set) => !set.includes(model.network.species.indexOf(name)));
        expect(replacement.loss).toBeCloseTo(best(sets) - best(others), 6);
      }
      expect(await reportText(input, 'html')).not.toMatch(/NaN|undefined|Infinity|unknown/);
    }),
    seeded(60),
  );
});

test.each(['html', 'json', 'xlsx'])('%s lists every assumption and edit', async (format) => {
  const input = reportInput('((A:-2,(B:1)#H1:1):1,(#H1:1,C:2):2);', {
    completion: { edits: [{ edge: 2, length: '5' }] },
    species: [{ name: 'C', status: 'exclude' }],
  });
  const said = [
    ...input.notices.map(({ message }) => message),
    ...input.changes,
    'Excluded from the choice: C.',
  ];
  expect(said.length).toBeGreaterThanOrEqual(4);
  const text =
    format === 'xlsx'
      ? utils.sheet_to_csv((await workbook(input)).Sheets.Summary)
      : await reportText(input, format);
  const unquoted = (some) => some.replace(/&quot;|\\?"/g, '');
  for (const sentence of said) expect(unquoted(text)).toContain(unquoted(sentence));
});

test('a set that is not proved is called so in each format', async () => {
  const proved = reportInput(WORKED);
  const input = {
    ...proved,
    solution: { ...proved.solution, status: 'bounded', stoppedBy: 'time', upperBound: 7.02 },
  };
  const html = await reportText(input, 'html');
  expect(html).toContain('Within 0.3% of the best possible');
  expect(html).not.toMatch(/Proved optimal|is proved optimal/);
  expect((await csvRows(input))[0].set_proof).toBe('Within 0.3% of the best possible');
  expect(JSON.parse(await reportText(input, 'json'))).toMatchObject({ status: 'bounded', upperBound: 7.02 });
  expect(utils.sheet_to_csv((await workbook(input)).Sheets.Summary)).toContain('but not proved optimal');
});

test('an unfinished curve is tightened by the answer', async () => {
  const loose = (score, budget) => ({
    budget,
    exactBudget: `${budget}`,
    score,
    upperBound: 9,
    status: 'bounded',
  });
  const input = { ...reportInput(WORKED), curve: { points: [0, 3, 5, 6].map(loose) } };
  expect(JSON.parse(await reportText(input, 'json')).curve.points).toMatchObject([
    { score: 0, upperBound: 7 },
    { score: 3, upperBound: 7, status: 'bounded' },
    { score: 7, upperBound: 7, status: 'optimal' },
    { score: 7, upperBound: 9, status: 'bounded' },
  ]);
});

describe('a name stays text', () => {
  const names = ['=1+1', '<b>x</b>', '@SUM(A1)', '-2', 'a"b&c,d', '大熊猫', 'نمر'];
  const text = `(${names.map((name, i) => `'${name}':${9 - i}`).join(',')});`;
  const input = reportInput(text, {
    selection: names.slice(0, 3),
    species: [{ name: names[1], status: 'keep' }],
  });

  test.each(['html', 'svg'])('in %s', async (format) => {
    const written = await reportText(input, format);
    expect(written).not.toContain('<b>');
    for (const name of ['=1+1', '&lt;b&gt;x&lt;/b&gt;', 'a&quot;b&amp;c,d', '大熊猫', 'نمر']) {
      expect(written).toContain(`>${name}<`);
    }
  });

  test('in CSV, behind an apostrophe where a spreadsheet would run it', async () => {
    const written = (await csvRows(input)).map(({ species }) => species);
    expect(written.sort()).toEqual(names.map((name) => name.replace(/^[=@-]/, "'$&")).sort());
  });

  test('in xlsx, where no cell is a formula', async () => {
    const { Sheets } = await workbook(input);
    expect(
      utils
        .sheet_to_json(Sheets.Species)
        .map(({ species }) => species)
        .sort(),
    ).toEqual([...names].sort());
    expect(
      Object.values(Sheets)
        .flatMap(Object.values)
        .filter((cell) => cell.f !== undefined),
    ).toEqual([]);
  });

  test('in JSON', async () => {
    const { species } = JSON.parse(await reportText(input, 'json'));
    expect(species.map(({ name }) => name).sort()).toEqual([...names].sort());
  });
});

test.each([
  ['a budget of 0', WORKED, 0, {}],
  ['a budget beyond all species', WORKED, 50, {}],
  ['lengths that are all 0', '((A:0,B:0):0,C:0);', 1, {}],
  ['lengths beyond the range of doubles', '((A:1e400,B:2e400):1e400,C:1);', 1, { exact: true }],
])('every format can be written for %s', async (_, text, amount, options) => {
  const input = reportInput(text, { budget: { kind: 'count', amount } }, options);
  for (const format of ['html', 'csv', 'json', 'svg', 'xlsx']) {
    const written =
      format === 'xlsx'
        ? utils.sheet_to_csv((await workbook(input)).Sheets.Summary)
        : await reportText(input, format);
    expect(written).toMatch(/\bC\b|Answer/);
    expect(written).not.toMatch(/NaN|undefined|Infinity/);
  }
});
