import type Fraction from 'fraction.js';
import { outcomeOf } from '../exact/best';
import { costOf, exactBudget, type Problem } from '../problem/problem';
import { evaluateExactly } from '../score/exact-score';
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

function bestSet<Score>(
  problem: Problem,
  limits: Limits,
  scoreOf: (chosen: number[]) => Score,
  beats: (a: Score, b: Score) => boolean,
): Outcome {
  const clock = new Clock(limits);
  let chosen = [...problem.kept];
  let best = scoreOf(chosen);
  const stoppedBy = untilStopped(() => {
    for (const set of affordableSets(problem)) {
      clock.spend(STEPS_PER_EDGE * problem.model.network.edgeCount);
      const value = scoreOf(set);
      if (beats(value, best)) [chosen, best] = [set, value];
    }
  });
  return outcomeOf(chosen, stoppedBy);
}

/** Scores every affordable set from the definition. Of equal sets, the first in dictionary order wins. */
export function solveExhaustively(problem: Problem, limits: Limits = {}, exact = false): Outcome {
  const { model } = problem;
  const exactly = (chosen: number[]): Fraction => evaluateExactly(model, chosen).score;
  const inDoubles = (chosen: number[]): number => score(model, chosen);
  return exact
    ? bestSet(problem, limits, exactly, (a, b) => a.gt(b))
    : bestSet(problem, limits, inDoubles, (a, b) => a > b);
}
