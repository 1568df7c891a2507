import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { explainSet } from '../../../src-core/analyse/answer/explain';
import { findAnswer } from '../../../src-core/analyse/answer/find-answer';
import { findReplacements } from '../../../src-core/analyse/answer/replacements';
import { reviewSelection } from '../../../src-core/analyse/selection';
import { siteRanks } from '../../../src-core/analyse/sites/site-ranks';
import { targetsHeld } from '../../../src-core/analyse/sites/targets-held';
import { fractionToNumber } from '../../../src-core/base/arithmetic/numeral';
import { createModel } from '../../../src-core/model/model';
import { createProblem } from '../../../src-core/model/problem';
import { compileSites } from '../../../src-core/model/site-model';
import { score } from '../../../src-core/score/score';
import { curve } from '../../../src-core/solve/curve';
import { decide } from '../../../src-core/solve/decide';
import { verifyExactly } from '../../../src-core/solve/exact/verify';
import { solve } from '../../../src-core/solve/solve';
import { loadSolver } from '../../../src-core/solve/solvers';
import { sitesOf } from '../../bench/sites/cases';
import { parseNetwork } from '../../support/parse-network';
import { seeded } from '../../support/random-problems';
import {
  compile,
  isAllowed,
  isClose,
  optimum,
  scoreByDefinition,
  spend,
  subsets,
  targetByDefinition,
  targetCases,
} from './site-problems';

const patient = { timeLimit: Infinity };
const tree = parseNetwork('((A:1,B:1):4,C:5);');

/** Each list names the species of one site. */
function modelOf(lists, rules, { rows = [], statuses = [], amounts } = {}) {
  const { sites, occurrences } = sitesOf(
    lists.map((_, i) => ({ name: `s${i + 1}`, status: statuses[i] })),
    lists.map((list) => [...list].map((name) => [tree.species.indexOf(name), '1'])),
  );
  return compileSites(createModel(tree, rows), { sites, occurrences: { ...occurrences, amounts } }, rules);
}
const example = (more) => modelOf(['AB', 'AB', 'AC', 'AC'], { rangeTarget: '50%' }, more);
const count = (amount) => ({ kind: 'count', amount });
const at = (task, amount) => ({ ...task, budget: { kind: task.budget.kind, amount } });
const isFree = ({ given }, site) => given.sites[site].status === undefined;

beforeAll(() => loadSolver(example()));

test('scores the worked example', () => {
  const scores = [
    [0, 2],
    [2, 3],
    [0, 1],
    [0, 1, 2, 3],
  ].map((set) => score(example(), set));
  expect(scores).toEqual([9.44, 8.8, 5.728, 10.7136].map((value) => expect.closeTo(value, 12)));
});

test('claims nothing in exact arithmetic, as the chances are irrational', () => {
  const problem = createProblem(example(), count(2));
  expect(solve(problem)).toMatchObject({ status: 'optimal', exact: false, exactScore: null });
  for (const exactly of [
    () => solve(problem, { exact: true }),
    () => decide(problem, '9.44'),
    () => verifyExactly(problem, [0, 2]),
  ])
    expect(exactly).toThrow('not available under range targets');
  for (const method of ['exhaustive', 'branching', 'greedy'])
    expect(solve(problem, { method })).toMatchObject({
      score: expect.closeTo(9.44, 12),
      exact: false,
      exactScore: null,
    });
});

test('rounding cannot fail a target that is exactly met', () => {
  const rows = [{ name: 'A', status: 'keep' }];
  const ten = Array(10).fill('A');
  for (const amounts of [
    undefined,
    new Float64Array(10).fill(0.1),
    Float64Array.of(0.1, 0.7, 2.2, ...Array(7).fill(1)),
  ]) {
    const model = modelOf(ten, { rangeTarget: '30%' }, { rows, amounts });
    expect(
      [
        [0, 1, 2],
        [0, 1],
      ].map((set) => targetsHeld(model, set).met),
    ).toEqual([1, 0]);
    expect(reviewSelection(model, 'count', [0, 1, 2]).uncovered).toEqual([]);
  }
  const model = modelOf(ten, { rangeTarget: '30%' }, { rows });
  expect(solve(createProblem(model, count(3))).chosen).toHaveLength(3);
  expect(() => solve(createProblem(model, count(2)))).toThrow(
    'A must meet its target, but no sites within the budget hold enough. Raise the budget to at least 3 sites',
  );
});

test('reserves lie outside the budget, and are explained alone', () => {
  const model = example({ statuses: ['already protected'] });
  const answer = findAnswer(model, count(1));
  expect(answer).toMatchObject({ chosen: [2], score: expect.closeTo(9.44, 12), unprotected: 0, price: '1' });
  expect(answer.targets).toMatchObject({ met: 3, total: 3 });
  expect(answer.reserves).toMatchObject({ sites: [0], missed: [2], targets: { met: 1 } });
  expect(explainSet(example(), answer).reserves).toBeUndefined();
});

