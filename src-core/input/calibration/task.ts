import { Stopped, untilStopped } from '../../base/clock';

export interface CalibrationProgress {
  readonly stage: 'reading' | 'averaging' | 'fitting';
  /** Of this stage, from 0 to 1. */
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

const MILLISECONDS_BETWEEN_REPORTS = 100;

/** The result of the work, or nothing if it was stopped. */
export function cancellable<Result>(watch: Watch, work: (task: Task) => Result): Result | undefined {
  let nextReport = 0;
  let result: Result | undefined;
  const advance: Task['advance'] = (stage, share) => {
    if (watch.shouldStop?.()) throw new Stopped('user');
    if (watch.onProgress === undefined || performance.now() < nextReport) return;
    nextReport = performance.now() + MILLISECONDS_BETWEEN_REPORTS;
    watch.onProgress({ stage, share });
  };
  untilStopped(() => (result = work({ advance })));
  return result;
}
