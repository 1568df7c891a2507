import type { Clock } from '../../base/clock';
import { InputError } from '../../base/input-error';
import { Throttle } from '../../base/throttle';
import { refusalUnder, type SwitchingMeasure } from '../../model/measures';
import type { Model } from '../../model/model';
import { exactBudget, type Problem } from '../../model/problem';
import type { Outcome } from '../../model/solution';
import { requireAvailable } from '../../score/switchings/measures';
import type { OnBest, Solver } from '../common/solver';
import { withoutSpareSpecies } from '../common/spare-species';
import { optimiseAverageTree } from './average-tree';
import { optimiseMaxTree } from './max-tree';

const SECONDS_BEFORE_UPDATES = 0.03;

function optimiserOf(model: Model): typeof optimiseMaxTree {
  if (model.measure === 'min-tree') {
    throw new InputError({
      code: 'measure-unsupported',
      problem: 'A set can be scored under min-tree PD, but the best set cannot be found.',
      remedy: 'Choose the set under another measure, and then score it under this one.',
    });
  }
  requireAvailable(model, model.measure as SwitchingMeasure);
  return model.measure === 'max-tree' ? optimiseMaxTree : optimiseAverageTree;
}

/** The best set under the model's measure, in rising order. Throws an `InputError` if that cannot be solved. */
export function solveSwitchings({ model, budget }: Problem, clock: Clock, onBest?: OnBest): Outcome {
  let best: { chosen: readonly number[]; upperBound?: number } = { chosen: [], upperBound: Infinity };
  const updates = new Throttle(onBest && ((found: Parameters<OnBest>) => onBest(...found)), {
    quiet: SECONDS_BEFORE_UPDATES,
  });
  const stoppedBy = optimiserOf(model)(
    model,
    budget.kind,
    [exactBudget(budget)],
    clock,
    (_, found, bound, score = 0) => {
      const chosen = Array.from(Int32Array.from(found).sort());
      const upperBound = bound === undefined ? undefined : Math.max(bound, score);
      best = { chosen, upperBound };
      if (upperBound !== undefined) updates.offer(() => [chosen, upperBound]);
    },
  );
  const { chosen, upperBound } = best;
  return upperBound === undefined
    ? { chosen: withoutSpareSpecies(model, chosen) }
    : { chosen, unproved: { stoppedBy: stoppedBy ?? 'memory', upperBound } };
}

/**
 * The solver for max-tree and average-tree PD. It borrows the greedy order of `plain`, the solver for Network-PD.
 */
export function switchingSolver(plain: Solver): Solver {
  return {
    search: solveSwitchings,
    searchBudgets: (model, kind, amounts, clock, onSet) =>
      void optimiserOf(model)(model, kind, amounts, clock, onSet),
    range(model, kind) {
      optimiserOf(model);
      const range = plain.range({ ...model, measure: 'network' }, kind);
      const helped = range.most.filter((species) => model.survival[species] > model.baseline[species]);
      const greedyOrder = (): number[] =>
        [...new Set([...range.least, ...range.greedyOrder(), ...helped])].slice(range.least.length);
      return { ...range, greedyOrder };
    },
    restate(model, task) {
      throw refusalUnder(model.measure as SwitchingMeasure, task);
    },
  };
}
