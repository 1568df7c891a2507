import { buildFromColumns, type EdgeColumns } from '../../model/network/build-network';
import type { Network } from '../../model/network/network';
import { EdgeList } from '../networks/draft/edge-list';
import type { Cluster } from './split-clusters';

type Members = Cluster['members'];

/**
 * The parents of each cluster, given the largest first and every single species last. Each cluster is divided among
 * children that do not overlap, so that one path leads from it to each of its species. Network-PD would count a
 * species of uncertain survival once for each path; this way it is the expected weight of the splits that are kept.
 */
function findParents(clusters: readonly Members[], speciesCount: number): number[][] {
  const parents = clusters.map((): number[] => []);
  const firstSingle = clusters.length - speciesCount;
  const isFree = new Uint8Array(speciesCount);
  for (let parent = 0; parent < firstSingle; parent++) {
    let free = clusters[parent].length;
    for (const species of clusters[parent]) isFree[species] = 1;
    for (let child = parent + 1; child < firstSingle && free > 1; child++) {
      const members = clusters[child];
      if (members.length > free || !isFree[members[0]] || !isFree[members[members.length - 1]]) continue;
      if (!members.every((species) => isFree[species])) continue;
      for (const species of members) isFree[species] = 0;
      free -= members.length;
      parents[child].push(parent);
    }
    for (const species of clusters[parent]) {
      if (isFree[species]) parents[firstSingle + species].push(parent);
      isFree[species] = 0;
    }
  }
  return parents;
}

export interface ClusterNetwork {
  readonly network: Network;
  /** The cluster whose weight each edge carries, keyed by the edge. */
  readonly clusterAt: ReadonlyMap<number, Cluster>;
}

/**
 * The rooted network with a node for each cluster, and the cluster's weight on the one edge into it. A cluster of
 * several parents lies below a node that joins them, by edges of length 0 and probability 1.
 */
export function clusterNetwork(weighted: readonly Cluster[], species: readonly string[]): ClusterNetwork {
  const singles = species.map((_, one): Cluster => ({ members: [one], weight: '0' }));
  for (const cluster of weighted) if (cluster.members.length === 1) singles[cluster.members[0]] = cluster;
  const groups = weighted.filter(({ members }) => members.length > 1);
  const clusters = [...groups.sort((a, b) => b.members.length - a.members.length), ...singles];
  const root = clusters.length;
  const labels = [...groups.map(() => undefined), ...species, undefined];
  const edges = new EdgeList();
  const written = new Map<number, Cluster>();
  findParents(
    clusters.map(({ members }) => members),
    species.length,
  ).forEach((parents, node) => {
    let above = parents[0] ?? root;
    if (parents.length > 1) {
      above = labels.push(undefined) - 1;
      for (const parent of parents) edges.add(parent, above, 0, '0');
    }
    const edge = edges.add(above, node, 0, clusters[node].weight);
    if (clusters[node].weight !== '0') written.set(edge, clusters[node]);
  });
  edges.trim();
  const network = buildFromColumns(labels, edges as EdgeColumns);
  const clusterAt = new Map<number, Cluster>();
  network.origin.forEach((origin, edge) => {
    const cluster = written.get(origin);
    if (cluster !== undefined) clusterAt.set(edge, cluster);
  });
  return { network, clusterAt };
}
