import type { Arithmetic, Ratio } from '../../base/arithmetic/arithmetic';
import type { Clock, StopReason } from '../../base/clock';
import type { Outcome } from '../../model/solution';
import type { RationalModel } from './rational-model';
import type { ReducedProblem } from './reduced-problem';

/** The best set that a search has found or, in the decision form, the first to reach a target. */
export class BestSoFar<N> {
  chosen: readonly number[] | undefined;
  /** The score of `chosen`, if it has been worked out. */
  score: N | undefined;
  /** An upper bound on the score of every affordable set. */
  bound: N | undefined;

  constructor(
    readonly math: Arithmetic<N>,
    readonly target?: N,
  ) {}

  /** Whether a set with this score would be worth finding. */
  wants(score: N): boolean {
    if (this.target !== undefined) return !this.isFinal && this.math.compare(score, this.target) >= 0;
    return this.score === undefined || this.math.compare(score, this.score) > 0;
  }

  /** The score to reach or to beat. */
  get bar(): N | undefined {
    return this.target ?? this.score;
  }

  limit(bound: N): void {
    if (this.bound === undefined || this.math.compare(bound, this.bound) < 0) this.bound = bound;
  }

  get isFinal(): boolean {
    return this.target !== undefined && this.chosen !== undefined;
  }

  offer(score: N, list: () => readonly number[]): void {
    if (!this.wants(score)) return;
    this.adopt(list());
    this.score = score;
  }

  /** Takes a set that is known to be wanted, without its score. */
  adopt(chosen: readonly number[]): void {
    this.chosen = [...chosen].sort((a, b) => a - b);
    this.score = undefined;
  }
}

/** What an exact method works on. */
export interface ExactTask {
  readonly model: RationalModel;
  readonly reduced: ReducedProblem;
  readonly best: BestSoFar<Ratio>;
  readonly clock: Clock;
  /** The best affordable set known, with the species that are always taken. */
  readonly start: readonly number[];
}

export function outcomeOf(
  chosen: readonly number[],
  stoppedBy: StopReason | undefined,
  upperBound = Infinity,
): Outcome {
  return stoppedBy === undefined ? { chosen } : { chosen, unproved: { stoppedBy, upperBound } };
}
