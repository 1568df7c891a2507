import { toFraction, toNumber, toNumeral, type Numeral } from '../../base/arithmetic/numeral';
import type { SplitDetails } from '../../model/network/splits';
import type { Split } from '../networks/draft/split-system';

/** The side of a split that lies away from the root, with the split's weight. */
export interface Cluster {
  /** The studied species that it holds, in ascending order. */
  readonly members: readonly number[];
  readonly weight: Numeral;
  /** This is absent where several splits of the file have become one. */
  readonly details?: SplitDetails;
}

function membership(side: ArrayLike<number>, taxonCount: number): Uint8Array {
  const holds = new Uint8Array(taxonCount);
  for (let i = 0; i < side.length; i++) holds[side[i]] = 1;
  return holds;
}

/** The studied taxon with the greatest summed distance to the other studied taxa; the first of them in a tie. */
export function farthestTaxon(
  splits: readonly Split[],
  taxonCount: number,
  studied: readonly number[],
): number {
  const sums = new Float64Array(taxonCount);
  for (const split of splits) {
    const holds = membership(split.side, taxonCount);
    const weight = toNumber(split.weight);
    const inside = studied.reduce((count, taxon) => count + holds[taxon], 0);
    for (const taxon of studied) sums[taxon] += weight * (holds[taxon] ? studied.length - inside : inside);
  }
  return studied.reduce((best, taxon) => (sums[taxon] > sums[best] * (1 + 1e-12) ? taxon : best));
}

/** Whether some split has exactly these taxa on one side. */
export function isSideOfSplit(
  splits: readonly Split[],
  taxonCount: number,
  taxa: readonly number[],
): boolean {
  const isNamed = membership(taxa, taxonCount);
  return splits.some(({ side }) =>
    isNamed[side[0]]
      ? side.length === taxa.length && side.every((taxon) => isNamed[taxon])
      : side.length === taxonCount - taxa.length && side.every((taxon) => !isNamed[taxon]),
  );
}

/**
 * Turns each split into its side away from the outgroup, cut down to the studied taxa, which are numbered by their
 * places in `studied`. The root lies halfway along the outgroup's own split, so that one gives both of its sides.
 * Splits that no longer part the studied taxa go, and those that now agree are summed.
 */
export function clustersOf(
  splits: readonly Split[],
  taxonCount: number,
  outgroup: readonly number[],
  studied: readonly number[],
): Cluster[] {
  const isOutgroup = membership(outgroup, taxonCount);
  const studiedOutgroup = studied.filter((taxon) => isOutgroup[taxon]).length;
  const studiedIngroup = studied.length - studiedOutgroup;
  const clusters = new Map<string, Cluster>();
  const add = (members: number[], weight: Numeral, details: SplitDetails): void => {
    const key = String.fromCharCode(...members);
    const same = clusters.get(key);
    const sum = same && toNumeral(toFraction(same.weight).add(toFraction(weight)));
    clusters.set(key, sum === undefined ? { members, weight, details } : { members, weight: sum });
  };
  for (const { side, weight, ...details } of splits) {
    const holds = membership(side, taxonCount);
    const near: number[] = [];
    const far: number[] = [];
    studied.forEach((taxon, species) => (holds[taxon] === holds[outgroup[0]] ? near : far).push(species));
    if (near.length === 0 || far.length === 0) continue;
    const farIngroup = far.filter((species) => !isOutgroup[studied[species]]).length;
    if (farIngroup < studiedIngroup || studiedIngroup === 0) add(far, weight, details);
    else if (near.length < studiedOutgroup) add(near, weight, details);
    else for (const members of [near, far]) add(members, toNumeral(toFraction(weight).div(2)), details);
  }
  return [...clusters.values()];
}
