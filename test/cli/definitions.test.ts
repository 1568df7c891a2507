import { expect, test } from 'vitest';
import { MEASURES, fairProportion, subsets, sum } from './definitions/oracle';
import { randomStudy } from './definitions/random-study';
import { json, refusal } from './support';

const near = (value) => expect.closeTo(value, 8);
/** Set STUDIES for a longer hunt. */
const SEEDS = Array.from({ length: Number(process.env.STUDIES ?? 30) }, (_, i) => i + 1);

function allowedSets({ items, isAllowed, costOf, scoreOf }) {
  const sets = subsets(items).filter(isAllowed);
  return sets.map((set) => ({ cost: costOf(set), score: scoreOf(set) }));
}

const bestOf = (sets, budget) =>
  Math.max(...sets.filter(({ cost }) => cost <= budget).map(({ score }) => score));

async function checkSolve(study, sets, total) {
  const { flags, spend, random, items, kind } = study;
  const budget = random.pick(spend === 'count' ? [1, 2, 3] : [1, 2.5, 4, 6]);
  const question = [...flags, spend === 'count' ? '-k' : '--budget', budget];
  const best = bestOf(sets, budget);
  if (best === -Infinity) return refusal('solve', ...question);
  const answer = await json('solve', ...question);
  expect(answer).toMatchObject({ status: 'optimal', score: near(best), totalDiversity: near(total) });
  const names = (answer.sites ?? answer.taxa).map(study.nameOf);
  const set = items.filter(({ name }) => names.includes(name));
  expect([study.isAllowed(set), study.scoreOf(set), study.costOf(set)]).toEqual([
    true,
    near(best),
    answer.cost,
  ]);
  expect(answer.cost).toBeLessThanOrEqual(budget);
  if (flags.includes('--red-list')) {
    const unaided = study.scoreOf([]);
    expect(answer).toMatchObject({ expectedLoss: near(total - unaided), averted: near(best - unaided) });
  }
  if (kind === 'switchings') return;
  for (const step of [-1e-7, 1e-7].filter((step) => best + step > 0)) {
    expect((await json('decide', ...question, '--target', (best + step).toFixed(9))).answer).toBe(step < 0);
  }
}

async function checkCurveAndGoal({ flags, spend, random }, sets, total) {
  if (sets.length === 0) return refusal('curve', ...flags, '--spend', spend);
  const { points } = await json('curve', ...flags, '--spend', spend);
  expect(points).toMatchObject(
    points.map(({ budget }) => ({ status: 'optimal', score: near(bestOf(sets, budget)) })),
  );
  expect(points.at(-1).score).toEqual(near(bestOf(sets, Infinity)));
  const percent = random.pick([31.7, 61.3, 83.9]);
  const least = Math.min(
    ...sets.filter(({ score }) => score >= (total * percent) / 100).map(({ cost }) => cost),
  );
  const question = ['solve', ...flags, '--spend', spend, '--goal', percent];
  if (least === Infinity) return refusal(...question);
  expect(await json(...question)).toMatchObject({ cost: least, score: near(bestOf(sets, least)) });
}

async function checkScore({ flags, items, random, kind, scoreOf, edges }) {
  const set = random
    .some(items, 0.5)
    .filter(({ status, survival }) => status !== 'exclude' || survival === 0);
  if (set.length === 0) return;
  const names = set.map(({ name }) => name);
  const question = ['score', ...flags, kind === 'sites' ? '--chosen' : '--taxa', names.join()];
  expect((await json(...question)).score).toEqual(near(scoreOf(set)));
  if (kind !== 'switchings') return;
  const least = MEASURES['min-tree'](edges, (tip) => Number(names.includes(tip)));
  expect((await json(...question.with(3, 'min-tree'))).score).toEqual(near(least));
}

async function checkRanking({ flags, species, scoreWith, nameOf, edges, measure }, total) {
  const ranking = await json('rank', ...flags);
  const unaided = scoreWith(({ baseline }) => baseline);
  expect(ranking.expectedLoss).toEqual(near(total - unaided));
  for (const one of species) {
    const given = (chance) => scoreWith((other) => (other === one ? chance : other.baseline));
    expect(ranking.species.find(({ name }) => nameOf(name) === one.name)).toMatchObject({
      extinction: near(1 - one.baseline),
      ed2: near(given(1) - given(0)),
      edge2: near(given(1) - unaided),
      ...(measure === 'network' && { ed: near(fairProportion(edges, one.name)) }),
    });
  }
  expect(sum(ranking.species, ({ ed }) => ed)).toEqual(
    near(measure === 'network' ? sum(edges, ({ length, p }) => length * p) : total),
  );
}

async function checkSites({ flags, items, scoreOf }) {
  const { sites } = await json('sites', ...flags);
  const scores = (list, valueOf) => Object.fromEntries(list.map((site) => [site.name, valueOf(site)]));
  expect(scores(sites, ({ score }) => score)).toEqual(scores(items, (site) => near(scoreOf([site]))));
}

test.for(SEEDS)('every command agrees with the definitions on random study %i', async (seed) => {
  const study = randomStudy(seed);
  const [sets, total] = [allowedSets(study), study.scoreWith(() => 1)];
  await checkSolve(study, sets, total);
  await checkCurveAndGoal(study, sets, total);
  // A species that must be covered may be in no site, which every command refuses.
  if (sets.length === 0) return;
  await checkScore(study);
  if (study.kind === 'sites') await checkSites(study);
  else if (study.flags.includes('--red-list')) await checkRanking(study, total);
});
