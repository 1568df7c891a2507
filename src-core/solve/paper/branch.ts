import type { Arithmetic } from '../../base/arithmetic/arithmetic';
import { takeFarthest, takeNone, type Guess } from './branching-rule';
import type { Instance, Tree } from './instance';
import { reduce } from './reduce';
import { dissolveHybrid, dropFreeLeaves } from './rules';
import { heaviestPaths, splitIntoPaths, type LeafPath } from './tree-greedy';

/** The best set of one final tree. `list` is valid until the search goes on. */
interface FinalTree<N> {
  readonly score: N;
  readonly list: () => number[];
}

/** An instance that waits its turn: the hybrids before `place` are gone, and `guess` is made at that one. */
interface Pending<N> {
  readonly place: number;
  readonly guess: Guess<N>;
  readonly banked: N;
  readonly takenCount: number;
}

/**
 * The search tree of Theorem 3.10, depth first. The hybrids go in the same order on every way down, so
 * going back needs no copy of the instance: what lies deeper is overwritten before it is read.
 */
export function* finalTrees<N>(
  math: Arithmetic<N>,
  { hybrids, top, budget }: Instance<N>,
): Generator<FinalTree<N>> {
  const pending: Pending<N>[] = [];
  const taken: number[] = [];
  /** The paths of what hangs from the root: a list for each hybrid, and then one for the top. */
  const paths: LeafPath<N>[][] = [];
  let banked = math.zero;
  let next = 0;

  const hangFromRoot = (place: number, tree: Tree<N>): void => {
    const rest = dropFreeLeaves(math, tree);
    banked = math.add(banked, rest.banked);
    paths[place] = taken.length < budget ? splitIntoPaths(math, rest.tree) : [];
  };
  const follow = (place: number, guess: Guess<N>): void => {
    if (guess.taken !== undefined) taken.push(guess.taken);
    hangFromRoot(place, guess.hung);
    dissolveHybrid(math, hybrids[place], math.zero, guess.probability);
  };

  for (;;) {
    for (; next < hybrids.length; next++) {
      const { tree, banked: earned } = reduce(math, hybrids[next].below);
      banked = math.add(banked, earned);
      if (tree[0].kind === 'free') {
        banked = math.add(banked, dissolveHybrid(math, hybrids[next], tree[0].length, tree[0].probability));
        paths[next] = [];
        continue;
      }
      if (taken.length < budget) {
        pending.push({ place: next, guess: takeFarthest(math, tree), banked, takenCount: taken.length });
      }
      follow(next, takeNone(math, tree));
    }
    hangFromRoot(hybrids.length, top);
    const picked = heaviestPaths(math, paths, budget - taken.length);
    yield {
      score: picked.reduce((sum, path) => math.add(sum, path.weight), banked),
      list: () => [...taken, ...picked.map((path) => path.species)],
    };

    const other = pending.pop();
    if (other === undefined) return;
    banked = other.banked;
    taken.length = other.takenCount;
    next = other.place + 1;
    follow(other.place, other.guess);
  }
}
