import { assemble, cladeSize, Edges, NONE, type Clade } from './clade-copies';
import { isHybrid, type Network } from './network/network';
import { findStructure } from './network/structure';

/** The work and the size can grow with the square of a blob. This many steps take seconds and fit in memory. */
const MOST_STEPS = 4_000_000;
/** A set of this many hybrids takes about as much room as the rest of a step. */
const HYBRIDS_PER_STEP = 8000;

/** Each node's `Clade.entry`, and whether it is the top of a blob or in none. Each blob numbers its own bits. */
function numberHybrids(
  network: Network,
  isUncertain: (species: number) => boolean,
): { entry: Int32Array; most: number; isTop: (node: number) => boolean } {
  const { nodeCount, parent, child, inStart, inEdges, speciesAt } = network;
  const matters = Uint8Array.from(speciesAt, (one) => Number(one >= 0 && isUncertain(one)));
  for (let edge = network.edgeCount - 1; edge >= 0; edge--) matters[parent[edge]] |= matters[child[edge]];
  const { blobs, blobOf } = findStructure(network);
  const isTop = (node: number): boolean => blobOf[node] < 0 || blobs[blobOf[node]].root === node;
  const counts = new Int32Array(blobs.length);
  const entry = new Int32Array(nodeCount).fill(NONE);
  for (let node = nodeCount - 1; node > 0; node--) {
    if (matters[node] && isHybrid(network, node)) entry[node] = counts[blobOf[node]]++;
  }
  for (let node = 1; node < nodeCount; node++) {
    const above = parent[inEdges[inStart[node]]];
    if (!isHybrid(network, node) && !isTop(above)) entry[node] = entry[above];
  }
  return { entry, most: counts.reduce((most, count) => Math.max(most, count), 0), isTop };
}

/**
 * A network whose Network-PD is the expected all-paths PD of the given one, or undefined if setting every
 * probability to 1 is enough. The rule of Network-PD takes the children of a node as independent, which they are
 * only if they share no uncertain species. Where they do, the largest stays, and each other is replaced by a copy
 * without the shared species. Species keep their numbers, and an `origin` below the given `edgeCount` is the given
 * edge with the same length and gamma.
 */
export function withSinglePaths(
  given: Network,
  isUncertain: (species: number) => boolean,
): Network | undefined {
  const { nodeCount, edgeCount, outStart, child } = given;
  if (edgeCount === nodeCount - 1) return undefined;
  const { entry, most, isTop } = numberHybrids(given, isUncertain);
  const edges = new Edges(given, MOST_STEPS / (1 + most / HYBRIDS_PER_STEP));
  const clades = new Array<Clade>(nodeCount);
  // No branch lies above the root, so it may be reached any number of times.
  for (let node = nodeCount - 1; node > 0; node--) {
    const out: number[] = [];
    for (let edge = outStart[node]; edge < outStart[node + 1]; edge++) out.push(edge);
    const parts: Clade[] = [];
    let hybrids = 0n;
    for (const edge of out.sort((a, b) => clades[child[b]].size - clades[child[a]].size)) {
      const whole = clades[child[edge]];
      const rest = hybrids === 0n ? whole : edges.without(whole, hybrids);
      if (rest !== whole) edges.detach(edge);
      if (rest !== whole && rest !== null) edges.add(node, rest.node);
      if (rest !== null) parts.push(rest);
      if (whole.hybrids !== 0n) hybrids = hybrids === 0n ? whole.hybrids : hybrids | whole.hybrids;
    }
    if (isHybrid(given, node) && entry[node] !== NONE) hybrids |= 1n << BigInt(entry[node]);
    // From above, a blob is reached through its top alone, so nothing ever needs a part of it.
    clades[node] =
      isTop(node) || hybrids === 0n
        ? { node, parts: [], hybrids: 0n, entry: entry[node], size: 0 }
        : { node, parts, hybrids, entry: entry[node], size: cladeSize(parts) };
  }
  return edges.blocked.size === 0 ? undefined : assemble(given, edges);
}
