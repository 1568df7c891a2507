import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fractionToNumber } from '../../src-core/base/arithmetic/numeral';
import { simulateNetwork } from '../../src-core/generate/simulate/simulate-network';
import { createModel } from '../../src-core/model/model';
import { exactScoreText } from '../../src-core/score/exact-score';
import { marginalGains } from '../../src-core/score/marginal-gains';
import { RunningScore } from '../../src-core/score/running-score';
import { evaluate, score, totalDiversity } from '../../src-core/score/score';
import { evaluateExactly } from '../support/exact-score';
import { parseNetwork } from '../support/parse-network';
import { models, seeded } from '../support/random-problems';

const network = parseNetwork('((A:2,(B:1)#H1:1::0.6):1,(#H1:1::0.4,C:2):2);');
const named = (names) => [...names].map((name) => network.species.indexOf(name));
const withSet = models().chain((model) =>
  fc.tuple(fc.constant(model), fc.subarray([...model.traits.keys()])),
);

/** The definition, word for word. */
function gammaByDefinition(model, chosen) {
  const { parent, child, speciesAt } = model.network;
  const edges = [...parent.keys()];
  const gamma = (edge) => model.probability[edge] * (1 - lost(child[edge]));
  const lost = (node) =>
    speciesAt[node] >= 0
      ? 1 - (chosen.includes(speciesAt[node]) ? model.survival : model.baseline)[speciesAt[node]]
      : edges
          .filter((edge) => parent[edge] === node)
          .reduce((product, edge) => product * (1 - gamma(edge)), 1);
  return edges.map(gamma);
}

describe('the score', () => {
  it.each(Object.entries({ A: '3', B: '17/5', C: '4', AB: '29/5', BC: '33/5', AC: '7', ABC: '9' }))(
    'of %s is %s on the worked network',
    (names, exact) => {
      expect(exactScoreText(createModel(network), named(names))).toBe(exact);
    },
  );

  it('counts every edge above a chosen species in full for all-paths PD', () => {
    expect(score(createModel(network, [], 'all-paths'), named('B'))).toBe(6);
  });

  it('follows the definition on every edge, in doubles and exactly', () => {
    const property = fc.property(withSet, ([model, chosen]) => {
      const expected = gammaByDefinition(model, chosen);
      const total = expected.reduce((sum, gamma, edge) => sum + gamma * model.network.length[edge], 0);
      const [rough, exact] = [evaluate(model, chosen), evaluateExactly(model, chosen)];
      expected.forEach((gamma, edge) => {
        expect(rough.gamma[edge]).toBeCloseTo(gamma, 12);
        expect(fractionToNumber(exact.gamma[edge])).toBeCloseTo(gamma, 12);
      });
      expect(rough.score).toBeCloseTo(total, 10);
      expect(fractionToNumber(exact.score)).toBeCloseTo(total, 10);
      expect(exactScoreText(model, chosen)).toBe(exact.score.toFraction());
      expect(exactScoreText(model, chosen, true)).toBe(exact.score.toFraction());
    });
    fc.assert(property, seeded(200));
  });

  it('has no exact text when the fraction grows too long', () => {
    const model = createModel(simulateNetwork({ species: 4, reticulations: 200, seed: 1 }));
    expect(exactScoreText(model, [0])).toBeNull();
  });

  it('changes by the marginal gain when a species is added or dropped', () => {
    const property = fc.property(withSet, ([model, chosen]) => {
      const gains = marginalGains(model, chosen);
      const running = new RunningScore(model, chosen);
      const set = new Set(chosen);
      for (const species of model.traits.keys()) {
        const others = chosen.filter((one) => one !== species);
        expect(gains[species]).toBeCloseTo(score(model, [...others, species]) - score(model, others), 10);
        if (!set.delete(species)) set.add(species);
        running.toggle(species);
        expect(running.score).toBeCloseTo(score(model, set), 10);
      }
    });
    fc.assert(property, seeded(300));
  });

  it('shares out of the diversity of all species, whatever their chances', () => {
    expect(totalDiversity(createModel(network, [{ name: 'A', survival: '0.5' }]))).toBeCloseTo(9, 12);
  });
});
