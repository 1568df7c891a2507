import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { findReplacements } from '../../src-core/analyse/answer/replacements';
import { canCompare } from '../../src-core/analyse/comparable';
import { leastBudget } from '../../src-core/analyse/goal';
import { reviewSelection } from '../../src-core/analyse/selection';
import { toFraction } from '../../src-core/base/arithmetic/numeral';
import { createModel } from '../../src-core/model/model';
import { costOf, createProblem, exactBudget } from '../../src-core/model/problem';
import { score, totalDiversity } from '../../src-core/score/score';
import { affordableSets } from '../../src-core/solve/common/affordable-sets';
import { curve } from '../../src-core/solve/curve';
import { decide } from '../../src-core/solve/decide';
import { verifyExactly } from '../../src-core/solve/exact/verify';
import { solve } from '../../src-core/solve/solve';
import { exactOptimum, exactScore, expectAllowed } from '../support/exhaustive-oracle';
import { extremeProblems } from '../support/extreme-problems';
import { parseNetwork } from '../support/parse-network';
import { seeded } from '../support/random-problems';
import { expectSameScore, NO_LIMIT } from '../support/scores';

const forExtremes = (runs, check) => fc.assert(fc.property(extremeProblems(), check), seeded(runs));
const isNear = (found, best) => found.mul(1_000_000_001).gte(best.mul(1_000_000_000));

/** Every allowed set, at any cost. Its score is a sum of products of one sign, so doubles keep its digits. */
const allSets = ({ model, budget }) =>
  [...affordableSets(createProblem(model, { kind: 'count', amount: 99 }))].map((set) => ({
    set,
    cost: costOf(model, budget.kind, set),
    score: score(model, set),
  }));
const bestOf = (sets, amount) =>
  Math.max(...sets.filter(({ cost }) => cost.lte(amount)).map(({ score }) => score));

describe('with extreme ratios of length, cost and chance', () => {
  it('solve finds the optimum in fractions, to nine digits', () => {
    forExtremes(400, (problem) => {
      const { status, chosen } = solve(problem, NO_LIMIT);
      expect(status).toBe('optimal');
      expectAllowed(problem, chosen);
      expect(isNear(exactScore(problem, chosen), exactOptimum(problem))).toBe(true);
    });
  });

  it('decide and Verify exactly agree with exhaustive search', () => {
    forExtremes(60, (problem) => {
      const best = exactOptimum(problem);
      expect(decide(problem, best.toFraction()).answer).toBe(true);
      expect(decide(problem, best.add(1n, 10n ** 700n).toFraction()).answer).toBe(false);
      const greedy = solve(problem, { ...NO_LIMIT, method: 'greedy' }).chosen;
      const { verdict, better = greedy } = verifyExactly(problem, greedy, NO_LIMIT);
      expect(exactScore(problem, better).equals(best)).toBe(true);
      const isBeaten = exactScore(problem, greedy).lt(best.mul(999_999_999, 1_000_000_000));
      expect(verdict).toBe(isBeaten ? 'beaten' : 'confirmed');
    });
  });

  it('the curve is right at every point', () => {
    forExtremes(60, (problem) => {
      const sets = allSets(problem);
      fc.pre(canCompare(problem.model));
      for (const point of curve(problem.model, problem.budget.kind, NO_LIMIT).points) {
        expect(point.status).toBe('optimal');
        const best = bestOf(sets, toFraction(point.exactBudget));
        if (canCompare(problem.model, best)) expectSameScore(point.score, best);
      }
    });
  });

  it('a goal gets a budget that reaches it, and no smaller one does', () => {
    forExtremes(100, (problem) => {
      const { model, budget } = problem;
      const sets = allSets(problem);
      const target = bestOf(sets, exactBudget(budget));
      const percent = Math.min(100, (100 * target) / totalDiversity(model));
      fc.pre(canCompare(model, target) && percent > 1e-100);
      const found = leastBudget(model, { kind: 'goal', percent, spend: budget.kind }, NO_LIMIT);
      expect(found.status).toBe('proved');
      expect(found.solution.score).toBeGreaterThanOrEqual(target * (1 - 2e-9));
      const cheaper = sets.filter(({ cost }) => cost.lt(exactBudget(found.budget)));
      expect(cheaper.filter(({ score }) => score >= target)).toEqual([]);
    });
  });

  it('verdicts state the true loss', () => {
    forExtremes(100, (problem) => {
      const sets = allSets(problem);
      const current = solve(problem, NO_LIMIT);
      for (const { candidate: species, verdict, status, loss } of findReplacements(problem, current, NO_LIMIT)
        .rows) {
        if (verdict === 'must-keep') continue;
        const others = sets.filter(({ set }) => !set.includes(species));
        const truth = current.score - bestOf(others, exactBudget(problem.budget));
        expect(status).toBe('proved');
        expect(Math.abs(loss - truth)).toBeLessThanOrEqual(3e-9 * current.score);
      }
    });
  });
});

