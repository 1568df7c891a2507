import type { Limits } from '../../base/clock';
import { InputError } from '../../base/input-error';
import { withStatus } from '../../model/model';
import type { Problem } from '../../model/problem';
import { mustCover } from '../../model/site-model';
import { TOLERANCE, type Solution } from '../../model/solution';
import { solve } from '../../solve/solve';
import type { BestSwap } from '../candidates';
import { canCompare } from '../comparable';
import { Deadline, type AnalysisOptions } from '../deadline';
import { isPlainTree } from '../plain-tree';
import { candidatesOf } from './candidates-of';

/** What happens if one chosen species or site is excluded and the rest are chosen again. */
export interface Replacement {
  readonly candidate: number;
  /**
   * `irreplaceable`: every set without it is worse. `tied`: an optimal set does without it. `nearly-tied`: the loss
   * is as small as the rounding of branch lengths. `needed`: without it, no set within the budget covers the species
   * that must be covered. `unproved`: the searches could not tell in time.
   */
  readonly verdict: 'irreplaceable' | 'nearly-tied' | 'tied' | 'needed' | 'must-keep' | 'unproved';
  /** `proved` if `loss` is the true loss. */
  readonly status: 'proved' | 'bounded';
  /** How far the best set found without it falls below the current set; `Infinity` while none is found. */
  readonly loss: number;
  readonly lossAtLeast: number;
  readonly lossAtMost: number;
  /** The candidates that come in. */
  readonly added: readonly number[];
  /** The others that go out with it. */
  readonly dropped: readonly number[];
  /** The first few candidates that can each take its place, one for one, at no loss. */
  readonly substitutes: readonly number[];
  readonly substituteCount: number;
}

export interface Replacements {
  /** The rows, in the order asked. They are fewer than `total` if time ran out, and none if scores are beyond doubles. */
  readonly rows: readonly Replacement[];
  readonly total: number;
}

interface ReplacementOptions extends AnalysisOptions<Replacements> {
  /** Which members of the set to look at; all by default. */
  readonly only?: readonly number[];
}

/** The best set found without a candidate, as a change to the current set. No such set beats `upperBound`. */
interface Alternative extends BestSwap {
  readonly dropped: readonly number[];
  readonly upperBound: number;
}

const MAX_SUBSTITUTES = 20;
/** A loss below this share of what only the candidate keeps is a near tie. Dated trees are written to few digits. */
const NEAR_TIE = 1e-3;

const MUST_KEEP: Omit<Replacement, 'candidate'> = {
  verdict: 'must-keep',
  status: 'proved',
  loss: 0,
  lossAtLeast: 0,
  lossAtMost: 0,
  added: [],
  dropped: [],
  substitutes: [],
  substituteCount: 0,
};

function without(set: readonly number[], others: readonly number[]): number[] {
  const leftOut = new Set(others);
  return set.filter((candidate) => !leftOut.has(candidate));
}

/**
 * Whether the best set without a species is always one swap from the best set with it. That holds for
 * diversity on a tree, which is a valuated matroid, so long as a count is spent and protection is certain.
 */
function oneSwapSuffices({ model, budget }: Problem): boolean {
  const isSure = (species: number): boolean =>
    model.survival[species] === 1 || model.traits[species].status !== undefined;
  return budget.kind === 'count' && isPlainTree(model) && model.traits.every((_, species) => isSure(species));
}

/** Solves again without the candidate. The swap wins a tie, being the smallest change. */
function chooseAgain(problem: Problem, current: Solution, swap: Alternative, limits: Limits): Alternative {
  try {
    const found = solve(
      { ...problem, model: withStatus(problem.model, [swap.candidate], 'exclude') },
      limits,
    );
    const upperBound = Math.min(found.upperBound, swap.upperBound);
    if (found.score <= swap.score + TOLERANCE * current.score) return { ...swap, upperBound };
    const added = without(found.chosen, current.chosen);
    const dropped = without(current.chosen, [swap.candidate, ...found.chosen]);
    return { ...swap, added, dropped, score: found.score, upperBound };
  } catch (error) {
    if (!(error instanceof InputError) || !mustCover(problem.model)) throw error;
    return error.fault.code === 'cover-not-found' ? swap : { ...swap, upperBound: -Infinity };
  }
}

function judge(
  current: Solution,
  { score, upperBound, unique, substitutes, ...change }: Alternative,
): Replacement {
  const noise = TOLERANCE * current.score;
  const beyondNoise = (difference: number): number => (difference > noise ? difference : 0);
  const lossAtLeast = beyondNoise(current.score - upperBound);
  const lossAtMost = beyondNoise(current.upperBound - score);
  let verdict: Replacement['verdict'] = lossAtLeast > 0 ? 'irreplaceable' : 'unproved';
  if (lossAtLeast > 0 && lossAtMost < NEAR_TIE * unique) verdict = 'nearly-tied';
  if (lossAtMost === 0) verdict = 'tied';
  if (lossAtLeast === Infinity) verdict = 'needed';
  return {
    ...change,
    verdict,
    status: lossAtMost > lossAtLeast + noise ? 'bounded' : 'proved',
    loss: beyondNoise(current.score - score),
    lossAtLeast,
    lossAtMost,
    substitutes: substitutes.slice(0, MAX_SUBSTITUTES),
    substituteCount: substitutes.length,
  };
}

/** The time limit is for all of the candidates together. Progress lists every row so far, with the bounds it has. */
export function findReplacements(
  problem: Problem,
  current: Solution,
  options: ReplacementOptions = {},
): Replacements {
  const { model, budget } = problem;
  const deadline = new Deadline(options);
  const asked = options.only ?? current.chosen;
  if (!canCompare(model, current.score)) return { rows: [], total: asked.length };
  const rowOf = new Map<number, Replacement>(
    problem.kept.map((candidate) => [candidate, { ...MUST_KEEP, candidate }]),
  );
  const soFar = (): Replacements => ({
    rows: asked.flatMap((candidate) => rowOf.get(candidate) ?? []),
    total: asked.length,
  });
  const record = (alternative: Alternative): void => {
    rowOf.set(alternative.candidate, judge(current, alternative));
    deadline.report(soFar);
  };

  // Swaps go first: they are quick, and on a dated network they settle most species.
  const isSwapBest = current.status === 'optimal' && oneSwapSuffices(problem);
  const forSwaps = new Deadline(deadline.slice(isSwapBest ? Infinity : deadline.secondsLeft / 2));
  const unsettled: Alternative[] = [];
  const candidates = candidatesOf(model);
  candidates.findSwaps(budget, current, without(asked, problem.kept), forSwaps, (swap) => {
    const upperBound = isSwapBest ? swap.score : Math.min(current.upperBound, swap.upperBound ?? Infinity);
    const alternative = { ...swap, dropped: [], upperBound };
    if (swap.score < alternative.upperBound - TOLERANCE * current.score) unsettled.push(alternative);
    record(alternative);
  });

  if (unsettled.length > candidates.mostSolvedAgain) return soFar();
  // Where time is short, a few proved answers are worth more than many that say nothing.
  const secondsNeeded = current.status === 'optimal' ? 3 * current.seconds + 0.1 : 0;
  for (const [done, swap] of unsettled.entries()) {
    if (deadline.hasPassed) break;
    const limits = deadline.slice(Math.max(secondsNeeded, deadline.secondsLeft / (unsettled.length - done)));
    record(chooseAgain(problem, current, swap, limits));
  }
  return soFar();
}
