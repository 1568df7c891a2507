import type { Ratio } from '../../base/arithmetic/arithmetic';
import { Clock, Stopped, untilStopped, type Limits, type StopReason } from '../../base/clock';
import type { Problem } from '../../model/problem';
import { rationalScore } from '../../score/exact-score';
import type { BestSoFar, ExactTask } from '../common/best';
import { rationalModel } from '../common/rational-model';
import { reduceProblem, type ReducedProblem } from '../common/reduced-problem';
import { branchingSteps, searchByBranching } from '../paper/branching';
import { searchByBounding } from './branch-and-bound/search';
import { searchByTables } from './lagrangian/search';

export type ExactMethod = 'branching' | 'tables' | 'bounding';

interface ExactSearchOptions extends Limits {
  /** An affordable set that is thought to be good. Only a set that scores more replaces it. */
  readonly start?: readonly number[];
  /** `share` is how much of the method's present sweep is done, from 0 to 1. */
  readonly onProgress?: (method: ExactMethod, share: number) => void;
}

/** Each method's first turn, in the clock's steps: about a third of a second, or enough for a large network. */
const FIRST_TURN = 6e7;
const FIRST_TURN_PER_NODE = 4e4;
const GROWTH = 4;
/** Branching slows down with long numbers: by its whole time again for each so many digits. */
const DIGITS_PER_SLOWDOWN = 30;
/** The limits past which a method would not finish in an hour. */
const MOST_BRANCHING_STEPS = 1e12;
const MOST_BOUNDED_SPECIES = 40;

function isSmallBudget({ open, costs, room }: ReducedProblem): boolean {
  const cheapest = open.map((species) => costs[species]).sort((a, b) => (a < b ? -1 : Number(a > b)));
  return (
    open.length <= MOST_BOUNDED_SPECIES ||
    cheapest.slice(0, MOST_BOUNDED_SPECIES + 1).reduce((a, b) => a + b) > room
  );
}

/**
 * Improves `best` in exact arithmetic. No one method is best everywhere, so they take ever longer turns. Turns are
 * counted in work, not time, so the result is the same on every run. Branching, whose work is known, waits for a
 * turn that fits it.
 */
export function searchExactly(
  problem: Problem,
  best: BestSoFar<Ratio>,
  options: ExactSearchOptions,
): { method: ExactMethod; stoppedBy: StopReason | undefined } {
  const clock = new Clock(options);
  const reduced = reduceProblem(problem);
  const model = rationalModel(problem.model);
  const isOpen = new Set(reduced.open);
  const openOf = (set: readonly number[] = []): number[] => set.filter((species) => isOpen.has(species));
  const steps = branchingSteps(reduced);
  const digits = model.network.exactLength.reduce((most, { length }) => Math.max(most, length), 0);
  const branchingWork = steps * (1 + digits / DIGITS_PER_SLOWDOWN);
  let share = (): number => 0;
  const methods: Record<ExactMethod, (search: ExactTask) => void> = {
    branching({ start }) {
      const before = clock.work;
      share = () => (clock.work - before) / steps;
      best.offer(rationalScore(problem.model, start, { clock }), () => start);
      searchByBranching(reduced, best, clock);
    },
    tables: (search) =>
      searchByTables(search, (pass) => (share = () => pass.finishedCount / model.network.nodeCount)),
    bounding: (search) => searchByBounding(search, (done) => (share = () => done)),
  };
  const live = new Set<ExactMethod>(['branching', 'tables', 'bounding']);
  if (branchingWork > MOST_BRANCHING_STEPS) live.delete('branching');
  if (!isSmallBudget(reduced)) live.delete('bounding');

  for (let turn = FIRST_TURN + FIRST_TURN_PER_NODE * model.network.nodeCount; ; turn *= GROWTH) {
    for (const method of live) {
      if (method === 'branching' && branchingWork > turn * live.size) continue;
      const end = live.size === 1 || method === 'branching' ? Infinity : clock.work + turn;
      clock.onPoll = () => {
        options.onProgress?.(method, share());
        if (clock.work > end) throw new Stopped('memory');
      };
      const start = [...reduced.taken, ...openOf(best.chosen ?? options.start)];
      share = () => 0;
      const stoppedBy = untilStopped(() => methods[method]({ model, reduced, best, clock, start }));
      if (stoppedBy === 'memory' && clock.work <= end) live.delete(method);
      if (stoppedBy !== 'memory' || live.size === 0) return { method, stoppedBy };
    }
  }
}
