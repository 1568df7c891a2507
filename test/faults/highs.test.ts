import Fraction from 'fraction.js';
import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Clock, untilStopped } from '../../src-core/base/clock';
import { seededRandom } from '../../src-core/base/random';
import { createModel } from '../../src-core/model/model';
import { compileSites } from '../../src-core/model/site-model';
import { BestSet } from '../../src-core/solve/sites/best-set';
import { branchAndCut } from '../../src-core/solve/sites/branch-and-cut';
import { BudgetSolver } from '../../src-core/solve/sites/budget-solver';
import { loadedHighs, loadSiteSolver } from '../../src-core/solve/sites/highs';
import { SiteChoice } from '../../src-core/solve/sites/site-choice';
import { simulateSites, sitesOf } from '../bench/sites/cases';
import { parseNetwork } from '../support/parse-network';
import { seeded } from '../support/random-problems';
import { faultFile } from './fault-file';

beforeEach(loadSiteSolver);
afterEach(() => vi.restoreAllMocks());

const textOf = (name) => readFileSync(faultFile(`other/${name}`), 'utf8');
const rowsOf = (name) =>
  textOf(name)
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','));
const TREE = parseNetwork(textOf('false-bound.nwk'));
const patient = () => new Clock({ timeLimit: Infinity });

function choiceOf(costs, held) {
  const sites = costs.map((cost, site) => ({ name: `s${site}`, cost: String(cost) }));
  const given = sitesOf(
    sites,
    held.map((list) => list.map((one) => [one, '1'])),
  );
  return new SiteChoice(compileSites(createModel(TREE), given), 'money');
}

/** HiGHS alone, straight after greedy choice, so that no other search hides a false bound. */
function solveByHighs(choice, room, clock = patient()) {
  const greedy = new BudgetSolver(choice, room, []);
  greedy.chooseGreedily(patient());
  const best = new BestSet(greedy.best.chosen, greedy.best.score);
  const terms = choice.terms(patient());
  const whole = {
    terms,
    fixing: new Uint8Array(terms.sites.length),
    taken: [],
    score: choice.baseScore,
    room,
  };
  const stoppedBy = untilStopped(() =>
    branchAndCut(loadedHighs(), whole, choice.units.costs, best, clock, Infinity),
  );
  return { best, stoppedBy };
}

/** The most PD within the budget, over every set. Species are bits. */
function bestByTrying(costs, held, budget) {
  const below = Array.from(TREE.speciesAt, (one) => (one < 0 ? 0 : 1 << one));
  for (let edge = TREE.edgeCount - 1; edge >= 0; edge--) below[TREE.parent[edge]] |= below[TREE.child[edge]];
  const bits = held.map((list) => list.reduce((all, one) => all | (1 << one), 0));
  const bestFrom = (site, left, species) =>
    site === costs.length
      ? TREE.length.reduce((sum, length, edge) => sum + (below[TREE.child[edge]] & species ? length : 0), 0)
      : Math.max(
          bestFrom(site + 1, left, species),
          costs[site] > left ? 0 : bestFrom(site + 1, left - costs[site], species | bits[site]),
        );
  return bestFrom(0, budget, 0);
}

function check(costs, held, budget) {
  const choice = choiceOf(costs, held);
  const { best } = solveByHighs(choice, choice.roomIn(new Fraction(budget)));
  const optimum = bestByTrying(costs, held, budget);
  const isAffordable = best.chosen.reduce((sum, site) => sum + costs[site], 0) <= budget;
  return { best, optimum, isSound: isAffordable && best.upperBound >= optimum };
}

function falseBoundCase() {
  const costs = rowsOf('false-bound-costs.csv');
  const records = rowsOf('false-bound-sites.csv');
  const held = costs.map(([site]) =>
    records.filter(([at]) => at === site).map(([, name]) => TREE.species.indexOf(name)),
  );
  return [costs.map(([, cost]) => Number(cost)), held, 90_000_000_003];
}

test('costs that differ in their eleventh digit give no false bound', () => {
  const { best, optimum, isSound } = check(...falseBoundCase());
  expect(optimum).toBeCloseTo(45.00007991, 8);
  expect(isSound).toBe(true);
  expect(best.bound).toBeLessThan(Infinity);
});

test('nor do other nearly tied costs, from 1e8 to 3e10', { timeout: 600_000 }, () => {
  const { seed, numRuns } = seeded(20);
  const random = seededRandom(seed);
  const results = Array.from({ length: numRuns }, () => {
    const unit = [1e8, 1e9, 1e10][random.integer(0, 2)];
    const spread = [3, 3, unit / 1e6, unit / 1e5, unit][random.integer(0, 4)];
    const costs = Array.from({ length: 16 }, () => random.integer(1, 3) * unit + random.integer(0, spread));
    const held = costs.map((cost) =>
      Array.from({ length: 1 + 2 * Math.floor(cost / unit) }, () =>
        random.integer(0, TREE.species.length - 1),
      ),
    );
    return check(costs, held, random.integer(5, 10) * unit + random.integer(0, 2 * spread));
  });
  expect(results.flatMap(({ isSound }, run) => (isSound ? [] : run))).toEqual([]);
  expect(results.filter(({ best }) => best.isProved).length).toBeGreaterThan(numRuns / 10);
});

/** Stands in for a first relaxation that outlasts any limit, and records the limits under which it was run. */
function stallHighs() {
  const limits = [];
  const highs = loadedHighs();
  const withModel = highs.withModel.bind(highs);
  const now = performance.now.bind(performance);
  let stalled = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now() + 1000 * stalled);
  vi.spyOn(highs, 'withModel').mockImplementation((use) =>
    withModel((program) => {
      vi.spyOn(program, 'run').mockImplementation(() => {
        limits.push(program.options.get('time_limit'));
        stalled += limits.at(-1);
        return { modelStatus: highs.constants.modelStatus.timeLimit };
      });
      use(program);
    }),
  );
  return limits;
}

test('HiGHS gets the time that is left, and only a short turn where the user may stop it', () => {
  const { network, sites } = simulateSites({ species: 600, reticulations: 0, side: 24, radius: 3, seed: 1 });
  const choice = new SiteChoice(compileSites(createModel(network), sites), 'count');
  const limits = stallHighs();
  solveByHighs(choice, 10n, new Clock({ timeLimit: 600 }));
  solveByHighs(choice, 10n, new Clock({ timeLimit: 600, shouldStop: () => false }));
  expect(limits.map((limit) => Math.ceil(limit / 100))).toEqual([6, 1]);
  expect(limits[1]).toBeLessThan(2);
});

test('after an abort the set is kept, that instance is left alone, and the next load gives another', async () => {
  const broken = loadedHighs();
  const calls = vi.spyOn(broken, 'withModel').mockImplementation(() => {
    throw new WebAssembly.RuntimeError('Aborted()');
  });
  for (let turn = 0; turn < 2; turn++)
    expect(check(...falseBoundCase())).toMatchObject({ isSound: true, best: { bound: Infinity } });
  expect(calls).toHaveBeenCalledOnce();
  await loadSiteSolver();
  expect(loadedHighs()).not.toBe(broken);
  expect(check(...falseBoundCase()).best.bound).toBeLessThan(Infinity);
});
