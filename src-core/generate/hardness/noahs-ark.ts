import type Fraction from 'fraction.js';
import { toFraction } from '../../base/arithmetic/numeral';
import { buildNetwork, type Edge } from '../../model/network/build-network';
import type { Network } from '../../model/network/network';
import { checkK, refuse, type Reduction } from './reduction';

/** unit-cost-NAP: do some k species of a tree with whole lengths keep an expected diversity of the target? */
export interface NoahsArk {
  readonly tree: Network;
  /** Each species' chance of survival if it is chosen. */
  readonly survival: readonly Fraction[];
  readonly k: number;
  readonly target: bigint;
}

/** The decision form of Max-Network-PD. */
interface MaxNetworkPD {
  readonly network: Network;
  readonly k: number;
  readonly target: bigint;
}

const CODE = 'bad-noahs-ark';

function wholeLengths({ tree, survival, k }: NoahsArk): bigint[] {
  if (tree.edgeCount >= tree.nodeCount) refuse(CODE, 'The network has a hybrid.', 'Give a tree.');
  tree.species.forEach((name, i) => {
    if (survival[i]?.gte(0) && survival[i].lte(1)) return;
    refuse(
      CODE,
      `The survival of "${name}" is ${survival[i]?.toFraction() ?? 'missing'}.`,
      'Give a chance between 0 and 1.',
    );
  });
  checkK(CODE, k, tree.species.length, 'species');
  return tree.exactLength.map((length) => {
    const { n, d } = toFraction(length);
    return d === 1n
      ? n
      : refuse(CODE, `A branch has length ${length}.`, 'Scale the lengths and the target to whole numbers.');
  });
}

/**
 * Theorem 4.15. Each leaf becomes a cycle with two leaves below it. The one under the hybrid keeps the old
 * name, lies on an edge so long that only such leaves are worth taking, and passes up exactly the old survival.
 */
export function toLevelOne(ark: NoahsArk): Reduction<MaxNetworkPD> {
  const lengths = wholeLengths(ark);
  const { tree, survival } = ark;
  const k = BigInt(ark.k);
  const total = lengths.reduce((sum, length) => sum + length, 0n);
  // Where lengths are 0 the total may be below k, and the long edges must outweigh k times the total.
  const ceiling = (total > k ? total : k) + 1n;
  const scale = 4n * survival.reduce((most, { d }) => (d > most ? d : most), 1n) ** k;

  const labels = new Array<string | undefined>(tree.nodeCount).fill(undefined);
  const edges: Edge[] = [];
  const link = (parent: number, child: number, length = 1n, probability = '1'): unknown =>
    edges.push({ parent, child, length: String(length), probability });
  lengths.forEach((length, edge) => link(tree.parent[edge], tree.child[edge], k * scale * length));
  tree.species.forEach((name, species) => {
    const top = tree.leafOf[species];
    const chance = survival[species];
    const [fork, hybrid, long, short] = [undefined, undefined, name, `${name}_short`].map(
      (label) => labels.push(label) - 1,
    );
    link(top, fork);
    link(top, hybrid, 1n, chance.div(chance.neg().add(2)).toFraction());
    link(fork, hybrid, 1n, chance.div(2).toFraction());
    link(fork, short);
    link(hybrid, long, scale * ceiling ** 2n);
  });
  return {
    instance: {
      network: buildNetwork(labels, edges),
      k: ark.k,
      target: k * scale * (ceiling ** 2n + ark.target),
    },
    // The species come in pairs, the long leaf first.
    back: (species) => species.filter((one) => one % 2 === 0).map((one) => one / 2),
  };
}
