import type { Answer } from '../../../src-core/analyse/answer/find-answer';
import { checkGeneSample, checkLengthRules } from '../../../src-core/analyse/answer/length-checks';
import type { Resampling } from '../../../src-core/analyse/resample-genes';
import { formatCount, formatShare } from '../../../src-core/base/words/numbers';
import { countOf } from '../../../src-core/base/words/words';
import { usageError } from '../flags/check-flags';
import type { Flags } from '../flags/flags';
import { columns, type Result } from '../output';
import type { OpenStudy } from '../study/open-study';

export async function underAllRules(
  { pipeline, modelSpec }: OpenStudy,
  { budget }: Answer,
  { timeLimit }: Flags,
): Promise<Result> {
  const found = await checkLengthRules(pipeline, modelSpec, budget, { timeLimit });
  return {
    notices: [],
    json: () => ({ allLengthRules: found ?? null }),
    text: () => [found?.message ?? 'No length is missing, so the rules for missing lengths play no part.'],
  };
}

/** The bootstrap over genes. It has no time limit unless given one. */
export async function resample(
  { pipeline, modelSpec }: OpenStudy,
  answer: Answer,
  flags: Flags,
): Promise<Result> {
  const { calibration } = modelSpec.completion;
  const data = calibration && (await pipeline.distances(calibration.files.id));
  if (data?.kind !== 'gene-trees')
    throw usageError('--resample needs gene trees, not a matrix.', 'Give the gene trees with --calibrate.');
  const { resample: replicates, seed, timeLimit } = flags;
  // Nothing stops the command line, so there is always a result.
  const found = (await checkGeneSample(pipeline, modelSpec, answer, {
    replicates,
    seed,
    timeLimit,
  })) as Resampling;
  const least =
    found.leastShare < 1 ? `, and never keeps under ${formatShare(found.leastShare)} of the best` : '';
  const short = `Only ${formatCount(found.replicates)} of the ${formatCount(found.wanted)} resamplings gave a proved answer.`;
  return {
    notices: found.replicates < found.wanted ? [{ code: 'resampling-short', message: short }] : [],
    json: () => ({ resampling: found }),
    text: () => [
      `This set is optimal in ${formatCount(found.currentOptimal)} of ${countOf(found.replicates, 'resampling')} of the genes${least}.`,
      ...columns([['Species', 'Chosen in'], ...found.frequencies.map(({ name, chosen }) => [name, chosen])]),
    ],
  };
}
