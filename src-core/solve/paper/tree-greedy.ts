import TinyQueue from 'tinyqueue';
import type { Arithmetic } from '../../base/arithmetic/arithmetic';
import type { Tree } from './instance';

/**
 * A path from a paid leaf up to where a heavier one takes over. Its weight is what greedy choice gains by that
 * leaf.
 */
export interface LeafPath<N> {
  readonly species: number;
  weight: N;
}

/** Splits a tree into one path for each paid leaf. The last is the heaviest, and runs to the top. */
export function splitIntoPaths<N>(math: Arithmetic<N>, tree: Tree<N>): LeafPath<N>[] {
  const heaviest = new Array<LeafPath<N> | undefined>(tree.length);
  const paths: LeafPath<N>[] = [];
  for (let i = tree.length - 1; i >= 0; i--) {
    const { above, kind, length, species } = tree[i];
    const path = kind === 'paid' ? { species, weight: math.zero } : heaviest[i];
    if (path === undefined) continue;
    path.weight = math.add(path.weight, length);
    const rival = above < 0 ? undefined : heaviest[above];
    if (above < 0 || (rival !== undefined && math.compare(rival.weight, path.weight) > 0)) paths.push(path);
    else {
      if (rival !== undefined) paths.push(rival);
      heaviest[above] = path;
    }
  }
  return paths;
}

/** Greedy choice, which is optimal on a tree, takes the k heaviest paths. A heap of k finds them in O(n log k). */
export function heaviestPaths<N>(
  math: Arithmetic<N>,
  lists: readonly LeafPath<N>[][],
  k: number,
): LeafPath<N>[] {
  if (k === 0) return [];
  const heap = new TinyQueue<LeafPath<N>>([], (a, b) => math.compare(a.weight, b.weight));
  for (const paths of lists) {
    for (const path of paths) {
      if (math.compare(path.weight, heap.length < k ? math.zero : heap.data[0].weight) <= 0) continue;
      if (heap.length === k) heap.pop();
      heap.push(path);
    }
  }
  return heap.data;
}
