import { toFraction, toNumber, type Numeral } from '../base/arithmetic/numeral';
import { seededRandom } from '../base/random';
import { formatNumber } from '../base/words/numbers';
import { countOf } from '../base/words/words';
import { costUnits } from '../model/cost-units';
import type { Model } from '../model/model';
import { keptSpecies, type Budget } from '../model/problem';
import { Deadline, type AnalysisOptions } from './deadline';
import { greedyScores, scoresInOrder } from './budget-sweep';
import { exactRandomAverage } from './random-choice';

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
  options: AnalysisOptions<ComparisonCurves> = {},
): ComparisonCurves {
  const deadline = new Deadline(options);
  const units = costUnits(model, kind);
  const kept = keptSpecies(model);
  const open = [...model.traits.keys()].filter((species) => model.traits[species].status === undefined);
  const committed = units.sum(kept);
  const rooms = budgets.map((budget) => units.within(toFraction(budget)) - committed);
  const sweep = { model, kept, open, costs: units.costs, rooms };
  const greedy = greedyScores(sweep, kind);
  const pointsWith = (random: readonly number[]): ComparisonPoint[] =>
    budgets.map((budget, i) => ({ budget: toNumber(budget), greedy: greedy[i], random: random[i] }));

  const exact = exactRandomAverage(sweep);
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
  while (samples < 2 || (samples < wanted && !deadline.hasPassed)) {
    samples++;
    scoresInOrder(sweep, random.shuffle(open)).forEach((score, i) => {
      const deviation = score - means[i];
      means[i] += deviation / samples;
      squares[i] += deviation * (score - means[i]);
    });
    if (samples > 1) deadline.report(soFar);
  }
  return soFar();
}
