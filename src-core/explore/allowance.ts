import { DEFAULT_TIME_LIMIT, type Limits } from '../solve/solution';

export interface Effort<SoFar> extends Limits {
  /** Called with the result so far, at most about ten times a second. */
  readonly onProgress?: (soFar: SoFar) => void;
}

const SECONDS_BETWEEN_REPORTS = 0.1;

/** One time limit, shared out among the many solves of an analysis. */
export class Allowance<SoFar = never> {
  private readonly end: number;
  private nextReport = 0;

  constructor(private readonly effort: Effort<SoFar>) {
    this.end = performance.now() / 1000 + (effort.timeLimit ?? DEFAULT_TIME_LIMIT);
  }

  get secondsLeft(): number {
    return Math.max(0, this.end - performance.now() / 1000);
  }

  get isSpent(): boolean {
    return this.secondsLeft === 0 || this.effort.shouldStop?.() === true;
  }

  /** Limits for one step, which end no later than the whole. */
  slice(seconds = Infinity): Limits {
    return { timeLimit: Math.min(seconds, this.secondsLeft), shouldStop: this.effort.shouldStop };
  }

  report(soFar: () => SoFar): void {
    if (performance.now() / 1000 < this.nextReport) return;
    this.effort.onProgress?.(soFar());
    this.nextReport = performance.now() / 1000 + SECONDS_BETWEEN_REPORTS;
  }
}
