import type { Arithmetic } from '../../base/arithmetic/arithmetic';
import type { Tree } from './instance';
import { contractSingleChildren, mergeFreeLeaves, removeLostLeaves, type Reduced } from './rules';

/** Applies the reduction rules. Rule 4 would apply for ever, so it is applied once; rules 2 and 1 then clear up. */
export function reduce<N>(math: Arithmetic<N>, below: Tree<N>): Reduced<N> {
  const { tree, banked } = mergeFreeLeaves(math, below);
  return { tree: contractSingleChildren(math, removeLostLeaves(math, tree)), banked };
}
