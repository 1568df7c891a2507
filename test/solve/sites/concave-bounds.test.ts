// Rounding and swaps solve most small cases, which would hide a false bound. These tests go without them.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Clock } from '../../../src-core/base/clock';
import { seededRandom } from '../../../src-core/base/random';
import { createModel } from '../../../src-core/model/model';
import { exactBudget } from '../../../src-core/model/problem';
import { BestCover } from '../../../src-core/solve/sites/best-cover';
import { BestSet } from '../../../src-core/solve/sites/best-set';
import { ConcaveRelaxation } from '../../../src-core/solve/sites/concave-relaxation';
import { ConcaveSearch } from '../../../src-core/solve/sites/concave-search';
import { priceCover } from '../../../src-core/solve/sites/cover-prices';
import { SiteChoice } from '../../../src-core/solve/sites/site-choice';
import { findTwins } from '../../../src-core/solve/sites/twins';
import { WholeSiteCurve } from '../../../src-core/solve/sites/whole-sites';
import { sitesOf } from '../../bench/sites/cases';
import { parseNetwork } from '../../support/parse-network';
import { seeded } from '../../support/random-problems';
import { compile, isAllowed, isClose, scoreByDefinition, subsets, targetCases } from './site-problems';

const clock = new Clock({ timeLimit: Infinity });

/** The choice, and every set that is allowed whatever it costs, with its score and its cost beyond the given sites. */
function setUp(task) {
  const rich = { ...task, budget: { kind: task.budget.kind, amount: '1e50' } };
  const allowed = subsets(task.given).filter((set) => isAllowed(rich, set));
  fc.pre(allowed.length > 0);
  const choice = new SiteChoice(compile(task), task.budget.kind);
  const costOf = (set) => choice.units.sum(set) - choice.units.sum(choice.given);
  return { choice, sets: allowed.map((set) => ({ score: scoreByDefinition(task, set), cost: costOf(set) })) };
}

function checkBounds(task) {
  const { choice, sets } = setUp(task);
  const bestWithin = (room) => Math.max(...sets.filter(({ cost }) => cost <= room).map(({ score }) => score));
  const room = choice.roomIn(exactBudget(task.budget));
  const best = bestWithin(room);
  fc.pre(best > 0);
  const random = seededRandom(sets.length);
  const sites = Int32Array.from(choice.open);
  const prices = Float64Array.from(choice.needs.required, () => best * random.share() ** 3);
  const share = Float64Array.from(sites, () => random.share());
  const whole = {
    taken: [],
    sites,
    share,
    room,
    penalty: prices.length > 0 ? { prices, stiffness: best / 5 } : undefined,
  };

  const relaxation = new ConcaveRelaxation(choice, whole, clock);
  for (let round = 0; round < 30 && relaxation.climb(); round++);
  for (const other of [room, room / 2n, 2n * room + 1n]) {
    const gain = relaxation.tangent().gainWith(other);
    expect(relaxation.bound + gain + 1e-12 * Math.abs(gain)).toBeGreaterThanOrEqual(
      bestWithin(other) * (1 - 1e-11),
    );
  }

  // With a best set just short of the optimum, whatever is pruned in error loses the optimum.
  const found = new BestSet([], best * (1 - 1e-8));
  const search = new ConcaveSearch(choice, { ...whole, bound: Infinity }, found);
  while (!search.isFinished) {
    search.run(clock, 1);
    expect(Math.max(search.bound, found.target)).toBeGreaterThanOrEqual(best * (1 - 1e-11));
  }
  const chosen = [...choice.given, ...found.chosen];
  expect([isAllowed(task, chosen), isClose(scoreByDefinition(task, chosen), best)]).toEqual([true, true]);
}

test.each([false, true])(
  'no concave bound cuts off the optimum (extreme costs and lengths: %s)',
  (extreme) => {
    fc.assert(fc.property(targetCases({ extreme, sites: 7 }), checkBounds), seeded(150));
  },
);

test('nor does any where sites hold the same species, in amounts and at costs that may differ', () => {
  const tree = parseNetwork('((A:1,B:2):3,(C:2,D:1):1);');
  const site = fc.record({
    held: fc.constantFrom([0, 1], [0, 1], [1, 2], [2, 3]),
    last: fc.constantFrom('1', '1', '0.5'),
    cost: fc.constantFrom('2', '2', '3'),
  });
  const check = (list) => {
    const sites = list.map(({ cost }, i) => ({ name: `s${i}`, cost }));
    const given = sitesOf(
      sites,
      list.map(({ held: [a, b], last }) => [
        [a, '1'],
        [b, last],
      ]),
    );
    checkBounds({
      species: createModel(tree),
      given,
      budget: { kind: 'money', amount: '7' },
      rules: { rangeTarget: '50%' },
    });
  };
  fc.assert(fc.property(fc.array(site, { minLength: 7, maxLength: 7 }), check), seeded(40));
});

test('twins have the same cost, species and amounts', () => {
  const kinds = [
    {
      cost: '2',
      held: [
        [0, '1'],
        [1, '1'],
      ],
    },
    {
      cost: '3',
      held: [
        [0, '1'],
        [1, '1'],
      ],
    },
    {
      cost: '2',
      held: [
        [0, '1'],
        [1, '0.5'],
      ],
    },
    { cost: '2', held: [[0, '1']] },
  ];
  const list = [...kinds, ...kinds];
  const given = sitesOf(
    list.map(({ cost }, i) => ({ name: `s${i}`, cost })),
    list.map(({ held }) => held),
  );
  const model = compile({
    species: createModel(parseNetwork('(A:1,B:2);')),
    given,
    rules: { rangeTarget: '50%' },
  });
  expect([...findTwins(new SiteChoice(model, 'money'), list.keys())]).toEqual([0, 1, 2, 3, 0, 1, 2, 3]);
});

test('the curve of whole sites is right at each of them, and lies below its tangents', () => {
  for (const rate of [0.1, 0.8, 5.4, 40]) {
    const curve = new WholeSiteCurve(rate, 4);
    for (let sites = 0; sites <= 4; sites += 1 / 128) {
      curve.moveTo(sites * rate);
      const tangentAt = (whole) => curve.value + curve.slope * (whole - sites) * rate;
      for (const whole of [0, 1, 2, 3, 4])
        expect(tangentAt(whole)).toBeGreaterThan(-Math.expm1(-whole * rate) - 1e-13);
      expect(curve.value).toBeLessThan(-Math.expm1(-sites * rate) + 1e-13);
    }
  }
});

test('the prices of a cover never ask for more than the cheapest costs', () => {
  const check = (drawn) => {
    const { choice, sets } = setUp({ ...drawn, rules: { ...drawn.rules, everyTarget: true } });
    const least = sets.reduce((low, { cost }) => (cost < low ? cost : low), sets[0].cost);
    const cover = new BestCover(choice, choice.open);
    // With no cheaper cover on offer, nothing caps the bound.
    cover.offer = () => undefined;
    priceCover(cover, clock, () => false);
    expect(cover.atLeast).toBeLessThanOrEqual(least);
  };
  fc.assert(fc.property(targetCases({ sites: 6 }), check), seeded(80));
});
