import type { Clock } from '../../base/clock';
import { BestSet } from './best-set';
import { branchAndCut } from './branch-and-cut';
import { loadedHighs } from './highs';
import { Knapsack } from './knapsack';
import { LocalSearch } from './local-search';
import { DROPPED, OPEN, TAKEN } from './restrict';
import { Search, type SiteSubproblem } from './search';
import type { SiteChoice } from './site-choice';
import { entryCount } from './terms';

/** The work given to each phase of the search, in steps of the clock. */
const FIRST_SWAPS = 2e7;
const TURN = 5e7;
const LEAST_FOR_A_PART = 1e7;
const PART_PER_ENTRY = 10;
const BEFORE_HIGHS = 3e8;
/** HiGHS starts afresh each time, and gets this many times the work that the whole solve has had. */
const SHARE_OF_HIGHS = 3;
/** Sites of which the relaxation buys less than this are left out of the first, small search. */
const PROMISING = 0.02;
/** Among no more sites than this, a curve does without that search: the set of the budget before serves as well. */
const FEW_SITES = 500;
/** How many sites of the best set are chosen afresh together, at first. */
const FIRST_NEIGHBOURHOOD = 6;

/** Solves one budget. `best` holds a set that is allowed and a bound that is true, whenever the clock stops it. */
export class BudgetSolver {
  readonly best: BestSet;
  private readonly local: LocalSearch;
  /** The whole problem, less what the prices at the root have ruled out. */
  private root?: SiteSubproblem;
  private neighbourhood = { size: FIRST_NEIGHBOURHOOD, tried: 0, next: 0 };

  /** `start` must fit, and cover what must be covered. */
  constructor(
    private readonly choice: SiteChoice,
    private readonly room: bigint,
    start: readonly number[],
    score = choice.setOf(start).score,
  ) {
    this.best = new BestSet(start, score);
    this.local = new LocalSearch(choice, room, this.best);
  }

  /** Finds a first set and a first bound. */
  begin(clock: Clock): void {
    try {
      this.chooseGreedily(clock);
    } finally {
      this.boundQuickly();
    }
  }

  chooseGreedily(clock: Clock): void {
    this.local.complete(this.best.chosen, clock);
  }

  /** No set scores more than the best one with a budget's worth of the largest gains on top, nor than all sites. */
  boundQuickly(): void {
    const { choice, best } = this;
    const pool = Int32Array.from(this.local.pool);
    const knapsack = new Knapsack(pool, choice.units.costs, this.room);
    best.capAt(choice.baseScore + knapsack.fill(Float64Array.from(pool, (site) => choice.gains[site])));
    const set = choice.setOf(best.chosen);
    best.capAt(set.score + knapsack.fill(Float64Array.from(pool, (site) => set.gain(site))));
    for (const site of pool) set.add(site);
    best.capAt(set.score);
  }

  /** Takes turns between branch and bound, the search for better sets and HiGHS, until `work` is done. */
  prove(clock: Clock, work = Infinity): void {
    const { choice, best, room } = this;
    const highs = loadedHighs();
    const started = clock.work;
    const until = clock.work + work;
    let nextForHighs = BEFORE_HIGHS;
    if (best.isProved) return;
    this.local.swap(clock, Math.min(FIRST_SWAPS, work / 32));
    const terms = choice.terms(clock);
    const whole = {
      terms,
      fixing: new Uint8Array(terms.sites.length),
      taken: [],
      score: choice.baseScore,
      room,
    };
    const search: Search = new Search(whole, choice.units.costs, best, clock, (root, bought) => {
      best.capAt(search.bound);
      // Any prices give a true bound, and those of one budget are a good start for the next.
      if (root.terms.count === terms.count) terms.prices.set(root.terms.prices);
      const liked = this.followRelaxation(root, bought, clock);
      if (work === Infinity || root.terms.sites.length > FEW_SITES) this.searchAmong(root, liked, clock);
    });
    try {
      while (!search.isFinished && clock.work < until) {
        search.run(Math.min(TURN, until - clock.work));
        best.capAt(search.bound);
        const turnEnd = Math.min(until, clock.work + TURN);
        while (!search.isFinished && clock.work < turnEnd && this.tryNeighbourhood(clock));
        if (search.isFinished || this.root === undefined || clock.work - started < nextForHighs) continue;
        const share = Math.min(until - clock.work, SHARE_OF_HIGHS * (clock.work - started));
        branchAndCut(highs, this.root, choice.units.costs, best, clock, share);
        nextForHighs = 2 * (clock.work - started);
      }
    } finally {
      best.capAt(search.bound);
      this.root = undefined;
    }
  }

  /** Searches a part of the root for a while. It proves nothing. */
  private searchPart(
    root: SiteSubproblem,
    fateOf: (site: number, place: number) => number,
    clock: Clock,
  ): void {
    const part = { ...root, fixing: Uint8Array.from(root.terms.sites, fateOf) };
    const work = LEAST_FOR_A_PART + PART_PER_ENTRY * entryCount(root.terms);
    new Search(part, this.choice.units.costs, this.best, clock).run(work);
  }

  /** Rounds the relaxation to a set, and gives the sites of which it buys a fair part. */
  private followRelaxation(root: SiteSubproblem, bought: Float64Array, clock: Clock): number[] {
    const { sites } = root.terms;
    this.root = root;
    const { costs } = this.choice.units;
    const liked = [...bought.keys()].filter((place) => bought[place] > PROMISING);
    const rounded = [...root.taken];
    let left = root.room;
    for (const place of liked.sort((a, b) => bought[b] - bought[a])) {
      if (bought[place] < 1 / 2 || costs[sites[place]] > left) continue;
      rounded.push(sites[place]);
      left -= costs[sites[place]];
    }
    this.local.pool = [...sites];
    this.local.complete(rounded, clock);
    return liked.map((place) => sites[place]);
  }

  private searchAmong(root: SiteSubproblem, liked: readonly number[], clock: Clock): void {
    const core = new Set([...this.best.chosen, ...liked]);
    if (2 * core.size < root.terms.sites.length)
      this.searchPart(root, (site) => (core.has(site) ? OPEN : DROPPED), clock);
  }

  /**
   * Chooses afresh one site of the best set and those that are most like it. Neighbourhoods grow when none of a
   * size helps. False once they are so large that the whole search is as good.
   */
  private tryNeighbourhood(clock: Clock): boolean {
    const { choice, best, root, neighbourhood } = this;
    const { chosen, score } = best;
    if (root === undefined || 3 * neighbourhood.size > 2 * chosen.length) return false;
    const sorted = [...chosen].sort((a, b) => a - b);
    const set = choice.setOf([sorted[neighbourhood.next % sorted.length]], clock);
    const unlike = new Map(sorted.map((site) => [site, set.gain(site) / (choice.gains[site] || 1)]));
    sorted.sort((a, b) => (unlike.get(a) ?? 0) - (unlike.get(b) ?? 0));
    const staying = new Set(sorted.slice(neighbourhood.size));
    this.searchPart(root, (site) => (staying.has(site) ? TAKEN : OPEN), clock);
    // A prime stride goes through the sites out of their order, which is often that of a map.
    neighbourhood.next += 7919;
    neighbourhood.tried = best.score > score ? 0 : neighbourhood.tried + 1;
    if (neighbourhood.tried * neighbourhood.size >= 2 * chosen.length)
      this.neighbourhood = { ...neighbourhood, size: Math.ceil(1.5 * neighbourhood.size), tried: 0 };
    return true;
  }
}
