import { bestRow, COST, SCORE, type PricedTable } from './table';

/** Asks for the best set within `room` among those within `slack` of the bound at `price`. */
export interface KnapsackTerms {
  readonly room: number;
  readonly price: number;
  readonly slack: number;
}

/** The bound on the knapsack at a price, and what the rows that give it cost. */
function boundAt(
  tables: readonly PricedTable[],
  room: number,
  price: number,
): { bound: number; cost: number } {
  let bound = price * room;
  let cost = 0;
  for (const table of tables) {
    const at = bestRow(table, price);
    bound += table.cells[at + SCORE] - price * table.cells[at + COST];
    cost += table.cells[at + COST];
  }
  return { bound, cost };
}

/** The same sets, seen from the nearby price that bounds these tables best, where far fewer rows are near ties. */
export function reprice(tables: readonly PricedTable[], terms: KnapsackTerms): KnapsackTerms {
  const { room } = terms;
  let low = terms.price / 2;
  let high = terms.price * 2;
  for (let step = 0; step < 30; step++) {
    const middle = (low + high) / 2;
    if (boundAt(tables, room, middle).cost > room) low = middle;
    else high = middle;
  }
  const gained = boundAt(tables, room, terms.price).bound - boundAt(tables, room, high).bound;
  return gained > 0 ? { room, price: high, slack: terms.slack - gained } : terms;
}
