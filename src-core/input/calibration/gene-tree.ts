import { toNumber } from '../../base/arithmetic/numeral';
import type { Draft } from '../networks/draft/draft';
import type { GeneTree } from './distance-data';

export interface ReadTree extends Omit<GeneTree, 'name'> {
  /** Neighbour joining gives such lengths. They count as 0. */
  readonly hasNegative: boolean;
}

/** The tree, or why it can give no distances. `numberOf` gives each label its number. */
export function toGeneTree(
  { labels, edges }: Draft,
  numberOf: (label: string) => number,
): ReadTree | 'network' | 'no-lengths' {
  const { parent, child, length } = edges;
  if (child.length >= labels.length) return 'network';
  const below = labels.map((): number[] => []);
  const hasParent = new Uint8Array(labels.length);
  for (let edge = 0; edge < child.length; edge++) {
    below[parent[edge]].push(edge);
    hasParent[child[edge]] = 1;
  }
  let root = hasParent.indexOf(0);
  while (below[root].length === 1) root = child[below[root][0]];

  const depthOf = new Float64Array(labels.length);
  const tips: number[] = [];
  const partings: number[] = [];
  let parting = 0;
  let hasNegative = false;
  const todo = [...below[root]];
  for (let edge = todo.pop(); edge !== undefined; edge = todo.pop()) {
    const numeral = length[edge];
    const value = numeral === undefined ? NaN : toNumber(numeral);
    if (!Number.isFinite(value)) return 'no-lengths';
    hasNegative ||= value < 0;
    const node = child[edge];
    depthOf[node] = depthOf[parent[edge]] + Math.max(0, value);
    parting = Math.min(parting, depthOf[parent[edge]]);
    for (const next of below[node]) todo.push(next);
    if (below[node].length > 0) continue;
    tips.push(node);
    partings.push(parting);
    parting = Infinity;
  }
  return {
    label: Int32Array.from(tips.map((tip) => numberOf(labels[tip] ?? ''))),
    depth: Float64Array.from(tips.map((tip) => depthOf[tip])),
    parting: Float64Array.from(partings),
    hasNegative,
  };
}
