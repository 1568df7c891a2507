import type { Clock } from '../../base/clock';
import { readersOf, type Circuit } from '../../score/circuit/circuit';
import { BoundingByTangents } from './branch-and-bound/bounding-by-tangents';
import { BranchAndBound, type Core } from './branch-and-bound/branch-and-bound';
import type { Incumbent } from './incumbent/incumbent';
import { LagrangianSearch } from './lagrangian/lagrangian-search';

const GROWTH = 4;
/** The counts of forks past both of which the linear program is slow and loose. */
const MANY_FORKS = 60;
const MANY_FORKS_PER_ITEM = 1 / 12;
/** No item gives a gate a higher chance than this, where survival counts as uncertain. */
const UNCERTAIN = 0.95;

/** The work that one pass of the tables may take before another method gets a turn. */
function firstAllowance(circuit: Circuit): number {
  return 20_000 + 400 * circuit.size;
}

/** The rounds that planes get before tangents take over. Where every value is 0 or 1, tangents add nothing. */
function roundsOfPlanes(circuit: Circuit): number {
  const { itemCount, size, input, share } = circuit;
  let isPartial = false;
  let isUncertain = true;
  for (let wire = 2 * itemCount; wire < 2 * size; wire++) {
    isPartial ||= share[wire] < 1;
    isUncertain &&= input[wire] >= itemCount || share[wire] <= UNCERTAIN;
  }
  if (!isPartial) return Infinity;
  const { start } = readersOf(circuit);
  let forks = 0;
  for (let node = 0; node < size; node++) forks += Math.max(0, start[node + 1] - start[node] - 1);
  return isUncertain || forks > Math.max(MANY_FORKS, MANY_FORKS_PER_ITEM * itemCount) ? 0 : 1;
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
  if (best.isProved || rounds === 0) return;
  const ofPlanes = roundsOfPlanes(tables.circuit);
  const byTangents = ({ circuit, price }: Core): BranchAndBound =>
    new BranchAndBound(circuit, price, best, clock, new BoundingByTangents(best, clock));
  let tree = new BranchAndBound(tables.circuit, price, best, clock);
  for (let round = 0; round < rounds && !best.isProved; round++) {
    if (round === ofPlanes) tree = byTangents(tree.core);
    allowance *= GROWTH;
    tree.run(4 * allowance);
    if (best.isProved) return;
    const { core } = tree;
    new LagrangianSearch(core.circuit, clock, core.relaxation).solve(best, core.price, allowance);
  }
}
