import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { blobShares } from '../../src-core/analyse/blob-shares';
import { toFraction } from '../../src-core/base/arithmetic/numeral';
import { simulateNetwork } from '../../src-core/generate/simulate/simulate-network';
import { createModel } from '../../src-core/model/model';
import { findStructure } from '../../src-core/model/network/structure';
import { createProblem } from '../../src-core/model/problem';
import { evaluate, evaluateChances, givenGamma, score } from '../../src-core/score/score';
import { solve } from '../../src-core/solve/solve';
import { evaluateExactly } from '../support/exact-score';
import { isAllowed, subsets } from '../support/exhaustive-oracle';
import { models, problems, seeded } from '../support/random-problems';
import { expectSameScore, NO_LIMIT } from '../support/scores';

const allPaths = ({ given, traits }) =>
  createModel(
    given,
    traits.map((row, i) => ({ ...row, name: given.species[i] })),
    'all-paths',
  );

/** The definition, by edge: one less the chance that every distinct species below it is lost. */
function closedForm({ parent, child, speciesAt, edgeCount }, chanceOf) {
  const below = Array.from(speciesAt, (one) => new Set(one < 0 ? [] : [one]));
  for (let edge = edgeCount - 1; edge >= 0; edge--)
    for (const one of below[child[edge]]) below[parent[edge]].add(one);
  const lost = (node) =>
    [...below[node]].reduce((product, one) => product.mul(chanceOf(one).neg().add(1)), new Fraction(1));
  return Array.from(child, (node) => lost(node).neg().add(1));
}

const gammaOf = ({ given, traits }, set) =>
  closedForm(given, (one) => toFraction(traits[one][set.includes(one) ? 'survival' : 'baseline']));
const expectation = (model, set) =>
  gammaOf(model, set).reduce(
    (sum, gamma, edge) => sum.add(gamma.mul(toFraction(model.given.exactLength[edge]))),
    new Fraction(0),
  );

test('all-paths PD is the closed form, in fractions and on each edge as given', () => {
  let rewritten = 0;
  fc.assert(
    fc.property(models({ species: 10, reticulations: 12 }).map(allPaths), fc.nat(1023), (model, bits) => {
      const set = [...model.traits.keys()].filter((one) => (bits >> one) & 1);
      rewritten += Number(model.network !== model.given);
      expect(evaluateExactly(model, set).score.toFraction()).toBe(expectation(model, set).toFraction());
      const gamma = givenGamma(model, evaluate(model, set));
      gammaOf(model, set).forEach((truth, edge) => expectSameScore(gamma[edge], truth.valueOf()));
    }),
    seeded(400),
  );
  expect(rewritten).toBeGreaterThan(100);
});

test('every method finds the set with the best closed form', () => {
  fc.assert(
    fc.property(problems({ species: 6, reticulations: 5 }), (drawn) => {
      const model = allPaths(drawn.model);
      const problem = createProblem(model, drawn.budget);
      const allowed = subsets([...model.traits.keys()]).filter((set) => isAllowed(problem, set));
      const best = Math.max(...allowed.map((set) => expectation(model, set).valueOf()));
      for (const options of [{}, { exact: true }, { method: 'exhaustive' }]) {
        const found = solve(problem, { ...NO_LIMIT, ...options });
        expect(found.status).toBe('optimal');
        expectSameScore(found.score, best);
        expectSameScore(expectation(model, found.chosen).valueOf(), best);
      }
    }),
    seeded(80),
  );
});

test('the branching algorithm takes uncertain baselines', () => {
  for (let seed = 0; seed < 15; seed++) {
    const network = simulateNetwork({ species: 7, reticulations: 3, seed });
    const rows = network.species.map((name, i) => ({ name, baseline: String((i % 4) / 5) }));
    const model = createModel(network, rows, 'all-paths');
    const pairs = subsets([...rows.keys()]).filter(({ length }) => length === 2);
    const problem = createProblem(model, { kind: 'count', amount: 2 });
    expectSameScore(
      solve(problem, { ...NO_LIMIT, method: 'branching' }).score,
      Math.max(...pairs.map((set) => expectation(model, set).valueOf())),
    );
  }
});

test.each([undefined, 2])(
  'a larger network (locality %s) is right for any chances, on request',
  (locality) => {
    const network = simulateNetwork({ species: 120, reticulations: 70, seed: 5, locality });
    expect(createModel(network, [], 'all-paths').network).toBe(network);
    const model = createModel(network, [], 'all-paths', { anyChances: true });
    const chance = network.species.map((_, one) => (one % 5) / 64);
    const gamma = givenGamma(model, evaluateChances(model, chance));
    closedForm(network, (one) => new Fraction(one % 5, 64)).forEach((truth, edge) =>
      expectSameScore(gamma[edge], truth.valueOf()),
    );
    expect(model.network.edgeCount).toBeLessThan(5 * network.edgeCount);
  },
);

test('the shares of blobs are those of the network as given', () => {
  const network = simulateNetwork({ species: 30, reticulations: 8, seed: 2, locality: 2 });
  const rows = network.species.map((name) => ({ name, survival: '0.5' }));
  const [sure, unsure] = [[], rows].map((some) => createModel(network, some, 'all-paths'));
  const shares = (model) => blobShares(model, findStructure(network), [3]).map(({ share }) => share);
  shares(unsure).forEach((share, blob) => expectSameScore(share, shares(sure)[blob]));
  expectSameScore(score(unsure, [3]), score(sure, [3]) / 2);
});
