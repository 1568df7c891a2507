import type { Network } from '../../src-core/model/network/network';

/** The edges on some path from the root to one of these species. */
export function branchesAbove(network: Network, species: readonly number[]): number[] {
  const { leafOf, inStart, inEdges, parent, nodeCount } = network;
  const isAbove = new Uint8Array(nodeCount);
  const edges: number[] = [];
  for (const one of species) isAbove[leafOf[one]] = 1;
  for (let node = nodeCount - 1; node > 0; node--) {
    if (!isAbove[node]) continue;
    for (const edge of inEdges.subarray(inStart[node], inStart[node + 1])) {
      edges.push(edge);
      isAbove[parent[edge]] = 1;
    }
  }
  return edges;
}
