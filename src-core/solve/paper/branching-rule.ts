import type { Arithmetic } from '../../base/arithmetic/arithmetic';
import { branch, type Tree } from './instance';
import { freeGammas } from './rules';
import { splitIntoPaths } from './tree-greedy';

/** One side of the branching rule. */
export interface Guess<N> {
  /** What was below the hybrid, and now hangs from the root. */
  readonly hung: Tree<N>;
  /** The probability of the hybrid's new child, a free leaf of length 0. */
  readonly probability: N;
  /** The species that is paid for, if any. */
  readonly taken?: number;
}

/** The first side: no paid leaf below the hybrid is taken. */
export function takeNone<N>(math: Arithmetic<N>, tree: Tree<N>): Guess<N> {
  const hung = tree.map((old) =>
    old.kind === 'paid' ? branch(old.above, 'free', old.length, math.zero) : old,
  );
  return { hung, probability: freeGammas(math, tree)[0] };
}

/**
 * The second side: some paid leaf is taken, and after rule 4 the farthest is as good as any (Lemma 3.7). It becomes
 * free.
 */
export function takeFarthest<N>(math: Arithmetic<N>, tree: Tree<N>): Guess<N> {
  const paths = splitIntoPaths(math, tree);
  const taken = paths[paths.length - 1].species;
  const hung = tree.map((old) =>
    old.species === taken ? branch(old.above, 'free', old.length, math.one) : old,
  );
  return { hung, probability: math.one, taken };
}
