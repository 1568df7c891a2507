import { toNumber, type Numeral } from '../base/arithmetic/numeral';
import { seededRandom, type Random } from '../base/random';
import { formatNumber } from '../base/words/numbers';
import { countOf } from '../base/words/words';
import type { Model } from '../model/model';
import type { Budget } from '../model/problem';
import { greedyScores, scoresInOrder, sweepOf } from './budget-sweep';
import { Deadline, type AnalysisOptions } from './deadline';
import { exactRandomAverage } from './random-choice';

export interface ComparisonPoint {
  readonly budget: number;
  readonly greedy: number;
  /** The average score of a random choice. */
  readonly random: number;
  /** The score of the top of the EDGE2 list, where species are chosen under the Red List. */
  readonly list?: number;
  /** The score of the sites with the most species, whatever they cost and however much they overlap. */
  readonly richest?: number;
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
const FEWEST_SAMPLES = 8;
const MOST_SAMPLES = 1000;

/** Adds the average of about `wanted` random choices to the points. `draw` scores one choice at every budget. */
export function withRandomChoices(
  points: readonly Omit<ComparisonPoint, 'random'>[],
  wanted: number,
  draw: (random: Random) => readonly number[],
  deadline: Deadline<ComparisonCurves>,
): ComparisonCurves {
  const random = seededRandom(SEED);
  const means = points.map(() => 0);
  const squares = points.map(() => 0);
  let samples = 0;
  const soFar = (): ComparisonCurves => {
    const error = Math.sqrt(squares.reduce((a, b) => Math.max(a, b), 0) / samples / (samples - 1));
    const randomMethod = `The average of ${countOf(samples, 'random choice')}, with a standard error of at most ${formatNumber(error, 2)}.`;
    return { points: points.map((point, i) => ({ ...point, random: means[i] })), randomMethod, samples };
  };
  while (samples < 2 || (samples < Math.max(wanted, FEWEST_SAMPLES) && !deadline.hasPassed)) {
    samples++;
    draw(random).forEach((score, i) => {
      const deviation = score - means[i];
      means[i] += deviation / samples;
      squares[i] += deviation * (score - means[i]);
    });
    if (samples > 1) deadline.report(soFar);
  }
  return soFar();
}

/** Greedy choice and the average random choice, at rising budgets that each cover the must-keep species. */
export function comparisonCurves(
  model: Model,
  kind: Budget['kind'],
  budgets: readonly Numeral[],
  options: AnalysisOptions<ComparisonCurves> & { readonly list?: readonly number[] } = {},
): ComparisonCurves {
  const deadline = new Deadline(options);
  const open = [...model.traits.keys()].filter((species) => model.traits[species].status === undefined);
  const sweep = sweepOf(model, kind, budgets, open);
  const greedy = greedyScores(sweep, kind);
  const points = budgets.map((budget, i) => ({
    budget: toNumber(budget),
    greedy: greedy[i],
    ...(options.list && { list: options.list[i] }),
  }));

  const exact = exactRandomAverage(sweep);
  if (exact !== undefined) {
    return {
      points: points.map((point, i) => ({ ...point, random: exact[i] })),
      randomMethod: 'The exact average of all random choices.',
    };
  }
  const wanted = Math.min(SAMPLED_EDGES / model.network.edgeCount, MOST_SAMPLES);
  return withRandomChoices(points, wanted, (random) => scoresInOrder(sweep, random.shuffle(open)), deadline);
}
