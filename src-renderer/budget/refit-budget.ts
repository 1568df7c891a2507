import { toNumber, type Numeral } from '../../src-core/base/arithmetic/numeral';
import type { ResolvedRows } from '../../src-core/model/resolved-rows';

/** Costs that differ from the earlier ones by this factor are taken to be in another unit. */
const OTHER_UNIT = 10;

/** The mean of the costs that are given. With none, each counts 1. */
function meanCost(rows: ResolvedRows): number {
  const costs = rows.names.flatMap((name) => rows.givenRow(name)?.cost ?? []).map(toNumber);
  return costs.length === 0 ? 1 : costs.reduce((sum, cost) => sum + cost, 0) / costs.length;
}

/**
 * A round amount that buys about as many at the new costs as `amount` did at the old, if they are in another unit.
 * An amount above all the old costs together was typed with higher costs in mind, and so stays.
 */
export function refitBudget(amount: Numeral, before: ResolvedRows, after: ResolvedRows): Numeral | undefined {
  const oldMean = meanCost(before);
  const factor = meanCost(after) / oldMean;
  const isOtherUnit = factor >= OTHER_UNIT || factor <= 1 / OTHER_UNIT;
  const refitted = Number((toNumber(amount) * factor).toPrecision(2));
  const wasTypedAhead = factor > 1 && toNumber(amount) > oldMean * before.names.length;
  return isOtherUnit && !wasTypedAhead && refitted > 0 && refitted < Infinity ? String(refitted) : undefined;
}
