import { toNumber } from '../../base/arithmetic/numeral';
import { buildGraph, type OrderedGraph } from '../../model/network/build-graph';
import { childCount, isHybrid } from '../../model/network/network';
import { findPieceTops } from '../../model/network/structure';
import type { Outline } from './outline';

export function graphOf({ labels, parent, child }: Outline): OrderedGraph {
  return buildGraph(labels.length, parent, child);
}

/**
 * Where a root can go. Branches into hybrids keep their direction, so the root must stay above every hybrid.
 * Groups of species are the clades of the tree of major branches. Nodes are numbered as in `graph`.
 */
export class Rooting {
  readonly graph: OrderedGraph;
  readonly species: string[] = [];
  /** The node of each species. */
  readonly leaves: number[] = [];
  /** For each node, the edge from its major parent. */
  readonly major: Int32Array;
  /** For each node, the highest hybrid on the major path to it, itself included, or -1. */
  readonly hybridAbove: Int32Array;
  /** The number of species in each node's clade. */
  readonly size: Int32Array;

  constructor(readonly outline: Outline) {
    const graph = (this.graph = graphOf(outline));
    const chance = (edge: number): number => toNumber(outline.probability.get(graph.origin[edge]) ?? '0.5');
    this.major = new Int32Array(graph.nodeCount).fill(-1);
    this.hybridAbove = new Int32Array(graph.nodeCount).fill(-1);
    for (let edge = 0; edge < graph.edgeCount; edge++) {
      const node = graph.child[edge];
      if (this.major[node] < 0 || chance(edge) > chance(this.major[node])) this.major[node] = edge;
    }
    for (let node = 1; node < graph.nodeCount; node++) {
      const inherited = this.hybridAbove[this.above(node)];
      this.hybridAbove[node] = inherited < 0 && isHybrid(graph, node) ? node : inherited;
    }
    outline.labels.forEach((label, node) => {
      if (childCount(graph, graph.rank[node]) > 0) return;
      this.species.push(label ?? '');
      this.leaves.push(graph.rank[node]);
    });
    this.size = this.countBelow(this.leaves);
  }

  /** The outline's branch from a node's major parent. */
  branchAbove(node: number): number {
    return this.graph.origin[this.major[node]];
  }

  above(node: number): number {
    return this.graph.parent[this.major[node]];
  }

  /** For each node, how many of these leaves are in its clade. */
  countBelow(leaves: readonly number[]): Int32Array {
    const count = new Int32Array(this.graph.nodeCount);
    for (const leaf of leaves) count[leaf] = 1;
    for (let node = count.length - 1; node > 0; node--) count[this.above(node)] += count[node];
    return count;
  }

  /** The nodes whose major edge parts these species from the rest, those that no hybrid crosses first. */
  separators(outgroup: readonly number[]): number[] {
    const inside = this.countBelow(outgroup.map((species) => this.leaves[species]));
    const others = this.species.length - outgroup.length;
    const isTop = findPieceTops(this.graph);
    const parts = (node: number): boolean =>
      inside[node] === 0
        ? this.size[node] === others
        : inside[node] === outgroup.length && this.size[node] === outgroup.length;
    return [...inside.keys()].filter((node) => node > 0 && parts(node)).sort((a, b) => isTop[b] - isTop[a]);
  }

  /** The species in the clade of a node, or those outside it. */
  side(node: number, inside: boolean): string[] {
    const isBelow = new Uint8Array(this.graph.nodeCount);
    isBelow[node] = 1;
    for (let next = node + 1; next < isBelow.length; next++) isBelow[next] = isBelow[this.above(next)];
    return this.species.filter((_, species) => (isBelow[this.leaves[species]] === 1) === inside);
  }
}
