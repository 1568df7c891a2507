import { expect, test } from 'vitest';
import { leadingShare } from '../../../src-core/analyse/scale';
import { canChangeAnswer } from '../../../src-core/model/warnings';
import { verdictLabel } from '../../../src-core/output/wording/replacements';
import { main } from './bridge';
import { open, settled } from './workspace.svelte';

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
