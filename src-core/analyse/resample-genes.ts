import { InputError } from '../base/input-error';
import { seededRandom } from '../base/random';
import { AgeFit } from '../input/calibration/age-fit';
import { roundAges, withAges } from '../input/calibration/apply-calibration';
import { checkSize } from '../input/calibration/calibrate';
import type { FittedWhole } from '../input/calibration/complete-calibrated';
import { speciesWithoutDistance, type Distances, type GeneTrees } from '../input/calibration/distance-data';
import { PairMeans, pathMeasurer } from '../input/calibration/gene-distances';
import { observe, type DataChoices, type Observed } from '../input/calibration/observe';
import { cancellable, type Task } from '../input/calibration/task';
import { createModel, rowsOfModel } from '../model/model';
import { allows, createProblem, type Problem } from '../model/problem';
import { TOLERANCE } from '../model/solution';
import { score } from '../score/score';
import { solve } from '../solve/solve';
import { requireComparable } from './comparable';
import { Deadline, type AnalysisOptions } from './deadline';

export interface Resampling {
  readonly wanted: number;
  /** How many were solved to a proof. Fewer than `wanted` if some were skipped, the time ran out or the user stopped. */
  readonly replicates: number;
  /** Draws in which some species had no distance, or whose search ended without a proof. */
  readonly skipped: number;
  readonly seed: number;
  /** In how many replicates the current set is optimal. */
  readonly currentOptimal: number;
  /** The least share of a replicate's optimum that the current set keeps. */
  readonly leastShare: number;
  /** The count of each species that is in the current set or is ever chosen, most often chosen first. */
  readonly frequencies: readonly { name: string; chosen: number; isCurrent: boolean }[];
}

/** The time limit is for the whole. Give the same `DataChoices` as to `calibrate`. */
export interface ResamplingOptions extends DataChoices, AnalysisOptions<Resampling> {
  readonly replicates?: number;
  readonly seed?: number;
  /** The network that was fitted, if the problem's is only a part of it. */
  readonly whole?: FittedWhole;
}

/** So many distances of single genes are kept, in 200 MB. The others are measured again at each draw. */
const MOST_KEPT = 50_000_000;

/** Each call draws as many genes as there are, with replacement, and averages them. */
function geneDrawer(
  { genes, speciesAt }: Observed,
  speciesCount: number,
  seed: number,
  task: Task,
): () => Distances {
  const used = genes?.used ?? [];
  const random = seededRandom(seed);
  const measure = pathMeasurer(speciesAt, speciesCount);
  const means = new PairMeans(speciesCount);
  const kept = new Map<number, Float32Array>();
  return () => {
    const times = new Int32Array(used.length);
    for (let draw = 0; draw < used.length; draw++) times[random.integer(0, used.length - 1)]++;
    used.forEach(({ gene, scale }, at) => {
      if (times[at] === 0) return;
      task.advance('averaging', at / used.length);
      const distances = kept.get(at) ?? new Float32Array(measure(gene));
      if (kept.size * distances.length < MOST_KEPT) kept.set(at, distances);
      means.addAll(distances, scale, times[at]);
    });
    return means.take();
  };
}

/** Sister species tie exactly once lengths are ages. A current species that only lost a tie has stayed chosen. */
function nearestToCurrent(
  problem: Problem,
  best: readonly number[],
  current: readonly number[],
): readonly number[] {
  const least = score(problem.model, best) * (1 - TOLERANCE);
  const isAsGood = (set: readonly number[]): boolean =>
    score(problem.model, set) >= least && allows(problem, set);
  if (isAsGood(current)) return current;
  let chosen = best;
  for (const species of current.filter((one) => !best.includes(one))) {
    const swapped = (out: number): number[] => chosen.map((one) => (one === out ? species : one));
    const out = chosen.find((one) => !current.includes(one) && isAsGood(swapped(one)));
    if (out !== undefined) chosen = swapped(out);
  }
  return chosen;
}

/**
 * The bootstrap over genes: draws them with replacement, fits the ages again and solves. The network's shape and
 * probabilities stay fixed, so this shows only the doubt that lies in the lengths.
 */
export function resampleGenes(
  { model, budget }: Problem,
  current: readonly number[],
  data: GeneTrees,
  options: ResamplingOptions = {},
): Resampling {
  const { replicates: wanted = 100, seed = 1 } = options;
  const { given: network, measure } = model;
  const { species } = network;
  const { network: fitted = network, agesOfPart = (ages: Float64Array): Float64Array => ages } =
    options.whole ?? {};
  checkSize(fitted);
  const deadline = new Deadline(options);
  const rows = rowsOfModel(model);
  const times = new Int32Array(species.length);
  const tally = { replicates: 0, skipped: 0, currentOptimal: 0, leastShare: 1 };
  const soFar = (): Resampling => ({
    wanted,
    seed,
    ...tally,
    frequencies: species
      .map((name, one) => ({ name, chosen: times[one], isCurrent: current.includes(one) }))
      .filter(({ chosen, isCurrent }) => chosen > 0 || isCurrent)
      .sort((a, b) => b.chosen - a.chosen || (a.name < b.name ? -1 : 1)),
  });

  const solveOne = (ages: Float64Array): void => {
    const problem = createProblem(
      createModel(withAges(network, roundAges(agesOfPart(ages))), rows, measure),
      budget,
    );
    requireComparable(problem.model);
    const found = solve(problem, deadline.slice());
    if (found.status !== 'optimal') return void (tally.skipped += deadline.hasPassed ? 0 : 1);
    const chosen = nearestToCurrent(problem, found.chosen, current);
    for (const one of chosen) times[one]++;
    tally.replicates++;
    if (chosen === current) tally.currentOptimal++;
    else tally.leastShare = Math.min(tally.leastShare, score(problem.model, current) / (found.score || 1));
  };
  cancellable({ shouldStop: () => deadline.hasPassed }, (task) => {
    const observed = observe(fitted.species, data, options, task);
    if (observed.genes?.used.length === 1) {
      const problem = 'Only one gene tree is used, so every draw would be the same.';
      throw new InputError({ code: 'one-gene', problem, remedy: 'Give the trees of several genes.' });
    }
    const draw = geneDrawer(observed, fitted.species.length, seed, task);
    const usual = new AgeFit(fitted, observed.distances, task);
    for (let replicate = 0; replicate < wanted; replicate++) {
      const distances = draw();
      if (speciesWithoutDistance(fitted.species, distances).length > 0) tally.skipped++;
      else
        solveOne(
          (usual.suits(distances) ? usual : new AgeFit(fitted, distances, task)).agesFor(distances, task),
        );
      deadline.report(soFar);
    }
  });
  return soFar();
}
