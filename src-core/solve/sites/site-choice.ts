import type Fraction from 'fraction.js';
import type { Clock } from '../../base/clock';
import { costUnits, type CostUnits } from '../../model/cost-units';
import type { Budget } from '../../model/problem';
import { uncovered, type SiteModel } from '../../model/site-model';
import { buildTerms } from './build-terms';
import { GrowingSet, type Mark } from './growing-set';
import { Needs } from './needs';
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
  /** What the given sites leave uncovered of the species that must be covered. */
  readonly needs: Needs;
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
    this.needs = new Needs(uncovered(model, this.given), model.sites.length);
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
    const needs = new Needs(model.required, model.sites.length);
    const left = needs.leftBy(all);
    const set = (this.keptSet ??= new GrowingSet(model, kept));
    const doubtful = all.filter((site) => model.traits[site].status !== 'keep').reverse();
    const needed = set.withoutEach(doubtful, (site) => {
      if (needs.isNeeded(site, left) || set.gain(site) > 0) return true;
      needs.take(site, left, -1);
      return false;
    });
    return [...kept, ...needed].sort((a, b) => a - b);
  }

  /** The sites of a set that are not given. */
  extras(set: GrowingSet): number[] {
    return set.chosen.slice(this.given.length);
  }
}
