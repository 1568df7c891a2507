import { survivalChances, type Model } from '../model/model';

/**
 * Finds the species whose gain may change when one leaves a set. A change stops at a node whose features are
 * sure to survive, so in a large set each species has few such neighbours.
 */
export class Neighbourhoods {
  /** The number of ways in which the features of each node are sure to survive. */
  private readonly sureWays: Int32Array;

  constructor(
    private readonly model: Model,
    chosen: readonly number[],
  ) {
    const { nodeCount, edgeCount, parent, child, leafOf } = model.network;
    const ways = (this.sureWays = new Int32Array(nodeCount));
    survivalChances(model, chosen).forEach(
      (chance, species) => (ways[leafOf[species]] = Number(chance === 1)),
    );
    for (let edge = edgeCount - 1; edge >= 0; edge--) {
      if (ways[child[edge]] > 0 && model.probability[edge] === 1) ways[parent[edge]]++;
    }
  }

  /** Undefined if finding them would take more than `mostNodes` nodes. */
  around(species: number, mostNodes: number): number[] | undefined {
    const { parent, child, inStart, inEdges, outStart, leafOf, speciesAt } = this.model.network;
    const edgesInto = (node: number): Int32Array => inEdges.subarray(inStart[node], inStart[node + 1]);
    const ways = this.sureWays;
    const leaf = leafOf[species];
    // Both lists grow as they are read.
    const weakened = ways[leaf] > 0 ? [leaf] : [];
    for (const node of weakened) {
      if (--ways[node] > 0) continue;
      for (const edge of edgesInto(node)) if (this.model.probability[edge] === 1) weakened.push(parent[edge]);
    }
    const reached = new Set([leaf]);
    // No branch lies above the root, so nothing depends on what survives of it.
    const visit = (node: number): unknown =>
      node > 0 && ways[node] === 0 && reached.size <= mostNodes && reached.add(node);
    for (const node of reached) for (const edge of edgesInto(node)) visit(parent[edge]);
    for (const node of reached)
      for (let edge = outStart[node]; edge < outStart[node + 1]; edge++) visit(child[edge]);
    for (const node of weakened) ways[node]++;
    if (reached.size > mostNodes) return undefined;
    return [...reached].map((node) => speciesAt[node]).filter((one) => one >= 0);
  }
}
