import { compareLengthRules } from '../../../src-core/analyse/compare-length-rules';
import { resampleGenes } from '../../../src-core/analyse/resample-genes';
import { formatCount, formatShare } from '../../../src-core/base/words/numbers';
import { countOf } from '../../../src-core/base/words/words';
import { fittedWhole } from '../../../src-core/input/calibration/complete-calibrated';
import { dataChoices } from '../../../src-core/input/calibration/fit-completion';
import { createProblem, type Problem } from '../../../src-core/model/problem';
import type { Network } from '../../../src-core/model/network/network';
import type { Answer } from '../answer';
import { usageError } from '../flags/check-flags';
import type { Flags } from '../flags/flags';
import { columns, type Result } from '../output';

export async function underAllRules({ opened, problem }: Answer, { timeLimit }: Flags): Promise<Result> {
  const { pipeline, modelSpec, completed } = opened;
  const [{ draft }, modelOf] = [await pipeline.choice(modelSpec), await pipeline.modeller(modelSpec)];
  const problemOf = (network: Network): Problem => createProblem(modelOf(network), problem.budget);
  const found = completed.offersLengthRule
    ? compareLengthRules(draft, modelSpec.completion, problemOf, { timeLimit })
    : undefined;
  return {
    notices: [],
    json: () => ({ allLengthRules: found ?? null }),
    text: () => [found?.message ?? 'No length is missing, so the rules for missing lengths play no part.'],
  };
}

/** The bootstrap over genes. It has no time limit unless given one. */
export async function resample({ opened, problem, solution }: Answer, flags: Flags): Promise<Result> {
  const { pipeline, modelSpec } = opened;
  const { calibration } = modelSpec.completion;
  const data = calibration && (await pipeline.distances(calibration.files.id));
  if (data?.kind !== 'gene-trees')
    throw usageError('--resample needs gene trees, not a matrix.', 'Give the gene trees with --calibrate.');
  const { draft } = await pipeline.choice(modelSpec);
  const { resample: replicates, seed, timeLimit = Infinity } = flags;
  const choices = dataChoices(draft, modelSpec.completion, data, calibration?.leaveOut);
  const whole = fittedWhole(draft, modelSpec.completion, opened.completed);
  const found = resampleGenes(problem, solution.chosen, data, {
    ...choices,
    replicates,
    seed,
    timeLimit,
    whole,
  });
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
