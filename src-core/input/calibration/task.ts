import { Stopped, untilStopped } from '../../base/clock';
import { Throttle } from '../../base/throttle';

export interface CalibrationProgress {
  readonly stage: 'reading' | 'averaging' | 'fitting';
  /** How much of this stage is done, from 0 to 1. */
  readonly share: number;
}

export interface Watch {
  /** True once the user has asked to stop. */
  readonly shouldStop?: () => boolean;
  /** Called at most about ten times a second. */
  readonly onProgress?: (progress: CalibrationProgress) => void;
}

export interface Task {
  /** Reports how far the work is, and throws `Stopped` if it is to end. */
  advance(stage: CalibrationProgress['stage'], share: number): void;
}

/** The result of the work, or nothing if it was stopped. */
export function cancellable<Result>(watch: Watch, work: (task: Task) => Result): Result | undefined {
  const news = new Throttle(watch.onProgress);
  let result: Result | undefined;
  const advance: Task['advance'] = (stage, share) => {
    if (watch.shouldStop?.()) throw new Stopped('user');
    news.offer(() => ({ stage, share }));
  };
  untilStopped(() => (result = work({ advance })));
  return result;
}
