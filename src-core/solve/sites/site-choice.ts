import type Fraction from 'fraction.js';
import type { Clock } from '../../base/clock';
import { costUnits, type CostUnits } from '../../model/cost-units';
import type { Budget } from '../../model/problem';
import { uncovered, type Requirement, type SiteModel } from '../../model/site-model';
import { buildTerms } from './build-terms';
import { GrowingSet, type Mark } from './growing-set';
import type { Terms } from './terms';

/** What is left to choose once the sites that must be kept, and those that cost nothing, are taken. */
export class SiteChoice {
  readonly units: CostUnits;
  readonly given: readonly number[];
  readonly open: readonly number[];
  /** Each site's cost in doubles, for ranking only. */
  readonly roughCosts: Float64Array;
  /** What each site adds to the given ones, and so the most that it adds to any set. */
  readonly gains: Float64Array;
  /** The species that must be covered and are in no given site. */
  readonly required: readonly Requirement[];
  /** The required species that each site holds, as places in `required`. */
  readonly covers: readonly number[][];
  /** The score of the given sites. */
  readonly baseScore: number;
  private builtTerms?: Terms;
  /** The set of the sites that must be kept, built when first needed. */
  private keptSet?: GrowingSet;
  private readonly set: GrowingSet;
  private readonly start: Mark;

  constructor(
    readonly model: SiteModel,
    readonly kind: Budget['kind'],
  ) {
    const { costs } = (this.units = costUnits(model, kind));
    const allowed = [...model.sites.keys()].filter((site) => model.traits[site].status !== 'exclude');
    const isGiven = (site: number): boolean => model.traits[site].status === 'keep' || costs[site] === 0n;
    this.given = allowed.filter(isGiven);
    this.open = allowed.filter((site) => !isGiven(site));
    this.roughCosts = Float64Array.from(costs, (cost) => Math.min(Number(cost), Number.MAX_VALUE));
    this.set = new GrowingSet(model, this.given);
    this.start = this.set.mark();
    this.gains = new Float64Array(model.sites.length);
    for (const site of this.open) this.gains[site] = this.set.gain(site);
    this.baseScore = this.set.score;
    this.required = uncovered(model, this.given);
    this.covers = model.sites.map(() => []);
    this.required.forEach(({ sites }, place) => sites.forEach((site) => this.covers[site].push(place)));
  }

  /** The given sites and these. There is one such set, so each call ends the use of the last. */
  setOf(sites: readonly number[], clock?: Clock): GrowingSet {
    this.set.backTo(this.start);
    this.set.clock = clock;
    for (const site of sites) this.set.add(site);
    return this.set;
  }

  /** What is left of a budget after the given sites, in whole units. */
  roomIn(amount: Fraction): bigint {
    return this.units.within(amount) - this.units.sum(this.given);
  }

  terms(clock: Clock): Terms {
    return (this.builtTerms ??= buildTerms(this.setOf([]), this.open, clock));
  }

  /** The given sites and these, in rising order, without any that adds nothing and need not be there. */
  answer(sites: readonly number[]): number[] {
    const { model } = this;
    const all = [...this.given, ...sites];
    const kept = all.filter((site) => model.traits[site].status === 'keep');
    const holders = new Map(all.map((site): [number, { count: number }[]] => [site, []]));
    for (const requirement of model.required) {
      const tally = { count: 0 };
      for (const site of requirement.sites) if (holders.get(site)?.push(tally)) tally.count++;
    }
    const set = (this.keptSet ??= new GrowingSet(model, kept));
    const doubtful = all.filter((site) => model.traits[site].status !== 'keep').reverse();
    const needed = set.withoutEach(doubtful, (site) => {
      const tallies = holders.get(site) ?? [];
      if (tallies.some(({ count }) => count === 1) || set.gain(site) > 0) return true;
      for (const tally of tallies) tally.count--;
      return false;
    });
    return [...kept, ...needed].sort((a, b) => a - b);
  }

  /** The sites of a set that are not given. */
  extras(set: GrowingSet): number[] {
    return set.chosen.slice(this.given.length);
  }

  /** The required species that are in none of these sites and no given one. */
  missing(sites: readonly number[]): Set<number> {
    const missing = new Set(this.required.keys());
    for (const site of sites) for (const place of this.covers[site]) missing.delete(place);
    return missing;
  }
}
