import { branchingSteps, searchByBranching } from '../branching/branching';
import type { Problem } from '../problem/problem';
import { Clock, Stopped, untilStopped } from '../solve/clock';
import type { Limits } from '../solve/solution';
import type { Ratio } from './arithmetic';
import type { Best, Stop } from './best';
import { choiceOf } from './choice';
import { rationalModel } from './rational-model';
import type { Pass } from './tables/pass';
import { searchByTables } from './tables/search';

export interface ExactProgress {
  readonly method: 'branching' | 'tables';
  /** For tables, the pass that is under way, from 1. */
  readonly pass: number;
  /** How much of that pass, or of the branching, is done: from 0 to 1. */
  readonly share: number;
}

export interface ExactSearchOptions extends Limits {
  /** An affordable set that is thought to be good. */
  readonly start?: readonly number[];
  readonly onProgress?: (progress: ExactProgress) => void;
}

/** In the clock's steps: about a second, and about ten minutes. */
const QUICK_BRANCHING = 2e8;
const HOPELESS_BRANCHING = 1e11;

/**
 * Searches in rational arithmetic. The paper's branching goes first where it is quick, since its time is
 * known in advance; otherwise tables get as long as branching would take.
 */
export function searchExactly(
  problem: Problem,
  best: Best<Ratio>,
  options: ExactSearchOptions,
): { method: ExactProgress['method']; stoppedBy: Stop | undefined } {
  const clock = new Clock(options);
  const choice = choiceOf(problem);
  const steps = branchingSteps(choice);
  const canBranch = steps <= HOPELESS_BRANCHING;

  if (steps > QUICK_BRANCHING) {
    const model = rationalModel(problem.model);
    const isOpen = new Set(choice.open);
    const start = [...choice.taken, ...(options.start ?? []).filter((species) => isOpen.has(species))];
    let pass = 0;
    const onPass = (current: Pass): void => {
      pass++;
      clock.onPoll = () => {
        options.onProgress?.({
          method: 'tables',
          pass,
          share: current.finishedCount / model.network.nodeCount,
        });
        if (canBranch && clock.work > steps) throw new Stopped('memory');
      };
    };
    const stoppedBy = untilStopped(() => searchByTables({ model, choice, best, clock, start, onPass }));
    if (stoppedBy !== 'memory' || !canBranch) return { method: 'tables', stoppedBy };
  }

  const before = clock.work;
  clock.onPoll = () =>
    options.onProgress?.({ method: 'branching', pass: 1, share: (clock.work - before) / steps });
  return { method: 'branching', stoppedBy: untilStopped(() => searchByBranching(choice, best, clock)) };
}
