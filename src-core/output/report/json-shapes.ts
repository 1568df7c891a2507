import { candidatesOf } from '../../analyse/answer/candidates-of';
import type { Explanation, ReservesAlone } from '../../analyse/answer/explain';
import type { Answer } from '../../analyse/answer/find-answer';
import type { Replacement } from '../../analyse/answer/replacements';
import type { MeasureRow } from '../../analyse/measure-comparison';
import type { TopOfList } from '../../analyse/ranking/top-of-list';
import type { AvertedLoss } from '../../analyse/scale';
import type { SelectionReview } from '../../analyse/selection';
import { reachableDiversity } from '../../analyse/sites/site-scores';
import type { TargetsHeld } from '../../analyse/sites/targets-held';
import { toNumber } from '../../base/arithmetic/numeral';
import { shareOf } from '../../base/words/numbers';
import type { Calibration } from '../../model/calibration';
import type { Model } from '../../model/model';
import { namesOf } from '../../model/problem';
import { isSiteModel, speciesModelOf } from '../../model/site-model';

// The shapes that the command line's JSON and the JSON report share. Species and sites go by name, and a field that
// has been released keeps its name and its type.

/** The fields that name a set: its species or, if it is a set of sites, those and the species that they protect. */
export function setJson(model: Model, chosen: readonly number[]): object {
  const taxa = namesOf(speciesModelOf(model), candidatesOf(model).protectedSpecies(chosen));
  if (!isSiteModel(model)) return { taxa };
  return { sites: namesOf(model, chosen), taxa, reachableDiversity: reachableDiversity(model) };
}

function targetsJson(model: Model, { met, total, species }: TargetsHeld): object {
  const names = speciesModelOf(model).network.species;
  return {
    met,
    total,
    species: species.map(({ species: one, range, target, held, isMet }) => ({
      name: names[one],
      range,
      target,
      held,
      met: isMet,
    })),
  };
}

function reservesJson(model: Model, { sites, score, targets, missed }: ReservesAlone, total: number): object {
  return {
    sites: namesOf(model, sites),
    score,
    share: shareOf(score, total),
    targetsMet: targets?.met,
    missed: namesOf(speciesModelOf(model), missed),
  };
}

export function explanationJson(model: Model, explanation: Explanation): object {
  const { chosen, score, total, expectation, targets, reserves } = explanation;
  return {
    score,
    ...setJson(model, chosen),
    totalDiversity: total,
    share: shareOf(score, total),
    expectation,
    targets: targets && targetsJson(model, targets),
    reserves: reserves && reservesJson(model, reserves, total),
  };
}

export function answerJson(model: Model, answer: Answer): object {
  const { solution, budget, goal } = answer;
  const { status, stoppedBy, exactScore, upperBound, estimate, seconds } = solution;
  return {
    ...{ status, stoppedBy, ...explanationJson(model, answer), exactScore, upperBound, estimate },
    cost: toNumber(solution.cost),
    seconds,
    budget: toNumber(String(budget.amount)),
    goal: goal && {
      ...(goal.everyTarget ? { targets: true } : { percent: goal.percent, of: goal.of }),
      spend: goal.spend,
      status: goal.status,
      atLeast: toNumber(goal.atLeast),
    },
  };
}

export function lossJson({ expectedLoss, averted, share }: AvertedLoss): object {
  return { expectedLoss, averted, avertedShare: share };
}

export function replacementJson(model: Model, row: Replacement): object {
  const [added, dropped, substitutes] = [row.added, row.dropped, row.substitutes].map((some) =>
    namesOf(model, some),
  );
  return { ...row, candidate: undefined, added, dropped, substitutes };
}

export function selectionJson(
  model: Model,
  { selection, score, cost, verdict, shortfall, swaps }: SelectionReview,
): object {
  const nameOf = (one?: number): string | undefined => (one === undefined ? one : model.names[one]);
  return {
    ...setJson(model, selection),
    score,
    cost: toNumber(cost),
    verdict,
    shortfall,
    swaps: swaps.map(({ drop, add, gain }) => ({ drop: nameOf(drop), add: nameOf(add), gain })),
  };
}

/** `taxa` and `chosen` are two released names of one field, as are `avertedShare` and `share`. */
export function topOfListJson(model: Model, list: TopOfList): object {
  const taxa = namesOf(model, list.chosen);
  return { ...list, ...lossJson(list), taxa, chosen: taxa, missed: namesOf(model, list.missed) };
}

/** `score` and `accuracy` repeat those of `own`, and the best set is both `taxa` and `chosen`. */
export function measureJson(model: Model, { best, ...row }: MeasureRow): object {
  const taxa = best && namesOf(model, best.chosen);
  return {
    ...row,
    score: row.own?.score,
    accuracy: row.own?.accuracy,
    best: best && { ...best, taxa, chosen: taxa },
  };
}

/** Only `rootAge` follows an age that the user gave the root. */
export function fitJson(fit: Calibration): object {
  const { sumOfSquares, rootAge, explained, scaledTo, pairs, undetermined, genes } = fit;
  return {
    sumOfSquares,
    rootAge: scaledTo === undefined ? rootAge : toNumber(scaledTo.age),
    explained,
    fittedRootAge: rootAge,
    pairs,
    undeterminedAges: undetermined.length,
    genes,
  };
}
