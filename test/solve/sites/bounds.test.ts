// Greedy choice and swaps solve most small cases, which would hide a false bound. These tests go without them.
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { Clock } from '../../../src-core/base/clock';
import { seededRandom } from '../../../src-core/base/random';
import { createModel } from '../../../src-core/model/model';
import { exactBudget } from '../../../src-core/model/problem';
import { compileSites } from '../../../src-core/model/site-model';
import { BestSet } from '../../../src-core/solve/sites/best-set';
import { branchAndCut } from '../../../src-core/solve/sites/branch-and-cut';
import { BudgetSolver } from '../../../src-core/solve/sites/budget-solver';
import { entriesBySite } from '../../../src-core/solve/sites/entries-by-site';
import { requireCover } from '../../../src-core/solve/sites/cover';
import { descend, guessPrices } from '../../../src-core/solve/sites/descend';
import { loadedHighs, loadSiteSolver } from '../../../src-core/solve/sites/highs';
import { Knapsack } from '../../../src-core/solve/sites/knapsack';
import { SiteRelaxation } from '../../../src-core/solve/sites/relaxation';
import { Search } from '../../../src-core/solve/sites/search';
import { SiteChoice } from '../../../src-core/solve/sites/site-choice';
import { sitesOf } from '../../bench/sites/cases';
import { parseNetwork } from '../../support/parse-network';
import { seeded } from '../../support/random-problems';
import {
  compile,
  isAllowed,
  isClose,
  optimum,
  scoreByDefinition,
  siteCases,
  targetCases,
} from './site-problems';

beforeAll(loadSiteSolver);

const clock = new Clock({ timeLimit: Infinity });

function checkBounds(task) {
  const best = optimum(task);
  fc.pre(best > 0);
  const choice = new SiteChoice(compile(task), task.budget.kind);
  const room = choice.roomIn(exactBudget(task.budget));
  const { costs } = choice.units;
  const terms = choice.terms(clock);
  const least = best * (1 - 1e-11);

  const quick = new BudgetSolver(choice, room, requireCover(choice, room, clock));
  quick.boundQuickly();
  expect(quick.best.bound).toBeGreaterThanOrEqual(least);

  // With a best set just short of the optimum, whatever is pruned in error loses the optimum.
  for (const known of [best * (1 - 1e-8), best * 0.9]) {
    const found = new BestSet([], known);
    const whole = {
      terms,
      fixing: new Uint8Array(terms.sites.length),
      taken: [],
      score: choice.baseScore,
      room,
    };
    const search = new Search(whole, costs, found, clock);
    while (!search.isFinished) {
      search.run(1);
      expect(Math.max(search.bound, found.target)).toBeGreaterThanOrEqual(least);
    }
    const chosen = [...choice.given, ...found.chosen];
    expect(isAllowed(task, chosen)).toBe(true);
    expect(isClose(found.score, best) && isClose(scoreByDefinition(task, chosen), best)).toBe(true);
  }

  const relaxation = new SiteRelaxation(
    terms,
    entriesBySite(terms, clock),
    new Knapsack(terms.sites, costs, room),
    clock,
  );
  guessPrices(terms);
  descend(relaxation, 0.9 * least - choice.baseScore, 100);
  const random = seededRandom(1);
  for (const noise of [0, 0.1, 3]) {
    const prices = terms.prices.map((price) => price * Math.exp(noise * (random.share() - 0.5)));
    expect(choice.baseScore + relaxation.prove(prices)).toBeGreaterThanOrEqual(least);
  }
}

test.each([false, true])('no bound cuts off the optimum (extreme costs and lengths: %s)', (extreme) => {
  fc.assert(fc.property(siteCases({ extreme }), checkBounds), seeded(250));
});

test.each([false, true])('nor does any under range targets (extreme costs and lengths: %s)', (extreme) => {
  fc.assert(fc.property(targetCases({ extreme }), checkBounds), seeded(200));
});

test.each([false, true])(
  'HiGHS gives allowed sets and true bounds (extreme costs and lengths: %s)',
  (extreme) => {
    let proved = 0;
    const check = (task) => {
      const best = optimum(task);
      fc.pre(best > 0);
      const choice = new SiteChoice(compile(task), task.budget.kind);
      const terms = choice.terms(clock);
      const room = choice.roomIn(exactBudget(task.budget));
      const whole = {
        terms,
        fixing: new Uint8Array(terms.sites.length),
        taken: [],
        score: choice.baseScore,
        room,
      };
      const found = new BestSet([], best / 2);
      branchAndCut(loadedHighs(), whole, choice.units.costs, found, clock, Infinity);
      expect(found.bound).toBeGreaterThanOrEqual(best);
      const chosen = [...choice.given, ...found.chosen];
      if (found.score > best / 2)
        expect(isAllowed(task, chosen) && isClose(scoreByDefinition(task, chosen), found.score)).toBe(true);
      if (found.isProved) proved++;
    };
    fc.assert(fc.property(siteCases({ extreme }), check), seeded(120));
    expect(proved).toBeGreaterThan(10);
  },
);

test('no bound cuts off the optimum where sites overlap at random, and the relaxation has a gap', () => {
  const random = seededRandom(seeded(1).seed);
  const draw = (count, least, most) => Array.from({ length: count }, () => random.integer(least, most));
  for (let run = 0; run < seeded(150).numRuns; run++) {
    const lengths = draw(30, 50, 99);
    const star = parseNetwork(`(${lengths.map((length, i) => `s${i}:${length}`)});`);
    const [costs, room] = run % 2 === 0 ? [draw(16, 1, 1), 3n] : [draw(16, 4, 7), 17n];
    const held = costs.map((cost) => draw(6 + cost, 0, 29));
    const bestFrom = (site, left, species) =>
      site === costs.length
        ? [...new Set(species)].reduce((sum, one) => sum + lengths[one], 0)
        : Math.max(
            bestFrom(site + 1, left, species),
            costs[site] > left ? 0 : bestFrom(site + 1, left - costs[site], [...species, ...held[site]]),
          );
    const best = bestFrom(0, Number(room), []);
    const sites = costs.map((cost, site) => ({ name: `site${site}`, cost: String(cost) }));
    const given = sitesOf(
      sites,
      held.map((list) => list.map((one) => [one, '1'])),
    );
    const terms = new SiteChoice(compileSites(createModel(star), given), 'money').terms(clock);
    const found = new BestSet([], best - 0.5);
    const whole = { terms, fixing: new Uint8Array(costs.length), taken: [], score: 0, room };
    new Search(whole, costs.map(BigInt), found, clock).run(Infinity);
    expect(found.score).toBe(best);
  }
});
