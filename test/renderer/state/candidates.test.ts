import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { main } from './bridge';
import { count, money, open, settled, sitesFrom, TREE } from './workspace.svelte';

const SITES = 'site,species\nNorth,A\nNorth,B\nSouth,C\nEast,D\nEast,B';
const fault = (name) => readFileSync(`test/faults/other/${name}`, 'utf8');

test('an extinct species is no part of the median that the window fills in', async () => {
  const { project, species, results, change, chosen } = await open(fault('median.nwk'));
  const { sourceId: id, name } = main.add('median.csv', fault('median.csv'));
  await project.revise({ table: { id, name } });
  await change({ ...money('100'), missingCosts: 'median' });
  expect([species.traits(0).cost, species.originOf(0, 'cost')]).toEqual(['100', 'missing-costs']);
  expect(species.leastBudget('money')).toEqual({ kind: 'money', amount: '100' });
  expect([chosen(), results.answer.price]).toEqual([['A'], '100']);
  expect(project.assumptions.find(({ code }) => code === 'missing-costs').message).toContain(
    'the median, 100',
  );
});

test('a first budget in money does not count a missing cost as 1 beside costs in thousands', async () => {
  const rows = [
    { name: 'A', cost: '8000' },
    { name: 'B', cost: '12000' },
  ];
  const { species, change } = await open(TREE, { species: rows });
  const priceOfThree = () => species.budgetFor('money', [0, 1, 2]).amount;
  expect(priceOfThree()).toBe('30000');
  await change({ missingCosts: '500' });
  expect(priceOfThree()).toBe('20500');
});

test('says where each value of a species came from', async () => {
  const rows = [
    { name: 'A', category: 'EN' },
    { name: 'B', category: 'EN', baseline: '0.2' },
  ];
  const { species, change } = await open(TREE, { species: rows, redList: { table: 'edge2' } });
  const baseline = (one) => [species.traits(one).baseline, species.originOf(one, 'baseline')];
  expect([0, 1].map(baseline)).toEqual([
    ['0.515', 'red-list'],
    ['0.2', 'given'],
  ]);
  await change({ redList: undefined });
  expect(baseline(0)).toEqual(['0', 'default']);
});

test('money waits for a choice about missing costs', async () => {
  const rows = [
    { name: 'A', cost: '2' },
    { name: 'C', cost: '3' },
  ];
  const { project, species, results, change, chosen } = await open(TREE, { species: rows, ...money('4') });
  expect([project.needsCosts, project.costGap.names, results.job.state]).toEqual([true, ['B', 'D'], 'idle']);
  expect([0, 1].map((one) => species.lacksCost(one))).toEqual([false, true]);
  await change({ missingCosts: 'exclude' });
  expect(chosen()).toEqual(['A']);
});

test('a species whose last value is cleared has no row left', async () => {
  const { project, species, chosen } = await open();
  species.edit([3], { status: 'exclude' });
  await settled();
  expect(chosen()).toEqual(['B', 'C']);
  species.edit([3], { status: undefined });
  await settled();
  expect(project.rows).toEqual([]);
});

test('species and sites each have their own selection, which keeps the names that it cannot find', async () => {
  const workspace = await open(TREE, { ...sitesFrom(SITES), selection: ['C', 'Gone'] });
  const { project, species, sites, change } = workspace;
  workspace.candidates.toggleMine([sites.find('South')]);
  await change({ choose: 'species' });
  workspace.candidates.addMine([0]);
  await settled();
  expect(project.study).toMatchObject({ selection: ['C', 'A', 'Gone'], siteSelection: ['South'] });
  expect([species.mine, species.mineElsewhere]).toEqual([[2, 0], ['Gone']]);
});

test('finds the species of sites, and the sites of species', async () => {
  const { sites, results, chosen } = await open(TREE, { ...sitesFrom(SITES), ...count(1) });
  expect([chosen(), results.chosenSpecies]).toEqual([['East'], [1, 3]]);
  expect(sites.speciesOf([sites.find('North'), sites.find('South')])).toEqual([0, 1, 2]);
  expect(sites.namesOf(sites.holding([1])).sort()).toEqual(['East', 'North']);
});

test('what is typed of a site changes the answer, and goes when it says what the files do', async () => {
  const { project, sites, chosen } = await open(TREE, { ...sitesFrom(SITES), ...count(1) });
  const south = sites.find('South');
  sites.edit([south], { status: 'keep', cost: '7' });
  await settled();
  expect([chosen(), sites.leastBudget('money').amount]).toEqual([['South'], '7']);
  sites.edit([south], { status: 'free', cost: undefined });
  await settled();
  expect([chosen(), project.study.sites.edits]).toEqual([['East'], []]);
});

test('pasted names are found for either kind, and a site across case and leading zeros', async () => {
  const { species, sites } = await open(TREE, sitesFrom('site,species\n7,A\n"North, upper",B\nEast,C\n'));
  const found = await sites.match('007; east\nNorth, upper\nWest');
  expect(sites.namesOf(found.matched)).toEqual(['7', 'East', 'North, upper']);
  expect(found.unmatched).toEqual([{ name: 'West', suggestions: [] }]);
  expect(await species.match('C, Z')).toMatchObject({ matched: [2], unmatched: [{ name: 'Z' }] });
});

test('when the sites are removed, the budget becomes one for species, in the same step of undo', async () => {
  const { project } = await open(TREE, { ...sitesFrom(SITES), budget: { kind: 'money', amount: '3' } });
  await project.revise({ sites: null });
  expect([project.noun, project.budget]).toEqual(['species', { kind: 'count', amount: 2 }]);
  await project.step(-1);
  expect([project.noun, project.budget]).toEqual(['site', { kind: 'money', amount: '3' }]);
});
