import { Clock, type Limits } from '../base/clock';
import { Throttle } from '../base/throttle';

export interface AnalysisOptions<SoFar> extends Limits {
  /** Called with the result so far, at most about ten times a second. */
  readonly onProgress?: (soFar: SoFar) => void;
}

/** One time limit, shared out among the many solves of an analysis. */
export class Deadline<SoFar = never> {
  private readonly clock: Clock;
  private readonly news: Throttle<SoFar>;

  constructor(private readonly options: AnalysisOptions<SoFar>) {
    this.clock = new Clock(options);
    this.news = new Throttle(options.onProgress);
  }

  get secondsLeft(): number {
    return this.clock.left.timeLimit;
  }

  get hasPassed(): boolean {
    return this.clock.isOver;
  }

  /** Limits for one step, which end no later than the whole. */
  slice(seconds = Infinity): Limits {
    return { timeLimit: Math.min(seconds, this.secondsLeft), shouldStop: this.options.shouldStop };
  }

  report(soFar: () => SoFar): void {
    this.news.offer(soFar);
  }
}
