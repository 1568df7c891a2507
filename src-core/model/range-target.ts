import { isNegative, isZero } from '../base/arithmetic/judge-numeral';
import { isNumeral, toNumber, type Numeral } from '../base/arithmetic/numeral';

/** How much of a species' range secures it: a share such as `30%`, or an amount such as `3`. `0` is no target. */
export type RangeTarget = string;

/** What secures a species that has no target of its own. With no target, one site does. */
export interface TargetRule {
  readonly rangeTarget?: RangeTarget;
  /** The chance that a species is protected when just its target is held. */
  readonly security?: Numeral;
}

export const DEFAULT_SECURITY = '0.8';

/** The share of a range that planners most often ask for. */
export const USUAL_SHARE: RangeTarget = '30%';

/** A sum of amounts may fall short of its true value by this share, as 0.7 + 0.1 does of 0.8. */
const ROUNDING_OF_SUMS = 1e-11;

export const isShareOfRange = (target: RangeTarget): boolean => target.endsWith('%');

/** The percentage or the amount of a target. */
export const numeralOfTarget = (target: RangeTarget): Numeral => target.replace(/%$/, '');

export function isRangeTarget(text: string): boolean {
  const numeral = numeralOfTarget(text);
  const most = isShareOfRange(text) ? 100 : Number.MAX_VALUE;
  return isNumeral(numeral) && !isNegative(numeral) && toNumber(numeral) <= most;
}

/** Whether this is a target that asks for more than one record in one site. */
export function asksForRange(target: RangeTarget | undefined): target is RangeTarget {
  return target !== undefined && !isZero(numeralOfTarget(target));
}

export function isSecurity(text: string): boolean {
  return isNumeral(text) && toNumber(text) > 0 && toNumber(text) < 1;
}

/** The amount that a target asks of a range, which is never more than all of it. */
export function targetAmount(target: RangeTarget, range: number): number {
  const value = toNumber(numeralOfTarget(target));
  return Math.min(range, isShareOfRange(target) ? (range * value) / 100 : value);
}

/** What is still to be held for a target to be met. It is 0 or less once it is. */
export function amountLacking(held: number, target: number): number {
  return target * (1 - ROUNDING_OF_SUMS) - held;
}
