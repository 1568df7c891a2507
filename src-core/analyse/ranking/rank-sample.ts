import { seededRandom } from '../../base/random';
import { countOf } from '../../base/words/words';
import type { Measure } from '../../model/measures';
import { createModel, type SpeciesRow } from '../../model/model';
import type { Network } from '../../model/network/network';
import type { Category, RedListSettings } from '../../model/red-list';
import { resolveSpecies } from '../../model/resolved-rows';
import { Deadline, type AnalysisOptions } from '../deadline';
import { drawBaseline } from './draw-chances';
import { edge1Score, edge2Scores, expectedLoss, fairProportion, forAnyChances } from './rank';
import { medianOf, Reservoir, type Spread } from './spread';

export interface RankingSample {
  /** At least 1. Networks are asked for one at a time, and not kept. */
  readonly networkCount: number;
  networkAt(index: number): Network;
  readonly measure: Measure;
  /** The rows as the user gave them. */
  readonly rows: readonly SpeciesRow[];
  /** Without Red List settings the chances are the baselines of the rows. */
  readonly redList?: RedListSettings;
  /** Draws of the chances for each network, always from EDGE2's curve. Without any the chances are fixed. */
  readonly draws?: number;
  readonly seed?: number;
}

export interface SampledSpecies {
  readonly name: string;
  readonly category: Category | null;
  /** How many runs had this species. */
  readonly runs: number;
  readonly extinction: Spread;
  readonly ed: Spread;
  readonly ed2: Spread;
  readonly edge2: Spread;
  readonly edge1: Spread | null;
  /** The share of its runs in which its EDGE2 is above the median of all species. */
  readonly aboveMedian: number;
}

export interface SampleProgress {
  readonly runs: number;
  readonly plannedRuns: number;
}

export interface SampledRanking extends SampleProgress {
  readonly expectedLoss: Spread;
  readonly species: readonly SampledSpecies[];
  /** What the medians and ranges are of, in sentences. */
  readonly method: string;
}

/** Species times runs that are kept for medians, at 40 bytes each. */
const MOST_KEPT = 3_000_000;
const FEWEST_RUNS_KEPT = 15;

function describe(
  { networkCount, draws }: RankingSample,
  { runs, plannedRuns }: SampleProgress,
  capacity: number,
): string {
  const drawn = draws
    ? `${countOf(draws, 'draw')} of the chances from the EDGE2 curve for each`
    : 'fixed chances';
  return [
    `Medians and ranges over ${countOf(networkCount, 'network')}, with ${drawn}.`,
    runs < plannedRuns && `It was stopped after ${countOf(runs, 'run')} of ${countOf(plannedRuns, 'run')}.`,
    runs > capacity && `To save memory, the medians are of ${countOf(capacity, 'run')} taken at random.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Medians and ranges over networks and over draws of the chances. However early it is stopped, one run is made. */
export function rankSample(
  sample: RankingSample,
  options: AnalysisOptions<SampleProgress> = {},
): SampledRanking {
  const { networkCount, measure, rows, redList, draws = 0, seed = 1 } = sample;
  const deadline = new Deadline(options);
  const random = seededRandom(seed);
  const keeping = seededRandom(seed + 1);
  const rowOf = new Map(rows.map((row) => [row.name, row]));
  const plannedRuns = networkCount * Math.max(1, draws);
  const tallies = new Map<string, { values: Reservoir; above: number }>();
  const losses = new Reservoir(1, Math.min(plannedRuns, MOST_KEPT));
  let capacity = 0;
  const isOver = (): boolean => losses.count > 0 && deadline.hasPassed;

  for (let index = 0; index < networkCount && !isOver(); index++) {
    const network = sample.networkAt(index);
    const { species } = network;
    capacity ||= Math.min(plannedRuns, Math.max(FEWEST_RUNS_KEPT, Math.floor(MOST_KEPT / species.length)));
    const resolved = resolveSpecies(species, { species: rows, redList }).rows;
    const model = forAnyChances(createModel(network, resolved, measure));
    const ed = fairProportion(model);
    const given = species.map((name) => rowOf.get(name));
    const own = species.map((name) => tallies.get(name) ?? { values: new Reservoir(5, capacity), above: 0 });
    for (let draw = 0; draw < Math.max(1, draws) && (draw === 0 || !isOver()); draw++) {
      const chance = model.baseline.map((fixed, i) =>
        draws > 0 ? (drawBaseline(given[i], redList?.unassessed, random) ?? fixed) : fixed,
      );
      const { ed2, edge2 } = edge2Scores(model, chance);
      const median = medianOf(edge2);
      own.forEach((tally, i) => {
        const edge1 = edge1Score(ed[i], given[i]?.category) ?? NaN;
        tally.values.add([1 - chance[i], ed[i], ed2[i], edge2[i], edge1], keeping);
        if (edge2[i] > median) tally.above++;
      });
      losses.add([expectedLoss(model, chance)], keeping);
      deadline.report(() => ({ runs: losses.count, plannedRuns }));
    }
    species.forEach((name, i) => tallies.set(name, own[i]));
  }

  const species = Array.from(tallies, ([name, { values, above }]): SampledSpecies => {
    const [extinction, ed, ed2, edge2, edge1] = [0, 1, 2, 3, 4].map((quantity) => values.spread(quantity));
    return {
      name,
      category: rowOf.get(name)?.category ?? null,
      runs: values.count,
      extinction,
      ed,
      ed2,
      edge2,
      edge1: Number.isNaN(edge1.median) ? null : edge1,
      aboveMedian: above / values.count,
    };
  });
  const progress = { runs: losses.count, plannedRuns };
  return {
    ...progress,
    expectedLoss: losses.spread(0),
    species,
    method: describe(sample, progress, capacity),
  };
}
