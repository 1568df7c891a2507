import type Fraction from 'fraction.js';
import type { Circuit } from '../circuit/circuit';
import { circuitOfChoice } from '../circuit/from-model';
import { costUnits } from '../exact/cost-units';
import type { Model } from '../problem/model';
import type { Budget } from '../problem/problem';

/** A model as the search sees it: a circuit whose costs are whole numbers that doubles add exactly. */
export interface ChoiceSpace {
  readonly root: Circuit;
  /** The budget in the circuit's units. Every set that fits the amount fits this. */
  budget(amount: Fraction): number;
  /** The set itself, unless costs had to be rounded down and it does not truly fit: then a part that does. */
  trim(chosen: number[], amount: Fraction): number[];
}

const MAX_TOTAL = 2n ** 50n;

export function choiceSpace(model: Model, kind: Budget['kind']): ChoiceSpace {
  const count = model.traits.length;
  if (kind === 'count') {
    return {
      root: circuitOfChoice(model, new Float64Array(count).fill(1)),
      budget: (amount) => Math.min(amount.valueOf(), count),
      trim: (chosen) => chosen,
    };
  }

  const units = costUnits(model, kind);
  const total = units.costs.reduce((sum, cost) => sum + cost, 0n);
  const grain = 1n + total / MAX_TOTAL;
  return {
    root: circuitOfChoice(
      model,
      Float64Array.from(units.costs, (cost) => Number(cost / grain)),
    ),
    budget(amount) {
      const within = units.within(amount);
      return Number((within < total ? within : total) / grain);
    },
    trim(chosen, amount) {
      let excess = units.sum(chosen) - units.within(amount);
      if (excess <= 0n) return chosen;
      return chosen.filter((species) => {
        if (excess <= 0n || model.traits[species].status === 'keep') return true;
        excess -= units.costs[species];
        return false;
      });
    },
  };
}
