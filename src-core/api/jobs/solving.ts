import { z } from 'zod';
import { contributions, gammaOf, speciesOutcome } from '../../analyse/answer/explain';
import { findAnswer } from '../../analyse/answer/find-answer';
import { planStages } from '../../analyse/answer/plan-totals';
import type { SpeciesOutcome } from '../../analyse/answer/secured';
import { canCompare } from '../../analyse/comparable';
import { scaleFor } from '../../analyse/scale';
import { Throttle } from '../../base/throttle';
import { createProblem } from '../../model/problem';
import type { Progress } from '../../model/solution';
import { scoreName } from '../../model/split-diversity';
import { curve, type Curve, type CurvePoint } from '../../solve/curve';
import { verifyExactly, type VerifyProgress } from '../../solve/exact/verify';
import { solverOf } from '../../solve/solvers';
import { defineJob, type JobContext } from './define-job';
import { answerSpec, budgetOrGoal, kind, modelSpec, solution } from './inputs';
import type { DrawnAnswer, ScoredSet } from './outputs';

const PACE_OF_SETS = { quiet: 0.15, interval: 0.15 };
/** The window takes longer over a thousand points than over a set. */
const PACE_OF_CURVES = { quiet: 0.15, interval: 0.5 };

export const SOLVING_JOBS = {
  /** Finds the answer. Given an `earlier` one, the search has no time limit and never ends with less. */
  answer: defineJob(
    modelSpec.extend({ budget: budgetOrGoal, earlier: solution.optional(), exact: z.boolean().optional() }),
    async ({ earlier, exact, ...input }, { cache, watch }: JobContext<ScoredSet>): Promise<DrawnAnswer> => {
      const model = await cache.model(input);
      const scale = { ...scaleFor(model, input.budget), isComparable: canCompare(model) };
      // A new search starts with a weaker bound than the one that the earlier search proved.
      const ceiling = earlier !== undefined && input.budget.kind !== 'goal' ? earlier.upperBound : Infinity;
      const draw = (
        { chosen, score, upperBound, seconds }: Progress,
        { protectedSpecies, targets }: SpeciesOutcome,
      ): ScoredSet => ({
        ...scale,
        protectedSpecies,
        targets,
        chosen,
        score,
        upperBound: Math.max(score, Math.min(upperBound, ceiling)),
        seconds,
        gamma: gammaOf(model, chosen),
        scoreName: scoreName(model, protectedSpecies),
      });
      const news = new Throttle(watch.onProgress, PACE_OF_SETS);
      const answer = findAnswer(model, input.budget, {
        ...(earlier && { start: earlier.chosen, timeLimit: Infinity }),
        exact,
        onProgress: (best) => news.offer(() => draw(best, speciesOutcome(model, best.chosen))),
        shouldStop: () => (news.poll(), watch.shouldStop()),
      });
      const drawn = draw(answer.solution, answer);
      const members = contributions(model, answer.chosen);
      return {
        ...answer,
        ...drawn,
        solution: { ...answer.solution, upperBound: drawn.upperBound },
        contributions: members,
        stages: planStages(
          model,
          members.map(({ candidate }) => candidate),
        ),
      };
    },
  ),

  /** The cheapest set found that has all that must be kept, and covers every species that must be. */
  leastCover: defineJob(modelSpec.extend({ kind }), async (input, { cache }) => {
    const model = await cache.model(input);
    return solverOf(model).range(model, input.kind).least;
  }),

  verify: defineJob(answerSpec, async (input, { cache, watch }: JobContext<VerifyProgress>) =>
    verifyExactly(createProblem(await cache.model(input), input.budget), input.chosen, watch),
  ),

  curve: defineJob(modelSpec.extend({ kind }), async (input, { cache, watch }: JobContext<Curve>) => {
    const points = new Map<string, CurvePoint>();
    const soFar = (): Curve => ({ points: [...points.values()].sort((a, b) => a.budget - b.budget) });
    const news = new Throttle(watch.onProgress, PACE_OF_CURVES);
    return curve(await cache.comparableModel(input), input.kind, {
      onPoint(point) {
        points.set(point.exactBudget, point);
        news.offer(soFar);
      },
      shouldStop: () => (news.poll(), watch.shouldStop()),
    });
  }),
};
