import type { Circuit } from '../circuit/circuit';
import type { Clock } from '../solve/clock';
import type { Incumbent } from './incumbent';
import { PricedSearch } from './tables/priced-search';
import { BranchAndBound } from './tree/branch-and-bound';

const GROWTH = 4;

/** The work that one pass of the tables may take before another method gets a turn. */
function firstAllowance(circuit: Circuit): number {
  return 20_000 + 400 * circuit.size;
}

/**
 * Improves the incumbent and its bound until it is proved optimal, or `rounds` run out.
 *
 * Tables win where most of the network is saturated, and branch and bound where little is. Neither is known to
 * win beforehand, so they take turns, with more work each round. `price` is a guess at the price of cost.
 */
export function search(
  tables: PricedSearch,
  best: Incumbent,
  price: number,
  clock: Clock,
  rounds = Infinity,
): void {
  let allowance = firstAllowance(tables.circuit);
  if (!best.isProved) tables.solve(best, price, allowance);
  if (best.isProved) return;
  const tree = new BranchAndBound(tables.circuit, price, best, clock);
  for (let round = 0; round < rounds && !best.isProved; round++) {
    allowance *= GROWTH;
    tree.run(4 * allowance);
    if (best.isProved) return;
    const { core } = tree;
    new PricedSearch(core.circuit, clock, core.tilts).solve(best, core.price, allowance);
  }
}
