import type { Numeral } from '../../src-core/base/arithmetic/numeral';
import type { Completed } from '../../src-core/input/completion/complete';
import { hasHybrids, isHybrid } from '../../src-core/model/network/network';
import { columns } from './output';

interface ListedEdge {
  /** The number that --set-length and --set-probability take. */
  readonly edge: number;
  readonly parent: string;
  readonly child: string;
  /** Null while it waits for --missing-lengths. */
  readonly length: Numeral | null;
  /** Only an edge into a hybrid has this. */
  readonly probability?: Numeral;
}

/** The edges from the root down. Ancestors have no names to rely on, so they are numbered. */
export function listEdges({ network, draftEdge, pending }: Completed): ListedEdge[] {
  const waiting = new Set(pending);
  const isHybridNode = (node: number): boolean => hasHybrids(network) && isHybrid(network, node);
  const nameOf = (node: number): string =>
    network.species[network.speciesAt[node]] ??
    (node === 0 ? '(root)' : `(${isHybridNode(node) ? 'hybrid' : 'node'} ${node})`);
  return Array.from(network.child, (child, edge) => ({
    edge: draftEdge[edge] + 1,
    parent: nameOf(network.parent[edge]),
    child: nameOf(child),
    length: waiting.has(edge) ? null : network.exactLength[edge],
    probability: isHybridNode(child) ? network.exactProbability[edge] : undefined,
  }));
}

export function edgesText(edges: readonly ListedEdge[]): string[] {
  return columns([
    ['Edge', 'From', 'To', 'Length', 'Probability'],
    ...edges.map(({ edge, parent, child, length, probability }) => [
      edge,
      parent,
      child,
      length ?? 'missing',
      probability ?? '',
    ]),
  ]);
}
