/** Milliseconds. A longer search shares the cores, and the window needs a moment to draw what was found. */
const [LONGEST_SEARCH, TO_DRAW] = [300, 250];
/** A job's time limit runs on while it waits, so dragging the budget may take only this much from it. */
const MOST_WAIT_PER_JOB = 3000;

/** A flag in shared memory that holds other jobs still while an answer is found and drawn. */
export class AnswerPriority {
  readonly flag = new Int32Array(new SharedArrayBuffer(4));
  private timer: NodeJS.Timeout | undefined;

  answerStarted(): void {
    Atomics.store(this.flag, 0, 1);
    this.releaseIn(LONGEST_SEARCH);
  }

  answerEnded(): void {
    this.releaseIn(TO_DRAW);
  }

  private releaseIn(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      Atomics.store(this.flag, 0, 0);
      Atomics.notify(this.flag, 0);
    }, milliseconds);
  }
}

/** For one job: a function that waits while the flag is up. */
export function yieldingToAnswer(flag: Int32Array, patience = MOST_WAIT_PER_JOB): () => void {
  return () => {
    if (patience <= 0 || Atomics.load(flag, 0) === 0) return;
    const started = performance.now();
    Atomics.wait(flag, 0, 1, Math.min(patience, LONGEST_SEARCH));
    patience -= performance.now() - started;
  };
}