describe('scores too small for doubles', () => {
  it('are solved in fractions when only a product of chances is tiny', () => {
    const network = parseNetwork('(A:1e-115,((B:0)#H1:0::1e-115):1e-115,#H1:0::0);');
    const rows = [
      { name: 'A', survival: '0' },
      { name: 'B', survival: '1e-115' },
    ];
    const { chosen } = solve(createProblem(createModel(network, rows), { kind: 'count', amount: 1 }));
    expect(chosen.map((one) => network.species[one])).toEqual(['B']);
  });

  it('give no verdict, even beside a species of ordinary length', () => {
    const model = createModel(parseNetwork('(A:1e-400,B:2e-400,C:1);'), [{ name: 'C', cost: '5' }]);
    const problem = createProblem(model, { kind: 'money', amount: '1' });
    expect(findReplacements(problem, solve(problem)).rows).toEqual([]);
    expect(reviewSelection(model, 'money', [model.network.species.indexOf('A')]).verdict).toBe('unproved');
  });
});

function fault(name) {
  const read = (extension) => readFileSync(`test/faults/${name}.${extension}`, 'utf8');
  const [header, ...lines] = read('csv')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const rows = lines.map((cells) =>
    Object.fromEntries(cells.map((cell, i) => [i === 0 ? 'name' : header[i], cell || undefined])),
  );
  return createModel(parseNetwork(read('nwk')), rows);
}

describe('the inputs in test/faults', () => {
  it('extreme: a dear must-keep species and a long unaffordable one leave the optimum at 9', () => {
    const model = fault('extreme');
    const problem = createProblem(model, { kind: 'money', amount: '1000000004' });
    const solution = solve(problem, NO_LIMIT);
    expect(solution).toMatchObject({ status: 'optimal', score: 9 });
    expect(decide(problem, '5').answer).toBe(true);
    expect(curve(model, 'money', NO_LIMIT).points.find(({ budget }) => budget === 1000000004).score).toBe(9);
    const goal = { kind: 'goal', percent: 900 / totalDiversity(model), spend: 'money' };
    expect(leastBudget(model, goal, NO_LIMIT)).toMatchObject({ status: 'proved', atLeast: '1000000004' });
    expect(
      findReplacements(problem, solution, NO_LIMIT)
        .rows.map(({ loss }) => loss)
        .sort(),
    ).toEqual([0, 6]);
  });

  it('long-costs: the least budget for a goal is proved to its last digit', () => {
    const model = fault('long-costs');
    const { status, budget, atLeast } = leastBudget(
      model,
      { kind: 'goal', percent: 93, spend: 'money' },
      NO_LIMIT,
    );
    expect([status, atLeast]).toEqual(['proved', budget.amount]);
    expect(atLeast).toBe('846372.715583135177');
  });
});
