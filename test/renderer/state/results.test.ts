import { flushSync } from 'svelte';
import { expect, test } from 'vitest';
import { main } from './bridge';
import { count, open, outputOf, settled, sitesFrom, TREE } from './workspace.svelte';

test('answers an opened network unasked, and follows the budget', async () => {
  const { results, change, chosen } = await open();
  expect([chosen(), results.answer.score]).toEqual([['B', 'D'], 13]);
  await change(count(3));
  expect([chosen(), results.answer.solution.status]).toEqual([['B', 'C', 'D'], 'optimal']);
  expect(results.members).toEqual([3, 1, 2]);
});

test('keeps the last set on show during a search, but never as the answer', async () => {
  const { project, results } = await open();
  await project.attempt(count(1));
  flushSync();
  expect([results.job.state, results.answer, results.answerSpec]).toEqual(['running', undefined, undefined]);
  expect(results.displayedSet.chosen).toEqual([1, 3]);
  await settled();
  expect(results.displayedSet.chosen).toEqual([3]);
});

test('shows no set of species as one of sites while they are searched', async () => {
  const { project, results } = await open();
  await project.attempt(sitesFrom('site,species\nN,A\nS,D'));
  expect([results.displayedSet, results.chosenSites]).toEqual([undefined, []]);
});

test('does not solve again for a change that bears on no score', async () => {
  const { change } = await open();
  const solves = () => main.asked.filter((name) => name === 'answer').length;
  const before = solves();
  await change({ selection: ['A'], unit: 'Myr', report: { title: 'Plan' } });
  expect(solves()).toBe(before);
  await change(count(1));
  expect(solves()).toBe(before + 1);
});

test('turns a goal into the least budget', async () => {
  const { results } = await open(TREE, { budget: { kind: 'goal', percent: 90, spend: 'count' } });
  expect(results.answer).toMatchObject({ budget: { kind: 'count', amount: 3 }, goal: { status: 'proved' } });
});

test('a budget below the species to keep gives a fault, and the least budget mends it', async () => {
  const species = ['A', 'B', 'C'].map((name) => ({ name, status: 'keep' }));
  const { results, candidates, change, chosen } = await open(TREE, { species });
  expect([results.job.fault.code, results.displayedSet]).toEqual(['keep-over-budget', undefined]);
  await change({ budget: candidates.leastBudget('count') });
  expect(chosen()).toEqual(['A', 'B', 'C']);
});

test('exact verification strengthens the proof of that answer alone', async () => {
  const { results, change } = await open();
  await results.verification.start();
  expect(results.answer.solution.exact).toBe(true);
  await change(count(1));
  expect(results.answer.solution.exact).toBe(false);
});

test.each([
  ['species', () => ({})],
  ['sites of one species each', () => sitesFrom('site,species\nsA,A\nsB,B\nsC,C\nsD,D')],
])('%s get the verdicts that the tree gives', async (_, study) => {
  const { results } = await open('((A:2,B:2.0001):4,(C:3,D:6):1);', { ...study(), ...count(2) });
  const { rows } = await outputOf(results.replacements);
  expect(rows).toMatchObject([
    { candidate: 3, verdict: 'irreplaceable', added: [2], loss: expect.closeTo(3, 9) },
    { candidate: 1, verdict: 'nearly-tied', added: [0], loss: expect.closeTo(0.0001, 9) },
  ]);
  expect(results.chosenSpecies).toEqual([1, 3]);
});
