import { DOUBLES, RATIONALS } from '../exact/arithmetic';
import { Best, outcomeOf } from '../exact/best';
import { rationalModel, rationalScore } from '../exact/rational-model';
import { costOf, exactBudget, type Problem } from '../problem/problem';
import { score } from '../score/score';
import { Clock, untilStopped } from '../solve/clock';
import type { Limits, Outcome } from '../solve/solution';

const STEPS_PER_EDGE = 100;

/** Every set that holds the must-keep species, no excluded one, and fits the budget, in dictionary order. */
export function* affordableSets({ model, budget, kept }: Problem): Generator<number[]> {
  const open = [...model.traits.keys()].filter((species) => model.traits[species].status === undefined);
  const costs = open.map((species) => costOf(model, budget.kind, [species]));
  let left = exactBudget(budget).sub(costOf(model, budget.kind, kept));
  const taken: number[] = [];
  yield [...kept];
  for (let place: number | undefined = 0; place !== undefined;) {
    if (place === open.length) {
      place = taken.pop();
      if (place !== undefined) left = left.add(costs[place++]);
    } else if (costs[place].lte(left)) {
      taken.push(place);
      left = left.sub(costs[place++]);
      yield [...kept, ...taken.map((one) => open[one])].sort((a, b) => a - b);
    } else place++;
  }
}

function bestSet<N>(
  problem: Problem,
  clock: Clock,
  best: Best<N>,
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
  if (!exact) return bestSet(problem, clock, new Best(DOUBLES), (chosen) => score(problem.model, chosen));
  const model = rationalModel(problem.model);
  return bestSet(problem, clock, new Best(RATIONALS), (chosen) => rationalScore(model, chosen, { clock }));
}
