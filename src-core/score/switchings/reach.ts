import { isHybrid, type Network } from '../../model/network/network';

export const NEVER = 0;
export const SOMETIMES = 1;
export const ALWAYS = 2;

/**
 * For each node, the switchings in which it leads to a living species. `SOMETIMES` covers all that is not plainly
 * `NEVER` or `ALWAYS`. If `share` is given, switchings of chance 0 do not count.
 */
export function classifyReach(
  network: Network,
  isTop: Uint8Array,
  alive: ArrayLike<number>,
  share?: Float64Array,
): Uint8Array {
  const { nodeCount, outStart, child, speciesAt } = network;
  const reach = new Uint8Array(nodeCount);
  for (let node = nodeCount - 1; node >= 0; node--) {
    if (speciesAt[node] >= 0 && alive[speciesAt[node]] > 0) reach[node] = ALWAYS;
    for (let edge = outStart[node]; edge < outStart[node + 1]; edge++) {
      if (reach[child[edge]] === NEVER || share?.[edge] === 0) continue;
      const passed = isTop[node] ? ALWAYS : isHybrid(network, child[edge]) ? SOMETIMES : reach[child[edge]];
      reach[node] = Math.max(reach[node], passed);
    }
  }
  return reach;
}

/** A blob to be scored for one set. */
export interface BlobTask {
  readonly network: Network;
  /** The nodes that may lead to a living species, children first, without the blob's top. */
  readonly nodes: readonly number[];
  /** What `classifyReach` says of each node of the network. */
  readonly reach: Uint8Array;
  /** The gamma of each edge of the network. The scorer fills in those of the blob. */
  readonly gamma: Float64Array;
}
