import { Clock, untilStopped } from '../solve/clock';
import { DOUBLES, RATIONALS, type Arithmetic } from '../exact/arithmetic';
import { Best, outcomeOf } from '../exact/best';
import { choiceOf, type Choice } from '../exact/choice';
import { isHybrid } from '../network/network';
import { InputError } from '../notice/input-error';
import type { Problem } from '../problem/problem';
import type { Limits, Outcome } from '../solve/solution';
import { finalTrees } from './branch';
import { createInstance, leafBudget } from './instance';
import { mostFinalTrees } from './search-size';

/** The clock's steps for each edge of a final tree. */
const STEPS_PER_EDGE = 30;

/** Why this is not a 0/1-cost problem, if it is not. */
function obstacleToBranching({ problem, open, costs }: Choice): string | undefined {
  const { traits, network } = problem.model;
  const uncertain = open.find((species) => RATIONALS.read(traits[species].survival) !== RATIONALS.one);
  if (uncertain !== undefined) {
    return `protected species to survive for certain, but the survival of "${network.species[uncertain]}" is ${traits[uncertain].survival}`;
  }
  const unequal = open.find((species) => costs[species] !== costs[open[0]]);
  if (unequal === undefined) return undefined;
  const [first, other] = [open[0], unequal].map(
    (one) => `"${network.species[one]}" costs ${traits[one].cost}`,
  );
  return `equal costs, but ${first} and ${other}`;
}

/** Offers the best set of each final tree. Branching must apply. */
export function searchByBranching<N>(choice: Choice, best: Best<N>, clock: Clock): void {
  const steps = STEPS_PER_EDGE * choice.problem.model.network.edgeCount;
  for (const { score, list } of finalTrees(best.math, createInstance(best.math, choice))) {
    best.offer(score, () => [...choice.taken, ...list()]);
    if (best.isFinal) return;
    clock.spend(steps);
  }
}

function solveIn<N>(math: Arithmetic<N>, choice: Choice, clock: Clock): Outcome {
  const best = new Best(math);
  const stoppedBy = untilStopped(() => searchByBranching(choice, best, clock));
  return outcomeOf(best.chosen ?? choice.problem.kept, stoppedBy);
}

/** The paper's algorithm. Throws an `InputError` for a problem that is not of its kind. */
export function solveByBranching(problem: Problem, limits: Limits = {}, exact = false): Outcome {
  const clock = new Clock(limits);
  const choice = choiceOf(problem);
  const obstacle = obstacleToBranching(choice);
  if (obstacle !== undefined) {
    throw new InputError({
      code: 'branching-does-not-apply',
      problem: `The branching method needs ${obstacle}.`,
      remedy: 'Use the method "auto", which takes any costs and chances of survival.',
    });
  }
  return exact ? solveIn(RATIONALS, choice, clock) : solveIn(DOUBLES, choice, clock);
}

/** The most steps of the clock that branching can take; `Infinity` where it does not apply. */
export function branchingSteps(choice: Choice): number {
  if (obstacleToBranching(choice) !== undefined) return Infinity;
  const { network } = choice.problem.model;
  const hybrids = network.speciesAt.reduce((count, _, node) => count + Number(isHybrid(network, node)), 0);
  return mostFinalTrees(hybrids, leafBudget(choice)) * STEPS_PER_EDGE * network.edgeCount;
}

