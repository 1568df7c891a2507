import { Namer } from '../../src-core/input/completion/namer';
import { edgesInto, isHybrid, type Network } from '../../src-core/model/network/network';
import { matcher } from '../components/search';

/** Names an edge as the notes and the report do. */
export function edgeNamer(network: Network): (edge: number) => string {
  const namer = new Namer({ ...network, root: 0 });
  return (edge) => namer.branch(edge).replace(/^the branch /, '');
}

/** The edges from the species that match a query up to the root; with no query, all, those into hybrids first. */
export function findEdges(network: Network, query: string): number[] {
  const { child, parent, species, leafOf, inEdges } = network;
  if (query.trim() === '') {
    const intoHybrid = (edge: number): boolean => isHybrid(network, child[edge]);
    return [...inEdges.filter(intoHybrid), ...inEdges.filter((edge) => !intoHybrid(edge))];
  }
  const matches = matcher(query);
  const nodes = new Set(leafOf.filter((_, one) => matches(species[one])));
  const edges: number[] = [];
  for (const node of nodes) {
    for (const edge of edgesInto(network, node)) {
      edges.push(edge);
      nodes.add(parent[edge]);
    }
  }
  return edges;
}
