import { firstColumns, hasRepeats, type ColumnFacts } from './column-facts';
import type { Evidence } from './plan';
import { mayMatter } from './unread-columns';

const MOST_CANDIDATES = 30;

const largestOf = ({ values }: ColumnFacts): number =>
  Math.max(...values.map((text) => Math.abs(Number(text.replace(',', '.')))));

/** Degrees are written to three places or more, and are seldom 0, or all below 1 as chances are. */
function mayBeDegrees(facts: ColumnFacts): boolean {
  const { kind, values, hasZeros, blankShare, heading } = facts;
  if (kind !== 'decimals' || hasZeros || blankShare > 0.5 || !mayMatter(heading)) return false;
  const precise = values.filter((text) => /[.,]\d{3}/.test(text));
  return precise.length > values.length / 2 && largestOf(facts) > 1 && largestOf(facts) <= 180;
}

/** The two columns of a list whose values could be coordinates. Latitude comes first, unless it cannot. */
export function findAxes({ body, factsOf, names = [] }: Evidence): { x: number; y: number } | undefined {
  // With a row for each species, such columns are traits or the sites of a matrix.
  if (!hasRepeats(names)) return undefined;
  const columns = firstColumns(body).slice(0, MOST_CANDIDATES).map(factsOf).filter(mayBeDegrees);
  if (columns.length !== 2) return undefined;
  const [latitude, longitude] = largestOf(columns[0]) > 90 ? columns.reverse() : columns;
  return largestOf(latitude) > 90 ? undefined : { x: longitude.column, y: latitude.column };
}
