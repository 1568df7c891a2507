import { NO_ITEMS, type ItemSets } from './item-sets';
import { reprice, type KnapsackTerms } from './reprice';
import { CHOICE, COST, MAX_CELLS, Overflow, SCORE, VALUES, type PricedTable } from './table';

interface KnapsackRow {
  readonly cost: number;
  readonly score: number;
  readonly choice: number;
}

interface Option extends KnapsackRow {
  /** How far its priced score falls below the best of its table. */
  readonly regret: number;
}

function optionsOf({ rowCount, cells }: PricedTable, price: number): Option[] {
  const rows = Array.from({ length: rowCount }, (_, row) => ({
    cost: cells[row * VALUES + COST],
    score: cells[row * VALUES + SCORE],
    choice: cells[row * VALUES + CHOICE],
  }));
  const best = rows.reduce((most, row) => Math.max(most, row.score - price * row.cost), -Infinity);
  return rows
    .map((row) => ({ ...row, regret: best - (row.score - price * row.cost) }))
    .sort((a, b) => a.regret - b.regret);
}

/** How many tables the first, narrow try leaves a choice in. */
const FIRST_CHOICES = 12;

/**
 * The knapsack that ends a pass: takes one row from each of these tables, which have no columns, for the best
 * score within `room`. It looks only at sets whose regrets, plus the price of unspent room, are within `slack`.
 */
export function combine(
  tables: readonly PricedTable[],
  given: KnapsackTerms,
  choices: ItemSets,
  spend: (steps: number) => void,
): KnapsackRow | undefined {
  const terms = tables.length > 2 * FIRST_CHOICES ? reprice(tables, given) : given;
  // Tables with costly alternatives go first, while the list is short.
  const lists = tables
    .map((table) => optionsOf(table, terms.price))
    .sort((a, b) => b[1].regret - a[1].regret);
  // Among many tables a few nearly always fit the room, and what is best within a small slack is best within all.
  let tried = 0;
  for (let count = FIRST_CHOICES; 2 * count < lists.length; count = Math.ceil(1.5 * count)) {
    const slack = lists[lists.length - count][1].regret;
    if (slack <= tried || slack >= terms.slack) continue;
    const near = lists.map((options) => options.filter(({ regret }) => regret <= slack));
    const found = search(near, { ...terms, slack }, choices, spend);
    if (found !== undefined) return found;
    tried = slack;
  }
  return search(lists, terms, choices, spend);
}

function search(
  lists: readonly Option[][],
  { room, price, slack }: KnapsackTerms,
  choices: ItemSets,
  spend: (steps: number) => void,
): KnapsackRow | undefined {
  const leastToCome = new Float64Array(lists.length + 1);
  const mostToCome = new Float64Array(lists.length + 1);
  for (let i = lists.length - 1; i >= 0; i--) {
    leastToCome[i] =
      leastToCome[i + 1] + lists[i].reduce((least, { cost }) => Math.min(least, cost), Infinity);
    mostToCome[i] = mostToCome[i + 1] + lists[i].reduce((most, { cost }) => Math.max(most, cost), 0);
  }

  // By rising cost and rising score.
  let front: Option[] = room < 0 ? [] : [{ cost: 0, score: 0, choice: NO_ITEMS, regret: 0 }];
  lists.forEach((options, i) => {
    let merged: Option[] = [];
    for (const option of options) {
      spend(8 * (front.length + merged.length));
      const next: Option[] = [];
      let taken = 0;
      let top = -Infinity;
      const takeUpTo = (cost: number, score: number): void => {
        for (; taken < merged.length; taken++) {
          const row = merged[taken];
          if (row.cost > cost || (row.cost === cost && row.score < score)) return;
          if (row.score <= top) continue;
          next.push(row);
          top = row.score;
        }
      };
      for (const row of front) {
        const cost = row.cost + option.cost;
        const score = row.score + option.score;
        const regret = row.regret + option.regret;
        if (cost + leastToCome[i + 1] > room) break;
        if (regret + price * Math.max(0, room - cost - mostToCome[i + 1]) > slack) continue;
        takeUpTo(cost, score);
        if (score <= top) continue;
        next.push({ cost, score, regret, choice: choices.union(row.choice, option.choice) });
        top = score;
      }
      takeUpTo(Infinity, 0);
      merged = next;
      if (16 * merged.length > MAX_CELLS || choices.length > 2 * MAX_CELLS) throw new Overflow();
    }
    front = merged;
  });
  return front.at(-1);
}
