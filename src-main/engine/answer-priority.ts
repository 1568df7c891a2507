/** A search that takes longer than this shares the cores with other jobs. */
const SEARCH_MILLISECONDS = 300;
const DRAW_MILLISECONDS = 250;
/** A job's time limit runs on while it waits, so dragging the budget may take only this much from it. */
const MOST_WAIT_PER_JOB = 3000;

/** A flag in shared memory that holds other jobs still while an answer is found and drawn. */
export class AnswerPriority {
  readonly flag = new Int32Array(new SharedArrayBuffer(4));
  private timer: NodeJS.Timeout | undefined;

  answerStarted(): void {
    this.holdFor(SEARCH_MILLISECONDS);
  }

  answerEnded(): void {
    this.holdFor(DRAW_MILLISECONDS);
  }

  private holdFor(milliseconds: number): void {
    Atomics.store(this.flag, 0, 1);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      Atomics.store(this.flag, 0, 0);
      Atomics.notify(this.flag, 0);
    }, milliseconds);
  }
}

/** A function for one job to poll, which waits while the flag is up. */
export function yieldingToAnswer(flag: Int32Array, patience = MOST_WAIT_PER_JOB): () => void {
  return () => {
    if (patience <= 0 || Atomics.load(flag, 0) === 0) return;
    const started = performance.now();
    Atomics.wait(flag, 0, 1, Math.min(patience, SEARCH_MILLISECONDS));
    patience -= performance.now() - started;
  };
}
