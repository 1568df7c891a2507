import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toFraction } from '../../../src-core/base/arithmetic/numeral';
import { Clock } from '../../../src-core/base/clock';
import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { createModel, survivalChances } from '../../../src-core/model/model';
import { allows, createProblem, exactBudget } from '../../../src-core/model/problem';
import { score } from '../../../src-core/score/score';
import { switchingShares, whyUnavailable } from '../../../src-core/score/switchings/measures';
import { scoreSwitchings } from '../../../src-core/score/switchings/score-switchings';
import { curve } from '../../../src-core/solve/curve';
import { loadSolver } from '../../../src-core/solve/solvers';
import { boundAverage } from '../../../src-core/solve/switchings/average-bound';
import { AverageCases } from '../../../src-core/solve/switchings/average-cases';
import { branchOnSpecies } from '../../../src-core/solve/switchings/branch-on-species';
import { BudgetSearch } from '../../../src-core/solve/switchings/budget-search';
import { SpeciesCosts } from '../../../src-core/solve/switchings/species-costs';
import { MaxTreeRelaxation } from '../../../src-core/solve/switchings/max-tree-relaxation';
import { searchNear } from '../../../src-core/solve/switchings/near-assignments';
import { solveSwitchings } from '../../../src-core/solve/switchings/switching-solver';
import { madeCertain } from '../../score/switchings/every-switching';
import { extremeProblems } from '../../support/extreme-problems';
import { problems, seeded } from '../../support/random-problems';
import { expectSameScore, NO_LIMIT } from '../../support/scores';
import { maxTreeByKnapsacks, MEASURES, optimaByDefinition, pricedModel } from './oracles';

const certain = ({ model, budget }) => createProblem(madeCertain(model), budget);

/** Solves to the end, and again with a stop after so many polls. */
function check(problem, measure, optimum, polls) {
  const scoreOf = ({ chosen }) => scoreSwitchings(problem.model, measure, chosen).score;
  const measured = { ...problem, model: { ...problem.model, measure } };
  const whole = solveSwitchings(measured, new Clock(NO_LIMIT));
  expect(whole.unproved).toBeUndefined();
  expectSameScore(scoreOf(whole), optimum);
  let left = polls;
  const cut = solveSwitchings(measured, new Clock({ ...NO_LIMIT, shouldStop: () => left-- <= 0 }, 50));
  expect(allows(problem, whole.chosen) && allows(problem, cut.chosen)).toBe(true);
  expect(cut.unproved?.upperBound ?? scoreOf(cut)).toBeGreaterThanOrEqual(optimum * (1 - 1e-9));
}

const tangled = fc
  .tuple(fc.nat(1e6), fc.integer({ min: 4, max: 25 }), fc.boolean())
  .map(([seed, amount, isClose]) =>
    createProblem(pricedModel(6, 9, seed, isClose), { kind: 'money', amount: String(amount) }),
  );

test.each([
  ['awkward', problems({ species: 7, reticulations: 6 }).map(certain), 120],
  ['tangled', tangled, 12],
  [
    'extreme',
    extremeProblems()
      .map(certain)
      .filter(({ model }) => !whyUnavailable(model, 'average-tree')),
    120,
  ],
])(
  'on %s problems the optimum is that of every subset under every switching',
  (_, arbitrary, runs) => {
    const property = fc.property(fc.noShrink(arbitrary), fc.nat(12), (problem, polls) => {
      const optima = optimaByDefinition(problem);
      for (const measure of MEASURES) check(problem, measure, optima[measure], polls);
      const { model, budget } = problem;
      const speciesCosts = new SpeciesCosts(model, budget.kind);
      const bound = boundAverage(
        model.given,
        switchingShares(model.given),
        speciesCosts,
        speciesCosts.room(exactBudget(budget)),
        new Clock(NO_LIMIT),
      );
      expect(bound).toBeGreaterThanOrEqual(optima['average-tree']);
    });
    fc.assert(property, seeded(runs));
  },
  600_000,
);

test('max-tree optima for 40 species are those of a knapsack on each switching', () => {
  const property = fc.property(
    fc.noShrink(fc.nat(1e6)),
    fc.boolean(),
    fc.constantFrom(1, 4, 10),
    (seed, isClose, cheapest) => {
      const model = pricedModel(40, 4, seed, isClose, cheapest);
      maxTreeByKnapsacks(model, 60).forEach((optimum, amount) =>
        check(
          createProblem(model, { kind: 'money', amount: String(amount) }),
          'max-tree',
          optimum,
          4 * amount,
        ),
      );
    },
  );
  fc.assert(property, seeded(8));
}, 600_000);

