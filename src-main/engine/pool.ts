import type { Source } from '../../src-core/model/study';
import { AnswerPriority } from './answer-priority';
import { JobThread, type ThreadOptions } from './job-thread';
import type { EngineCommand, EngineEvent, JobRequest } from './messages';
import { addPiece } from './source-transfer';

const MOST_SHARED_THREADS = 4;
/** In Electron the heaps of all threads share 4 GB, and the whole process dies when that is full. */
const ROOM_BYTES = 3.5 * 2 ** 30;

/** Gives jobs to threads. The answer has its own, so that it never waits for the curve or an analysis. */
export class Pool {
  private readonly sources = new Map<string, Source>();
  /** The job that waits for a thread in each slot, oldest first. */
  private readonly waiting = new Map<string, JobRequest>();
  private readonly priority = new AnswerPriority();
  private answerThread: JobThread;
  private readonly sharedThreads: JobThread[];

  constructor(
    private readonly options: ThreadOptions,
    private readonly tell: (event: EngineEvent) => void,
  ) {
    this.answerThread = this.createThread();
    this.sharedThreads = [this.createThread()];
  }

  handle(command: EngineCommand): void {
    if (command.kind === 'hold')
      this.sources.set(command.id, addPiece(this.sources.get(command.id), command.piece));
    else if (command.kind === 'release') this.sources.delete(command.id);
    else if (command.kind === 'stop') this.stop(command.slot);
    else {
      this.stop(command.job.slot);
      this.waiting.set(command.job.slot, command.job);
      this.dispatch();
    }
  }

  private stop(slot: string): void {
    this.threadRunning(slot)?.stop();
    const job = this.waiting.get(slot);
    this.waiting.delete(slot);
    if (job !== undefined) this.tell({ kind: 'end', id: job.id, end: { kind: 'stopped' } });
  }

  private dispatch(): void {
    for (const [slot, job] of this.waiting) {
      const thread = this.threadRunning(slot) === undefined ? this.freeThread(slot) : undefined;
      if (thread === undefined) continue;
      this.waiting.delete(slot);
      if (slot === 'answer') this.priority.answerStarted();
      thread.start({
        job,
        sources: this.sources,
        yieldsTo: slot === 'answer' ? undefined : this.priority.flag,
      });
    }
  }

  private threadRunning(slot: string): JobThread | undefined {
    return [this.answerThread, ...this.sharedThreads].find((thread) => thread.job?.slot === slot);
  }

  private freeThread(slot: string): JobThread | undefined {
    if (slot === 'answer') return this.answerThread;
    const idle = this.sharedThreads.filter((thread) => thread.job === undefined);
    if (this.sharedThreads.length - idle.length >= this.mostSharedThreads()) return undefined;
    if (idle.length > 0) return idle.find((thread) => thread.slot === slot) ?? idle[0];
    this.sharedThreads.push(this.createThread());
    return this.sharedThreads.at(-1);
  }

  /** Each thread reads its own copy of the network, so any may grow as large as the answer's. */
  private mostSharedThreads(): number {
    const fitting = Math.floor(ROOM_BYTES / this.answerThread.heapBytes);
    return Math.max(1, Math.min(MOST_SHARED_THREADS, fitting - 1));
  }

  /** The thread that has just read a file gives the answers on it, or a large one would be read twice. */
  private promote(thread: JobThread): void {
    this.sharedThreads[this.sharedThreads.indexOf(thread)] = this.answerThread;
    this.answerThread = thread;
  }

  private createThread(): JobThread {
    const thread: JobThread = new JobThread(this.options, (event) => {
      this.tell(event);
      if (event.kind !== 'end') return;
      if (thread.slot === 'answer') this.priority.answerEnded();
      if (thread.slot === 'open' && event.end.kind === 'done') this.promote(thread);
      this.dispatch();
    });
    return thread;
  }
}
