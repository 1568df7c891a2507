import TinyQueue from 'tinyqueue';
import type { Clock } from '../../base/clock';
import type { BestSet } from './best-set';
import { ConcaveRelaxation } from './concave-relaxation';
import { DROPPED, OPEN, TAKEN } from './restrict';
import { narrow, roundShares, type SharedSites } from './shared-sites';
import type { SiteChoice } from './site-choice';
import { findTwins } from './twins';

interface Branch extends SharedSites {
  readonly bound: number;
}

const ROUNDS = 25;
/** A branch is split once more rounds could lower its bound by no more than this share of its gap. */
const WORTHWHILE = 0.5;
const BRANCHES_BETWEEN_ROUNDINGS = 4;
/** Past this many sites in all the branches that wait, the search goes depth first, which needs few more. */
const MAX_HELD = 2e7;

/**
 * Branch and bound on the concave relaxation, highest bound first. It can be paused, and `bound` is true whenever
 * the clock stops it.
 */
export class ConcaveSearch {
  /** No set of the part beats both this and the target of the best set. */
  bound: number;
  private readonly queue = new TinyQueue<Branch>([], (a, b) => b.bound - a.bound);
  private readonly stack: Branch[] = [];
  private readonly firstTwin: Int32Array;
  private expanded = 0;

  constructor(
    private readonly choice: SiteChoice,
    private readonly whole: Branch,
    private readonly best: BestSet,
  ) {
    this.firstTwin = findTwins(choice, whole.sites);
    this.queue.push(whole);
    this.bound = whole.bound;
  }

  get isFinished(): boolean {
    return this.bound <= this.best.target || this.best.isProved;
  }

  /** Searches until it is finished, or this much work is done. */
  run(clock: Clock, work: number): void {
    const { queue, stack, best, whole } = this;
    const size = 50 + whole.sites.length + whole.taken.length + this.choice.needs.required.length;
    for (const until = clock.work + work; !this.isFinished && clock.work < until;) {
      const from = stack.length > 0 ? stack : queue;
      const next = stack.at(-1) ?? queue.peek();
      const parts = next !== undefined && next.bound > best.target ? this.expand(next, clock) : [];
      from.pop();
      const isFull = queue.length * size > MAX_HELD;
      for (const part of parts) (isFull ? stack : queue).push(part);
      this.bound = stack.reduce((most, { bound }) => Math.max(most, bound), queue.peek()?.bound ?? -Infinity);
    }
  }

  /** Replaces a branch by smaller ones that hold its best set, if that beats the best so far. */
  private expand(branch: Branch, clock: Clock): Branch[] {
    const { choice, best } = this;
    const { costs } = choice.units;
    const { taken, sites, room } = branch;
    if (sites.reduce((sum, site) => sum + costs[site], 0n) <= room) {
      choice.offerTo(best, [...taken, ...sites], clock);
      return [];
    }
    if (branch.penalty && !choice.needs.areMetBy([...taken, ...sites])) return [];
    const relaxation = new ConcaveRelaxation(choice, branch, clock);
    for (let round = 0; round < ROUNDS && relaxation.bound > best.target && relaxation.climb(); round++) {
      const { bound, value } = relaxation;
      if (round > 0 && bound - value < WORTHWHILE * (bound - best.target)) break;
    }
    const bound = Math.min(relaxation.bound, branch.bound);
    if (bound <= best.target) return [];

    const { reached, curvature } = relaxation;
    if (this.expanded++ % BRANCHES_BETWEEN_ROUNDINGS === 0)
      choice.offerTo(best, roundShares(reached, costs), clock);

    // The relaxation gains most from the site that is bought in part where the score is most curved.
    const fixing = relaxation.fixingFor(best.target);
    const merits = reached.share.map(
      (share, place) => curvature[place] * (share * (1 - share) + 1e-9 * (1 + share)),
    );
    let pick = fixing.indexOf(OPEN);
    for (let place = pick + 1; place < sites.length && pick >= 0; place++)
      if (fixing[place] === OPEN && merits[place] > merits[pick]) pick = place;
    // A set that has a twin of that site in its place is as good as one with the site, so twins are dropped with it.
    const { firstTwin } = this;
    const without = fixing.map((fate, place) =>
      fate === OPEN && firstTwin[sites[place]] === firstTwin[sites[pick]] ? DROPPED : fate,
    );
    const fixings = pick < 0 ? [fixing] : [without, fixing.slice().fill(TAKEN, pick, pick + 1)];
    return fixings.flatMap((one) => {
      const part = narrow(reached, one, costs);
      return part ? { ...part, bound } : [];
    });
  }
}
