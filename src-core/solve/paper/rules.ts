import { eitherIn, type Arithmetic } from '../../base/arithmetic/arithmetic';
import { branch, type Hybrid, type Tree } from './instance';

/** A smaller tree, and the score that every set has earned already. The paper takes it off the target. */
export interface Reduced<N> {
  readonly tree: Tree<N>;
  readonly banked: N;
}

/** Rule 1: a node with one child is merged into its edge. */
export function contractSingleChildren<N>(math: Arithmetic<N>, tree: Tree<N>): Tree<N> {
  const children = new Array<number>(tree.length).fill(0);
  for (let i = 1; i < tree.length; i++) children[tree[i].above]++;
  const contracted: Tree<N> = [];
  const placeOf: number[] = [];
  for (const { above, kind, length, probability, species } of tree) {
    const place = above < 0 ? -1 : placeOf[above];
    if (place >= 0 && children[above] === 1) {
      const upper = contracted[place];
      contracted[place] = branch(upper.above, kind, math.add(upper.length, length), probability, species);
      placeOf.push(place);
    } else placeOf.push(contracted.push(branch(place, kind, length, probability, species)) - 1);
  }
  return contracted;
}

/** Rule 2: leaves of probability 0 go, with any node that they leave bare. The hybrid keeps its child. */
export function removeLostLeaves<N>(math: Arithmetic<N>, tree: Tree<N>): Tree<N> {
  const stays = tree.map(({ kind, probability }) => kind !== 'fork' && probability !== math.zero);
  for (let i = tree.length - 1; i > 0; i--) stays[tree[i].above] ||= stays[i];
  if (!stays[0]) return [branch(-1, 'free', tree[0].length, math.zero)];
  const pruned: Tree<N> = [];
  const placeOf: number[] = [];
  tree.forEach(({ above, kind, length, probability, species }, i) => {
    placeOf.push(pruned.length);
    if (stays[i]) pruned.push(branch(above < 0 ? -1 : placeOf[above], kind, length, probability, species));
  });
  return pruned;
}

/**
 * Rule 3: a hybrid whose child is a free leaf becomes a free leaf under each of its parents. Returns what is
 * banked. The parents' trees are changed in place; applying the rule again overwrites the same places.
 */
export function dissolveHybrid<N>(math: Arithmetic<N>, hybrid: Hybrid<N>, length: N, probability: N): N {
  for (const edge of hybrid.parents) {
    const { above } = edge.tree[edge.place];
    edge.tree[edge.place] = branch(above, 'free', edge.length, math.multiply(edge.probability, probability));
  }
  return math.multiply(length, probability);
}

/** For each branch, its gamma when only the free leaves are taken (Lemma 3.4). */
export function freeGammas<N>(math: Arithmetic<N>, tree: Tree<N>): N[] {
  const gamma = tree.map(({ kind, probability }) => (kind === 'free' ? probability : math.zero));
  for (let i = tree.length - 1; i > 0; i--) {
    if (gamma[i] !== math.zero) gamma[tree[i].above] = eitherIn(math, gamma[tree[i].above], gamma[i]);
  }
  return gamma;
}

/** Banks what the free leaves keep of each branch from `first` on, leaving the rest of its length. */
function bankFreeLeaves<N>(math: Arithmetic<N>, tree: Tree<N>, gamma: N[], first: number): Reduced<N> {
  let banked = math.zero;
  const rest = tree.map((old, i) => {
    if (i < first || gamma[i] === math.zero) return old;
    const kept = math.multiply(old.length, gamma[i]);
    banked = math.add(banked, kept);
    const probability = old.kind === 'free' ? math.zero : old.probability;
    return branch(old.above, old.kind, math.subtract(old.length, kept), probability);
  });
  return { tree: rest, banked };
}

/** Rule 4: the free leaves below a hybrid's child are banked, and one free leaf of length 0 stands for them. */
export function mergeFreeLeaves<N>(math: Arithmetic<N>, tree: Tree<N>): Reduced<N> {
  if (tree[0].kind !== 'fork') return { tree, banked: math.zero };
  const gamma = freeGammas(math, tree);
  const reduced = bankFreeLeaves(math, tree, gamma, 1);
  reduced.tree.push(branch(0, 'free', math.zero, gamma[0]));
  return reduced;
}

/** Rule 4 for a tree that hangs from the root. No edge lies above it, so no leaf need stand for the others. */
export function dropFreeLeaves<N>(math: Arithmetic<N>, tree: Tree<N>): Reduced<N> {
  return bankFreeLeaves(math, tree, freeGammas(math, tree), 0);
}
