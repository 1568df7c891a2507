import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { codesOf, json, netpd, pathOf, refusal, write } from './support';

const TREE = '((Aus_bus_V1:1,Aus_cus_V2:1):2,(Dus_eus_V3:2,Dus_fus_V4:2):1);';
const tree = write('tree.nwk', `(${TREE.slice(0, -1)}:4,Out_group:7);`);
const table = write(
  'red.csv',
  'species,RL_2003,RL_2014\nAus bus,LC,CR\nAus cus,LC,EN\nDus eus,CR,LC\nXus yus,VU,VU\n',
);
const matched = ['--species', table, '--match', 'binomial'];
const study = [tree, '--drop', 'Out_group', ...matched, '--red-list', 'edge2'];
const [CR, EN, VU, LC] = [0.97, 0.485, 0.2425, 0.060625];
const LOSS = CR + EN + 2 * CR * EN + 2 * LC + 2 * VU + LC * VU;

test('where no loss is expected, the curve averts none', async () => {
  const pair = write('pair.nwk', '(A:1,B:1);');
  const safe = write('safe.csv', 'species,category,baseline\nA,LC,1\nB,LC,1\n');
  const { out, err } = await netpd('curve', pair, '--species', safe, '--red-list', 'edge2');
  expect(out, err).toMatch(/^ *0 +0(\.0+)?% +2 /m);
});

describe('names and scope', () => {
  const names = write('names.csv', 'Common,Tip\nFirst,Aus_bus_V1\nSecond,Aus_cus_V2\n');
  const converted = async (...flags) => (await json('convert', tree, ...flags)).content.trim();

  test('leaving out prunes, and excluding does not', async () => {
    expect(await converted('--drop', 'Out_group')).toBe(TREE);
    expect(await json('solve', tree, '-k', 1, '--drop', 'Out_group')).toMatchObject({
      score: 3,
      totalDiversity: 9,
    });
    expect(await json('solve', tree, '-k', 1, '--exclude', 'Out_group')).toMatchObject({
      score: 7,
      totalDiversity: 20,
    });
  });

  test('a flag that names a tip which is left out says so', async () => {
    const dropped = [tree, '--drop', 'Out_group'];
    const leftOut = /Out_group. is in the network, but left out of the study/;
    expect(await refusal('solve', ...dropped, '-k', 1, '--keep', 'Out_group')).toMatch(leftOut);
    expect(await refusal('score', ...dropped, '--taxa', 'Out_group')).toMatch(leftOut);
    expect(await refusal('score', ...dropped, '--taxa', 'Nobody')).toMatch(/No single species/);
  });

  test('a table renames tips, and flags may use either name or the binomial', async () => {
    expect(await converted('--names', names, '--clade', 'First,Aus_cus_V2')).toBe('(First:1,Second:1);');
    expect((await json('score', tree, '--match', 'binomial', '--taxa', 'Aus bus')).taxa).toEqual([
      'Aus_bus_V1',
    ]);
  });

  test('only the listed species are studied, from a table or a plain list', async () => {
    const list = write('list.txt', 'Aus bus\nDus eus\n');
    const speciesOf = async (...flags) =>
      (await json('inspect', tree, '--only-listed', ...flags)).networks[0].species;
    expect(await speciesOf(...matched)).toEqual(['Aus_bus_V1', 'Aus_cus_V2', 'Dus_eus_V3']);
    expect(await speciesOf('--species', list, '--match', 'binomial')).toEqual(['Aus_bus_V1', 'Dus_eus_V3']);
  });

  test('several tips of one species are shared, or cut to one, only when asked', async () => {
    const twice = write('twice.nwk', '((Aus_bus_V1:1,Aus_bus_V22:1):1,Dus_eus:2);');
    const ranked = (...flags) => json('rank', twice, ...matched, ...flags);
    const categories = ({ species }) => species.map(({ category }) => category).sort();
    expect(codesOf(await ranked())).toContain('ambiguous-names');
    expect(categories(await ranked('--several-tips', 'all'))).toEqual(['CR', 'CR', 'LC']);
    expect(categories(await ranked('--several-tips', 'one'))).toEqual(['CR', 'LC']);
  });

  test('inspect applies the scope to every network, and lists one that lacks the outgroup as broken', async () => {
    const two = write('two.nwk', `${TREE}\n${readFileSync(tree, 'utf8')}`);
    const taxa = async (...flags) => (await json('inspect', two, ...flags)).networks.map((one) => one.taxa);
    expect(await taxa('--drop', 'Aus_bus_V1')).toEqual([3, 4]);
    expect(await taxa('--outgroup', 'Out_group')).toEqual([undefined, 5]);
  });
});

