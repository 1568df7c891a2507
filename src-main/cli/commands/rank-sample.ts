import type { RankedSpecies } from '../../../src-core/analyse/ranking/rank';
import { rankSample, type SampledSpecies } from '../../../src-core/analyse/ranking/rank-sample';
import type { Spread } from '../../../src-core/analyse/ranking/spread';
import { errorIn, faultOf } from '../../../src-core/base/input-error';
import type { Notice } from '../../../src-core/base/notice';
import { requireSolvable } from '../../../src-core/input/completion/complete';
import { sampleOf } from '../../../src-core/input/project/sample';
import type { Network } from '../../../src-core/model/network/network';
import type { Flags } from '../flags/flags';
import { NoticeTally } from '../notice-tally';
import type { OpenStudy } from '../study/open-study';

export const SCORES = ['extinction', 'ed', 'ed2', 'edge2', 'edge1'] as const;

type Range = readonly [least: number, most: number];

/** A species whose scores are medians over a sample. */
export interface SampledRow extends RankedSpecies, Pick<SampledSpecies, 'runs' | 'aboveMedian'> {
  readonly ranges: Readonly<Record<string, Range | null>>;
}

export interface PrintedRanking {
  readonly expectedLoss: number;
  readonly species: readonly (RankedSpecies | SampledRow)[];
  readonly sample?: { runs: number; seed?: number; method: string; expectedLossRange: Range };
  readonly notices?: readonly Notice[];
}

const rangeOf = ({ least, most }: Spread): Range => [least, most];

function rowOf(one: SampledSpecies): SampledRow {
  const [extinction, ed, ed2, edge2] = [one.extinction, one.ed, one.ed2, one.edge2].map(
    ({ median }) => median,
  );
  const ranges = Object.fromEntries(SCORES.map((key) => [key, one[key] && rangeOf(one[key])]));
  return { ...one, extinction, ed, ed2, edge2, edge1: one.edge1?.median ?? null, ranges };
}

/** Medians and ranges over the networks of the file, over draws of the chances, or both. */
export async function sampleRanking(
  { pipeline, modelSpec, study, model }: OpenStudy,
  { allNetworks, draws, seed = 1 }: Flags,
): Promise<PrintedRanking> {
  const sample = allNetworks ? await sampleOf(pipeline, modelSpec) : undefined;
  const tally = new NoticeTally();
  const networkAt = (index: number): Network => {
    if (sample === undefined || index === modelSpec.networkIndex) return model.given;
    try {
      const completed = sample.completedAt(index);
      tally.add(index, completed.notices);
      return requireSolvable(completed);
    } catch (error) {
      throw errorIn(`network ${index + 1}`, faultOf(error));
    }
  };
  const { measure, species: rows, redList } = study;
  const { expectedLoss, species, runs, method } = rankSample(
    { networkCount: sample?.count ?? 1, networkAt, measure, rows, redList, draws, seed },
    { timeLimit: Infinity },
  );
  return {
    expectedLoss: expectedLoss.median,
    species: species.map(rowOf),
    sample: { runs, seed: draws && seed, method, expectedLossRange: rangeOf(expectedLoss) },
    notices: tally.notices(),
  };
}
