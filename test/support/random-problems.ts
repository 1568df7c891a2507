import fc from 'fast-check';
import { toNumeral } from '../../src-core/base/arithmetic/numeral';
import { simulateNetwork } from '../../src-core/generate/simulate/simulate-network';
import { simulateSpecies } from '../../src-core/generate/simulate/simulate-species';
import { createModel } from '../../src-core/model/model';
import { buildNetwork } from '../../src-core/model/network/build-network';
import { costOf, createProblem, keptCandidates } from '../../src-core/model/problem';

/** Property tests are seeded. NETPD_SEED and NETPD_RUNS (a multiplier) search further. */
export const seeded = (runs) => ({
  seed: Number(process.env.NETPD_SEED ?? 2405),
  numRuns: runs * Number(process.env.NETPD_RUNS ?? 1),
});

const oneOf = (...values) => fc.constantFrom(...values);
const hundredths = (max) => fc.integer({ min: 1, max }).map((n) => String(n / 100));
const length = fc.oneof(oneOf('0', '1', '1', '2', '1/3'), hundredths(900));
const chance = fc.oneof(oneOf('0', '1', '0.5', '1/3'), hundredths(99));
const sized = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength, size: 'max' });

/**
 * Awkward networks: polytomies, nodes with one child, stacked hybrids, hybrid leaves, three parents, parallel
 * edges, zero lengths, ties, and probabilities of 0 and 1 that need not sum to 1.
 */
export function networks({ species = 8, reticulations = 5, least = 1 } = {}) {
  const link = fc.record({ from: fc.nat(999), to: fc.nat(999), length, probability: chance });
  return fc
    .tuple(sized(link, least - 1, species - 1), sized(link, least, species), sized(link, 0, reticulations))
    .map(([innerLinks, leafLinks, extraLinks]) => {
      const inner = innerLinks.slice(0, leafLinks.length).length + 1;
      const edges = innerLinks
        .slice(0, inner - 1)
        .map((link, i) => ({ ...link, parent: i - (link.from % Math.min(i + 1, 4)), child: i + 1 }));
      const childless = [...Array(inner).keys()].filter(
        (node) => !edges.some((edge) => edge.parent === node),
      );
      leafLinks.forEach((link, i) =>
        edges.push({ ...link, parent: childless[i] ?? link.from % inner, child: inner + i }),
      );
      const hybrids = new Set();
      for (const link of extraLinks) {
        const child = 1 + (link.to % (inner + leafLinks.length - 1));
        edges.push({ ...link, parent: link.from % Math.min(child, inner), child });
        hybrids.add(child);
      }
      return buildNetwork(
        [...Array(inner).fill(undefined), ...leafLinks.map((_, i) => `s${i}`)],
        edges.map((edge) => (hybrids.has(edge.child) ? edge : { ...edge, probability: '1' })),
      );
    });
}

const traits = fc.record({
  cost: fc.oneof(oneOf('0', '1', '2', '3', '0.1', '0.2', '1/3'), hundredths(500)),
  survival: fc.oneof(oneOf('1'), chance),
  baseline: fc.oneof(oneOf('0'), oneOf('0', '0.1', '0.25'), chance),
  status: oneOf(...Array(8).fill(undefined), 'keep', 'exclude'),
});

/** Models with any mix of costs, survival, baseline, status and measure. */
export function models(size = {}) {
  return networks(size).chain((network) => {
    const count = network.species.length;
    const columns = fc.subarray(['cost', 'survival', 'baseline', 'status']);
    return fc
      .tuple(sized(traits, count, count), columns, oneOf('network', 'network', 'all-paths'))
      .map(([rows, used, measure]) => {
        const table = rows.map((row, i) => ({
          name: network.species[i],
          ...Object.fromEntries(used.map((key) => [key, row[key]])),
        }));
        return createModel(network, table, measure);
      });
  });
}

/** Problems under a count or money. A money budget is often exactly the cost of some set. */
export function problems(size = {}) {
  return models(size).chain((model) =>
    fc
      .tuple(fc.subarray([...model.traits.keys()]), oneOf('count', 'money'), oneOf(0, 0, 0.25))
      .map(([some, kind, spare]) => {
        const cost = costOf(model, kind, [...new Set([...keptCandidates(model), ...some])]);
        return createProblem(
          model,
          kind === 'count' ? { kind, amount: cost.valueOf() } : { kind, amount: toNumeral(cost.add(spare)) },
        );
      }),
  );
}

/** Simulated networks so dense in hybrids that relaxations have a gap, with one survival for all or a table. */
export function tangledProblems(species) {
  const kinds = oneOf('1', '1', '0.9', '0.5', '0.1', 'table', 'money');
  return fc
    .tuple(fc.nat(1e6), fc.integer({ min: 1, max: 2 * species }), fc.integer({ min: 2, max: 4 }), kinds)
    .map(([seed, reticulations, k, kind]) => {
      const network = simulateNetwork({ species, reticulations, seed });
      const rows = simulateSpecies(network, seed);
      const model = createModel(
        network,
        Number(kind) ? rows.map(({ name }) => ({ name, survival: kind })) : rows,
      );
      return createProblem(
        model,
        kind === 'money' ? { kind, amount: String(6 * k) } : { kind: 'count', amount: k },
      );
    });
}
