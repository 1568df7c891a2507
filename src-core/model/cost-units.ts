import Fraction from 'fraction.js';
import { gcd } from '../base/arithmetic/exact-sum';
import { toRatio } from '../base/arithmetic/numeral';
import type { Model } from './model';
import type { Budget } from './problem';

/** Costs as whole multiples of the largest unit that divides them all. */
export interface CostUnits {
  readonly unit: Fraction;
  /** The cost of each species or site, in units. */
  readonly costs: readonly bigint[];
  sum(chosen: readonly number[]): bigint;
  /** How many whole units an amount holds. */
  within(amount: Fraction): bigint;
}

export function costUnits(model: Model, kind: Budget['kind']): CostUnits {
  const { traits } = model;
  // Among many species, most costs are repeated.
  const numerals = kind === 'count' ? ['1'] : [...new Set(traits.map(({ cost }) => cost))];
  const ratios = numerals.map(toRatio);
  const denominator = ratios.reduce((common, [, d]) => (common / gcd(common, d)) * d, 1n);
  const whole = ratios.map(([n, d]) => n * (denominator / d));
  const divisor = whole.reduce(gcd, 0n) || 1n;
  const unitsOf = new Map(numerals.map((numeral, i) => [numeral, whole[i] / divisor]));
  const costs = traits.map(({ cost }) => (kind === 'count' ? 1n : (unitsOf.get(cost) as bigint)));
  return {
    unit: new Fraction(divisor, denominator),
    costs,
    sum: (chosen) => chosen.reduce((total, species) => total + costs[species], 0n),
    within: ({ n, d }) => (n * denominator) / (d * divisor),
  };
}
