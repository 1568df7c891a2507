/** The places in a row. Values of the table's columns follow from `VALUES` on. */
export const COST = 0;
export const SCORE = 1;
export const CHOICE = 2;
export const VALUES = 3;

/** The choices still worth keeping for one finished part of a circuit. */
export interface PricedTable {
  /** The finished nodes whose values differ between rows and matter to an unfinished gate. */
  readonly columns: readonly number[];
  readonly rowCount: number;
  /** The numbers of the rows, one row after another. */
  readonly cells: readonly number[];
}

/** Where the row with the best priced score starts, in a table without columns. */
export function bestRow({ cells }: PricedTable, price: number): number {
  const priced = (at: number): number => cells[at + SCORE] - price * cells[at + COST];
  let best = 0;
  for (let at = VALUES; at < cells.length; at += VALUES) if (priced(at) > priced(best)) best = at;
  return best;
}

export interface Gap {
  readonly slack: number;
  /** The budget, less the circuit's base cost. */
  readonly room: number;
}

/** What a pass looks for. */
export interface Pricing {
  /** The price of a unit of cost. A set's priced score is score - price * cost. */
  readonly price: number;
  /**
   * A pass finds a set with the best priced score. Given a gap, it also finds the best set within `room` among
   * those whose priced score is within `slack` of the best.
   */
  readonly gap?: Gap;
  /** Sets with a lower priced score are of no interest. */
  readonly floor: number;
  /** Differences of score up to this count as ties. A pass can lose it once for each table that it prunes. */
  readonly noise: number;
}

/** The tables grew past their allowance of work or memory. The search goes on by other means. */
export class Overflow extends Error {}

/** No list of numbers in a pass grows longer, which keeps a pass to about 400 MB. */
export const MAX_CELLS = 2 ** 23;
