import type { Highs, Model as Program } from 'highs';
import type { Clock } from '../../base/clock';

/** The largest program that HiGHS gets. On larger ones it is the slower search. */
export const MAX_ENTRIES_FOR_HIGHS = 300_000;
/** HiGHS ignores smaller coefficients. Raising one to this only loosens its row. */
export const LEAST_COEFFICIENT = 1e-8;

/** The work that HiGHS is charged, in steps of the clock. */
const STEPS_PER_PIVOT_AND_ENTRY = 0.25;
const STEPS_PER_RUN_AND_ENTRY = 200;
/** The longest that HiGHS may go without a look at Stop, in seconds. */
const LONGEST_SILENCE = 1.5;
/** A program with fewer entries than this solves its first relaxation well within that time. */
const SURELY_QUICK = 20_000;

/** One call of HiGHS on a program. */
export interface HighsRun {
  readonly highs: Highs;
  readonly program: Program;
  /** The number of entries in the program, by which work is counted. */
  readonly size: number;
  readonly clock: Clock;
}

/** HiGHS calls back only between linear programs, so within one only its own time limit can end it. */
function limitTime({ program, clock }: HighsRun, most = Infinity): void {
  program.zeroAllClocks();
  program.options.set({ time_limit: Math.min(most, clock.left.timeLimit, Number.MAX_SAFE_INTEGER) });
}

/**
 * Whether HiGHS would answer Stop in time. Its longest silence is the first relaxation, so that is tried alone, in
 * one short turn. Nothing is taken from the trial, so a search that passes it is the same on every machine.
 */
export function heedsStop(run: HighsRun): boolean {
  const { highs, program, size, clock } = run;
  if (clock.left.shouldStop === undefined || size < SURELY_QUICK) return true;
  limitTime(run, LONGEST_SILENCE);
  const started = clock.seconds;
  program.run({
    [highs.constants.callbackType.mipInterrupt](event) {
      if (Number(event.data.mip_total_lp_iterations ?? 0) > 0) event.interrupt();
      return undefined;
    },
  });
  program.clearSolver();
  return clock.seconds - started < LONGEST_SILENCE && !clock.isOver;
}

/** Runs until `isOver`, and says whether HiGHS finished first. A stop by the clock is thrown once HiGHS has returned. */
export function runHighs(run: HighsRun, isOver: () => boolean, onBound: (bound: number) => void): boolean {
  const { highs, program, size, clock } = run;
  const { callbackType, modelStatus } = highs.constants;
  // A relaxation that the time limit cut short proves nothing.
  const reportBound = (lowerBound: number): void => {
    if (clock.left.timeLimit > 0) onBound(-lowerBound);
  };
  let pivots = 0;
  const thrown: unknown[] = [];
  clock.spend(STEPS_PER_RUN_AND_ENTRY * size);
  limitTime(run);
  const { modelStatus: status } = program.run({
    [callbackType.mipInterrupt](event) {
      const before = pivots;
      pivots = Math.max(pivots, Number(event.data.mip_total_lp_iterations ?? 0));
      try {
        if (thrown.length === 0) {
          reportBound(event.data.mip_dual_bound ?? -Infinity);
          clock.spend(size * (1 + STEPS_PER_PIVOT_AND_ENTRY * (pivots - before)));
        }
      } catch (error) {
        thrown.push(error);
      }
      if (thrown.length > 0 || isOver()) event.interrupt();
      return undefined;
    },
  });
  if (thrown.length > 0) throw thrown[0];
  if (status === modelStatus.optimal) reportBound(Number(program.info.get('mip_dual_bound')));
  return status === modelStatus.optimal;
}
