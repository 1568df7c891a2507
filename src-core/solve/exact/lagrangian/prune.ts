import { approximate, inProportion, ratio, RATIONALS, type Ratio } from '../../../base/arithmetic/arithmetic';
import type { Clock } from '../../../base/clock';
import type { ExactRow } from './table';

const { zero, add, subtract, multiply, compare } = RATIONALS;

/** What a pass looks for. A set's worth is its score less `price` times its cost. */
export interface PruningTerms {
  readonly price: Ratio;
  /**
   * If this is given, a pass finds the best affordable set within `slack` of the greatest worth, not just any set
   * of that worth.
   */
  readonly within?: { readonly slack: Ratio; readonly room: bigint };
}

/** A row with its numbers as doubles. These only suggest which row may beat which: fractions decide. */
interface RoughRow {
  readonly row: ExactRow;
  readonly exactWorth: Ratio;
  /** The row's worth, less that of the first row. */
  readonly worth: number;
  readonly cost: number;
  /** For each variable, the factor times its slope. */
  readonly risks: number[];
}

const NOISE = 1e-12;
const STEPS_PER_FRACTION = 60;
const STEPS_PER_HEX_DIGIT = 4;

/**
 * Drops the rows that another can replace. `slopes` say, by variable, at most how much the rest of the score
 * falls for each unit that the factor rises.
 */
export function prune(
  rows: readonly ExactRow[],
  slopes: readonly Ratio[],
  { price, within }: PruningTerms,
  clock: Clock,
): ExactRow[] {
  const hexDigits = rows[rows.length - 1].score.d.toString(16).length;
  const stepsPerRow = (STEPS_PER_FRACTION + STEPS_PER_HEX_DIGIT * hexDigits) * (slopes.length + 3);
  const worths = rows.map(({ score, cost }) => {
    clock.spend(stepsPerRow / 2);
    return subtract(score, multiply(price, ratio(cost)));
  });
  const rough = inProportion([
    ...slopes,
    ...worths.map((worth) => subtract(worth, worths[0])),
    price,
    within?.slack ?? zero,
  ]);
  const slack = rough.pop() ?? 0;
  const roughPrice = rough.pop() ?? 0;
  const noise = NOISE * rough.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const roughRows = rows.map((row, place): RoughRow => {
    clock.spend(stepsPerRow / 2);
    return {
      row,
      exactWorth: worths[place],
      worth: rough[slopes.length + place],
      cost: Number(row.cost),
      risks: row.factors.map((factor, i) => approximate(factor) * rough[i]),
    };
  });

  const mayReplace = (a: RoughRow, b: RoughRow): boolean => {
    let lead =
      a.worth - b.worth - (a.cost <= b.cost ? Math.min(slack, roughPrice * (b.cost - a.cost)) : slack);
    for (let i = 0; i < slopes.length && lead >= -noise; i++) lead -= Math.max(0, a.risks[i] - b.risks[i]);
    return !(lead < -noise);
  };
  const replaces = (
    { row: a, exactWorth }: RoughRow,
    { row: b, exactWorth: otherWorth }: RoughRow,
  ): boolean => {
    clock.spend(stepsPerRow);
    let loss = zero;
    for (let i = 0; i < slopes.length; i++) {
      if (compare(a.factors[i], b.factors[i]) <= 0) continue;
      loss = add(loss, multiply(slopes[i], subtract(a.factors[i], b.factors[i])));
    }
    if (within === undefined) return compare(exactWorth, add(otherWorth, loss)) >= 0;
    if (a.cost <= b.cost && compare(a.score, add(b.score, loss)) >= 0) return true;
    return compare(exactWorth, add(add(otherWorth, loss), within.slack)) > 0;
  };

  // A row can replace only those of no greater worth, so each is held against the survivors before it.
  const total = ({ risks }: RoughRow): number => risks.reduce((sum, risk) => sum + risk, 0);
  roughRows.sort((a, b) =>
    Math.abs(a.worth - b.worth) > noise
      ? b.worth - a.worth
      : compare(b.exactWorth, a.exactWorth) || a.cost - b.cost || total(a) - total(b),
  );
  const kept: RoughRow[] = [];
  for (const roughRow of roughRows) {
    let i = 0;
    while (i < kept.length && !(mayReplace(kept[i], roughRow) && replaces(kept[i], roughRow))) i++;
    clock.spend(2 * i);
    if (i === kept.length) kept.push(roughRow);
    // A row that has replaced one tends to replace more, so it moves forward.
    else [kept[i], kept[i >> 1]] = [kept[i >> 1], kept[i]];
  }
  return kept.map(({ row }) => row);
}
