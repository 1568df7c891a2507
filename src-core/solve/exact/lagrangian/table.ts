import { RATIONALS, type Ratio } from '../../../base/arithmetic/arithmetic';

const { one, add, multiply } = RATIONALS;

/** A set of species, shared between the rows that grew from it. */
export type Picks = number | readonly [Picks, Picks] | undefined;

/** One way to choose within a finished part of the network. */
export interface ExactRow {
  readonly cost: bigint;
  /** On the edges of that part. */
  readonly score: Ratio;
  /** By variable of the table: the factor that the part contributes to lost(node). */
  readonly factors: readonly Ratio[];
  readonly picks: Picks;
}

export interface ExactTable {
  /** The unfinished nodes that the part hangs from. */
  readonly variables: readonly number[];
  readonly rows: readonly ExactRow[];
}

export function listPicks(picks: Picks): number[] {
  const species: number[] = [];
  for (const todo = [picks]; todo.length > 0;) {
    const next = todo.pop();
    if (typeof next === 'number') species.push(next);
    else if (next !== undefined) todo.push(...next);
  }
  return species;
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
      picks: a.picks === undefined ? b.picks : b.picks === undefined ? a.picks : [a.picks, b.picks],
    }),
  };
}

const HEX_DIGITS_PER_ROW = 500;

/** About how many plain rows' worth of memory each of these takes. It is 1 where that cannot matter. */
export function bulkOf(rows: readonly ExactRow[]): number {
  if (rows.length < 16) return 1;
  const { score, factors } = rows[rows.length >> 1];
  const digits = [score, ...factors].reduce((sum, { n }) => sum + n.toString(16).length, 0);
  return 1 + digits / HEX_DIGITS_PER_ROW;
}
