import type { Limits } from '../base/clock';
import { withStatus } from '../model/model';
import { exactBudget, type Problem } from '../model/problem';
import { TOLERANCE, type Solution } from '../model/solution';
import { solve } from '../solve/solve';
import { Deadline, type AnalysisOptions } from './deadline';
import { canCompare } from './comparable';
import { isPlainTree } from './plain-tree';
import { Swaps } from './swaps';

/** What happens if one chosen species is excluded and the rest are chosen again. */
export interface Replacement {
  readonly species: number;
  /**
   * `irreplaceable`: every set without it is worse. `tied`: an optimal set does without it. `nearly-tied`:
   * the loss is as small as the rounding of branch lengths. `unproved`: the searches could not tell in time.
   */
  readonly verdict: 'irreplaceable' | 'nearly-tied' | 'tied' | 'must-keep' | 'unproved';
  /** `proved` if `loss` is the true loss. */
  readonly status: 'proved' | 'bounded';
  /** How far the best set found without it falls below the current set. 0 for a must-keep species. */
  readonly loss: number;
  readonly lossAtLeast: number;
  readonly lossAtMost: number;
  /** The species that come in. */
  readonly added: readonly number[];
  /** The others that go out with it. */
  readonly dropped: readonly number[];
  /** The first few species that can each take its place, one for one, at no loss. */
  readonly substitutes: readonly number[];
  readonly substituteCount: number;
}

export interface Replacements {
  /** In the order asked. Fewer than `total` if the time ran out; none if scores are beyond doubles. */
  readonly rows: readonly Replacement[];
  readonly total: number;
}

export interface ReplacementOptions extends AnalysisOptions<Replacements> {
  /** Which of the chosen species to look at; all by default. */
  readonly species?: readonly number[];
}

const MAX_SUBSTITUTES = 20;
/** A loss below this share of what only the species keeps. Dated trees are written to few digits. */
const NEAR_TIE = 1e-3;

function without(set: readonly number[], others: readonly number[]): number[] {
  const leftOut = new Set(others);
  return set.filter((species) => !leftOut.has(species));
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

/** The best set found without a species, as a change to the current set. No such set beats `upperBound`. */
interface Alternative extends Pick<
  Replacement,
  'species' | 'added' | 'dropped' | 'substitutes' | 'substituteCount'
> {
  readonly score: number;
  readonly upperBound: number;
  /** What the current set loses if the species is not replaced. */
  readonly unique: number;
}

function bestSwap(swaps: Swaps, current: Solution, species: number, isBestOfAll: boolean): Alternative {
  const noise = TOLERANCE * current.score;
  const { loss: unique, candidates } = swaps.vacancy(species, noise);
  const equals = candidates.filter(({ gain }) => gain >= unique - noise).map((one) => one.species);
  const score = current.score - unique + (candidates[0]?.gain ?? 0);
  return {
    species,
    added: candidates.slice(0, 1).map((one) => one.species),
    dropped: [],
    substitutes: equals.slice(0, MAX_SUBSTITUTES),
    substituteCount: equals.length,
    score,
    upperBound: isBestOfAll ? score : current.upperBound,
    unique,
  };
}

/** The swap wins a tie, being the smallest change. */
function chooseAgain(problem: Problem, current: Solution, swap: Alternative, limits: Limits): Alternative {
  const found = solve({ ...problem, model: withStatus(problem.model, [swap.species], 'exclude') }, limits);
  const upperBound = Math.min(found.upperBound, swap.upperBound);
  if (found.score <= swap.score + TOLERANCE * current.score) return { ...swap, upperBound };
  const added = without(found.chosen, current.chosen);
  const dropped = without(current.chosen, [swap.species, ...found.chosen]);
  return { ...swap, added, dropped, score: found.score, upperBound };
}

function judge(current: Solution, { score, upperBound, unique, ...change }: Alternative): Replacement {
  const noise = TOLERANCE * current.score;
  const beyondNoise = (difference: number): number => (difference > noise ? difference : 0);
  const lossAtLeast = beyondNoise(current.score - upperBound);
  const lossAtMost = beyondNoise(current.upperBound - score);
  let verdict: Replacement['verdict'] = lossAtLeast > 0 ? 'irreplaceable' : 'unproved';
  if (lossAtLeast > 0 && lossAtMost < NEAR_TIE * unique) verdict = 'nearly-tied';
  if (lossAtMost === 0) verdict = 'tied';
  const status = lossAtMost - lossAtLeast <= noise ? 'proved' : 'bounded';
  return { ...change, verdict, status, loss: beyondNoise(current.score - score), lossAtLeast, lossAtMost };
}

const MUST_KEEP: Omit<Replacement, 'species'> = {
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

/** The time limit is for all of the species together. Progress lists only the rows that are finished. */
export function findReplacements(
  problem: Problem,
  current: Solution,
  options: ReplacementOptions = {},
): Replacements {
  const deadline = new Deadline(options);
  const asked = options.species ?? current.chosen;
  if (!canCompare(problem.model, current.score)) return { rows: [], total: asked.length };
  const swaps = new Swaps(problem.model, current.chosen, problem.budget.kind, exactBudget(problem.budget));
  const isSwapBest = current.status === 'optimal' && oneSwapSuffices(problem);
  const rows: Replacement[] = [];
  /** By row: the swaps that only a search can prove best. */
  const open = new Map<number, Alternative>();
  const soFar = (): Replacements => ({ rows: rows.filter((_, i) => !open.has(i)), total: asked.length });

  // Swaps go first: they are quick, and on a dated network they settle most species.
  const forSwaps = new Deadline(deadline.slice(isSwapBest ? Infinity : deadline.secondsLeft / 2));
  for (const species of asked) {
    if (forSwaps.hasPassed) break;
    const swap =
      problem.model.traits[species].status === 'keep'
        ? undefined
        : bestSwap(swaps, current, species, isSwapBest);
    if (swap !== undefined && swap.score < swap.upperBound - TOLERANCE * current.score)
      open.set(rows.length, swap);
    rows.push(swap === undefined ? { ...MUST_KEEP, species } : judge(current, swap));
    deadline.report(soFar);
  }

  // Where time is short, a few proved answers are worth more than many that say nothing.
  const needed = current.status === 'optimal' ? 3 * current.seconds + 0.1 : 0;
  for (const [row, swap] of open) {
    if (deadline.hasPassed) break;
    const limits = deadline.slice(Math.max(needed, deadline.secondsLeft / open.size));
    rows[row] = judge(current, chooseAgain(problem, current, swap, limits));
    open.delete(row);
    deadline.report(soFar);
  }
  return { rows, total: asked.length };
}
