import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { simulateNetwork } from '../../src-core/generate/simulate/simulate-network';
import { createModel } from '../../src-core/model/model';
import { allows, createProblem } from '../../src-core/model/problem';
import { score } from '../../src-core/score/score';
import { greedyOrder } from '../../src-core/solve/greedy';
import { solve } from '../../src-core/solve/solve';
import { parseNetwork } from '../support/parse-network';
import { models, problems, seeded } from '../support/random-problems';
import { expectSameScore, NO_LIMIT } from '../support/scores';

const WORKED = '((A:2,(B:1)#H1:1::0.6):1,(#H1:1::0.4,C:2):2);';
const count = (amount) => ({ kind: 'count', amount });
const money = (amount) => ({ kind: 'money', amount });

function answer(text, budget, rows = [], options = {}) {
  const model = createModel(parseNetwork(text), rows);
  const solution = solve(createProblem(model, budget), { ...NO_LIMIT, ...options });
  return { ...solution, names: solution.chosen.map((species) => model.network.species[species]).join() };
}

describe('solve', () => {
  it.each(['auto', 'branching', 'exhaustive'])(
    'gives the worked optimum by %s, in doubles and exactly',
    (method) => {
      for (const exact of [false, true]) {
        expect(answer(WORKED, count(2), [], { method, exact })).toMatchObject({
          status: 'optimal',
          names: 'A,C',
          exactScore: '7',
          cost: '2',
          method,
          exact,
        });
      }
    },
  );

  it('ignores costs under a count, and obeys them under money', () => {
    const rows = [{ name: 'A', cost: '10' }];
    expect(answer(WORKED, count(2), rows).names).toBe('A,C');
    expect(answer(WORKED, money('2'), rows)).toMatchObject({ names: 'B,C', exactScore: '33/5' });
  });

  it('adds decimal costs exactly', () => {
    const rows = [
      { name: 'A', cost: '0.1' },
      { name: 'C', cost: '0.2' },
    ];
    expect(answer(WORKED, money('0.3'), rows)).toMatchObject({ names: 'A,C', cost: '0.3' });
  });

  it('holds to the budget when costs have more digits than doubles', () => {
    const rows = [{ name: 'A', cost: '1.00000000000000000000001' }];
    expect(answer(WORKED, money('2'), rows)).toMatchObject({ status: 'optimal', names: 'B,C' });
    expect(answer(WORKED, money('2.00000000000000000000001'), rows)).toMatchObject({
      status: 'optimal',
      names: 'A,C',
    });
  });

  it.each(['e400', 'e-400'])('turns to exact arithmetic for lengths near 1%s', (scale) => {
    expect(answer(`(A:1${scale},B:3${scale},C:2${scale});`, count(1))).toMatchObject({
      status: 'optimal',
      names: 'B',
      exact: true,
    });
  });

  it('refuses must-keep species that exceed the budget, and names the least that would do', () => {
    const rows = [{ name: 'A', cost: '7.5', status: 'keep' }];
    expect(() => answer(WORKED, money('5'), rows)).toThrow(
      /cost 7\.5, but the budget is 5\. Raise the budget to at least 7\.5/,
    );
  });

  it('says why a set is smaller than the count', () => {
    expect(answer(WORKED, count(9)).notices[0].message).toMatch(/no other species is available/);
    const twins = answer('((A:0,B:0):1,C:1);', count(3));
    expect(twins.chosen).toHaveLength(2);
    expect(twins.notices[0].message).toMatch(/no other species would add/);
  });

  it('says when protection would harm a species, and leaves it out', () => {
    const { names, notices } = answer(WORKED, money('3'), [{ name: 'C', survival: '0.2', baseline: '0.9' }]);
    expect(names).toBe('A,B');
    expect(notices.map(({ code }) => code)).toEqual(['baseline-above-survival']);
  });

  it('spends nothing on a species that adds nothing', () => {
    const property = fc.property(problems(), (problem) => {
      const { model, kept } = problem;
      const solution = solve(problem, NO_LIMIT);
      for (const species of solution.chosen.filter((one) => !kept.includes(one))) {
        expect(
          score(
            model,
            solution.chosen.filter((one) => one !== species),
          ),
        ).toBeLessThan(solution.score);
      }
    });
    fc.assert(property, seeded(400));
  });

  it.each([{ method: 'greedy' }, { method: 'exhaustive', shouldStop: () => true }, { timeLimit: 0 }])(
    'gives an allowed set and a true bound for %o',
    (options) => {
      const property = fc.property(problems(), (problem) => {
        const solution = solve(problem, { ...NO_LIMIT, ...options });
        const best = solve(problem, { ...NO_LIMIT, method: 'exhaustive' }).score;
        expect(allows(problem, solution.chosen)).toBe(true);
        if (solution.status === 'optimal') expectSameScore(solution.score, best);
        else expect(solution.upperBound).toBeGreaterThanOrEqual(best);
      });
      fc.assert(property, seeded(200));
    },
  );

  it('reports progress that only improves, and keeps it when stopped', () => {
    const problem = createProblem(
      createModel(simulateNetwork({ species: 1000, reticulations: 600, seed: 1 })),
      count(40),
    );
    const news = [];
    const solution = solve(problem, {
      ...NO_LIMIT,
      onProgress: (progress) => news.push(progress),
      shouldStop: () => news.length >= 2,
    });
    expect(solution).toMatchObject({ status: 'bounded', stoppedBy: 'user' });
    expect(solution.score).toBeGreaterThanOrEqual(news[0].score);
    expect(solution.upperBound).toBeLessThanOrEqual(news[0].upperBound);

    const resumed = solve(problem, { timeLimit: 0, start: solution.chosen });
    expect(resumed).toMatchObject({ stoppedBy: 'time', chosen: solution.chosen });
    expect(solve(problem, { timeLimit: 0, start: [...Array(41).keys()] }).chosen.length).toBeLessThan(41);
  });
});

describe('greedy choice', () => {
  it('always takes a species with the largest gain, until none gains', () => {
    const property = fc.property(models(), (model) => {
      const all = [...model.traits.keys()];
      const chosen = all.filter((species) => model.traits[species].status === 'keep');
      const bestNext = () =>
        Math.max(
          score(model, chosen),
          ...all.filter((one) => !model.traits[one].status).map((one) => score(model, [...chosen, one])),
        );
      for (const species of greedyOrder(model, 'count')) {
        const expected = bestNext();
        chosen.push(species);
        expectSameScore(score(model, chosen), expected);
      }
      expectSameScore(score(model, chosen), bestNext());
    });
    fc.assert(property, seeded(400));
  });
});
