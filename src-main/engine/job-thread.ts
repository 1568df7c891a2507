import { Worker } from 'node:worker_threads';
import type { JobEnd } from '../../src-core/api/bridge/bridge';
import { OUT_OF_MEMORY, RESTARTED, type EngineEvent, type JobAssignment, type JobRequest } from './messages';

export interface ThreadOptions {
  readonly script: string;
  /** The limit on one thread's heap. */
  readonly megabytes: number;
  /** How many milliseconds a job that was told to stop may go on before its thread is ended. */
  readonly grace: number;
}

/** A thread that runs one job at a time, and is replaced if it dies or ignores a stop. */
export class JobThread {
  job: JobRequest | undefined;
  /** The slot served last, whose code and network this thread has warm. */
  slot: string | undefined;
  /** The size of the thread's heap when its last job ended. */
  heapBytes = 0;
  private thread: Worker | undefined;
  private deadline: NodeJS.Timeout | undefined;
  private readonly stopFlag = new Int32Array(new SharedArrayBuffer(4));

  constructor(
    private readonly options: ThreadOptions,
    private readonly tell: (event: EngineEvent) => void,
  ) {
    this.thread = this.spawn();
  }

  start(assignment: JobAssignment): void {
    this.job = assignment.job;
    this.slot = assignment.job.slot;
    Atomics.store(this.stopFlag, 0, 0);
    this.thread ??= this.spawn();
    this.thread.postMessage(assignment);
  }

  stop(): void {
    Atomics.store(this.stopFlag, 0, 1);
    this.deadline ??= setTimeout(() => this.abandon({ kind: 'stopped' }), this.options.grace);
  }

  private spawn(): Worker {
    const thread = new Worker(this.options.script, {
      workerData: this.stopFlag,
      resourceLimits: { maxOldGenerationSizeMb: this.options.megabytes },
    });
    // An abandoned thread may still speak, and must not end its successor's job.
    const isCurrent = (): boolean => this.thread === thread;
    thread.on('message', (event: EngineEvent) => {
      if (!isCurrent() || event.id !== this.job?.id) return;
      if (event.kind !== 'end') return this.tell(event);
      this.heapBytes = event.heapBytes ?? 0;
      this.finish(event.end);
    });
    thread.on('error', (error: NodeJS.ErrnoException) => {
      console.error(error);
      const fault = error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? OUT_OF_MEMORY : RESTARTED;
      if (isCurrent()) this.abandon({ kind: 'failed', fault });
    });
    thread.on('exit', () => isCurrent() && this.abandon({ kind: 'failed', fault: RESTARTED }));
    return thread;
  }

  /** Ends the thread. The next job starts another, so one that cannot start at all is not restarted for ever. */
  private abandon(end: JobEnd<unknown>): void {
    void this.thread?.terminate();
    this.thread = undefined;
    this.heapBytes = 0;
    this.finish(end);
  }

  private finish(end: JobEnd<unknown>): void {
    const { job } = this;
    clearTimeout(this.deadline);
    this.deadline = this.job = undefined;
    if (job !== undefined) this.tell({ kind: 'end', id: job.id, end });
  }
}
