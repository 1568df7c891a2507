import { Clock } from '../solve/clock';
import type { Limits } from '../solve/solution';

export interface Effort<SoFar> extends Limits {
  /** Called with the result so far, at most about ten times a second. */
  readonly onProgress?: (soFar: SoFar) => void;
}

const SECONDS_BETWEEN_REPORTS = 0.1;

/** One time limit, shared out among the many solves of an analysis. */
export class Allowance<SoFar = never> {
  private readonly clock: Clock;
  private nextReport = 0;

  constructor(private readonly effort: Effort<SoFar>) {
    this.clock = new Clock(effort);
  }

  get secondsLeft(): number {
    return this.clock.left.timeLimit;
  }

  get isSpent(): boolean {
    return this.clock.isOver;
  }

  /** Limits for one step, which end no later than the whole. */
  slice(seconds = Infinity): Limits {
    return { timeLimit: Math.min(seconds, this.secondsLeft), shouldStop: this.effort.shouldStop };
  }

  report(soFar: () => SoFar): void {
    if (this.clock.seconds < this.nextReport) return;
    this.effort.onProgress?.(soFar());
    this.nextReport = this.clock.seconds + SECONDS_BETWEEN_REPORTS;
  }
}
