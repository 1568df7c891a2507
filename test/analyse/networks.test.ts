import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solveAllNetworks } from '../../src-core/analyse/all-networks';
import { blobShares, speciesBelow } from '../../src-core/analyse/blob-shares';
import { simulateNetwork } from '../../src-core/generate/simulate/simulate-network';
import { createModel } from '../../src-core/model/model';
import { findStructure } from '../../src-core/model/network/structure';
import { createProblem } from '../../src-core/model/problem';
import { evaluate, givenGamma, evaluateChances, score } from '../../src-core/score/score';
import { solveExhaustively } from '../../src-core/solve/exhaustive';
import { parseNetwork } from '../support/parse-network';
import { seeded } from '../support/random-problems';
import { selections } from './selections';

test('over a sample, optima, shortfalls and frequencies equal those of exhaustive search', () => {
  // Uneven tips break the ties of a dated network, so that each has one optimal set.
  const uneven = (network) => ({
    ...network,
    length: network.length.map((length, edge) => length + Math.sqrt(edge + 2) / 50),
  });
  const sample = [1, 2, 3, 4, 5, 6].map((seed) =>
    createModel(uneven(simulateNetwork({ species: 7 + (seed % 2), reticulations: 3, seed }))),
  );
  const [budget, current] = [{ kind: 'count', amount: 3 }, ['t1', 't4', 't8']];
  const { networks, frequencies } = solveAllNetworks({
    count: 6,
    modelAt: (i) => sample[i],
    budget,
    current,
  });
  const picks = sample.flatMap((model, index) => {
    const names = model.network.species;
    const { chosen } = solveExhaustively(createProblem(model, budget));
    const held = score(
      model,
      current.map((name) => names.indexOf(name)).filter((one) => one >= 0),
    );
    expect(networks[index]).toMatchObject({
      status: 'optimal',
      score: expect.closeTo(score(model, chosen), 9),
      shortfall: expect.closeTo(score(model, chosen) - held, 9),
      absent: 8 - names.length,
    });
    return chosen.map((species) => names[species]);
  });
  expect(frequencies.map(({ name }) => name).sort()).toEqual([...new Set([...picks, ...current])].sort());
  for (const { name, chosen, present } of frequencies) {
    expect([chosen, present]).toEqual([picks.filter((one) => one === name).length, name === 't8' ? 3 : 6]);
  }
});

test('a broken network is skipped with its reason, and stopping keeps what is done', () => {
  const texts = ['(A:1,B:2);', '(A:1,A:2);', '(A:3,B:2);', '(A:3,B:2);'];
  let asked = 0;
  const modelAt = (index) => createModel(parseNetwork(texts[(asked = index)]));
  const sample = { count: 4, modelAt, budget: { kind: 'count', amount: 1 }, current: ['B'] };
  const reports = [];
  const all = solveAllNetworks(sample, { onProgress: (soFar) => reports.push(soFar) });
  expect(all.networks.map(({ index, shortfall }) => [index, shortfall])).toEqual([
    [0, 0],
    [2, 1],
    [3, 1],
  ]);
  expect(all.skipped).toMatchObject([{ index: 1, fault: { problem: expect.stringContaining('A') } }]);
  expect(reports[0].networks).toHaveLength(1);
  asked = 0;
  expect(solveAllNetworks(sample, { shouldStop: () => asked === 1 }).networks).toHaveLength(1);
});

test("a blob's species and shares are sums over what descends from it", () => {
  fc.assert(
    fc.property(selections, ({ model, selection }) => {
      const network = model.given;
      const structure = findStructure(network);
      const all = evaluateChances(
        model,
        model.traits.map(() => 1),
      );
      const sum = (edges, found) =>
        edges.reduce((total, edge) => total + network.length[edge] * givenGamma(model, found)[edge], 0);
      const shares = blobShares(model, structure, selection);
      structure.blobs.forEach(({ root, edges, reticulations }, i) => {
        const nodes = new Set([root]);
        const below = [...network.child.keys()].filter(
          (edge) => nodes.has(network.parent[edge]) && nodes.add(network.child[edge]),
        );
        const species = [...network.leafOf.keys()].filter((one) => nodes.has(network.leafOf[one]));
        expect(speciesBelow(network, root)).toEqual(species);
        expect(shares[i]).toMatchObject({ reticulations, species: species.length });
        expect(shares[i].share * all.score).toBeCloseTo(sum(edges, all), 9);
        expect(shares[i].shareBelow * all.score).toBeCloseTo(sum(below, all), 9);
        expect(shares[i].kept * sum(below, all)).toBeCloseTo(sum(below, evaluate(model, selection)), 9);
      });
    }),
    seeded(300),
  );
});
