import type { Source } from '../../src-core/study/study';
import { Lane, type LaneOptions } from './lane';
import type { Job, News, Order } from './messages';
import { RightOfWay } from './right-of-way';
import { addPiece } from './source-transfer';

const MOST_SHARED_LANES = 4;

/** Gives jobs to threads. The answer has its own, so that it never waits for the curve or an analysis. */
export class Pool {
  private readonly sources = new Map<string, Source>();
  /** By slot, oldest first. */
  private readonly waiting = new Map<string, Job>();
  private readonly rightOfWay = new RightOfWay();
  private answerLane: Lane;
  private readonly sharedLanes: Lane[];

  constructor(
    private readonly options: LaneOptions,
    private readonly tell: (news: News) => void,
  ) {
    this.answerLane = this.createLane();
    this.sharedLanes = [this.createLane()];
  }

  obey(order: Order): void {
    if (order.kind === 'hold') this.sources.set(order.id, addPiece(this.sources.get(order.id), order.piece));
    else if (order.kind === 'release') this.sources.delete(order.id);
    else if (order.kind === 'stop') this.stop(order.slot);
    else {
      this.stop(order.job.slot);
      this.waiting.set(order.job.slot, order.job);
      this.dispatch();
    }
  }

  private stop(slot: string): void {
    this.laneRunning(slot)?.stop();
    const job = this.waiting.get(slot);
    this.waiting.delete(slot);
    if (job !== undefined) this.tell({ kind: 'end', id: job.id, end: { kind: 'stopped' } });
  }

  private dispatch(): void {
    for (const [slot, job] of this.waiting) {
      const lane = this.laneRunning(slot) === undefined ? this.freeLane(slot) : undefined;
      if (lane === undefined) continue;
      this.waiting.delete(slot);
      if (slot === 'answer') this.rightOfWay.answerStarted();
      lane.start({
        job,
        sources: this.sources,
        yieldsTo: slot === 'answer' ? undefined : this.rightOfWay.flag,
      });
    }
  }

  private laneRunning(slot: string): Lane | undefined {
    return [this.answerLane, ...this.sharedLanes].find((lane) => lane.job?.slot === slot);
  }

  private freeLane(slot: string): Lane | undefined {
    if (slot === 'answer') return this.answerLane;
    const idle = this.sharedLanes.filter((lane) => lane.job === undefined);
    if (idle.length > 0) return idle.find((lane) => lane.slot === slot) ?? idle[0];
    if (this.sharedLanes.length === MOST_SHARED_LANES) return undefined;
    this.sharedLanes.push(this.createLane());
    return this.sharedLanes.at(-1);
  }

  /** The thread that has just read a file gives the answers on it, or a large one would be read twice. */
  private promote(lane: Lane): void {
    this.sharedLanes[this.sharedLanes.indexOf(lane)] = this.answerLane;
    this.answerLane = lane;
  }

  private createLane(): Lane {
    const lane: Lane = new Lane(this.options, (news) => {
      this.tell(news);
      if (news.kind !== 'end') return;
      if (lane.slot === 'answer') this.rightOfWay.answerEnded();
      if (lane.slot === 'open' && news.end.kind === 'done') this.promote(lane);
      this.dispatch();
    });
    return lane;
  }
}
