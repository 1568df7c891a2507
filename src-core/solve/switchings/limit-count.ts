import type { Clock } from '../../base/clock';
import { FOR_SALE } from '../../score/switchings/path-assignment';
import type { BudgetSearch } from './budget-search';
import type { MaxTreeRelaxation } from './max-tree-relaxation';

interface Sample {
  readonly relaxation: MaxTreeRelaxation;
  readonly fee: number;
  readonly bound: number;
  readonly slope: number;
}

const MOST_FEES = 20;
/** A fraction of a species that is smaller than this is rounding. */
const NEGLIGIBLE = 1e-9;

/**
 * Where costs are nearly equal, the relaxation buys part of one species more than any set can have. A fee for each
 * species then tightens it. Returns the relaxation of least bound; the search has read all that were tried.
 */
export function limitCount(
  plain: MaxTreeRelaxation,
  costs: readonly bigint[],
  search: BudgetSearch,
  clock: Clock,
): MaxTreeRelaxation {
  const { room } = search;
  let count = 0;
  let left = room;
  for (const cost of costs.filter((_, one) => plain.supply[one] === FOR_SALE).sort((a, b) => Number(a - b)))
    if ((left -= cost) >= 0n) count++;

  // The bound is convex in the fee, and its slope is the count that the relaxation leaves unused.
  const sample = (relaxation: MaxTreeRelaxation, fee: number): Sample => {
    relaxation.tighten(room, clock);
    search.read(relaxation);
    const { under, over, tightest } = relaxation.bracket(room);
    const part = over ? plain.scaled(room - under.cost) / plain.scaled(over.cost - under.cost) : 0;
    const bought = under.bought.length + part * ((over?.bought.length ?? 0) - under.bought.length);
    return { relaxation, fee, bound: relaxation.boundFrom(tightest, room), slope: count - bought };
  };
  let low = sample(plain, 0);
  if (!(low.slope < -NEGLIGIBLE) || search.isProved) return plain;
  let best = low;
  // At this fee the fees alone come to the first bound.
  let high = sample(plain.withFee(low.bound / count, count), low.bound / count);
  for (let round = 0; round < MOST_FEES && !search.isProved; round++) {
    const fee =
      (low.bound - high.bound + high.slope * high.fee - low.slope * low.fee) / (high.slope - low.slope);
    if (!(fee > low.fee && fee < high.fee)) break;
    const next = sample(plain.withFee(fee, count), fee);
    if (next.bound < best.bound) best = next;
    if (next.slope < 0) low = next;
    else high = next;
  }
  return best.relaxation;
}
