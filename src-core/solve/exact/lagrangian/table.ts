import { RATIONALS, type Ratio } from '../../../base/arithmetic/arithmetic';
import { joinPicks, type Picks } from '../../../base/picks';

const { one, add, multiply } = RATIONALS;

/** One way to choose within a finished part of the network. */
export interface ExactRow {
  readonly cost: bigint;
  /** What the choice scores on the edges of that part. */
  readonly score: Ratio;
  /** For each variable of the table, the factor that the part contributes to lost(node). */
  readonly factors: readonly Ratio[];
  readonly picks: Picks;
}

export interface ExactTable {
  /** The unfinished nodes that the part hangs from. */
  readonly variables: readonly number[];
  readonly rows: readonly ExactRow[];
}

/** How rows of two tables combine: costs and scores add, and factors of the same node multiply. */
export function joining(
  left: ExactTable,
  right: ExactTable,
): { variables: number[]; join(a: ExactRow, b: ExactRow): ExactRow } {
  const variables = [...new Set([...left.variables, ...right.variables])];
  const places = variables.map((node) => right.variables.indexOf(node));
  return {
    variables,
    join: (a, b) => ({
      cost: a.cost + b.cost,
      score: add(a.score, b.score),
      factors: places.map((place, i) => multiply(a.factors[i] ?? one, place < 0 ? one : b.factors[place])),
      picks: joinPicks(a.picks, b.picks),
    }),
  };
}

const HEX_DIGITS_PER_ROW = 500;

/** About how many plain rows' worth of memory each of these rows takes. It is 1 where that cannot matter. */
export function bulkOf(rows: readonly ExactRow[]): number {
  if (rows.length < 16) return 1;
  const { score, factors } = rows[rows.length >> 1];
  const digits = [score, ...factors].reduce((sum, { n }) => sum + n.toString(16).length, 0);
  return 1 + digits / HEX_DIGITS_PER_ROW;
}
