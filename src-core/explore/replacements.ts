import { withStatus } from '../problem/model';
import { exactBudget, type Problem } from '../problem/problem';
import { TOLERANCE, type Limits, type Solution } from '../solve/solution';
import { solve } from '../solve/solve';
import { Allowance, type Effort } from './allowance';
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
  /** In the order asked. Fewer than `total` if the time ran out. */
  readonly rows: readonly Replacement[];
  readonly total: number;
}

export interface ReplacementOptions extends Effort<Replacements> {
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

interface Question {
  readonly problem: Problem;
  readonly current: Solution;
  readonly swaps: Swaps;
  readonly needsSearch: boolean;
}

function replace(
  { problem, current, swaps, needsSearch }: Question,
  species: number,
  limits: Limits,
): Replacement {
  const none = { species, loss: 0, lossAtLeast: 0, lossAtMost: 0, added: [], dropped: [] };
  if (problem.model.traits[species].status === 'keep') {
    return { ...none, verdict: 'must-keep', status: 'proved', substitutes: [], substituteCount: 0 };
  }
  const noise = TOLERANCE * current.score;
  const { loss: unique, candidates } = swaps.vacancy(species, noise);
  const equals = candidates.filter(({ gain }) => gain >= unique - noise).map((one) => one.species);
  const swapped = current.score - unique + (candidates[0]?.gain ?? 0);
  let other = {
    added: candidates.slice(0, 1).map((one) => one.species),
    dropped: [] as number[],
    score: swapped,
    upperBound: needsSearch ? current.upperBound : swapped,
  };
  // A swap that reaches the bound needs no search. It also wins ties, being the smallest change.
  if (swapped < other.upperBound - noise) {
    const { chosen, score, upperBound } = solve(
      { ...problem, model: withStatus(problem.model, [species], 'exclude') },
      limits,
    );
    const change = {
      added: without(chosen, current.chosen),
      dropped: without(current.chosen, [species, ...chosen]),
      score,
    };
    other = { ...(score > swapped + noise ? change : other), upperBound };
  }

  const beyondNoise = (difference: number): number => (difference > noise ? difference : 0);
  const lossAtLeast = beyondNoise(current.score - other.upperBound);
  const lossAtMost = beyondNoise(current.upperBound - other.score);
  let verdict: Replacement['verdict'] = lossAtLeast > 0 ? 'irreplaceable' : 'unproved';
  if (lossAtLeast > 0 && lossAtMost < NEAR_TIE * unique) verdict = 'nearly-tied';
  if (lossAtMost === 0) verdict = 'tied';
  return {
    species,
    verdict,
    status: lossAtMost - lossAtLeast <= 2 * noise ? 'proved' : 'bounded',
    loss: beyondNoise(current.score - other.score),
    lossAtLeast,
    lossAtMost,
    added: other.added,
    dropped: other.dropped,
    substitutes: equals.slice(0, MAX_SUBSTITUTES),
    substituteCount: equals.length,
  };
}

/** The time limit is for all of the species together. */
export function findReplacements(
  problem: Problem,
  current: Solution,
  options: ReplacementOptions = {},
): Replacements {
  const allowance = new Allowance(options);
  const swaps = new Swaps(problem.model, current.chosen, problem.budget.kind, exactBudget(problem.budget));
  const question = {
    problem,
    current,
    swaps,
    needsSearch: current.status !== 'optimal' || !oneSwapSuffices(problem),
  };
  const asked = options.species ?? current.chosen;
  // Where time is short, a few proved answers are worth more than many that say nothing.
  const needed = current.status === 'optimal' ? 3 * current.seconds + 0.1 : 0;
  const rows: Replacement[] = [];
  for (const species of asked) {
    if (allowance.isSpent) break;
    const seconds = Math.max(needed, allowance.secondsLeft / (asked.length - rows.length));
    rows.push(replace(question, species, allowance.slice(seconds)));
    allowance.report(() => ({ rows: [...rows], total: asked.length }));
  }
  return { rows, total: asked.length };
}
