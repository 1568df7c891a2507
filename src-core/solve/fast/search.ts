import type { Clock } from '../../base/clock';
import type { Circuit } from '../../score/circuit/circuit';
import { BranchAndBound } from './branch-and-bound/branch-and-bound';
import type { Incumbent } from './incumbent/incumbent';
import { LagrangianSearch } from './lagrangian/lagrangian-search';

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
  tables: LagrangianSearch,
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
    new LagrangianSearch(core.circuit, clock, core.tilts).solve(best, core.price, allowance);
  }
}
