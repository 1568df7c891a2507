import { read, utils } from '@e965/xlsx';
import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { createModel } from '../../../src-core/model/model';
import { createProblem } from '../../../src-core/model/problem';
import { DEFAULT_VIEW } from '../../../src-core/output/layout/view-options';
import { solve } from '../../../src-core/solve/solve';
import { loadSolver } from '../../../src-core/solve/solvers';
import { Session, text } from '../../api/jobs/session';
import { problems, seeded } from '../../support/random-problems';
import { reportInput, reportText, WORKED } from './study';

const count = (amount) => ({ budget: { kind: 'count', amount } });
const TREE = '((Aus_bus:1,Aus_cus:1):9,(Dus_eus:6,Fus_gus:6):4);';

async function bytesOf(session, format, more = {}) {
  const { solution, budget } = await session.run('answer');
  return session.run('report', { solution, budget, format, version: '1.2.3', view: DEFAULT_VIEW, ...more });
}
const textOf = async (...args) => new TextDecoder().decode(await bytesOf(...args));
const rowsOf = async (...args) =>
  Papa.parse((await textOf(...args)).trim(), { header: true, dynamicTyping: true }).data;
const words = (html) =>
  html.replace(/<(style|svg)[^]*?<\/\1>|<\/?(?:i|bdi|strong)>/g, '').replace(/(?:<[^>]*>|\s)+/g, ' ');
const firstPage = (html) => words(html.split('</header>')[0]);

describe('with Red List categories', () => {
  // The two Aus share a branch of 9, so the list takes both where one would do.
  const session = () =>
    new Session(text('tree.nwk', TREE), {
      ...count(2),
      species: [
        { name: 'Aus_bus', category: 'CR' },
        { name: 'Aus_cus', category: 'CR' },
        { name: 'Dus_eus', category: 'EN' },
      ],
      redList: { table: 'edge2' },
      unit: 'Myr',
    });
  const loss = 2 * 0.97 + 9 * 0.97 ** 2 + 6 * 0.485 + 6 * 0.2425 + 4 * 0.485 * 0.2425;
  const [first, second] = [0.97 + 9 * 0.97 ** 2, 6 * 0.485 + 4 * 0.485 * 0.2425];

  test('the first page leads with the loss averted, and says what was assumed', async () => {
    const html = await textOf(session(), 'html');
    expect((first + second) / loss).toBeCloseTo(0.8409, 4);
    expect(firstPage(html)).toContain('Protecting 2 species averts 84% of the expected loss');
    expect(firstPage(html)).toContain('15.24 Myr is expected to be lost');
    expect(firstPage(html)).toContain('1 species of unknown risk (1 with no category) counts as VU');
    expect(words(html)).toMatch(/list averts [\d.]+% of the expected loss\. This set averts [\d.]+%, with/);
    expect(words(html)).toContain('Every chosen species stays chosen under all four tables');
    expect(html).toContain('<i>Dus eus</i>');
    expect(html).toContain('Top of EDGE2 list');
    expect(html).toContain('doi:10.1371/journal.pbio.3001991');
    expect(html).not.toContain('Mooers');
  });

  test('the data hold the ranking, under the labels as written', async () => {
    const { averted, topOfList, species } = JSON.parse(await textOf(session(), 'json'));
    expect(averted.expectedLoss).toBeCloseTo(loss, 10);
    expect(topOfList).toMatchObject({
      chosen: ['Aus_bus', 'Aus_cus'],
      gain: expect.closeTo(second - 0.97, 10),
    });
    expect(species[0]).toMatchObject({ edge2: expect.closeTo(first, 10), stability: { verdict: 'stable' } });
    expect((await rowsOf(session(), 'csv'))[1]).toMatchObject({
      ...{ species: 'Dus_eus', category: 'EN', baseline: null, extinction: 0.485 },
      ...{ edge2_rank: 3, edge2: expect.closeTo(second, 10), ed: 8 },
    });
  });

  test('the ranking alone has medians and ranges if they were worked out', async () => {
    const study = session();
    expect((await rowsOf(study, 'ranking-csv')).map((row) => row.edge2_rank)).toEqual([1, 1, 3, 4]);
    const sample = await study.run('rankSample', { draws: 20 });
    const { median, least, most } = sample.species[2].edge2;
    expect((await rowsOf(study, 'ranking-csv', { sample }))[2]).toMatchObject({
      ...{ species: 'Dus_eus', runs: 20, edge2_median: expect.closeTo(median, 9) },
      ...{ edge2_least: expect.closeTo(least, 9), edge2_most: expect.closeTo(most, 9) },
    });
  });
});

