import type { Clock } from '../../base/clock';
import type { Network } from '../../model/network/network';
import { ABSENT, FOR_SALE, PRESENT } from '../../score/switchings/path-assignment';
import { BudgetSearch } from './budget-search';
import { limitCount } from './limit-count';
import type { SpeciesCosts } from './species-costs';
import { MaxTreeRelaxation } from './max-tree-relaxation';

interface Branch {
  readonly bought: readonly number[];
  readonly refused: readonly number[];
  readonly room: bigint;
  readonly bound: number;
}

/** Proves a max-tree optimum by branch and bound, highest bound first, where the tables of `close` grow too large. */
export function branchOnSpecies(
  network: Network,
  speciesCosts: SpeciesCosts,
  search: BudgetSearch,
  clock: Clock,
  onProgress: () => void,
): void {
  const { costs } = speciesCosts;
  // The open branches, in order of rising bound.
  const open: Branch[] = [{ bought: [], refused: [], room: search.room, bound: search.bound }];
  for (let branch = open.pop(); branch !== undefined && !search.isProved; branch = open.pop()) {
    const { bought, refused, room } = branch;
    const supply = speciesCosts.supply(room);
    for (const species of bought) supply[species] = PRESENT;
    for (const species of refused) supply[species] = ABSENT;
    clock.spend(20 * network.nodeCount);
    const own = new BudgetSearch(room);
    const { under, over } = limitCount(
      new MaxTreeRelaxation(network, supply, costs),
      costs,
      own,
      clock,
    ).bracket(room);
    if (own.best.value > search.best.value)
      search.best = { bought: [...bought, ...own.best.bought], value: own.best.value };
    if (!own.isProved && own.bound > search.best.value) {
      const inUnder = new Set(under.bought);
      const doubtful = over?.bought.filter((species) => !inUnder.has(species)) ?? [];
      const candidates =
        doubtful.length > 0 ? doubtful : [...supply.keys()].filter((one) => supply[one] === FOR_SALE);
      const species = candidates.reduce((dearest, one) => (costs[one] > costs[dearest] ? one : dearest));
      const bound = Math.min(own.bound, branch.bound);
      const place = open.findIndex((other) => other.bound > bound);
      open.splice(
        place < 0 ? open.length : place,
        0,
        { bought, refused: [...refused, species], room, bound },
        { bought: [...bought, species], refused, room: room - costs[species], bound },
      );
    }
    search.bound = Math.max(search.best.value, open.at(-1)?.bound ?? 0);
    onProgress();
  }
}
