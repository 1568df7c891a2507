import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { main } from './bridge';
import { leadingShare } from '../../../src-core/analyse/scale';
import { canChangeAnswer } from '../../../src-core/model/warnings';
import { verdictLabel } from '../../../src-core/output/wording/replacements';
import { messages } from '../../../src-renderer/state/messages.svelte';
import { money, open, settled, sitesFrom, TREE } from './workspace.svelte';

const STAR = '(A:50,B:30,C:10,D:10);';
const species = ['A', 'B', 'C', 'D'].map((name) => ({ name, baseline: '0.8' }));

async function addTable(project, csv) {
  const { sourceId: id, name } = main.add('table.csv', csv);
  expect(await project.revise({ table: { id, name } })).toBe(true);
  await settled();
}

test.each([
  ['loss', 3],
  ['diversity', 1],
  [undefined, 1],
])('the headline is in the measure of a goal of %s', async (of, least) => {
  const { results } = await open(STAR, {
    species,
    budget: { kind: 'goal', percent: 90, of, spend: 'count' },
  });
  expect(results.answer.budget.amount).toBe(least);
  expect(leadingShare(results.answer, results.answer.score)).toBeCloseTo(0.9, 9);
});

test('a study records the hash of each table that it is given', async () => {
  const { project } = await open();
  await addTable(project, 'species,cost\nA,2\n');
  const names = { table: [{ tip: 'B', name: 'Bus bus' }] };
  await project.revise({ names, namesSource: main.add('names.csv', 'B,Bus bus').sourceId });
  const hash = (text) => createHash('sha256').update(text).digest('hex');
  expect(project.study.tables[0].file).toEqual({ name: 'table.csv', sha256: hash('species,cost\nA,2\n') });
  expect(project.completion.names.tableFile).toEqual({ name: 'names.csv', sha256: hash('B,Bus bus') });
});

const COSTS = 'species,cost\nA,1000\nB,2000\nC,3000\nD,6000\n';

test('a budget in money follows imported costs, says so, and is undone with them', async () => {
  const { project, results } = await open(TREE, money('2'));
  await addTable(project, COSTS);
  expect(project.budget).toEqual({ kind: 'money', amount: '6000' });
  expect(results.answer.chosen.length).toBeGreaterThan(0);
  expect(messages.list.map(({ text }) => text).join()).toContain('from 2 to 6,000');
  await project.step(-1);
  expect([project.budget.amount, project.study.tables]).toEqual(['2', undefined]);
});

test.each([
  ['was typed with the costs in mind', '5000', COSTS],
  ['is in the unit of the costs', '3', 'species,cost\nA,1\nB,2\nC,3\nD,6\n'],
])('a budget stays if it %s', async (_, amount, costs) => {
  const { project } = await open(TREE, money(amount));
  await addTable(project, costs);
  expect(project.budget.amount).toBe(amount);
});

test('a budget for sites follows their costs', async () => {
  const { project, change } = await open(TREE, { ...sitesFrom('site,species\nN,A\nS,D'), ...money('1') });
  const { sourceId: id, name } = main.add('costs.csv', 'site,cost\nN,4000\nS,8000\n');
  await change({ sites: { ...project.study.sites, table: { id, name } } });
  expect(project.budget.amount).toBe('6000');
});

test('the label of a site holds no second percentage', () => {
  const scale = { total: 100, unprotected: 0 };
  const losing = (loss) => ({
    verdict: 'irreplaceable',
    status: 'proved',
    loss,
    lossAtLeast: loss,
    lossAtMost: loss,
  });
  expect([5, 0.4].map((loss) => verdictLabel(losing(loss), 'site', scale))).toEqual([
    'Irreplaceable',
    'Replaceable',
  ]);
});

test('only the notes that can change the answer are warnings', async () => {
  const { project } = await open('((A:1,B:2):4,(C:3,D:6):1):2;');
  await addTable(project, 'species,cost,colour\nA,1,red\nB,2,red\nC,1,red\nD,3,red\nZander,3,red\n');
  const codes = project.notes.map(({ code }) => code);
  expect(codes).toContain('stem');
  expect(project.notes.filter(canChangeAnswer).map(({ code }) => code)).toEqual(['unmatched-names']);
});
