import { beforeAll, expect, test } from 'vitest';
import { Clock, untilStopped } from '../../../src-core/base/clock';
import { createModel } from '../../../src-core/model/model';
import { allows, createProblem } from '../../../src-core/model/problem';
import { compileSites } from '../../../src-core/model/site-model';
import { score } from '../../../src-core/score/score';
import { BestSet } from '../../../src-core/solve/sites/best-set';
import { branchAndCut } from '../../../src-core/solve/sites/branch-and-cut';
import { loadedHighs, loadSiteSolver } from '../../../src-core/solve/sites/highs';
import { SiteChoice } from '../../../src-core/solve/sites/site-choice';
import { solveSites } from '../../../src-core/solve/sites/solve-sites';
import { readReal, realCases, simulateSites } from '../../bench/sites/cases';
import { solvePlainly } from '../../bench/sites/plain-model';
import { hasShared } from '../../support/shared';
import { isClose } from './site-problems';

beforeAll(loadSiteSolver);

const patient = () => new Clock({ timeLimit: Infinity });
const TRAITS = {
  plain: () => ({}),
  baselines: (i) => ({ baseline: String((i % 5) / 5) }),
  survival: (i) => ({ survival: i % 4 === 0 ? '0.7' : '1' }),
  cover: (i) => ({ status: i % 17 === 0 ? 'keep' : undefined }),
};

function simulated(seed, reticulations, traits) {
  const { network, sites } = simulateSites({ species: 60, reticulations, side: 10, radius: 1.5, seed });
  const occurs = new Set(sites.occurrences.species);
  const rows = network.species.map((name, i) => ({ name, ...(occurs.has(i) && TRAITS[traits](i)) }));
  return compileSites(createModel(network, rows), sites);
}

test.each(Object.keys(TRAITS))('agrees with an integer program solved by HiGHS: %s', (traits) => {
  for (let seed = 0; seed < 3 * Number(process.env.NETPD_RUNS ?? 1); seed++) {
    const model = simulated(seed, 4 * (seed % 3), traits);
    const budget =
      seed % 2 === 0 ? { kind: 'count', amount: 6 + (seed % 7) } : { kind: 'money', amount: '30' };
    const { chosen, unproved } = solveSites(model, budget, patient());
    expect(unproved).toBeUndefined();
    expect(isClose(score(model, chosen), solvePlainly({ model, budget }), 1e-6)).toBe(true);
  }
});

test('stopped anywhere it has an allowed set and a true bound, and left alone it is the same on every run', () => {
  const model = simulated(5, 10, 'survival');
  const budget = { kind: 'count', amount: 6 };
  const [first, second] = [patient(), patient()];
  const whole = solveSites(model, budget, first);
  expect([solveSites(model, budget, second), second.work]).toEqual([whole, first.work]);
  const best = score(model, whole.chosen);
  const check = (chosen, upperBound) => {
    expect(allows(createProblem(model, budget), chosen)).toBe(true);
    expect(upperBound >= best && upperBound < 2 * best).toBe(true);
  };
  for (const share of [0.001, 0.01, 0.1, 0.3, 0.6]) {
    const clock = new Clock({ timeLimit: Infinity, shouldStop: () => clock.work > share * first.work }, 1);
    // As if it had run for a while, so that it tells of its progress.
    Object.defineProperty(clock, 'seconds', { get: () => 1 + clock.work / 1e5 });
    let told = 0;
    const { chosen, unproved } = solveSites(model, budget, clock, (...news) => (told++, check(...news)));
    expect([unproved.stoppedBy, told > 0]).toEqual(['user', true]);
    check(chosen, unproved.upperBound);
  }
  expect(solveSites(model, budget, new Clock({ timeLimit: 0 })).unproved.stoppedBy).toBe('time');
});

test('HiGHS can be stopped while it runs, and then used again to prove what branch and bound proves', () => {
  const model = simulated(1, 4, 'baselines');
  const expected = score(model, solveSites(model, { kind: 'count', amount: 6 }, patient()).chosen);
  const choice = new SiteChoice(model, 'count');
  const terms = choice.terms(patient());
  const whole = {
    terms,
    fixing: new Uint8Array(terms.sites.length),
    taken: [],
    score: choice.baseScore,
    room: 6n,
  };
  const run = (polls) => {
    const best = new BestSet([], choice.baseScore);
    const clock = new Clock({ timeLimit: Infinity, shouldStop: () => polls-- === 0 }, 1);
    return {
      best,
      stoppedBy: untilStopped(() =>
        branchAndCut(loadedHighs(), whole, choice.units.costs, best, clock, Infinity),
      ),
    };
  };
  const [stopped, finished] = [run(3), run(Infinity)];
  expect([stopped.stoppedBy, stopped.best.bound >= expected]).toEqual(['user', true]);
  expect([finished.best.isProved, isClose(finished.best.score, expected)]).toEqual([true, true]);
});

test.skipIf(!hasShared)('proves the known optima of real data', () => {
  const models = new Map();
  for (const { name, budget, known } of realCases()) {
    const { network, sites } = models.has(name) ? {} : readReal(name);
    if (network) models.set(name, compileSites(createModel(network), sites));
    const { chosen, unproved } = solveSites(models.get(name), budget, patient());
    expect([name, budget, unproved, isClose(score(models.get(name), chosen), known)]).toEqual([
      name,
      budget,
      undefined,
      true,
    ]);
  }
});
