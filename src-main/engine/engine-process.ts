import { utilityProcess, type UtilityProcess } from 'electron';
import { join } from 'node:path';
import type { JobEnd } from '../../src-core/api/bridge/bridge';
import type { Fault } from '../../src-core/base/input-error';
import type { Source } from '../../src-core/model/study';
import { RESTARTED, type EngineCommand, type EngineEvent, type JobRequest } from './messages';
import { piecesOf } from './source-transfer';

const CRASH_LOOP_MILLISECONDS = 10_000;

interface Pending {
  readonly id: number;
  readonly onProgress: (progress: unknown) => void;
  readonly settle: (end: JobEnd<unknown>) => void;
}

/** Main's handle on the utility process. It keeps the sources, so that a crash over there loses nothing. */
export class EngineProcess {
  private child: UtilityProcess | undefined;
  private readonly sources = new Map<string, Source>();
  private readonly pendingBySlot = new Map<string, Pending>();
  private jobs = 0;
  private lastCrash = 0;

  /** `onTrouble` hears of a crash that no job was there to report. */
  constructor(private readonly onTrouble: (fault: Fault) => void) {
    this.start();
  }

  hold(id: string, source: Source): void {
    this.sources.set(id, source);
    for (const piece of piecesOf(source)) this.send({ kind: 'hold', id, piece });
  }

  release(id: string): void {
    this.sources.delete(id);
    this.send({ kind: 'release', id });
  }

  run(job: Omit<JobRequest, 'id'>, onProgress: Pending['onProgress']): Promise<JobEnd<unknown>> {
    if (this.child === undefined) this.start();
    const id = ++this.jobs;
    this.pendingBySlot.get(job.slot)?.settle({ kind: 'replaced' });
    this.send({ kind: 'run', job: { ...job, id } });
    return new Promise((settle) => this.pendingBySlot.set(job.slot, { id, onProgress, settle }));
  }

  stop(slot: string): void {
    this.send({ kind: 'stop', slot });
  }

  stopAll(): void {
    for (const slot of this.pendingBySlot.keys()) this.stop(slot);
  }

  quit(): void {
    const { child } = this;
    this.child = undefined;
    // Before it has spawned, a child ignores `kill`.
    if (child?.kill() === false) child.once('spawn', () => child.kill());
  }

  private send(message: EngineCommand): void {
    this.child?.postMessage(message);
  }

  private start(): void {
    const child = utilityProcess.fork(join(__dirname, '../utility/utility.cjs'), [], {
      serviceName: 'NetPD solver',
    });
    this.child = child;
    child.on('message', (message: EngineEvent) => this.receive(message));
    // `exit` can fire twice, and with code 0 after a kill.
    child.on('exit', () => this.child === child && this.recover());
    for (const [id, source] of this.sources) this.hold(id, source);
  }

  private receive(message: EngineEvent): void {
    for (const [slot, job] of this.pendingBySlot) {
      if (job.id !== message.id) continue;
      if (message.kind === 'progress') return job.onProgress(message.progress);
      this.pendingBySlot.delete(slot);
      job.settle(message.end);
    }
  }

  private recover(): void {
    this.child = undefined;
    if (this.pendingBySlot.size === 0) this.onTrouble(RESTARTED);
    for (const job of this.pendingBySlot.values()) job.settle({ kind: 'failed', fault: RESTARTED });
    this.pendingBySlot.clear();
    // One that cannot start at all must not be restarted for ever: then the next job tries.
    if (Date.now() - this.lastCrash > CRASH_LOOP_MILLISECONDS) this.start();
    this.lastCrash = Date.now();
  }
}
