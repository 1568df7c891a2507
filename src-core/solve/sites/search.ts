import { Stopped, type Clock } from '../../base/clock';
import type { BestSet } from './best-set';
import { entriesBySite } from './entries-by-site';
import { descend, guessPrices } from './descend';
import { dropDominated } from './dominance';
import { Knapsack } from './knapsack';
import { SiteRelaxation } from './relaxation';
import { DROPPED, OPEN, restrict, TAKEN } from './restrict';
import { singleGains } from './single-gains';
import { MAX_ENTRIES, entryCount, type Terms } from './terms';

/** The sets that hold `taken`, and beyond those only what `fixing` allows of the sites of `terms`. */
export interface SiteSubproblem {
  readonly terms: Terms;
  readonly fixing: Uint8Array;
  readonly taken: readonly number[];
  /** What `taken` scores, and leaves of the budget. */
  readonly score: number;
  readonly room: bigint;
}

interface Branch extends SiteSubproblem {
  readonly bound: number;
  readonly isRoot: boolean;
}

/**
 * Hears of the root's subproblem and, by site, how much of it the relaxation buys. Its `fixing` is narrowed
 * afterwards, and always holds the best set of all if that beats the best so far.
 */
type OnRoot = (root: SiteSubproblem, bought: Float64Array) => void;

const ROUNDS_AT_ROOT = 300;
const ROUNDS = 60;
/** Once this share of the sites is fixed, the rest is bounded again before it is split. */
const WORTH_ANOTHER_BOUND = 0.3;
/** Entries in all the branches that wait, at four bytes each. */
const MAX_HELD = 5 * MAX_ENTRIES;

/** Depth-first branch and bound over sites. It can be paused, and `bound` is true whenever the clock stops it. */
export class Search {
  /** No set of the subproblem beats both this and the target of the best set. */
  bound = Infinity;
  private readonly stack: Branch[];

  constructor(
    whole: SiteSubproblem,
    /** The cost of each site of the model, in whole units. */
    private readonly costs: readonly bigint[],
    private readonly best: BestSet,
    private readonly clock: Clock,
    private readonly onRoot?: OnRoot,
  ) {
    this.stack = [{ ...whole, bound: Infinity, isRoot: true }];
  }

  get isFinished(): boolean {
    return this.bound <= this.best.target || this.best.isProved;
  }

  /** Searches until it is finished, or this much work is done. */
  run(work: number): void {
    const { stack, clock, best } = this;
    for (const until = clock.work + work; !this.isFinished && clock.work < until;) {
      const next = stack.pop();
      if (next !== undefined && next.bound > best.target) stack.push(...this.expand(next));
      this.bound = stack.reduce((most, { bound }) => Math.max(most, bound), -Infinity);
      if (stack.reduce((sum, { terms }) => sum + entryCount(terms), 0) > MAX_HELD)
        throw new Stopped('memory');
    }
  }

  /** Applies the fixings, drops what is no longer affordable, and offers the taken sites as a set. */
  private settle(from: Branch): Branch | undefined {
    const { sites } = from.terms;
    const { fixing } = from;
    const added = [...sites.filter((_, place) => fixing[place] === TAKEN)];
    const room = added.reduce((left, site) => left - this.costs[site], from.room);
    if (room < 0n) return undefined;
    for (let place = 0; place < sites.length; place++)
      if (fixing[place] === OPEN && this.costs[sites[place]] > room) fixing[place] = DROPPED;
    const rest = restrict(from.terms, fixing, this.clock);
    if (rest === undefined) return undefined;
    const { terms, gain } = rest;
    const taken = [...from.taken, ...added];
    const score = from.score + gain;
    if (!terms.weight.includes(Infinity)) this.best.offer(taken, score);
    return { ...from, terms, fixing: new Uint8Array(terms.sites.length), taken, score, room };
  }

  /** Replaces a branch by smaller ones that hold its best set, if that beats the best so far. */
  private expand(from: Branch): Branch[] {
    const { clock, costs, best } = this;
    const node = this.settle(from);
    if (node === undefined || node.terms.count === 0) return [];
    const { terms, fixing, room, isRoot } = node;
    if (terms.sites.reduce((sum, site) => sum + costs[site], 0n) <= room)
      return [{ ...node, fixing: fixing.fill(TAKEN) }];
    const bySite = entriesBySite(terms, clock);
    const isMostlyFixed = (): boolean =>
      fixing.reduce((sum, one) => sum + Number(one !== OPEN), 0) > WORTH_ANOTHER_BOUND * fixing.length;
    if (isRoot) dropDominated(terms, bySite, costs, fixing, clock);
    if (isMostlyFixed()) return [node];

    const knapsack = new Knapsack(terms.sites, costs, room);
    // With room for one more site, the best is simply the one that adds most.
    if (knapsack.costs.every((cost) => 2 * cost > knapsack.capacity) && !terms.weight.includes(Infinity)) {
      const gains = singleGains(terms, bySite, clock);
      gains.forEach((gain, place) => best.offer([...node.taken, terms.sites[place]], node.score + gain));
      return [];
    }
    const relaxation = new SiteRelaxation(terms, bySite, knapsack, clock);
    if (terms.prices.every((price) => price === 0)) guessPrices(terms);
    const bought = descend(relaxation, best.target - node.score, isRoot ? ROUNDS_AT_ROOT : ROUNDS);
    const bound = node.score + relaxation.prove(terms.prices);
    if (bound <= best.target) return [];
    if (isRoot) {
      this.bound = Math.min(bound, node.bound);
      this.onRoot?.(node, bought);
    }

    // What the bound loses, at the same prices, if a site is taken or dropped against its profit.
    const { profit } = relaxation;
    const ifTaken = (site: number): number => knapsack.lossIfTaken(site, profit[site]);
    const ifDropped = (site: number): number => knapsack.lossIfDropped(site, profit[site]);
    for (let site = 0; site < fixing.length; site++) {
      if (fixing[site] !== OPEN) continue;
      if (bound - ifTaken(site) <= best.target) fixing[site] = DROPPED;
      else if (bound - ifDropped(site) <= best.target) fixing[site] = TAKEN;
    }
    if (!isRoot) dropDominated(terms, bySite, costs, fixing, clock);
    if (isMostlyFixed() || fixing.includes(TAKEN)) return [{ ...node, bound: Math.min(bound, node.bound) }];

    const merit = (site: number): number => bought[site] * profit[site];
    let pick = fixing.indexOf(OPEN);
    for (let site = pick; site < fixing.length; site++)
      if (fixing[site] === OPEN && merit(site) > merit(pick)) pick = site;
    const child = (choice: number, loss: number): Branch => ({
      ...node,
      fixing: fixing.slice().fill(choice, pick, pick + 1),
      bound: Math.min(node.bound, bound - loss),
      isRoot: false,
    });
    return [child(DROPPED, ifDropped(pick)), child(TAKEN, ifTaken(pick))];
  }
}