describe('the Red List', () => {
  test('rank gives the scores of their definitions, highest first', async () => {
    const { expectedLoss, species } = await json('rank', ...study);
    expect(expectedLoss).toBeCloseTo(LOSS, 12);
    expect(species[0]).toEqual({
      name: 'Aus_bus_V1',
      category: 'CR',
      extinction: CR,
      ed: 2,
      ed2: expect.closeTo(1 + 2 * EN, 12),
      edge2: expect.closeTo(CR * (1 + 2 * EN), 12),
      edge1: expect.closeTo(Math.log(3) + 4 * Math.LN2, 12),
      rank: 1,
    });
    expect(species[2]).toMatchObject({ name: 'Dus_fus_V4', category: null, extinction: VU, edge1: null });
  });

  test('the column, the table and the category of the unassessed can be chosen', async () => {
    const flags = ['--column', 'red-list=RL_2003', '--red-list', 'iucn100', '--unassessed', 'en'];
    const { species } = await json('rank', ...study, ...flags);
    expect(species.map(({ extinction }) => extinction)).toEqual([0.999, 0.667, 0.0001, 0.0001]);
  });

  test('the answer leads with the loss averted, and ends with what was assumed', async () => {
    const lines = (await netpd('solve', ...study, '-k', 1)).out.trim().split('\n');
    const share = (CR * (1 + 2 * EN)) / LOSS;
    expect(lines[0]).toContain(`1 species averts ${(100 * share).toFixed(1)}% of the expected loss`);
    expect(lines.at(-1)).toMatch(/^Assumption: .*EDGE2 table.*counts as VU/);
    expect(await json('solve', ...study, '-k', 1, '--all-tables')).toMatchObject({
      avertedShare: expect.closeTo(share, 12),
      topOfList: { taxa: ['Aus_bus_V1'], gain: 0 },
      allTables: [{ name: 'Aus_bus_V1', verdict: 'stable' }],
    });
  });

  test('without --red-list, categories change no answer', async () => {
    const both = write('both.csv', 'species,cost,IUCN\nOut_group,1,CR\nAus_bus_V1,1,LC\n');
    expect(await json('solve', tree, '--species', both, '-k', 1)).toMatchObject({ score: 7 });
  });

  test('medians are over every tree, and draws follow the seed', async () => {
    const sample = write('sample.nwk', [1, 5, 3].map((length) => `(A:${length},B:1);`).join('\n'));
    expect((await json('rank', sample, '--all-networks')).species[0]).toMatchObject({
      name: 'A',
      ed: 3,
      runs: 3,
      ranges: { ed: [1, 5] },
    });
    const drawn = async (seed) => (await json('rank', ...study, '--draws', 9, '--seed', seed)).species;
    expect(await drawn(4)).toEqual(await drawn(4));
    expect(await drawn(4)).not.toEqual(await drawn(5));
  });

  test('the ranking is CSV on standard output or in a file', async () => {
    const { out, err } = await netpd('rank', ...study, '--csv');
    expect(out).toMatch(/^rank,species,category,extinction,ed,ed2,edge2,edge1\n1,Aus_bus_V1,CR,0.97,2,/);
    expect(err).toContain('counts as VU');
    await json('rank', ...study, '--out', pathOf('ranking.csv'));
    expect(readFileSync(pathOf('ranking.csv'), 'utf8').trim().split('\r\n')).toEqual(out.trim().split('\n'));
  });
});

test.each([
  [['solve', '-k', 1, '--red-list', 'edge2'], '--species'],
  [['solve', '-k', 1, ...matched], 'add --red-list edge2'],
  [['solve', '-k', 1, ...matched, '--column', 'red-list=RL_2003'], '--red-list edge2'],
  [['solve', '-k', 1, '--species', table, '--red-list', 'edge2'], '--match binomial'],
  [
    ['solve', '-k', 1, '--species', write('costs.csv', 'species,cost\nOut_group,1\n'), '--red-list', 'edge2'],
    'No column holds Red List',
  ],
  [['solve', '-k', 1, '--unassessed', 'LC'], '--red-list'],
  [['solve', '-k', 1, '--only-listed'], '--species or --sites'],
  [['solve', '-k', 1, '--drop', 'Out_grup'], 'Out_group'],
  [['solve', '-k', 1, '--drop', 'Out_group', '--keep', 'Out_group'], 'unknown-species'],
  [['rank', '--draws', 5], '--red-list'],
  [['rank', '--seed', 5], '--draws'],
  [['rank', '--out', pathOf('ranking.xlsx')], '.csv'],
  [['rank', ...matched, '--out', table], 'would-overwrite-input'],
  [['convert', ...matched], '--only-listed'],
])('refuses with a remedy, case %#', async ([command, ...flags], words) => {
  expect(await refusal(command, tree, ...flags)).toContain(words);
});
