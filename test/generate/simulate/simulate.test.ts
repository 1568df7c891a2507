import { expect, test } from 'vitest';
import { generateSimulated } from '../../../src-core/generate/simulate/generate';
import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { simulateSpecies } from '../../../src-core/generate/simulate/simulate-species';
import { createModel } from '../../../src-core/model/model';
import { findStructure } from '../../../src-core/model/network/structure';
import { score } from '../../../src-core/score/score';
import { parseNetwork } from '../../support/parse-network';

test.each([
  [2, 0, undefined],
  [2, 3, 1],
  [50, 0, undefined],
  [200, 100, undefined],
  [200, 100, 2],
])('%i species with %i reticulations have those counts and are ultrametric', (species, count, locality) => {
  const network = simulateNetwork({ species, reticulations: count, seed: 1, locality });
  expect(new Set(network.species).size).toBe(species);
  expect(findStructure(network).reticulations).toBe(count);
  const depth = [0];
  const inherited = Array(network.nodeCount).fill(0);
  network.child.forEach((child, edge) => {
    const reached = depth[network.parent[edge]] + network.length[edge];
    expect(reached).toBeCloseTo((depth[child] ??= reached), 9);
    expect(network.exactLength[edge]).toMatch(/^\d+(\.\d{1,6})?$/);
    inherited[child] += network.probability[edge];
  });
  for (const leaf of network.leafOf) expect(depth[leaf]).toBeCloseTo(depth[network.leafOf[0]], 9);
  for (const sum of inherited.slice(1)) expect(sum).toBeCloseTo(1, 12);
});

test('a seed fixes the network and its table', () => {
  const make = (seed) => simulateNetwork({ species: 30, reticulations: 5, seed });
  expect(make(7)).toEqual(make(7));
  expect(make(7).exactLength).not.toEqual(make(8).exactLength);
  expect(simulateSpecies(make(7), 1)).toEqual(simulateSpecies(make(7), 1));
  expect(Math.min(...createModel(make(7), simulateSpecies(make(7), 1)).survival)).toBeLessThan(0.7);
});

test('local donors give many small blobs, and free ones a single large blob', () => {
  const size = { species: 10_000, reticulations: 500, seed: 3 };
  const local = findStructure(simulateNetwork({ ...size, locality: 1 }));
  expect(local.blobs.length).toBeGreaterThan(300);
  expect(local.level).toBeLessThan(20);
  expect(findStructure(simulateNetwork(size)).level).toBeGreaterThan(450);
});

test.each([{ species: 1 }, { species: 2.5 }, { reticulations: -1 }, { reticulations: 1e9 }, { locality: 0 }])(
  '%o is refused with the allowed range',
  (flaw) => {
    expect(() => simulateNetwork({ species: 5, reticulations: 1, seed: 1, ...flaw })).toThrow(/number from/);
  },
);

test('a generated file says that it is simulated, and reads back as the same network', () => {
  const simulation = { species: 40, reticulations: 9, seed: 5, locality: 3 };
  const { text, table } = generateSimulated(simulation);
  expect(text).toMatch(/^\[Simulated .*seed 5, locality 3\]\n/);
  const [made, read] = [simulateNetwork(simulation), parseNetwork(text)];
  const pair = (network) =>
    score(
      createModel(network),
      ['t3', 't17'].map((name) => network.species.indexOf(name)),
    );
  expect(pair(read)).toBeCloseTo(pair(made), 12);
  expect(findStructure(read).reticulations).toBe(9);
  expect(table.trim().split('\n')).toHaveLength(41);
});
