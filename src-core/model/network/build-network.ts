import { toNumber, type Numeral } from '../../base/arithmetic/numeral';
import { buildGraph } from './build-graph';
import { childCount, type Graph, type Network } from './network';

export interface Edge {
  readonly parent: number;
  readonly child: number;
  readonly length: Numeral;
  readonly probability: Numeral;
}

/** Edges as columns. An object for each edge would cost a large network more time than solving it. */
export interface EdgeColumns<Value = Numeral> {
  readonly parent: Int32Array;
  readonly child: Int32Array;
  /** The branch length of each edge. */
  readonly length: readonly Value[];
  /** The probability of each edge that has one. In a complete network all others have 1. */
  readonly probability: ReadonlyMap<number, Numeral>;
}

/** `labels` has one entry for each node. The caller has checked the input: a flaw here is a bug. */
export function buildNetwork(labels: readonly (string | undefined)[], edges: readonly Edge[]): Network {
  const columns = {
    parent: new Int32Array(edges.length),
    child: new Int32Array(edges.length),
    length: edges.map(({ length }) => length),
    probability: new Map<number, Numeral>(),
  };
  edges.forEach(({ parent, child, probability }, edge) => {
    columns.parent[edge] = parent;
    columns.child[edge] = child;
    if (probability !== '1') columns.probability.set(edge, probability);
  });
  return buildFromColumns(labels, columns);
}

type Names = Pick<Network, 'labels' | 'species' | 'leafOf' | 'speciesAt'>;

/** Fills in `labels` and `speciesAt`, and gives the number of species. */
function placeLabels(
  graph: Graph,
  rank: Int32Array,
  given: Names['labels'],
  labels: (string | undefined)[],
  speciesAt: Int32Array,
): number {
  let count = 0;
  for (let node = 0; node < given.length; node++) {
    labels[rank[node]] = given[node];
    speciesAt[rank[node]] = childCount(graph, rank[node]) === 0 ? count++ : -1;
  }
  return count;
}

function placeNames(graph: Graph, rank: Int32Array, given: Names['labels']): Names {
  const labels = new Array<string | undefined>(given.length);
  const speciesAt = new Int32Array(given.length);
  const count = placeLabels(graph, rank, given, labels, speciesAt);
  const species = new Array<string>(count);
  const leafOf = new Int32Array(count);
  const names = { labels, species, leafOf, speciesAt };
  for (let node = 0; node < given.length; node++) {
    if (speciesAt[node] < 0) continue;
    const label = labels[node];
    if (label === undefined) throw new RangeError('Every leaf needs a name.');
    species[speciesAt[node]] = label;
    leafOf[speciesAt[node]] = node;
  }
  return names;
}

function placeLengths(
  origin: Int32Array,
  given: readonly Numeral[],
): Pick<Network, 'length' | 'exactLength'> {
  const exactLength = new Array<Numeral>(origin.length);
  const length = new Float64Array(origin.length);
  const columns = { length, exactLength };
  for (let edge = 0; edge < origin.length; edge++)
    length[edge] = toNumber((exactLength[edge] = given[origin[edge]]));
  return columns;
}

export function buildFromColumns(labels: readonly (string | undefined)[], edges: EdgeColumns): Network {
  const { rank, ...graph } = buildGraph(labels.length, edges.parent, edges.child);
  const { edgeCount, origin } = graph;
  const { length, exactLength } = placeLengths(origin, edges.length);
  const exactProbability = new Array<Numeral>(edgeCount).fill('1');
  const probability = new Float64Array(edgeCount).fill(1);
  for (let edge = 0; edge < edgeCount && edges.probability.size > 0; edge++) {
    const given = edges.probability.get(origin[edge]);
    if (given !== undefined) probability[edge] = toNumber((exactProbability[edge] = given));
  }
  return { ...graph, ...placeNames(graph, rank, labels), length, probability, exactLength, exactProbability };
}