test('a search just deep enough to hold the max-tree optimum finds it', () => {
  const property = fc.property(fc.noShrink(fc.nat(1e6)), (seed) => {
    const model = pricedModel(20, 4, seed, seed % 2 === 0);
    const speciesCosts = new SpeciesCosts(model, 'money');
    const clock = new Clock(NO_LIMIT);
    maxTreeByKnapsacks(model, 50).forEach((optimum, amount) => {
      const room = speciesCosts.room(toFraction(String(amount)));
      const relaxation = new MaxTreeRelaxation(model.given, speciesCosts.supply(room), speciesCosts.costs);
      relaxation.tighten(room, clock);
      const base = relaxation.bracket(room).tightest;
      let found = base.cost <= room ? base.value : 0;
      searchNear(
        relaxation,
        base,
        room,
        relaxation.boundFrom(base, room) - optimum + 1e-9,
        clock,
        (value) => {
          found = Math.max(found, value);
          return false;
        },
      );
      expectSameScore(found, optimum);
    });
  });
  fc.assert(property, seeded(12));
}, 600_000);

test('branching on species alone finds the max-tree optimum, and a true bound if it is stopped', () => {
  const property = fc.property(fc.noShrink(fc.nat(1e6)), (seed) => {
    const model = pricedModel(14, 4, seed, seed % 2 === 0);
    const speciesCosts = new SpeciesCosts(model, 'money');
    maxTreeByKnapsacks(model, 30).forEach((optimum, amount) => {
      const search = new BudgetSearch(speciesCosts.room(toFraction(String(amount))));
      const onNews = () => expect(search.bound).toBeGreaterThanOrEqual(optimum * (1 - 1e-9));
      branchOnSpecies(model.given, speciesCosts, search, new Clock(NO_LIMIT), onNews);
      expect(search.isProved).toBe(true);
      expectSameScore(scoreSwitchings(model, 'max-tree', search.best.bought).score, optimum);
      expect(
        speciesCosts.costs.reduce((sum, cost, i) => sum + (search.best.bought.includes(i) ? cost : 0n), 0n),
      ).toBeLessThanOrEqual(search.room);
    });
  });
  fc.assert(property, seeded(4));
}, 600_000);

test('in a large blob, the bound on average-tree PD holds for every set and is exact once refined', () => {
  const property = fc.property(
    fc.noShrink(fc.nat(1e6)),
    fc.subarray([...Array(12).keys()]),
    (seed, chosen) => {
      const model = pricedModel(12, 14, seed, false);
      const clock = new Clock(NO_LIMIT);
      const cases = new AverageCases(model.given, switchingShares(model.given), clock);
      const boundOf = (set) => {
        const network = cases.toNetwork();
        return score(
          createModel(network),
          set.map((one) => network.species.indexOf(model.given.species[one])),
        );
      };
      const truly = (set) => scoreSwitchings(model, 'average-tree', set).score;
      expect(boundOf(chosen)).toBeGreaterThanOrEqual(truly(chosen) - 1e-9);
      cases.refine(survivalChances(model, chosen), clock);
      expectSameScore(boundOf(chosen), truly(chosen));
      const others = [...model.traits.keys()].filter((one) => !chosen.includes(one));
      expect(boundOf(others)).toBeGreaterThanOrEqual(truly(others) - 1e-9);
    },
  );
  fc.assert(property, seeded(30));
}, 600_000);

test('average-tree optima for 14 reticulations are those of scoring every set of three', () => {
  const property = fc.property(fc.noShrink(fc.nat(1e6)), (seed) => {
    const model = createModel(simulateNetwork({ species: 10, reticulations: 14, seed }));
    let optimum = 0;
    for (let a = 0; a < 10; a++)
      for (let b = 0; b < a; b++)
        for (let c = 0; c < b; c++)
          optimum = Math.max(optimum, scoreSwitchings(model, 'average-tree', [a, b, c]).score);
    check(createProblem(model, { kind: 'count', amount: 3 }), 'average-tree', optimum, 2 + (seed % 300));
  });
  fc.assert(property, seeded(8));
}, 600_000);

test.each(MEASURES)(
  'each point of a %s curve is the optimum for its budget',
  async (measure) => {
    for (const [kind, seed] of [
      ['count', 1],
      ['money', 2],
    ]) {
      const model = { ...pricedModel(5, kind === 'count' ? 10 : 5, seed, false), measure };
      await loadSolver(model);
      const stopped = curve(model, kind, { timeLimit: 0 }).points;
      curve(model, kind, NO_LIMIT).points.forEach((point, place) => {
        const amount = kind === 'count' ? point.budget : point.exactBudget;
        const optimum = optimaByDefinition(createProblem(model, { kind, amount }))[measure];
        expect(point.status).toBe('optimal');
        expectSameScore(point.score, optimum);
        expect(stopped[place].upperBound).toBeGreaterThanOrEqual(optimum * (1 - 1e-9));
      });
    }
  },
  600_000,
);
