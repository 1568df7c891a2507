import { toNumeral, type Numeral } from '../base/arithmetic/numeral';
import { InputError } from '../base/input-error';
import { listOf } from '../base/words/words';
import { pluralNoun } from '../model/candidate-kinds';
import { isSwitching } from '../model/measures';
import { withStatus, type Model } from '../model/model';
import {
  costOf,
  createProblem,
  describeBudget,
  exactBudget,
  keptCandidates,
  namesOf,
  toBudget,
  type Budget,
  type Problem,
} from '../model/problem';
import { uncovered, withoutReserves } from '../model/site-model';
import { TOLERANCE, type Solution, type SolveOptions } from '../model/solution';
import { measureScore } from '../score/score';
import { solve } from '../solve/solve';
import { solverOf } from '../solve/solvers';
import { canCompare } from './comparable';
import { Deadline } from './deadline';
import { Swaps } from './swaps';

/** One change that improves the selection within its budget. It may be only a drop or only an addition. */
export interface Swap {
  readonly drop?: number;
  readonly add?: number;
  readonly gain: number;
}

export interface SelectionReview {
  /** The species or sites that the user selected. */
  readonly selection: readonly number[];
  readonly score: number;
  readonly cost: Numeral;
  /** The selection's own cost, or that of the cheapest allowed set if that costs more. */
  readonly budget: Budget;
  /** The best set found at that budget. */
  readonly optimum: Solution;
  /** How much more that set scores. If it is `bounded`, the true shortfall may be larger. */
  readonly shortfall: number;
  readonly verdict: 'optimal' | 'beaten' | 'unproved' | 'breaks-rules';
  /** The must-keep candidates that the selection lacks. */
  readonly missingKept: readonly number[];
  /** Species that must be covered and that its sites do not cover, as places in `speciesModel`. */
  readonly uncovered: readonly number[];
  /** The excluded candidates that it holds. */
  readonly excluded: readonly number[];
  /** Alternatives, best first: for each candidate, the best swap that drops it. Their gains do not add up. */
  readonly swaps: readonly Swap[];
  /** False if time ran out first, so that a better swap may exist. Switching measures try none. */
  readonly allSwapsTried: boolean;
}

const MAX_SWAPS = 10;
/** Where survival is uncertain each species takes a pass over the network, and thousands would take minutes. */
const SECONDS_FOR_SWAPS = 2;

function findSwaps(
  swapper: Swaps,
  droppable: readonly number[],
  noise: number,
  deadline: Deadline,
): Pick<SelectionReview, 'swaps' | 'allSwapsTried'> {
  const drops = [...droppable].sort((a, b) => swapper.effects[b] - swapper.effects[a]);
  const found: Swap[] = [];
  for (const drop of [undefined, ...drops]) {
    if (deadline.hasPassed) break;
    const { loss, offers } = swapper.vacancy(drop);
    const best = offers[0]?.gain > noise ? offers[0] : undefined;
    found.push({ drop, add: best?.candidate, gain: (best?.gain ?? 0) - loss });
  }
  const swaps = found.filter(({ gain }) => gain > noise).sort((a, b) => b.gain - a.gain);
  return { swaps: swaps.slice(0, MAX_SWAPS), allSwapsTried: found.length > drops.length };
}

/** Holds the user's own list against the best set of the same count or cost. */
export function reviewSelection(
  model: Model,
  kind: Budget['kind'],
  selection: readonly number[],
  options: SolveOptions = {},
): SelectionReview {
  const deadline = new Deadline({ ...options, onProgress: undefined });
  const selected = new Set(withoutReserves(model, selection));
  const chosen = [...selected];
  const kept = keptCandidates(model);
  const cost = costOf(model, kind, chosen);
  const missed = uncovered(model, chosen).map(({ species }) => species);
  const missingKept = kept.filter((candidate) => !selected.has(candidate));
  const excluded = chosen.filter((candidate) => model.traits[candidate].status === 'exclude');
  const breaksRules = missingKept.length + excluded.length + missed.length > 0;
  const least = breaksRules ? costOf(model, kind, solverOf(model).range(model, kind).least) : cost;
  const amount = cost.lt(least) ? least : cost;
  const budget = toBudget(kind, amount);
  const { score: own, accuracy } = measureScore(model, chosen);
  const noise = TOLERANCE * own;

  const droppable = chosen.filter((candidate) => model.traits[candidate].status !== 'keep');
  const forSwaps = new Deadline(deadline.slice(Math.min(SECONDS_FOR_SWAPS, deadline.secondsLeft / 2)));
  const swaps = isSwitching(model.measure)
    ? { swaps: [], allSwapsTried: false }
    : findSwaps(new Swaps(model, chosen, kind, amount), droppable, noise, forSwaps);
  const optimum = solve(createProblem(model, budget), { ...options, ...deadline.slice(), start: chosen });

  const shortfall = optimum.score - own > noise ? optimum.score - own : 0;
  let verdict: SelectionReview['verdict'] = optimum.upperBound - own <= noise ? 'optimal' : 'unproved';
  if (shortfall > 0 || swaps.swaps.length > 0) verdict = 'beaten';
  if (!canCompare(model, optimum.score) || accuracy !== 'exact' || optimum.estimate) verdict = 'unproved';
  if (breaksRules) verdict = 'breaks-rules';
  return {
    selection: chosen,
    score: own,
    cost: toNumeral(cost),
    budget,
    optimum,
    shortfall,
    verdict,
    missingKept,
    uncovered: missed,
    excluded,
    ...swaps,
  };
}

/** The best set within the problem's budget that holds the whole selection. */
export function completeSelection(
  { model, budget, kept }: Problem,
  selected: readonly number[],
  options: SolveOptions = {},
): Solution {
  const selection = withoutReserves(model, selected);
  const { noun } = model;
  const plural = pluralNoun(noun);
  const excluded = selection.filter((candidate) => model.traits[candidate].status === 'exclude');
  if (excluded.length > 0) {
    throw new InputError({
      code: 'selection-excluded',
      problem: `The selection holds excluded ${plural}: ${listOf(namesOf(model, excluded), 5)}.`,
      remedy: 'Take them out of the selection, or stop excluding them.',
    });
  }
  const needed = costOf(model, budget.kind, [...new Set([...kept, ...selection])]);
  if (needed.gt(exactBudget(budget))) {
    throw new InputError({
      code: 'selection-over-budget',
      problem: `The selection${kept.length > 0 ? `, with the must-keep ${plural},` : ''} does not fit within ${describeBudget(budget, noun)}.`,
      remedy: `Raise the budget to at least ${toNumeral(needed)}, or select fewer ${plural}.`,
    });
  }
  return solve(createProblem(withStatus(model, selection, 'keep'), budget), options);
}
