import type Fraction from 'fraction.js';
import type { Clock } from '../../base/clock';
import { costUnits, type CostUnits } from '../../model/cost-units';
import type { Budget } from '../../model/problem';
import { uncovered, type SiteModel } from '../../model/site-model';
import { TOLERANCE } from '../../model/solution';
import type { BestSet } from './best-set';
import { buildTerms } from './build-terms';
import { ConcaveScore } from './concave-score';
import { dropDominated } from './dominance';
import { entriesBySite } from './entries-by-site';
import { GainScreen } from './gain-screen';
import { GrowingSet, type Mark } from './growing-set';
import { Needs } from './needs';
import { restrict } from './restrict';
import type { Terms } from './terms';

const countPositive = (amounts: Float64Array): number => amounts.filter((amount) => amount > 0).length;

/** What is left to choose once the sites that must be kept, and those that cost nothing, are taken. */
export class SiteChoice {
  readonly units: CostUnits;
  readonly given: readonly number[];
  readonly open: readonly number[];
  /** Each site's cost in doubles, for ranking only. */
  readonly roughCosts: Float64Array;
  /** Whether most species have a range target. The concave score bounds the others only weakly. */
  readonly isMostlyTargets: boolean;
  /** The most that each site adds to any set: what it adds to the given ones or, mostly under targets, a bound on that. */
  readonly gains: Float64Array;
  /** What the given sites leave uncovered of the species that must be covered. */
  readonly needs: Needs;
  /** The score of the given sites. */
  readonly baseScore: number;
  private builtTerms?: Terms;
  private builtScore?: ConcaveScore;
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
    this.baseScore = this.set.score;
    this.isMostlyTargets =
      model.targets !== undefined &&
      2 * countPositive(model.targets.target) > countPositive(model.targets.range);
    const screen = this.isMostlyTargets ? new GainScreen(this.concaveScore, []) : undefined;
    for (const site of this.open) this.gains[site] = screen ? screen.mostAddedBy(site) : this.set.gain(site);
    this.needs = new Needs(uncovered(model, this.given), model.sites.length);
  }

  /** The given sites and these. There is one such set, so each call ends the use of the last. */
  setOf(sites: readonly number[], clock?: Clock): GrowingSet {
    this.set.backTo(this.start);
    this.set.clock = clock;
    for (const site of sites) this.set.add(site);
    return this.set;
  }

  /** Offers these sites as a set, if they cover what must be covered. */
  offerTo(best: BestSet, sites: readonly number[], clock?: Clock): void {
    const score = this.concaveScore;
    clock?.spend(score.sweepWork + score.entriesIn(sites));
    const value = score.evaluate(score.hazardsOf(sites), false);
    const error = score.rounding * score.ceiling;
    if (value + error <= best.target || !this.needs.areMetBy(sites)) return;
    // The sweep takes the loss from the ceiling, which leaves too few digits of a score far below it.
    best.offer(sites, error < (TOLERANCE / 20) * value ? value : this.setOf(sites, clock).score);
  }

  /** What is left of a budget after the given sites, in whole units. */
  roomIn(amount: Fraction): bigint {
    return this.units.within(amount) - this.units.sum(this.given);
  }

  /** The score of the given sites and shares of the others. */
  get concaveScore(): ConcaveScore {
    return (this.builtScore ??= new ConcaveScore(this.set, this.given, this.baseScore));
  }

  terms(clock: Clock): Terms {
    return (this.builtTerms ??= buildTerms(this.setOf([]), this.open, clock));
  }

  /** Drops the dominated sites from the terms, which many budgets then need not do each for itself. */
  reduceTerms(clock: Clock): void {
    const terms = this.terms(clock);
    const fixing = new Uint8Array(terms.sites.length);
    dropDominated(terms, entriesBySite(terms, clock), this.units.costs, fixing, clock);
    this.builtTerms = restrict(terms, fixing, clock)?.terms ?? terms;
  }

  /** The given sites and these, in rising order, without any that adds nothing and need not be there. */
  answer(sites: readonly number[]): number[] {
    const { model } = this;
    const all = [...this.given, ...sites];
    const addsPlainly = this.plainlyUseful(sites);
    const kept = all.filter((site) => model.traits[site].status === 'keep');
    const others = all.filter((site) => model.traits[site].status !== 'keep');
    const useful = others.filter(addsPlainly);
    const doubtful = others.filter((site) => !addsPlainly(site)).reverse();
    if (doubtful.length === 0) return all.sort((a, b) => a - b);
    const needs = new Needs(model.required, model.sites.length);
    const left = needs.leftBy(all);
    const set = (this.keptSet ??= new GrowingSet(model, kept));
    const mark = set.mark();
    for (const site of useful) set.add(site);
    const needed = set.withoutEach(doubtful, (site) => {
      if (needs.isNeeded(site, left) || set.gain(site) > 0) return true;
      needs.take(site, left, -1);
      return false;
    });
    set.backTo(mark);
    return [...kept, ...useful, ...needed].sort((a, b) => a - b);
  }

  /** Under range targets, one sweep shows of nearly every site in a set that the set would lose by dropping it. */
  private plainlyUseful(sites: readonly number[]): (site: number) => boolean {
    if (!this.isMostlyTargets) return () => false;
    const score = this.concaveScore;
    score.evaluate(score.hazardsOf(sites), false);
    return (site) => score.slopeOf(site, score.chance) > score.rounding * score.ceiling;
  }

  /** The sites of a set that are not given. */
  extras(set: GrowingSet): number[] {
    return set.chosen.slice(this.given.length);
  }
}
