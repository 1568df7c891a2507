interface Pace {
  /** Seconds before the first news. Most searches end sooner, and showing their progress would only flicker. */
  readonly quiet?: number;
  /** Seconds between one piece of news and the next. */
  readonly interval?: number;
}

/** Passes on the latest news of a long computation, at most about ten times a second. */
export class Throttle<News> {
  private due: number;
  private readonly interval: number;
  private held: (() => News) | undefined;

  constructor(
    private readonly send: ((news: News) => void) | undefined,
    { quiet = 0, interval = 0.1 }: Pace = {},
  ) {
    this.due = performance.now() + 1000 * quiet;
    this.interval = 1000 * interval;
  }

  /** The news is worked out only if it is sent. */
  offer(news: () => News): void {
    this.held = news;
    this.poll();
  }

  /** Sends what was held back, once it is due. A synchronous search has no timers, so it must call this. */
  poll(): void {
    if (this.send === undefined || this.held === undefined || performance.now() < this.due) return;
    const news = this.held;
    this.held = undefined;
    this.send(news());
    this.due = performance.now() + this.interval;
  }
}
