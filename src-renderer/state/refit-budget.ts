import { toNumber, type Numeral } from '../../src-core/base/arithmetic/numeral';
import type { Budget } from '../../src-core/model/problem';
import type { ResolvedRows } from '../../src-core/model/resolved-rows';
import { usualCount } from './first-study';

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

/** How many have this status or, with `undefined`, have none. */
export function countWithStatus(rows: ResolvedRows, status: string | undefined): number {
  return rows.names.filter((name) => rows.resolvedRow(name)?.status === status).length;
}

/** A budget to start from: those that must be kept, and a few more. */
export function usualBudget(rows: ResolvedRows): Budget {
  return {
    kind: 'count',
    amount: countWithStatus(rows, 'keep') + usualCount(countWithStatus(rows, undefined)),
  };
}

export const isPriced = (rows: ResolvedRows): boolean =>
  rows.names.some((name) => rows.givenRow(name)?.cost !== undefined);
