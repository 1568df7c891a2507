import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { simulateNetwork } from '../../src-core/generate/simulate/simulate-network';
import { createModel } from '../../src-core/model/model';
import { createProblem } from '../../src-core/model/problem';
import { curve } from '../../src-core/solve/curve';
import { solve } from '../../src-core/solve/solve';
import { parseNetwork } from '../support/parse-network';
import { models, seeded } from '../support/random-problems';
import { expectSameScore, NO_LIMIT } from '../support/scores';

function optimumAt(model, kind, point, method) {
  const amount = kind === 'count' ? point.budget : point.exactBudget;
  return solve(createProblem(model, { kind, amount }), { ...NO_LIMIT, method }).score;
}

describe('the curve', () => {
  it.each(['count', 'money'])('equals exhaustive search at every point over a %s', (kind) => {
    const property = fc.property(models({ species: 7 }), (model) => {
      for (const point of curve(model, kind, NO_LIMIT).points) {
        expect(point.status).toBe('optimal');
        expectSameScore(point.score, optimumAt(model, kind, point, 'exhaustive'));
      }
    });
    fc.assert(property, seeded(kind === 'count' ? 200 : 40));
  });

  const model = createModel(simulateNetwork({ species: 60, reticulations: 20, seed: 5 }));

  it('has every k, equal to solving each alone, and streams each final point', () => {
    const streamed = [];
    const { points, sample } = curve(model, 'count', {
      ...NO_LIMIT,
      onPoint: (point) => (streamed[point.budget] = point),
    });
    expect(sample).toBeUndefined();
    expect(points.map(({ budget }) => budget)).toEqual([...Array(61).keys()]);
    expect(streamed).toEqual(points);
    for (const point of points) expectSameScore(point.score, optimumAt(model, 'count', point));
  });

  it.each([0, 5, 50])('brackets the optimum at every point when stopped after %i polls', (polls) => {
    const whole = curve(model, 'count', NO_LIMIT).points;
    const { points } = curve(model, 'count', { ...NO_LIMIT, shouldStop: () => polls-- <= 0 });
    expect(points.some(({ status }) => status === 'bounded')).toBe(true);
    whole.forEach(({ score }, k) => {
      expect(points[k].score).toBeLessThanOrEqual(score * (1 + 1e-9));
      expect(points[k].upperBound).toBeGreaterThanOrEqual(score * (1 - 1e-9));
    });
  });

  it('states its sample above 1,000 species', () => {
    const large = createModel(simulateNetwork({ species: 1234, reticulations: 0, seed: 1 }));
    const { points, sample } = curve(large, 'count', NO_LIMIT);
    expect(sample).toBe('26 budgets from 0 to 1234, in steps of 50 species.');
    expect(points.map(({ budget }) => budget).slice(-3)).toEqual([1150, 1200, 1234]);
  });

  it('is proved for lengths beyond the range of doubles', () => {
    const { points } = curve(createModel(parseNetwork('(A:1e400,B:2e400);')), 'count', NO_LIMIT);
    expect(points.map(({ status }) => status)).toEqual(['optimal', 'optimal', 'optimal']);
  });
});
