export const DEFAULT_TIME_LIMIT = 10;

/** When a computation should give up. Solvers are synchronous and poll this every few milliseconds. */
export interface Limits {
  /** The time allowed, in seconds; `Infinity` for no limit. */
  readonly timeLimit?: number;
  /** Returns true once the user has asked to stop. */
  readonly shouldStop?: () => boolean;
}

export type StopReason = 'time' | 'memory' | 'user';

/** The error that is thrown through a search to end it. The search keeps its best set and bound true at every step. */
export class Stopped extends Error {
  constructor(readonly by: StopReason) {
    super(`Stopped by ${by}`);
  }
}

/**
 * Counts work, in steps of a few nanoseconds. Strategy is decided by this count and never by the time, so
 * that a search which finishes is the same on every run.
 */
export class Clock {
  work = 0;
  onPoll?: () => void;
  private nextPoll = 0;
  private reserved = 0;
  private readonly started = performance.now();

  constructor(
    private readonly limits: Limits = {},
    private readonly stepsBetweenPolls = 20_000,
  ) {}

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  /** The limits for a computation that takes over now. */
  get left(): Required<Pick<Limits, 'timeLimit'>> & Limits {
    const { timeLimit = DEFAULT_TIME_LIMIT, shouldStop } = this.limits;
    return { timeLimit: Math.max(0, timeLimit - this.reserved - this.seconds), shouldStop };
  }

  /** Ends the search early, if work of this length that follows it would overrun the limit by over a tenth. */
  reserve(seconds: number): void {
    this.reserved = Math.max(0, seconds - (this.limits.timeLimit ?? DEFAULT_TIME_LIMIT) / 10);
  }

  get isOver(): boolean {
    return this.left.timeLimit === 0 || this.limits.shouldStop?.() === true;
  }

  spend(steps: number): void {
    this.work += steps;
    if (this.work < this.nextPoll) return;
    this.nextPoll = this.work + this.stepsBetweenPolls;
    if (this.limits.shouldStop?.()) throw new Stopped('user');
    if (this.left.timeLimit === 0) throw new Stopped('time');
    this.onPoll?.();
  }
}

/** Runs a search, and returns what stopped it if it did not finish. */
export function untilStopped(search: () => void): StopReason | undefined {
  try {
    search();
    return undefined;
  } catch (error) {
    if (error instanceof Stopped) return error.by;
    throw error;
  }
}
