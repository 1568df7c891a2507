import { TOLERANCE } from '../../model/solution';

/** The best score found so far for one budget, and the least upper bound proved so far. */
export class ScoreAndBound {
  constructor(
    public score: number,
    /** An upper bound on every set that beats `target`. */
    public bound = Infinity,
  ) {}

  /** The score that a set must beat to be worth looking at. The rest of the tolerance is left for rounding. */
  get target(): number {
    return this.score * (1 + TOLERANCE / 4);
  }

  get isProved(): boolean {
    return this.bound <= this.target;
  }

  /** A score that no set exceeds, whatever pruning and rounding have cost. */
  get upperBound(): number {
    return Math.max(this.bound, this.score) * (1 + TOLERANCE / 2);
  }

  capAt(bound: number): void {
    if (bound < this.bound) this.bound = bound;
  }
}
