import type { Clock } from '../../base/clock';
import type { BestSet } from './best-set';
import { coverGreedily, fillGreedily } from './greedy';
import type { SiteChoice } from './site-choice';

/** Finds good sets for one budget. It proves nothing. Sets are given without the sites that `choice` takes as given. */
export class LocalSearch {
  /** The sites worth trying. */
  pool: readonly number[];

  constructor(
    readonly choice: SiteChoice,
    readonly room: bigint,
    readonly best: BestSet,
  ) {
    this.pool = choice.open.filter((site) => choice.units.costs[site] <= room);
  }

  /** Covers what must be covered, spends the rest greedily, and offers the set if it fits. */
  complete(sites: readonly number[], clock: Clock): void {
    const { choice, best } = this;
    const covering = coverGreedily(choice, sites);
    const left = this.room - choice.units.sum(covering);
    if (left < 0n || !choice.needs.areMetBy(covering)) return;
    const set = choice.setOf(covering);
    set.clock = clock;
    try {
      fillGreedily(choice, set, this.pool, left, (site) => choice.gains[site]);
    } finally {
      best.offer(choice.extras(set), set.score);
    }
  }

  /** Drops each site of the best set in turn and spends its cost again, while that helps and `work` lasts. */
  swap(clock: Clock, work: number): void {
    const { choice, best } = this;
    const until = clock.work + work;
    const gains = new Float64Array(choice.gains.length);
    let current = best.chosen;
    for (let place = 0, tried = 0, isStale = true; tried < current.length && clock.work < until;) {
      if (isStale) {
        const whole = choice.setOf(current, clock);
        for (const site of this.pool) gains[site] = whole.gain(site);
      }
      const dropped = current[place++ % current.length];
      const rest = current.filter((site) => site !== dropped);
      const lacking = choice.needs.leftBy(rest);
      const unmet = lacking.filter((share) => share > 0).length;
      const set = choice.setOf(rest, clock);
      const loss = set.gain(dropped);
      const left = this.room - choice.units.sum(rest);
      const fitting = this.pool.filter(
        (site) => site !== dropped && choice.needs.countMet(site, lacking) === unmet,
      );
      // Without the dropped site, another gains at most what was lost more than it did.
      fillGreedily(choice, set, fitting, left, (site) => Math.min(choice.gains[site], gains[site] + loss));
      const found = choice.extras(set);
      isStale = choice.needs.areMetBy(found) && best.offer(found, set.score);
      tried = isStale ? 0 : tried + 1;
      if (isStale) {
        place = (place - 1) % current.length;
        current = found;
      }
    }
  }
}
