import type Fraction from 'fraction.js';
import { Clock, type Limits } from '../../base/clock';
import { createModel, type Model } from '../../model/model';
import type { Network } from '../../model/network/network';
import { createProblem, toBudget, type Budget, type Problem } from '../../model/problem';
import { TOLERANCE } from '../../model/solution';
import { score } from '../../score/score';
import { isTooSmallForDoubles } from '../common/range';
import { solveExactly } from '../exact/solve-exactly';
import { solveBudgets } from '../fast/fast-curve';
import { solveFast } from '../fast/solve-fast';

/** The best set for one amount under a stand-in for the measure, and its score and bound under that stand-in. */
export interface Proposal {
  readonly chosen: readonly number[];
  readonly score: number;
  readonly upperBound: number;
  readonly isOptimal: boolean;
}

/** Solves in doubles, and then exactly if they are too coarse. No `bound` means that the set is proved. */
function solveStandIn(problem: Problem, clock: Clock): { chosen: readonly number[]; bound?: number } {
  const { chosen, unproved } = solveFast(problem, new Clock(clock.left));
  const isTooSmall = isTooSmallForDoubles(problem.model, score(problem.model, chosen));
  if (!isTooSmall && unproved?.stoppedBy !== 'heuristic') return { chosen, bound: unproved?.upperBound };
  const fine = solveExactly(problem, clock.left, chosen);
  return { chosen: fine.chosen, bound: fine.unproved?.upperBound };
}

/** Solves Network-PD on another network with the model's species. */
export function propose(
  model: Model,
  network: Network,
  kind: Budget['kind'],
  amounts: readonly Fraction[],
  limits: Limits,
): Proposal[] {
  const { species } = model.given;
  const standIn = createModel(
    network,
    model.traits.map((traits, i) => ({ ...traits, name: species[i] })),
  );
  const placeOf = new Map(species.map((name, place) => [name, place]));
  const found: { chosen: readonly number[]; bound?: number }[] = [];
  const clock = new Clock(limits);
  // With no time, this gives the greedy sets, which are the same on every run.
  if (amounts.length > 1 || limits.timeLimit === 0)
    solveBudgets(standIn, kind, amounts, clock, (place, chosen, bound) => (found[place] = { chosen, bound }));
  return amounts.map((amount, place) => {
    let known: (typeof found)[number] | undefined = found[place];
    const isProved =
      known && known.bound === undefined && !isTooSmallForDoubles(standIn, score(standIn, known.chosen));
    if (known === undefined || (!isProved && (known.bound === undefined || !clock.isOver))) {
      known = solveStandIn(createProblem(standIn, toBudget(kind, amount)), clock);
    }
    const value = score(standIn, known.chosen);
    return {
      chosen: known.chosen.map((one) => placeOf.get(network.species[one]) ?? one),
      score: value,
      upperBound: known.bound ?? value * (1 + TOLERANCE),
      isOptimal: known.bound === undefined,
    };
  });
}
