import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { hasShared, SHARED } from '../support/shared';
import { json, write } from './support';

// Public data, unedited, against the values of other tools.

const rowsOf = (path) =>
  hasShared
    ? Papa.parse(readFileSync(join(SHARED, path), 'utf8').trim(), { header: true, delimiter: '\t' }).data
    : [];

/** Words with a slash are paths in `practice`. */
const run = (line) =>
  json(...line.split(' ').map((word) => (word.includes('/') ? join(SHARED, 'practice', word) : word)));

function expectClose(found, wanted, tolerance = 1e-9) {
  expect(Math.abs(found - Number(wanted)), `${found} against ${wanted}`).toBeLessThanOrEqual(
    tolerance * Number(wanted),
  );
}

const REFERENCE = rowsOf('practice/reference.tsv');
const referenceOf = (name, quantity, setting) =>
  REFERENCE.find((row) => row.case === name && row.quantity === quantity && row.setting.endsWith(setting))
    .value;

describe.skipIf(!hasShared)('the practice data', () => {
  test.each([
    ['monotremes', 'tree.nwk', 'redlist.csv'],
    ['cycads', 'tree.nwk', 'redlist.csv'],
    ['edge2-mammals', 'artiodactyla.nwk', 'artiodactyla-published.csv'],
  ])('rank agrees for every species of %s', async (name, tree, table) => {
    const ranked = (chances) => run(`rank ${name}/${tree} --species ${name}/${table} --red-list ${chances}`);
    const [edge2, iucn500] = [await ranked('edge2'), await ranked('iucn500')];
    expectClose(edge2.expectedLoss, referenceOf(name, 'expected PD loss', 'EDGE2'));
    const [own, other] = [edge2, iucn500].map(
      ({ species }) => new Map(species.map((one) => [one.name, one])),
    );
    const rows = rowsOf(`practice/${name}/reference-species.tsv`);
    expect(rows).toHaveLength(own.size);
    for (const row of rows) {
      expectClose(own.get(row.species).ed, row.fair_proportion);
      expectClose(own.get(row.species).ed2, row.ED2);
      expectClose(other.get(row.species).edge2, row.HEDGE_IUCN500);
    }
  });

  test.each([
    ['phylocom', 'phylocom/phylo --sites phylocom/sample'],
    ['phylocom', 'phylocom/tree.nwk --sites phylocom/sites-wide.csv'],
    ['phylocom', 'phylocom/tree.nwk --sites phylocom/areas-pda.nex'],
    [
      'queensland-frogs',
      'queensland-frogs/aust_hylids_apr09.nex --sites queensland-frogs/modelled_hylids_sep08_NEQLD.csv --grid 0.1 --names queensland-frogs/translate_hylid_names_aug08.csv',
    ],
    ['california-mosses', 'california-mosses/tree.nwk --sites california-mosses/sites-long.csv'],
  ])('the best three sites of %s, case %#', async (name, study) => {
    const { score, status, reachableDiversity } = await run(`solve ${study} -k 3 --time-limit none`);
    expect(status).toBe('optimal');
    expectClose(score, referenceOf(name, 'best PD of sites', 'k=3'));
    expectClose(reachableDiversity, referenceOf(name, 'PD of all sites together', ''));
  });

  test("Biodiverse's records, gridded, agree with its matrix", async () => {
    const solved = (flags) =>
      run(`solve biodiverse-example/Example_tree.nex -k 3 --sites biodiverse-example/${flags}`);
    const gridded = await solved(
      'Example_site_data.csv --grid 25000 --names biodiverse-example/Example_tree_remap.txt',
    );
    expectClose(gridded.score, (await solved('Example_site_data_matrix_form.csv')).score);
  });

  test("Marxan's files bring their locks and costs", async () => {
    const spec = Papa.parse(
      readFileSync(join(SHARED, 'practice/marxan-prioritizr/spec.dat'), 'utf8').trim(),
      { header: true },
    );
    const tree = write('features.nwk', `(${spec.data.map(({ name }) => `${name}:2`)});`);
    const { sites } = await json(
      'sites',
      tree,
      '--sites',
      join(SHARED, 'practice/marxan-prioritizr/input.dat'),
    );
    expect(sites.find(({ name }) => name === '30')).toMatchObject({ cost: 7527.2748438, status: 'exclude' });
  });

  test.each(rowsOf('bench/sites/cases.tsv').slice(0, 3))(
    'simulated sites on a network, $spend $budget',
    async (row) => {
      const files = ['.nwk', '.sites.csv.gz', '.costs.csv'].map(
        (ending) => `../bench/sites/${row.case}${ending}`,
      );
      const budget = `${row.spend === 'count' ? '-k' : '--budget'} ${row.budget}`;
      const { score } = await run(
        `solve ${files[0]} --sites ${files[1]} --site-table ${files[2]} ${budget} --time-limit none`,
      );
      expectClose(score, row.score, 1e-7);
    },
  );

  test.each(['max-tree', 'average-tree'])('Xiphophorus under %s', async (measure) => {
    const file = '../networks/phylonetworks/xiphophorus-calibrated-h0-h1-h3.tre --network 3';
    const { score } = await run(`solve ${file} -k 5 --measure ${measure} --time-limit none`);
    expectClose(score, referenceOf('xiphophorus-network', `best ${measure}`, 'k=5'));
  });

  test('Polemonium gives the published fit, and its gene trees that of their mean distances', async () => {
    const raw =
      'polemonium/polemonium_network_fromSNaQ.phy --names polemonium/tip_to_morph.csv --outgroup micranthum';
    const fitted = async (data) => (await run(`convert ${raw} --calibrate polemonium/${data}`)).calibration;
    const published = await fitted('polemonium_geneticpairwisedistances.csv');
    expectClose(published.sumOfSquares, 1.84702e-4, 1e-5);
    expectClose(published.rootAge, 0.018177, 1e-4);
    expectClose((await fitted('gene-trees')).rootAge, (await fitted('averagedist_sample.csv')).rootAge, 1e-4);
  });
});
