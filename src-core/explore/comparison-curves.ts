import { costUnits } from '../exact/cost-units';
import { formatNumber } from '../format/numbers';
import { countOf } from '../format/words';
import { toFraction, toNumber, type Numeral } from '../number/numeral';
import type { Model } from '../problem/model';
import { keptSpecies, type Budget } from '../problem/problem';
import { seededRandom } from '../simulate/random';
import { Allowance, type Effort } from './allowance';
import { exactRandomAverage } from './random-choice';
import { greedyScores, scoresInOrder } from './shopping';

export interface ComparisonPoint {
  readonly budget: number;
  readonly greedy: number;
  /** The average score of a random choice. */
  readonly random: number;
}

export interface ComparisonCurves {
  readonly points: readonly ComparisonPoint[];
  /** How the average was found, in a sentence. */
  readonly randomMethod: string;
  /** How many random choices were averaged; absent if the average is exact. */
  readonly samples?: number;
}

const SEED = 2405;
/** A large network gets fewer samples: each takes longer, and they vary less. */
const SAMPLED_EDGES = 400_000;
const [FEWEST_SAMPLES, MOST_SAMPLES] = [8, 1000];

/** Greedy choice and the average random choice, at rising budgets that each cover the must-keep species. */
export function comparisonCurves(
  model: Model,
  kind: Budget['kind'],
  budgets: readonly Numeral[],
  effort: Effort<ComparisonCurves> = {},
): ComparisonCurves {
  const allowance = new Allowance(effort);
  const units = costUnits(model, kind);
  const kept = keptSpecies(model);
  const open = [...model.traits.keys()].filter((species) => model.traits[species].status === undefined);
  const committed = units.sum(kept);
  const purses = budgets.map((budget) => units.within(toFraction(budget)) - committed);
  const shopping = { model, kept, open, costs: units.costs, purses };
  const greedy = greedyScores(shopping, kind);
  const pointsWith = (random: readonly number[]): ComparisonPoint[] =>
    budgets.map((budget, i) => ({ budget: toNumber(budget), greedy: greedy[i], random: random[i] }));

  const exact = exactRandomAverage(shopping);
  if (exact !== undefined) {
    return { points: pointsWith(exact), randomMethod: 'The exact average of all random choices.' };
  }

  const random = seededRandom(SEED);
  const wanted = Math.min(Math.max(SAMPLED_EDGES / model.network.edgeCount, FEWEST_SAMPLES), MOST_SAMPLES);
  const means = budgets.map(() => 0);
  const squares = budgets.map(() => 0);
  let samples = 0;
  const soFar = (): ComparisonCurves => {
    const error = Math.sqrt(squares.reduce((a, b) => Math.max(a, b), 0) / samples / (samples - 1));
    const randomMethod = `The average of ${countOf(samples, 'random choice')}, with a standard error of at most ${formatNumber(error, 2)}.`;
    return { points: pointsWith(means), randomMethod, samples };
  };
  while (samples < 2 || (samples < wanted && !allowance.isSpent)) {
    samples++;
    scoresInOrder(shopping, random.shuffle(open)).forEach((score, i) => {
      const deviation = score - means[i];
      means[i] += deviation / samples;
      squares[i] += deviation * (score - means[i]);
    });
    if (samples > 1) allowance.report(soFar);
  }
  return soFar();
}
