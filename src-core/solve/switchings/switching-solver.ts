import type { Clock } from '../../base/clock';
import { InputError } from '../../base/input-error';
import { Throttle } from '../../base/throttle';
import { refusalUnder, type SwitchingMeasure } from '../../model/measures';
import type { Model } from '../../model/model';
import { parentCount } from '../../model/network/network';
import { exactBudget, type Problem } from '../../model/problem';
import type { Outcome } from '../../model/solution';
import { measureScore } from '../../score/score';
import { requireAvailable } from '../../score/switchings/measures';
import { CANCELLATION } from '../common/range';
import type { OnBest, Solver } from '../common/solver';
import { optimiseAverageTree } from './average-tree';
import { optimiseMaxTree } from './max-tree';

const SECONDS_BEFORE_NEWS = 0.03;
/** The edges that may be scored to find species that add nothing. */
const EDGES_FOR_TRIMMING = 200_000;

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

/** Each species that is not plainly needed takes a scoring, so on a large network only some are tried. */
function withoutSpareSpecies(model: Model, chosen: readonly number[]): readonly number[] {
  const { given, traits, baseline } = model;
  const plainlyAdds = (species: number): boolean => {
    const leaf = given.leafOf[species];
    const isLong = given.length[given.inEdges[given.inStart[leaf]]] > 0;
    return isLong && parentCount(given, leaf) === 1 && model.survival[species] > baseline[species];
  };
  const doubtful = chosen.filter((species) => traits[species].status !== 'keep' && !plainlyAdds(species));
  const whole = doubtful.length > 0 ? measureScore(model, chosen).upper : Infinity;
  for (const species of doubtful.reverse().slice(0, EDGES_FOR_TRIMMING / given.edgeCount)) {
    const rest = chosen.filter((other) => other !== species);
    if (measureScore(model, rest).lower >= whole * (1 - CANCELLATION)) chosen = rest;
  }
  return chosen;
}

/** The best set under the model's measure, in rising order. Throws an `InputError` if that cannot be solved. */
export function solveSwitchings({ model, budget }: Problem, clock: Clock, onBest?: OnBest): Outcome {
  let best: { chosen: readonly number[]; upperBound?: number } = { chosen: [], upperBound: Infinity };
  const news = new Throttle(onBest && ((found: Parameters<OnBest>) => onBest(...found)), {
    quiet: SECONDS_BEFORE_NEWS,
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
      if (upperBound !== undefined) news.offer(() => [chosen, upperBound]);
    },
  );
  const { chosen, upperBound } = best;
  return upperBound === undefined
    ? { chosen: withoutSpareSpecies(model, chosen) }
    : { chosen, unproved: { stoppedBy: stoppedBy ?? 'memory', upperBound } };
}

/** `plain` solves Network-PD. Its greedy order serves here too, with the species that it leaves out at the end. */
export function switchingSolver(plain: Solver): Solver {
  return {
    search: solveSwitchings,
    searchBudgets: (model, ...rest) => void optimiserOf(model)(model, ...rest),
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
