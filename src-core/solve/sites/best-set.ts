import { TOLERANCE } from '../../model/solution';

/** The best set found so far for one budget, and the least upper bound proved so far. */
export class BestSet {
  /** True of every set that beats `target`. */
  bound = Infinity;

  constructor(
    public chosen: readonly number[],
    public score: number,
  ) {}

  /** Sets that cannot beat this need not be looked at. The rest of the tolerance is left for rounding. */
  get target(): number {
    return this.score * (1 + TOLERANCE / 4);
  }

  get isProved(): boolean {
    return this.bound <= this.target;
  }

  get upperBound(): number {
    return Math.max(this.bound, this.score) * (1 + TOLERANCE / 2);
  }

  /** The set must be allowed. Says whether it is the new best. */
  offer(chosen: readonly number[], score: number): boolean {
    if (!(score > this.score * (1 + TOLERANCE / 1000))) return false;
    this.chosen = [...chosen];
    this.score = score;
    return true;
  }

  capAt(bound: number): void {
    if (bound < this.bound) this.bound = bound;
  }
}
