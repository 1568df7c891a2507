import { expect } from 'vitest';
import { toFraction, toNumber } from '../../src-core/base/arithmetic/numeral';
import { costOf, exactBudget } from '../../src-core/model/problem';
import { score } from '../../src-core/score/score';
import { solveExhaustively } from '../../src-core/solve/exhaustive';
import { evaluateExactly } from './exact-score';

export const subsets = (items) =>
  Array.from({ length: 2 ** items.length }, (_, bits) => items.filter((_, i) => (bits >> i) & 1));

export const exactScore = ({ model }, chosen) => evaluateExactly(model, chosen).score;
export const exactOptimum = (problem) => exactScore(problem, solveExhaustively(problem, {}, true).chosen);
export const optimum = (problem) => score(problem.model, solveExhaustively(problem).chosen);

export const isAllowed = ({ model, budget, kept }, set) =>
  kept.every((species) => set.includes(species)) &&
  set.every((species) => model.traits[species].status !== 'exclude') &&
  costOf(model, budget.kind, set).lte(exactBudget(budget));

export function expectAllowed(problem, chosen) {
  expect(chosen).toEqual([...new Set(chosen)].sort((a, b) => a - b));
  expect(isAllowed(problem, chosen)).toBe(true);
}

/** The same problem with each length, as a fraction, changed. */
export function withLengths(problem, change) {
  const { network } = problem.model;
  const exactLength = network.exactLength.map((length, edge) =>
    change(toFraction(length), edge).toFraction(),
  );
  const changed = { ...network, exactLength, length: Float64Array.from(exactLength, toNumber) };
  return { ...problem, model: { ...problem.model, network: changed } };
}
