import Fraction from 'fraction.js';
import { bitLength, floorLog } from './logarithm';
import type { PenaltySum } from './penalty-sum';
import { checkK, refuse, type Reduction } from './reduction';

/** Subset Product: do exactly k of the values multiply to the product? */
export interface SubsetProduct {
  readonly values: readonly bigint[];
  readonly product: bigint;
  readonly k: number;
}

const CODE = 'bad-subset-product';

function check({ values, product, k }: SubsetProduct): void {
  const small = values.findIndex((value) => value < 2n);
  if (small >= 0) refuse(CODE, `Value ${small + 1} is ${values[small]}.`, 'Give values of 2 or more.');
  checkK(CODE, k, values.length, 'values');
  if (product <= k) {
    refuse(
      CODE,
      `The product is ${product} and k is ${k}, so the answer is no.`,
      'Give a product greater than k.',
    );
  }
}

/**
 * Construction 2. With exact logarithms a choice of k items scores k * offset - ln(P) - product / P, where P
 * is the product of its values, and that peaks at P = product alone. Rewards are rounded up and the target
 * down, by less in all than the gap to any other P (Lemma 4.8).
 */
export function toPenaltySum(subset: SubsetProduct): Reduction<PenaltySum> {
  check(subset);
  const { values, product, k } = subset;
  const bits = 5n * bitLength(product - 1n);
  const unit = 1n << bits;
  // No logarithm here is a multiple of the unit, so rounding one up is rounding it down and adding a unit.
  const largest = values.reduce((most, value) => (value > most ? value : most));
  const offset = floorLog(largest, 0n) + 2n;
  const items = values.map((value) => ({
    reward: new Fraction(offset * unit - floorLog(value, bits), unit),
    factor: new Fraction(1n, value),
  }));
  const target = new Fraction((BigInt(k) * offset - 1n) * unit - (floorLog(product, bits) + 1n), unit);
  return { instance: { items, penalty: new Fraction(product), k, target }, back: (chosen) => [...chosen] };
}
