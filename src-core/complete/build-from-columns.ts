import { toNumber, type Numeral } from '../number/numeral';
import { buildGraph } from '../network/build-graph';
import { childCount, type Graph, type Network } from '../network/network';

/** Edges as columns. An object for each edge would cost a large network more time than solving it. */
export interface EdgeColumns<Value = Numeral> {
  readonly parent: Int32Array;
  readonly child: Int32Array;
  /** The branch length of each edge. */
  readonly length: readonly Value[];
  /** By edge, for those that have one. In a complete network all others have 1. */
  readonly probability: ReadonlyMap<number, Numeral>;
}

type Names = Pick<Network, 'labels' | 'species' | 'leafOf' | 'speciesAt'>;

function placeNames(graph: Graph, rank: Int32Array, given: readonly (string | undefined)[]): Names {
  const labels = new Array<string | undefined>(given.length);
  const speciesAt = new Int32Array(given.length).fill(-1);
  let count = 0;
  for (let node = 0; node < given.length; node++) {
    labels[rank[node]] = given[node];
    if (childCount(graph, rank[node]) === 0) speciesAt[rank[node]] = count++;
  }
  const species = new Array<string>(count);
  const leafOf = new Int32Array(count);
  for (let node = 0; node < given.length; node++) {
    if (speciesAt[node] < 0) continue;
    const label = labels[node];
    if (label === undefined) throw new RangeError('Every leaf needs a name.');
    species[speciesAt[node]] = label;
    leafOf[speciesAt[node]] = node;
  }
  return { labels, species, leafOf, speciesAt };
}

export function buildFromColumns(labels: readonly (string | undefined)[], edges: EdgeColumns): Network {
  const { rank, ...graph } = buildGraph(labels.length, edges.parent, edges.child);
  const { edgeCount, origin } = graph;
  const exactLength = new Array<Numeral>(edgeCount);
  const exactProbability = new Array<Numeral>(edgeCount).fill('1');
  const length = new Float64Array(edgeCount);
  const probability = new Float64Array(edgeCount).fill(1);
  for (let edge = 0; edge < edgeCount; edge++) {
    length[edge] = toNumber((exactLength[edge] = edges.length[origin[edge]]));
    const given = edges.probability.get(origin[edge]);
    if (given !== undefined) probability[edge] = toNumber((exactProbability[edge] = given));
  }
  return { ...graph, ...placeNames(graph, rank, labels), length, probability, exactLength, exactProbability };
}
