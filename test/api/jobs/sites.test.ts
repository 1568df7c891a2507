import { expect, test } from 'vitest';
import { EXAMPLES } from '../../../src-core/generate/examples/examples';
import { Session, text } from './session';

function geckos() {
  const { fileName, text: network, sites, k, rangeTarget } = EXAMPLES.find(({ id }) => id === 'sites');
  const session = new Session(text(fileName, network), { budget: { kind: 'count', amount: k } });
  session.change({
    sites: { occurrences: session.add(text(sites.fileName, sites.text)), rangeTarget },
    choose: 'sites',
  });
  return session;
}

test('in the example, the best sites add far more to the reserves than the richest do', async () => {
  const session = geckos();
  const { sites, map } = await session.run('sites');
  const { score, total, solution, reserves } = await session.run('answer');
  const [{ richest }] = (await session.run('comparison', { kind: 'count', budgets: ['12'] })).points;
  expect([sites.sites.length, map.isDegrees, solution.status]).toEqual([99, true, 'optimal']);
  expect([reserves.sites.length, reserves.missed.length]).toEqual([8, 10]);
  expect((score - richest) / total).toBeGreaterThan(0.25);
});

test('the least cover is the smallest budget that has an answer', async () => {
  const session = geckos();
  session.change({
    species: ['Cape_gecko', 'Dune_gecko', 'Thorn_gecko'].map((name) => ({ name, status: 'keep' })),
  });
  const { length } = await session.run('leastCover', { kind: 'count' });
  const answer = (amount) => session.run('answer', { budget: { kind: 'count', amount } });
  expect((await answer(length)).chosen).toHaveLength(length);
  await expect(answer(length - 1)).rejects.toMatchObject({ fault: { code: 'cover-over-budget' } });
});

test('a baseline above survival is noticed', async () => {
  const session = geckos();
  session.change({ species: [{ name: 'Cape_gecko', survival: '0.2', baseline: '0.6' }] });
  expect(await session.run('siteNotices')).toMatchObject([{ code: 'site-baseline-above-survival' }]);
});
