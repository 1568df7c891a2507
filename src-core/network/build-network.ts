import { toNumber, type Numeral } from '../number/numeral';
import { buildGraph } from './build-graph';
import { childCount, type Network } from './network';

export interface Edge {
  readonly parent: number;
  readonly child: number;
  readonly length: Numeral;
  readonly probability: Numeral;
}

/** `labels` has one entry for each node. The caller has checked the input: a flaw here is a bug. */
export function buildNetwork(labels: readonly (string | undefined)[], edges: readonly Edge[]): Network {
  const from = new Int32Array(edges.length);
  const to = new Int32Array(edges.length);
  for (let i = 0; i < edges.length; i++) {
    from[i] = edges[i].parent;
    to[i] = edges[i].child;
  }
  const { rank, ...graph } = buildGraph(labels.length, from, to);

  const rankedLabels = new Array<string | undefined>(labels.length);
  const species: string[] = [];
  const leaves: number[] = [];
  const speciesAt = new Int32Array(labels.length).fill(-1);
  for (let i = 0; i < labels.length; i++) {
    const label = (rankedLabels[rank[i]] = labels[i]);
    if (childCount(graph, rank[i]) > 0) continue;
    if (label === undefined) throw new RangeError('Every leaf needs a name.');
    speciesAt[rank[i]] = species.length;
    species.push(label);
    leaves.push(rank[i]);
  }

  const exactLength = new Array<Numeral>(edges.length);
  const exactProbability = new Array<Numeral>(edges.length);
  const length = new Float64Array(edges.length);
  const probability = new Float64Array(edges.length);
  for (let edge = 0; edge < edges.length; edge++) {
    const given = edges[graph.origin[edge]];
    length[edge] = toNumber((exactLength[edge] = given.length));
    probability[edge] = toNumber((exactProbability[edge] = given.probability));
  }
  const leafOf = Int32Array.from(leaves);
  return {
    ...graph,
    labels: rankedLabels,
    species,
    leafOf,
    speciesAt,
    length,
    probability,
    exactLength,
    exactProbability,
  };
}
