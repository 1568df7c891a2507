import { expect, test } from 'vitest';
import { EXAMPLES } from '../../../src-core/generate/examples/examples';
import { Session, text } from './session';

function geckos() {
  const { fileName, text: network, sites, k } = EXAMPLES.find(({ id }) => id === 'sites');
  const session = new Session(text(fileName, network), { budget: { kind: 'count', amount: k } });
  session.change({ sites: { occurrences: session.add(text(sites.fileName, sites.text)) }, choose: 'sites' });
  return session;
}

test('in the example, the best five of 99 sites keep far more than the richest, and more than greedy choice', async () => {
  const session = geckos();
  const { sites, map } = await session.run('sites');
  const { score, total, solution } = await session.run('answer');
  const [{ richest, greedy }] = (await session.run('comparison', { kind: 'count', budgets: ['5'] })).points;
  expect([sites.sites.length, map.isDegrees, solution.status]).toEqual([99, true, 'optimal']);
  expect((score - richest) / total).toBeGreaterThan(0.25);
  expect(score).toBeGreaterThan(greedy + 1);
});

test('the least cover is the smallest budget that has an answer', async () => {
  const session = geckos();
  session.change({
    species: ['Cape_gecko', 'Dune_gecko', 'Thorn_gecko'].map((name) => ({ name, status: 'keep' })),
  });
  const { length } = await session.run('leastCover', { kind: 'count' });
  const answer = (amount) => session.run('answer', { budget: { kind: 'count', amount } });
  expect((await answer(length)).chosen).toHaveLength(3);
  await expect(answer(length - 1)).rejects.toMatchObject({ fault: { code: 'cover-over-budget' } });
});

test('a baseline above survival is noticed', async () => {
  const session = geckos();
  session.change({ species: [{ name: 'Cape_gecko', survival: '0.2', baseline: '0.6' }] });
  expect(await session.run('siteNotices')).toMatchObject([{ code: 'site-baseline-above-survival' }]);
});
