import type Fraction from 'fraction.js';
import { costUnits } from '../../model/cost-units';
import { survivalChances, type Model } from '../../model/model';
import { keptCandidates, type Budget } from '../../model/problem';
import { ABSENT, FOR_SALE, PRESENT } from '../../score/switchings/path-assignment';

/** What can be bought when survival is certain, with costs as exact whole numbers. */
export class SpeciesCosts {
  readonly kept: readonly number[];
  /** The cost of each species. */
  readonly costs: readonly bigint[];
  /** What an amount leaves once the must-keep species are paid for. */
  readonly room: (amount: Fraction) => bigint;

  constructor(
    private readonly model: Model,
    kind: Budget['kind'],
  ) {
    const units = costUnits(model, kind);
    this.kept = keptCandidates(model);
    this.costs = units.costs;
    const keptCost = units.sum(this.kept);
    this.room = (amount) => units.within(amount) - keptCost;
  }

  /** The supply of each species. One that does not fit is absent, so that nothing in a bound dwarfs the optimum. */
  supply(room: bigint): Uint8Array {
    const { traits, survival } = this.model;
    const supply = new Uint8Array(traits.length);
    survivalChances(this.model, this.kept).forEach((alive, species) => {
      const isOpen =
        traits[species].status === undefined && survival[species] > 0 && this.costs[species] <= room;
      supply[species] = alive > 0 ? PRESENT : isOpen ? FOR_SALE : ABSENT;
    });
    return supply;
  }
}

/** Divides by a whole number that may be too large for a double. */
export function dividingBy(unit: bigint): (amount: bigint) => number {
  const shift = BigInt(Math.max(0, 4 * unit.toString(16).length - 900));
  const divisor = Number(unit >> shift) || 1;
  return shift === 0n ? (amount) => Number(amount) / divisor : (amount) => Number(amount >> shift) / divisor;
}