describe('with sites', () => {
  async function session(hasPlaces = true) {
    const study = new Session(text('tree.nwk', TREE), count(2));
    const list =
      'site,species\n<b>Hill</b>,Aus_bus\n<b>Hill</b>,Aus_cus\nMarsh,Dus_eus\nMarsh,Aus_bus\nBog,Aus_cus\n';
    const places = 'site,longitude,latitude\n<b>Hill</b>,20,-30\nMarsh,25,-31\nBog,28,-25\n';
    const table = hasPlaces ? study.add(text('places.csv', places)) : undefined;
    await study.revise({ sites: { occurrences: study.add(text('list.csv', list)), table } });
    study.change({ choose: 'sites', siteSelection: ['Bog'], ...count(1) });
    return study;
  }

  test('the report has the map, the reach, and what depends on each site', async () => {
    const html = await textOf(await session(), 'html');
    expect(firstPage(html)).toContain('Protecting 1 site keeps 74% of the diversity');
    expect(firstPage(html)).toContain('kept by all the sites together 77.7%');
    expect(words(html)).toContain('Loses 9. Next best: &lt;b&gt;Hill');
    expect(words(html)).toContain('1 Marsh Aus bus, Dus eus');
    expect(words(html)).toContain('This list of 1 site keeps 37% of the diversity');
    expect(html.match(/<svg/g)).toHaveLength(3);
    expect(html).not.toMatch(/<b>|<image|NaN|undefined/);
  });

  test('every data format has the same chosen site', async () => {
    const study = await session();
    const row = {
      site: 'Marsh',
      adds: 20,
      only_here: 'Aus_bus; Dus_eus',
      loss_if_excluded: 9,
      replaced_by: '<b>Hill</b>',
    };
    expect(await rowsOf(study, 'csv')).toMatchObject([{ ...row, longitude: 25 }]);
    expect(JSON.parse(await textOf(study, 'geojson')).features).toMatchObject([
      { properties: row, geometry: { coordinates: [25, -31] } },
    ]);
    expect(utils.sheet_to_json(read(await bytesOf(study, 'xlsx')).Sheets['Chosen sites'])).toMatchObject([
      row,
    ]);
    const json = JSON.parse(await textOf(study, 'json'));
    expect(json).toMatchObject({ sites: ['Marsh'], taxa: ['Aus_bus', 'Dus_eus'], reachableDiversity: 21 });
    expect(json.provenance.files.map(({ name }) => name)).toEqual(['tree.nwk', 'list.csv', 'places.csv']);
    expect((await rowsOf(study, 'species-csv')).map((one) => one.protected)).toEqual([
      'yes',
      'yes',
      'no',
      'no',
    ]);
  });

  test('without coordinates the network takes the place of the map', async () => {
    const study = await session(false);
    expect((await textOf(study, 'html')).match(/<svg/g)).toHaveLength(2);
    await expect(textOf(study, 'map-svg')).rejects.toMatchObject({ fault: { code: 'no-map' } });
    study.change({ choose: 'species' });
    await expect(textOf(study, 'geojson')).rejects.toMatchObject({ fault: { code: 'no-sites' } });
  });
});

