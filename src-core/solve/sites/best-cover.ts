import type { SiteChoice } from './site-choice';

/** The cheapest sites found so far that cover what must be covered, and a cost that no such sites are below. */
export class BestCover {
  /** The cost of the sites, in whole units, without those that the choice takes as given. */
  cost: bigint;
  atLeast = 0n;
  /** The work that has gone into making it cheaper, in steps of the clock. */
  workSpent = 0;

  constructor(
    readonly choice: SiteChoice,
    public sites: readonly number[],
  ) {
    this.cost = choice.units.sum(sites);
  }

  get isLeast(): boolean {
    return this.atLeast >= this.cost;
  }

  /** Takes the sites, less any that are not needed, if they cover everything and are cheaper. */
  offer(sites: readonly number[]): void {
    const { needs, units, roughCosts } = this.choice;
    const left = needs.leftBy(sites);
    const dearestFirst = [...sites].reverse().sort((a, b) => roughCosts[b] - roughCosts[a]);
    const needed = dearestFirst.filter((site) => {
      if (needs.isNeeded(site, left)) return true;
      needs.take(site, left, -1);
      return false;
    });
    if (units.sum(needed) >= this.cost || !needs.areMetBy(needed)) return;
    this.sites = needed;
    this.cost = units.sum(needed);
  }

  /** Hears of a lower bound in doubles, whose rounding has been allowed for. */
  raiseTo(bound: number): void {
    if (!(bound > this.atLeast && bound < Infinity)) return;
    const whole = BigInt(Math.ceil(bound));
    this.atLeast = whole < this.cost ? whole : this.cost;
  }
}
