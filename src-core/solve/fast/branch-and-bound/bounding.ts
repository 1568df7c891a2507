import type { Clock } from '../../../base/clock';
import type { Circuit } from '../../../score/circuit/circuit';
import { Selection } from '../../../score/circuit/selection';
import type { Incumbent } from '../incumbent/incumbent';
import type { Relaxation } from '../relaxation/linear-bound';
import { relax } from '../relaxation/relax';
import type { Subproblem } from './open-subproblems';

/** How the branches of one search are bounded. The three are called in turn on each circuit, as far as needed. */
export interface Bounding {
  /** For each item, what it adds to the empty set, and so the most that it adds to any. */
  gainsAlone(circuit: Circuit): Float64Array;
  /** Relaxes a branch, and offers the incumbent the set that the relaxation suggests. */
  relax(branch: Subproblem): Relaxation;
  /** A last try at lowering the upper bound, before the branch is split. */
  tighten(circuit: Circuit, relaxation: Relaxation, bound: number): number;
}

/** The items that a relaxation mostly takes, as far as they fit. */
export function roundedItems(
  { itemCount, cost, baseCost }: Circuit,
  amounts: Float64Array,
  budget: number,
): number[] {
  const items: number[] = [];
  for (let item = 0, spent = baseCost; item < itemCount; item++) {
    if (!(amounts[item] > 0.6) || spent + cost[item] > budget) continue;
    items.push(item);
    spent += cost[item];
  }
  return items;
}

/** Bounds by the linear program, which is cheap where reticulations are few, and tight where values are 0 or 1. */
export class BoundingByPlanes implements Bounding {
  constructor(
    private readonly best: Incumbent,
    private readonly clock: Clock,
  ) {}

  gainsAlone(circuit: Circuit): Float64Array {
    const empty = new Selection(circuit);
    const shortcuts = empty.shortcuts();
    return circuit.cost.map((_, item) => {
      const steps = empty.steps;
      const gain = empty.effect(item, shortcuts);
      this.clock.spend(6 * (empty.steps - steps));
      return gain;
    });
  }

  relax({ circuit, bound, price }: Subproblem): Relaxation {
    const { best, clock } = this;
    const relaxation = relax(circuit, best.budget - circuit.baseCost, best.target, price, clock);
    if (Math.min(bound, relaxation.bound) > best.target)
      best.offerFilled(circuit, roundedItems(circuit, relaxation.amounts, best.budget), clock);
    return relaxation;
  }

  tighten(_: Circuit, __: Relaxation, bound: number): number {
    return bound;
  }
}
