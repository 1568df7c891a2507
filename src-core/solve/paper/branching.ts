import { DOUBLES, RATIONALS, type Arithmetic } from '../../base/arithmetic/arithmetic';
import { Clock, untilStopped, type Limits } from '../../base/clock';
import { InputError } from '../../base/input-error';
import { isHybrid } from '../../model/network/network';
import type { Problem } from '../../model/problem';
import type { Outcome } from '../../model/solution';
import { BestSoFar, outcomeOf } from '../common/best';
import { reduceProblem, type ReducedProblem } from '../common/reduced-problem';
import { finalTrees } from './branch';
import { createInstance, leafBudget } from './instance';
import { mostFinalTrees } from './search-size';

const STEPS_PER_EDGE = 30;

/** Why this is not a 0/1-cost problem, if it is not. */
function obstacleToBranching({ problem, open, costs }: ReducedProblem): string | undefined {
  const { traits, names } = problem.model;
  const uncertain = open.find((species) => RATIONALS.read(traits[species].survival) !== RATIONALS.one);
  if (uncertain !== undefined) {
    return `protected species to survive for certain, but the survival of "${names[uncertain]}" is ${traits[uncertain].survival}`;
  }
  const unequal = open.find((species) => costs[species] !== costs[open[0]]);
  if (unequal === undefined) return undefined;
  const [first, other] = [open[0], unequal].map((one) => `"${names[one]}" costs ${traits[one].cost}`);
  return `equal costs, but ${first} and ${other}`;
}

/** Offers the best set of each final tree. Branching must apply. */
export function searchByBranching<N>(reduced: ReducedProblem, best: BestSoFar<N>, clock: Clock): void {
  const steps = STEPS_PER_EDGE * reduced.problem.model.network.edgeCount;
  for (const { score, list } of finalTrees(best.math, createInstance(best.math, reduced))) {
    best.offer(score, () => [...reduced.taken, ...list()]);
    if (best.isFinal) return;
    clock.spend(steps);
  }
}

function solveIn<N>(math: Arithmetic<N>, reduced: ReducedProblem, clock: Clock): Outcome {
  const best = new BestSoFar(math);
  const stoppedBy = untilStopped(() => searchByBranching(reduced, best, clock));
  return outcomeOf(best.chosen ?? reduced.problem.kept, stoppedBy);
}

/** The paper's algorithm. Throws an `InputError` for a problem that is not of its kind. */
export function solveByBranching(problem: Problem, limits: Limits = {}, exact = false): Outcome {
  const clock = new Clock(limits);
  const reduced = reduceProblem(problem);
  const obstacle = obstacleToBranching(reduced);
  if (obstacle !== undefined) {
    throw new InputError({
      code: 'branching-does-not-apply',
      problem: `The branching method needs ${obstacle}.`,
      remedy: 'Use the method "auto", which takes any costs and chances of survival.',
    });
  }
  return exact ? solveIn(RATIONALS, reduced, clock) : solveIn(DOUBLES, reduced, clock);
}

/** The most steps of the clock that branching can take; `Infinity` where it does not apply. */
export function branchingSteps(reduced: ReducedProblem): number {
  if (obstacleToBranching(reduced) !== undefined) return Infinity;
  const { network } = reduced.problem.model;
  const hybrids = network.speciesAt.reduce((count, _, node) => count + Number(isHybrid(network, node)), 0);
  return mostFinalTrees(hybrids, leafBudget(reduced)) * STEPS_PER_EDGE * network.edgeCount;
}
