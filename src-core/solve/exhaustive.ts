import { DOUBLES, RATIONALS } from '../base/arithmetic/arithmetic';
import { Clock, untilStopped, type Limits } from '../base/clock';
import type { Problem } from '../model/problem';
import type { Outcome } from '../model/solution';
import { rationalScore } from '../score/exact-score';
import { score } from '../score/score';
import { affordableSets } from './common/affordable-sets';
import { BestSoFar, outcomeOf } from './common/best';

const STEPS_PER_EDGE = 100;

function bestSet<N>(
  problem: Problem,
  clock: Clock,
  best: BestSoFar<N>,
  scoreOf: (chosen: number[]) => N,
): Outcome {
  const stoppedBy = untilStopped(() => {
    for (const set of affordableSets(problem)) {
      clock.spend(STEPS_PER_EDGE * problem.model.network.edgeCount);
      best.offer(scoreOf(set), () => set);
    }
  });
  return outcomeOf(best.chosen ?? problem.kept, stoppedBy);
}

/** Scores every affordable set from the definition. Of equal sets, the first in dictionary order wins. */
export function solveExhaustively(problem: Problem, limits: Limits = {}, exact = false): Outcome {
  const clock = new Clock(limits);
  if (!exact)
    return bestSet(problem, clock, new BestSoFar(DOUBLES), (chosen) => score(problem.model, chosen));
  const { model } = problem;
  return bestSet(problem, clock, new BestSoFar(RATIONALS), (chosen) =>
    rationalScore(model, chosen, { clock }),
  );
}
