interface Pace {
  /**
   * The seconds before the first update. Most searches end sooner, and showing their progress would only flicker.
   */
  readonly quiet?: number;
  readonly interval?: number;
}

/** Passes on the latest progress of a long computation, by default at most ten times a second. */
export class Throttle<Update> {
  private due: number;
  private readonly interval: number;
  private held: (() => Update) | undefined;

  constructor(
    private readonly send: ((update: Update) => void) | undefined,
    { quiet = 0, interval = 0.1 }: Pace = {},
  ) {
    this.due = performance.now() + 1000 * quiet;
    this.interval = 1000 * interval;
  }

  /** Offers an update, which is worked out only if it is sent. */
  offer(update: () => Update): void {
    this.held = update;
    this.poll();
  }

  /** Sends what was held back, once it is due. A synchronous search has no timers, so it must call this. */
  poll(): void {
    if (this.send === undefined || this.held === undefined || performance.now() < this.due) return;
    const update = this.held;
    this.held = undefined;
    this.send(update());
    this.due = performance.now() + this.interval;
  }
}
