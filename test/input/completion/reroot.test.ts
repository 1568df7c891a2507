import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { toFraction } from '../../../src-core/base/arithmetic/numeral';
import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { complete } from '../../../src-core/input/completion/complete';
import { rootOptions } from '../../../src-core/input/completion/root-options';
import { isHybrid } from '../../../src-core/model/network/network';
import { findStructure } from '../../../src-core/model/network/structure';
import { writeNewick } from '../../../src-core/output/write/write-newick';
import { networks, seeded } from '../../support/random-problems';
import { faultOf, open, shape } from '../networks/support';

const SNAQ = '(A:2,(B:1,#H1:3::0.2):4,(C:5,(D:6)#H1:7::0.8):8);';

test.each([
  [SNAQ, ['A'], '(A:1,((B:1,#H1:3::0.2):4,(C:5,(D:6)#H1:7::0.8):8):1);'],
  [SNAQ, ['b'], '(B:0.5,(#H1:3::0.2,(A:2,(C:5,(D:6)#H1:7::0.8):8):4):0.5);'],
  [SNAQ, ['C', 'D'], '((C:5,(D:6)#H1:7::0.8):4,(A:2,(B:1,#H1:3::0.2):4):4);'],
  ['((A:1,B:2):3,(C:4,D:5):6);', ['A'], '(A:0.5,(B:2,(C:4,D:5):9):0.5);'],
  ['((A:1,B:2):3,(C:4,D:5):6);', ['B', 'C', 'D'], '(A:0.5,(B:2,(C:4,D:5):9):0.5);'],
  ['((A:1,B:2):3,(C:4,D:5):6);', ['C', 'D'], '((A:1,B:2):3,(C:4,D:5):6);'],
  ['(#H1:2::0.3,((A:4,B:1):1,(C:1)#H1:1::0.7):3);', ['A'], '(A:2,(B:1,(#H1:5::0.3,(C:1)#H1:1::0.7):1):2);'],
])('%s is rooted on %j', async (text, outgroup, expected) => {
  const opened = await open(text, { outgroup });
  expect(opened).toMatchObject({ shape: await shape(expected), codes: ['outgroup'] });
  expect(opened.changes).toHaveLength(1);
});

test('a known length at the old root is kept beside a missing one', async () => {
  const opened = await open('((A:1,B:2):3,C);', { outgroup: ['A'], missingLengths: 'zero' });
  expect(opened.shape).toBe('(((C:0):3,B:2):1/2,A:1/2)');
});

test.each([
  [['D'], 'outgroup-below-hybrid'],
  [['A', 'C'], 'outgroup-not-a-group'],
  [['A', 'B', 'C', 'D'], 'outgroup-not-a-group'],
  [['E'], 'unknown-species'],
])('the outgroup %j is refused', async (outgroup, code) => {
  expect((await faultOf(open(SNAQ, { outgroup }))).code).toBe(code);
});

/** By species: whether a hybrid is among its ancestors or is itself. */
function belowHybrid(network) {
  const isBelow = [];
  network.child.forEach(
    (child, edge) => (isBelow[child] ||= isHybrid(network, child) || isBelow[network.parent[edge]]),
  );
  return [...network.leafOf].map((leaf) => Boolean(isBelow[leaf]));
}

/** Shortest distances between species, ignoring direction: no change of root may alter them. */
function distances({ nodeCount, parent, child, length, species, leafOf }) {
  const sorted = species.toSorted().map((name) => leafOf[species.indexOf(name)]);
  return sorted.flatMap((from) => {
    const far = Array(nodeCount).fill(Infinity).with(from, 0);
    for (let round = 0; round < nodeCount; round++) {
      parent.forEach((up, edge) => {
        far[child[edge]] = Math.min(far[child[edge]], far[up] + length[edge]);
        far[up] = Math.min(far[up], far[child[edge]] + length[edge]);
      });
    }
    return sorted.map((to) => far[to].toFixed(8));
  });
}

const unrooted = (network) => ({
  distances: distances(network),
  total: network.exactLength
    .reduce((sum, length) => sum.add(toFraction(length)), new Fraction(0))
    .toFraction(),
  reticulations: findStructure(network).reticulations,
  probabilities: network.probability.filter((_, edge) => isHybrid(network, network.child[edge])).toSorted(),
});

test('exactly the species below no hybrid can be the outgroup, and every offered root keeps the unrooted network', async () => {
  const simulated = fc
    .nat(9999)
    .map((seed) => simulateNetwork({ species: 8, reticulations: seed % 3, seed }));
  const property = fc.asyncProperty(fc.oneof(networks({ least: 2 }), simulated), async (random) => {
    const { draft, network } = await open(writeNewick(random));
    const { species, groups } = rootOptions(draft);
    const isBelow = belowHybrid(network);
    expect(species).toEqual(network.species.filter((_, one) => !isBelow[one]));
    for (const name of network.species.filter((_, one) => isBelow[one])) {
      expect((await faultOf(() => complete(draft, { outgroup: [name] }))).code).toMatch(/^outgroup-/);
    }
    for (const outgroup of [...species.map((name) => [name]), ...groups]) {
      const rooted = complete(draft, { outgroup }).network;
      expect(unrooted(rooted)).toEqual(unrooted(network));
      expect(rooted.outStart[1]).toBe(2);
      if (outgroup.length > 1) continue;
      let steps = 0;
      // No other species branches off between the root and a lone outgroup.
      for (
        let node = rooted.leafOf[rooted.species.indexOf(outgroup[0])];
        node > 0;
        node = rooted.parent[rooted.child.indexOf(node)]
      ) {
        steps += Number(rooted.outStart[node + 1] - rooted.outStart[node] > 1);
      }
      expect(steps).toBe(0);
    }
  });
  await fc.assert(property, seeded(300));
});
