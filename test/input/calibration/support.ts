import { complete } from '../../../src-core/input/completion/complete';
import { readSource } from '../../support/read-source';

export const fileOf = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });
export const draftOf = (text) => readSource([fileOf('network', text)]).entries[0].read();
export const networkOf = (text) => complete(draftOf(text)).network;

const edgesInto = ({ inEdges, inStart }, node) => [...inEdges.subarray(inStart[node], inStart[node + 1])];

/** Of an ultrametric network. */
export function agesOf(network) {
  const ages = new Array(network.nodeCount).fill(0);
  for (let edge = network.edgeCount - 1; edge >= 0; edge--)
    ages[network.parent[edge]] = ages[network.child[edge]] + network.length[edge];
  return ages;
}

/** The definition, as a square matrix by species. */
export function distancesOf(network, ages) {
  const d = ages.map(() => ages.map(() => 0));
  for (let node = 1; node < network.nodeCount; node++) {
    for (const edge of edgesInto(network, node)) {
      const above = network.parent[edge];
      for (let other = 0; other < node; other++)
        d[other][node] = d[node][other] +=
          network.probability[edge] * (ages[above] - ages[node] + d[above][other]);
    }
  }
  return Array.from(network.leafOf, (a) => Array.from(network.leafOf, (b) => d[a][b]));
}

export const csvOf = (names, square) => [names, ...square].map((row) => row.join(',')).join('\n');

/** A simulated gene: one parent for each hybrid, a rate of its own, noise on each branch, and some species lost. */
export function simulateGene(network, random, { noise = 0.3, loss = 0.1 } = {}) {
  const rate = 0.005 * (0.5 + random.share());
  const below = Array.from({ length: network.nodeCount }, () => []);
  for (let node = network.nodeCount - 1; ; node--) {
    const parts = below[node];
    const name = network.species[network.speciesAt[node]];
    const clade = `(${parts.map(({ text, length }) => `${text}:${length.toPrecision(6)}`)})`;
    if (node === 0) return `${clade};`;
    if (name === undefined ? parts.length === 0 : random.share() < loss) continue;
    const { text, length } = parts.length === 1 ? parts[0] : { text: name ?? clade, length: 0 };
    let draw = random.share();
    const edge = edgesInto(network, node).find((one) => (draw -= network.probability[one]) < 1e-12);
    const own = network.length[edge] * rate * (1 + noise * (2 * random.share() - 1));
    below[network.parent[edge]].push({ text, length: length + own });
  }
}
