import { expect, test } from 'vitest';
import { Session, text } from './session';

// The network's own lengths favour A, and the genes C. They disagree on the rate, which the outgroup shows.
const NETWORK = '(((A:9,B:1):1,(C:1,D:1):1):1,Out:1);';
const gene = (ab, cd, root) =>
  `(((A:${ab},B:${ab}):${4 - ab},(C:${cd},D:${cd}):${4 - cd}):${root - 4},Out:${root});`;

async function calibrated(source, genes, study = {}) {
  const session = new Session(text('n', source), study);
  const { completion } = await session.run('calibrate', { files: session.add(text('g', genes)) });
  session.change({ completion });
  return session;
}

const doubts = async (session) => (await session.run('read')).notices.map(({ code }) => code);

test('leaving out the outgroup, before or after the fit, keeps the other lengths', async () => {
  const scope = { drop: ['Out'] };
  const after = await calibrated(NETWORK, gene(1, 3, 10));
  expect((await after.run('answer')).total).toBeCloseTo(28, 9);
  after.complete({ scope });
  const before = await calibrated(NETWORK, gene(1, 3, 10), { completion: { scope } });
  for (const session of [after, before]) expect((await session.run('answer')).total).toBeCloseTo(12, 9);
});

test('a species with no data can be left out, and cannot come back under the same fit', async () => {
  const source = NETWORK.replace('B:1', 'B:1,New:1');
  await expect(calibrated(source, gene(1, 3, 10))).rejects.toMatchObject({ fault: { code: 'no-distance' } });
  const session = await calibrated(source, gene(1, 3, 10), { completion: { scope: { drop: ['New'] } } });
  expect(await doubts(session)).toContain('calibrated');
  session.complete({ scope: undefined });
  expect(await doubts(session)).toContain('stale-calibration');
});

test('genes are resampled as they were fitted, with an outgroup that the study leaves out', async () => {
  // By the outgroup's rate C and D part first. With only the others to go by, the second gene would outweigh that.
  const genes = [gene(1, 3, 5), gene(3.9, 0.1, 20)].join('\n');
  const completion = { outgroup: ['Out'], scope: { drop: ['Out'] } };
  const session = await calibrated(NETWORK, genes, { completion, budget: { kind: 'count', amount: 3 } });
  expect(await session.chosen()).toEqual(expect.arrayContaining(['C', 'D']));
  const { chosen } = await session.run('answer');
  const { currentOptimal } = await session.run('resample', { chosen, replicates: 40 });
  // It stays optimal unless the second gene is drawn twice.
  expect(currentOptimal).toBeGreaterThan(22);
  expect(currentOptimal).toBeLessThan(40);
});

test('the other networks of a sample are fitted to the same genes', async () => {
  const session = await calibrated(`${NETWORK}\n(((B:9,A:1):1,(D:1,C:1):1):1,Out:1);`, gene(1, 3, 10));
  const { networks } = await session.run('allNetworks', {
    current: [],
    budget: { kind: 'count', amount: 5 },
  });
  expect(networks.map(({ score }) => score)).toEqual([expect.closeTo(28, 9), expect.closeTo(28, 9)]);
});
