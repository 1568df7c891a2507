import type { Circuit } from '../../../score/circuit/circuit';

/**
 * No set scores more than `bound`. One that goes against the sign of an item's `profit`, by taking it at a loss
 * or leaving it at a gain, scores at least that much less.
 */
export interface LinearBound {
  readonly bound: number;
  /** The Lagrange multiplier of the budget: the score that one unit of cost is taken to be worth. */
  readonly price: number;
  /** For each item, its reduced cost, which is its gain less the price of its cost. */
  readonly profit: Float64Array;
}

export interface Relaxation extends LinearBound {
  /** For each item, how much of it the relaxation takes, from 0 to 1. */
  readonly amounts: Float64Array;
  /** For each gate, its tilt, the weight that mixes the two McCormick planes above a + b - ab into the one used. */
  readonly tilts?: Float64Array;
  /** For each gate, the hazard at which its tangent is taken. */
  readonly points?: Float64Array;
}

/** The bound on a score that is at most `constant` plus the gains of its items, at this price of cost. */
export function boundAtPrice(
  circuit: Circuit,
  room: number,
  constant: number,
  gains: Float64Array,
  price: number,
): LinearBound {
  const profit = new Float64Array(circuit.itemCount);
  let bound = constant + price * room;
  for (let item = 0; item < circuit.itemCount; item++) {
    profit[item] = gains[item] - price * circuit.cost[item];
    if (profit[item] > 0) bound += profit[item];
  }
  return { bound, price, profit };
}

function ratesOf(gains: Float64Array, cost: Float64Array, itemCount: number): Float64Array {
  const rates = new Float64Array(itemCount);
  for (let item = 0; item < itemCount; item++) rates[item] = gains[item] / cost[item];
  return rates;
}

/** Adds to `sums` the cost of the first `count` items that are above the pivot, and of those level with it. */
function sumCosts(
  rates: Float64Array,
  costs: Float64Array,
  count: number,
  pivot: number,
  sums: Float64Array,
): void {
  for (let i = 0; i < count; i++) if (rates[i] >= pivot) sums[Number(rates[i] === pivot)] += costs[i];
}

/** Moves the items above the pivot (if `side` is 1) or below it (if -1) to the front, and returns their number. */
function keepSide(
  rates: Float64Array,
  costs: Float64Array,
  count: number,
  pivot: number,
  side: number,
): number {
  let left = 0;
  for (let i = 0; i < count; i++) {
    if (!(side * rates[i] > side * pivot)) continue;
    rates[left] = rates[i];
    costs[left++] = costs[i];
  }
  return left;
}

/** The price that gives the least such bound: the gain per cost at which the room runs out. */
export function criticalPrice({ itemCount, cost }: Circuit, room: number, gains: Float64Array): number {
  // Quickselect: each round keeps, at the front, only the items on the side of the pivot where the answer lies.
  const rates = ratesOf(gains, cost, itemCount);
  const costs = cost.slice();
  const sums = new Float64Array(2);
  for (let count = itemCount; count > 0;) {
    const pivot = rates[count >> 1];
    sumCosts(rates, costs, count, pivot, sums.fill(0));
    const above = sums[0];
    const level = sums[1];
    const isHigher = above > room;
    if (!isHigher && above + level > room) return pivot;
    if (!isHigher) room -= above + level;
    count = keepSide(rates, costs, count, pivot, isHigher ? 1 : -1);
  }
  return 0;
}

/**
 * Bounds the score by a linear function. Given inputs a ≤ A and b ≤ B, a gate is at most a(1 - tB) + b(1 - tA) +
 * tAB for any tilt t from 0 to 1. Putting that plane for every gate leaves a constant and a gain for each item. The
 * result is true for any tilts, so no proof rests on the accuracy of the method that proposed them.
 */
export function linearise(
  circuit: Circuit,
  highest: Float64Array,
  tilts: Float64Array,
): { constant: number; gains: Float64Array } {
  const { itemCount, size, input, share } = circuit;
  const gains = circuit.weight.slice();
  let constant = circuit.baseScore;
  for (let gate = size - 1; gate >= itemCount; gate--) {
    const tilt = tilts[gate] > 0 ? Math.min(tilts[gate], 1) : 0;
    const mostLeft = share[2 * gate] * highest[input[2 * gate]];
    const mostRight = share[2 * gate + 1] * highest[input[2 * gate + 1]];
    constant += gains[gate] * tilt * mostLeft * mostRight;
    gains[input[2 * gate]] += gains[gate] * share[2 * gate] * (1 - tilt * mostRight);
    gains[input[2 * gate + 1]] += gains[gate] * share[2 * gate + 1] * (1 - tilt * mostLeft);
  }
  return { constant, gains };
}