test('the score and the targets met are those of the definition', () => {
  const check = (task) => {
    const model = compile(task);
    for (const set of subsets(task.given)) {
      expect(isClose(score(model, set), scoreByDefinition(task, set))).toBe(true);
      const expected = task.species.traits.flatMap((_, species) => {
        const found = targetByDefinition(task, set, species);
        const near = (key) => expect.closeTo(fractionToNumber(found[key]), 10);
        return found
          ? { species, range: near('range'), target: near('target'), held: near('held'), isMet: found.isMet }
          : [];
      });
      expect(targetsHeld(model, set)?.species ?? []).toEqual(expected);
    }
  };
  fc.assert(fc.property(targetCases({ sites: 4 }), check), seeded(80));
});

test.each([false, true])('equals the best of every subset (extreme costs and lengths: %s)', (extreme) => {
  const check = (task) => {
    const best = optimum(task);
    const run = () => solve(createProblem(compile(task), task.budget), patient);
    if (best === -Infinity) return void expect(run).toThrow(/must (?:be kept|meet)/);
    const { chosen, status } = run();
    expect([status, isAllowed(task, chosen), isClose(scoreByDefinition(task, chosen), best)]).toEqual([
      'optimal',
      true,
      true,
    ]);
  };
  fc.assert(fc.property(targetCases({ extreme }), check), seeded(200));
});

test('the goal of every target takes the least of all subsets, and keeps the most for it', () => {
  const check = (drawn) => {
    const task = { ...drawn, rules: { ...drawn.rules, everyTarget: true } };
    const { kind } = task.budget;
    const model = compile(task);
    fc.pre(model.targets !== undefined);
    const run = () =>
      findAnswer(model, { kind: 'goal', percent: 100, everyTarget: true, spend: kind }, patient);
    const costs = subsets(task.given)
      .filter((set) => isAllowed(at(task, '1e50'), set))
      .map((set) => spend(task.given, kind, set));
    if (costs.length === 0) return void expect(run).toThrow(/excluded sites/);
    const { budget, goal, targets, solution } = run();
    const [least] = costs.sort((a, b) => a.compare(b));
    expect([goal.status, least.equals(String(budget.amount)), targets.met]).toEqual([
      'proved',
      true,
      targets.total,
    ]);
    expect(isClose(solution.score, optimum({ ...task, budget }))).toBe(true);
  };
  for (const extreme of [false, true])
    fc.assert(fc.property(targetCases({ sites: 7, extreme }), check), seeded(70));
});

test('curves, selections and replacements heed targets and reserves', () => {
  const check = (task) => {
    const best = optimum(task);
    fc.pre(best > 1e-6);
    const model = compile(task);
    const { kind } = task.budget;
    for (const { exactBudget, score, status } of curve(model, kind, patient).points.filter(
      (_, i) => i % 9 < 2,
    ))
      expect([status, isClose(score, optimum(at(task, exactBudget)))]).toEqual(['optimal', true]);

    for (const set of subsets(task.given).filter((_, i) => i % 7 === 3)) {
      const review = reviewSelection(model, kind, set, patient);
      const own = { ...task, budget: review.budget };
      expect(review.verdict === 'breaks-rules').toBe(!isAllowed(own, review.selection));
      if (review.verdict === 'breaks-rules') continue;
      for (const { drop, add } of review.swaps)
        expect(
          isAllowed(
            own,
            [...review.selection, add].filter((site) => site !== drop && site !== undefined),
          ),
        ).toBe(true);
    }

    const problem = createProblem(model, task.budget);
    const { rows } = findReplacements(problem, solve(problem, patient), patient);
    for (const { candidate, loss } of rows.filter((row) => isFree(task, row.candidate))) {
      const without = optimum(task, (set) => !set.includes(candidate));
      expect(loss === best - without || Math.abs(loss - (best - without)) < 1e-8 * best).toBe(true);
    }
  };
  fc.assert(fc.property(targetCases({ species: 6, sites: 5 }), check), seeded(60));
});

test('each rank goes to the site that adds most to those before it', () => {
  const check = (task) => {
    const { rank } = siteRanks(compile(task), 'count');
    const { sites } = task.given;
    const order = [...sites.keys()].filter((site) => rank[site] > 0).sort((a, b) => rank[a] - rank[b]);
    expect(order).toHaveLength(
      sites.filter(({ status }) => status === undefined || status === 'keep').length,
    );
    order.forEach((site, place) => {
      expect(rank[site]).toBe(place + 1);
      const scores = order
        .slice(place)
        .map((other) => scoreByDefinition(task, [...order.slice(0, place), other]));
      if (isFree(task, site)) expect(isClose(scores[0], Math.max(...scores))).toBe(true);
    });
  };
  fc.assert(fc.property(targetCases(), check), seeded(100));
});
