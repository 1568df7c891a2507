import type { Network } from '../../model/network/network';
import { pairCount, pairIndex, type Distances } from './distance-data';

/** The probabilities into each node, scaled to sum to 1, in the order of `inEdges`. */
function parentShares({ nodeCount, inStart, inEdges, probability }: Network): Float64Array {
  const shares = Float64Array.from(inEdges, (edge) => probability[edge]);
  for (let node = 1; node < nodeCount; node++) {
    const own = shares.subarray(inStart[node], inStart[node + 1]);
    const sum = own.reduce((total, share) => total + share, 0);
    own.set(own.map((share) => (sum > 0 ? share / sum : 1 / own.length)));
  }
  return shares;
}

/**
 * The linear map from the ages of nodes to the distances between species, and its transpose. Two lineages go up,
 * each to a parent drawn by its probability, until they meet; their distance is twice the expected age of the
 * meeting. Either direction takes one step for each pair of nodes, however many paths there are.
 */
export class ExpectedDistances {
  private readonly shares: Float64Array;
  /** A working value for each pair of nodes, at `pairIndex`. */
  private readonly table: Float64Array;
  /** The place of each pair of species in the table. */
  private readonly places: Int32Array;

  constructor(private readonly network: Network) {
    const { nodeCount, leafOf } = network;
    this.shares = parentShares(network);
    this.table = new Float64Array(pairCount(nodeCount));
    this.places = new Int32Array(pairCount(leafOf.length));
    leafOf.forEach((leaf, a) => {
      for (let b = 0; b < a; b++) this.places[pairIndex(a, b)] = pairIndex(leaf, leafOf[b]);
    });
  }

  /** The expected distance of each pair of species, given the age of each node. */
  of(ages: Float64Array): Distances {
    const { table, shares, places } = this;
    const { nodeCount, inStart, inEdges, parent } = this.network;
    table.fill(0);
    for (let node = 1; node < nodeCount; node++) {
      const row = pairCount(node);
      for (let i = inStart[node]; i < inStart[node + 1]; i++) {
        const above = parent[inEdges[i]];
        const aboveRow = pairCount(above);
        const share = shares[i];
        for (let other = 0; other < above; other++) table[row + other] += share * table[aboveRow + other];
        table[row + above] += share * 2 * ages[above];
        for (let other = above + 1; other < node; other++)
          table[row + other] += share * table[pairIndex(other, above)];
      }
    }
    const distances = new Float64Array(places.length);
    for (let pair = 0; pair < places.length; pair++) distances[pair] = table[places[pair]];
    return distances;
  }

  /** For each node, the sum over pairs of `weights` times the slope of the pair's distance in that node's age. */
  transposed(weights: Distances): Float64Array {
    const { table, shares, places } = this;
    const { nodeCount, inStart, inEdges, parent } = this.network;
    const sums = new Float64Array(nodeCount);
    table.fill(0);
    for (let pair = 0; pair < places.length; pair++) table[places[pair]] = weights[pair];
    for (let node = nodeCount - 1; node > 0; node--) {
      const row = pairCount(node);
      for (let i = inStart[node]; i < inStart[node + 1]; i++) {
        const above = parent[inEdges[i]];
        const aboveRow = pairCount(above);
        const share = shares[i];
        for (let other = 0; other < above; other++) table[aboveRow + other] += share * table[row + other];
        sums[above] += share * 2 * table[row + above];
        for (let other = above + 1; other < node; other++)
          table[pairIndex(other, above)] += share * table[row + other];
      }
    }
    return sums;
  }
}
