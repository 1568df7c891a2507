import type Fraction from 'fraction.js';
import { costUnits } from '../../model/cost-units';
import type { Model } from '../../model/model';
import { keptCandidates, type Budget } from '../../model/problem';
import type { Circuit } from '../../score/circuit/circuit';
import { circuitOfChoice } from '../../score/circuit/from-model';
import { compactCosts } from './compact-costs';

/** A model as the search sees it: a circuit whose costs are whole numbers that doubles add exactly. */
export interface ChoiceSpace {
  readonly root: Circuit;
  /** What an amount leaves for the items, in the circuit's units. Every set that fits the amount fits this. */
  budget(amount: Fraction): number;
  /** The set itself, unless costs had to be rounded and it does not truly fit: then a part that does. */
  trim(chosen: number[], amount: Fraction): number[];
}

const MAX_TOTAL = 2n ** 50n;

/**
 * The choice for amounts up to `most`. Must-keep species are paid for beforehand, and those that the rest cannot buy
 * are left out. Each item is then an affordable set, so no term of a bound dwarfs the optimum and rounds it away.
 *
 * Costs with too many digits are rounded down, but up for the species of `overBudget`. Against that set, every other
 * then seems no dearer than it is, while the set itself no longer slips under an amount that it misses.
 */
export function choiceSpace(
  model: Model,
  kind: Budget['kind'],
  most: Fraction,
  overBudget: readonly number[] = [],
): ChoiceSpace {
  const { traits } = model;
  const kept = keptCandidates(model);
  if (kind === 'count') {
    const budget = (amount: Fraction): number => Math.min(amount.valueOf(), traits.length) - kept.length;
    const costs = new Float64Array(traits.length).fill(budget(most) > 0 ? 1 : Infinity);
    return { root: circuitOfChoice(model, costs), budget, trim: (chosen) => chosen };
  }

  const units = costUnits(model, kind);
  const keptCost = units.sum(kept);
  const room = units.within(most) - keptCost;
  const isOpen = (species: number): boolean =>
    traits[species].status === undefined && units.costs[species] <= room;
  const sum = (costs: readonly bigint[]): bigint => costs.reduce((total, cost) => total + cost, 0n);
  const open = units.costs.map((cost, species) => (isOpen(species) ? cost : 0n));
  const compact = sum(open) < MAX_TOTAL ? undefined : compactCosts(open);
  const whole = compact?.costs ?? open;
  const total = sum(whole);
  const grain = 1n + total / MAX_TOTAL;
  const costs = Float64Array.from(whole, (cost, species) =>
    isOpen(species) ? Number(cost / grain) : Infinity,
  );
  let added = 0n;
  for (const species of overBudget.filter((one) => whole[one] % grain > 0n)) {
    costs[species]++;
    added += grain - (whole[species] % grain);
  }
  return {
    root: circuitOfChoice(model, costs),
    budget(amount) {
      const original = units.within(amount) - keptCost;
      const left = compact?.amount(original) ?? original;
      return Number(((left < total ? left : total) + added) / grain);
    },
    trim(chosen, amount) {
      let excess = units.sum(chosen) - units.within(amount);
      if (excess <= 0n) return chosen;
      return chosen.filter((species) => {
        if (excess <= 0n || traits[species].status === 'keep') return true;
        excess -= units.costs[species];
        return false;
      });
    },
  };
}
