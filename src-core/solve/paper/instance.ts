import type { Arithmetic } from '../../base/arithmetic/arithmetic';
import { exactProbability } from '../../model/model';
import { childCount, isHybrid } from '../../model/network/network';
import type { ReducedProblem } from '../common/reduced-problem';

/** An edge with the node at its lower end: an inner node, a leaf of cost 0, or a leaf of cost 1. */
interface TreeBranch<N> {
  /** The place of the branch that it hangs from; -1 for the first. */
  readonly above: number;
  readonly kind: 'fork' | 'free' | 'paid';
  readonly length: N;
  /** The chance that a free leaf survives. It is 1 for a paid leaf. */
  readonly probability: N;
  /** The species of a paid leaf; otherwise -1. */
  readonly species: number;
}

/**
 * A tree as a list in which each branch comes after the one it hangs from. Below a hybrid, the first is the edge to
 * its only child.
 */
export type Tree<N> = TreeBranch<N>[];

/** An edge into a hybrid. It holds a place in its parent's tree, for the leaf that rule 3 will put there. */
interface ParentEdge<N> {
  readonly tree: Tree<N>;
  readonly place: number;
  readonly length: N;
  readonly probability: N;
}

export interface Hybrid<N> {
  readonly below: Tree<N>;
  readonly parents: ParentEdge<N>[];
}

/** 0/1-cost Max-Network-PD, with the network cut into trees at its hybrids. */
export interface Instance<N> {
  /** The hybrids from the bottom up: each is a lowest reticulation once those before it are gone. */
  readonly hybrids: readonly Hybrid<N>[];
  readonly top: Tree<N>;
  /** How many paid leaves may be taken. */
  readonly budget: number;
}

export function branch<N>(
  above: number,
  kind: TreeBranch<N>['kind'],
  length: N,
  probability: N,
  species = -1,
): TreeBranch<N> {
  return { above, kind, length, probability, species };
}

/** How many open species fit the budget, given that they all cost the same. */
export function leafBudget({ open, costs, room }: ReducedProblem): number {
  return open.length === 0 ? 0 : Math.min(Number(room / costs[open[0]]), open.length);
}

/**
 * Open species become paid leaves. Every other species is a free leaf, with its survival if it is taken and
 * its baseline if not. An open species' baseline is a free leaf beside it.
 */
export function createInstance<N>(math: Arithmetic<N>, reduced: ReducedProblem): Instance<N> {
  const { zero, one, read } = math;
  const { model } = reduced.problem;
  const { network } = model;
  const taken = new Set(reduced.taken);
  const open = new Set(reduced.open);
  const top = [branch(-1, 'fork', zero, one)];
  const hybrids: Hybrid<N>[] = [];
  const treeOf = [top];
  const placeOf = new Int32Array(network.nodeCount);

  const addNode = (node: number, tree: Tree<N>, above: number, length: N): void => {
    treeOf[node] = tree;
    const place = (placeOf[node] = tree.length);
    if (childCount(network, node) > 0) return void tree.push(branch(above, 'fork', length, one));
    const species = network.speciesAt[node];
    const chance = read(model.traits[species][taken.has(species) ? 'survival' : 'baseline']);
    if (!open.has(species)) tree.push(branch(above, 'free', length, chance));
    else if (chance === zero) tree.push(branch(above, 'paid', length, one, species));
    else {
      const leaves = [branch(place, 'paid', zero, one, species), branch(place, 'free', zero, chance)];
      tree.push(branch(above, 'fork', length, one), ...leaves);
    }
  };

  for (let node = 1; node < network.nodeCount; node++) {
    const edges = network.inEdges.subarray(network.inStart[node], network.inStart[node + 1]);
    const parents: ParentEdge<N>[] = [];
    for (const edge of edges) {
      const tree = treeOf[network.parent[edge]];
      const above = placeOf[network.parent[edge]];
      const length = read(network.exactLength[edge]);
      const probability = read(exactProbability(model, edge));
      if (!isHybrid(network, node) && probability === one) addNode(node, tree, above, length);
      else
        parents.push({
          tree,
          place: tree.push(branch(above, 'free', length, zero)) - 1,
          length,
          probability,
        });
    }
    if (parents.length === 0) continue;
    // The paper's hybrid has one child. An edge of length 0 gives one to a hybrid with several, or with none.
    const below: Tree<N> = [];
    addNode(node, below, -1, zero);
    hybrids.push({ below, parents });
  }
  return { hybrids: hybrids.reverse(), top, budget: leafBudget(reduced) };
}
