import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { toNumeral } from '../../../src-core/base/arithmetic/numeral';
import { Clock } from '../../../src-core/base/clock';
import { createModel } from '../../../src-core/model/model';
import { createProblem } from '../../../src-core/model/problem';
import { compileSites } from '../../../src-core/model/site-model';
import { solveExactly } from '../../../src-core/solve/exact/solve-exactly';
import { solveExhaustively } from '../../../src-core/solve/exhaustive';
import { loadSiteSolver } from '../../../src-core/solve/sites/highs';
import { withRewards } from '../../../src-core/solve/sites/rewards';
import { siteRange, solveSiteBudgets } from '../../../src-core/solve/sites/site-curve';
import { solveSites } from '../../../src-core/solve/sites/solve-sites';
import { sitesOf } from '../../bench/sites/cases';
import { parseNetwork } from '../../support/parse-network';
import { seeded } from '../../support/random-problems';
import { isAllowed, isClose, optimum, scoreByDefinition, siteCases, spend, subsets } from './site-problems';

beforeAll(loadSiteSolver);

const patient = () => new Clock({ timeLimit: Infinity });

function expectOptimal(task, method) {
  const best = optimum(task);
  const run = () => method(compileSites(task.species, task.given));
  if (best === -Infinity) return void expect(run).toThrow('must be kept, but');
  const { chosen, unproved } = run();
  expect(unproved).toBeUndefined();
  expect(isAllowed(task, chosen)).toBe(true);
  expect(isClose(scoreByDefinition(task, chosen), best)).toBe(true);
}

test.each([false, true])('equals the best of every subset (extreme costs and lengths: %s)', (extreme) => {
  fc.assert(
    fc.property(siteCases({ extreme }), (task) =>
      expectOptimal(task, (model) => solveSites(model, task.budget, patient())),
    ),
    seeded(200),
  );
});

test.each([
  ['the exact solver', (problem) => solveExactly(problem, { timeLimit: Infinity })],
  ['exhaustive search', (problem) => solveExhaustively(problem, { timeLimit: Infinity }, true)],
])('%s applies to sites, and covers species through rewards', (_, method) => {
  fc.assert(
    fc.property(siteCases({ species: 6, sites: 5 }), (task) =>
      expectOptimal(task, (model) => {
        const rewarded = withRewards(model);
        return rewarded.run(task.budget, patient(), () => method(createProblem(rewarded.model, task.budget)));
      }),
    ),
    seeded(80),
  );
});

test('a curve is optimal at every budget, from the cheapest allowed set to one that keeps all it can', () => {
  fc.assert(
    fc.property(siteCases({ sites: 6 }), (task) => {
      const { kind } = task.budget;
      const at = (amount) => ({ ...task, budget: { kind, amount } });
      const allowed = subsets(task.given).filter((set) => isAllowed(at('1000'), set));
      fc.pre(allowed.length > 0);
      const model = compileSites(task.species, task.given);
      const costs = allowed.map((set) => spend(task.given, kind, set)).sort((a, b) => a.compare(b));
      const { least, isLeast, most } = siteRange(model, kind);
      expect(isLeast && spend(task.given, kind, least).equals(costs[0])).toBe(true);
      expect(isClose(scoreByDefinition(task, most), optimum(at('1000')))).toBe(true);

      const amounts = [0, 0.2, 0.5, 0.9].map((share) => costs[Math.floor(share * costs.length)]);
      const points = [];
      solveSiteBudgets(
        model,
        kind,
        amounts,
        patient(),
        (place, chosen, bound) => (points[place] = { chosen, bound }),
      );
      amounts.forEach((amount, place) => {
        const point = at(toNumeral(amount));
        expect(points[place].bound).toBeUndefined();
        expect(isAllowed(point, points[place].chosen)).toBe(true);
        expect(isClose(scoreByDefinition(task, points[place].chosen), optimum(point))).toBe(true);
      });
    }),
    seeded(80),
  );
});

const star = parseNetwork('(A:1,B:1,C:1,D:1,E:1,F:1,G:9);');
function solveStar(keep, lists, budget, traits = {}) {
  const rows = [...keep].map((name) => ({ name, status: 'keep' }));
  const held = lists.map((list) => [...list].map((name) => [star.species.indexOf(name), '1']));
  const sites = sitesOf(
    lists.map((name) => ({ name, ...traits[name] })),
    held,
  );
  const { chosen } = solveSites(compileSites(createModel(star, rows), sites), budget, patient());
  return chosen.map((site) => lists[site]);
}
const count = (amount) => ({ kind: 'count', amount });

test('finds a cover that greedy choice misses', () => {
  expect(solveStar('ABCDEF', ['ABDE', 'ABC', 'DEF', 'G'], count(2))).toEqual(['ABC', 'DEF']);
});

test('names the species that conflict, and the least budget', () => {
  expect(() => solveStar('ABCD', ['AB', 'BCD', 'BD'], count(1))).toThrow(
    'A and C must be kept, but no sites within the budget hold them all. Raise the budget to at least 2 sites',
  );
  expect(() => solveStar('A', ['AB', 'C'], count(1), { AB: { status: 'exclude' } })).toThrow(
    'A must be kept, but only excluded sites hold it: AB.',
  );
});

test('leaves out sites that add nothing, even free ones', () => {
  const traits = { A: { cost: '0' }, B: { status: 'keep' } };
  expect(solveStar('A', ['A', 'ABC', 'B', 'C'], { kind: 'money', amount: '9' }, traits)).toEqual([
    'ABC',
    'B',
  ]);
});

test('a budget is checked to its last digit', () => {
  const traits = { G: { cost: '1.00000000000000000000000001' }, AB: { cost: '1' }, C: { cost: '1' } };
  expect(solveStar('', ['G', 'AB', 'C'], { kind: 'money', amount: '2' }, traits)).toEqual(['G']);
});