test('placeholders are said beside the proof, until lengths are estimated', async () => {
  const completion = { missingLengths: 'one', outgroup: ['D'] };
  const session = new Session(text('raw.nwk', '(((A,B):0.2,C):0.2,D:1.1);'), { ...count(1), completion });
  const { message } = await session.run('lengthRules');
  const before = firstPage(await textOf(session, 'html'));
  expect(before).toMatch(/Proved optimal.*placeholders/);
  expect(before).toContain(message);

  const files = session.add(text('d.csv', ',A,B,C,D\nA,0,2,4,6\nB,2,0,4,6\nC,4,4,0,6\nD,6,6,6,0\n'));
  session.change({ completion: (await session.run('calibrate', { files })).completion });
  const after = await textOf(session, 'html');
  expect(firstPage(after)).toMatch(/Lengths\. Estimated from the distances in/);
  expect(after).not.toMatch(/placeholders|three rules/);
  expect(after).toMatch(/The fit explains (?:100|99\.9)%[^]*doi:10\.1093\/sysbio\/syy033/);
});

test('the table of measures shows where another measure would choose otherwise', async () => {
  // Under all-paths PD, B keeps both its parents' branches: 6, against the 4 of C.
  const input = reportInput(WORKED, count(1));
  expect(words(await reportText(input, 'html'))).toMatch(/All-paths PD [^.]*\. 4\.000 6\.000 34%/);
  const { measures } = JSON.parse(await reportText(input, 'json'));
  expect(measures.find(({ measure }) => measure === 'all-paths').best.chosen).toEqual(['B']);
  expect(await reportText(reportInput(TREE), 'html')).not.toContain('Does the measure matter?');
});

test.each([
  ['max-tree', 7],
  ['average-tree', 7],
])('a report can be made under %s PD', async (measure, score) => {
  const plain = reportInput(WORKED);
  const problem = createProblem(createModel(plain.problem.model.given, [], measure), plain.problem.budget);
  await loadSolver(problem.model);
  const input = { ...plain, problem, solution: solve(problem) };
  const html = await reportText(input, 'html');
  expect(firstPage(html)).toContain(`measured as ${measure} PD`);
  expect(html).not.toMatch(/NaN|undefined|Not examined/);
  expect(JSON.parse(await reportText(input, 'json'))).toMatchObject({
    score,
    provenance: { settings: { measure } },
  });
  for (const format of ['csv', 'svg', 'xlsx']) expect(await reportText(input, format)).not.toBe('');
});

test("the user's words stay text, and a long note leaves the first page", async () => {
  const report = { title: '<b>Plan</b>', author: '=A & B', note: 'One.\n<script>two</script>' };
  const html = await reportText(reportInput(WORKED, { report }), 'html');
  expect(html).not.toMatch(/<b>|<script/);
  expect(firstPage(html)).toMatch(
    /&lt;b&gt;Plan&lt;\/b&gt; =A &amp; B Protecting 2.*One\. &lt;script&gt;two/,
  );
  const note = `${'Many words. '.repeat(400)}The end.`;
  const long = (appendices) => reportText(reportInput(WORKED, { report: { note, appendices } }), 'html');
  expect(firstPage(await long(false))).not.toContain('Many words');
  expect(await long(false)).toMatch(/From the author.*\n.*Many words[^]*The note goes on/);
  expect(await long(true)).toContain('The end.');
});

test('the table of measures never doubts what the answer has proved', async () => {
  let unproved = 0;
  for (const problem of fc.sample(problems({ species: 12, reticulations: 6 }), seeded(12))) {
    const { model, budget } = problem;
    const input = { ...reportInput(WORKED, { budget }), problem, solution: solve(problem), timeLimit: 0 };
    const { measures = [] } = JSON.parse(await reportText(input, 'json'));
    for (const row of measures.filter(({ measure }) => measure === model.measure))
      expect(row).toMatchObject({ best: { status: 'optimal' }, shortfall: { most: 0 } });
    unproved += measures.filter(({ best }) => best?.status === 'bounded').length;
  }
  expect(unproved).toBeGreaterThan(0);
});
