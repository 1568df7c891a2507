import type { Limits } from '../../base/clock';
import { InputError } from '../../base/input-error';
import { fittedWhole } from '../../input/calibration/complete-calibrated';
import { Pipeline, type ModelSpec } from '../../input/project/pipeline';
import { createProblem, type Budget } from '../../model/problem';
import { compareLengthRules, type RuleComparison } from '../compare-length-rules';
import type { AnalysisOptions } from '../deadline';
import type { Resampling, ResamplingOptions } from '../resample-genes';
import type { Answer } from './find-answer';

// Whether an answer rests on the branch lengths. Both checks make the study's model again with other lengths.

/** Solves under each rule for missing lengths. Gives nothing if no length needs a rule. */
export async function checkLengthRules(
  pipeline: Pipeline,
  spec: ModelSpec,
  budget: Budget,
  limits: Limits,
): Promise<RuleComparison | undefined> {
  if (!(await pipeline.completed(spec)).offersLengthRule) return undefined;
  const modelOf = await pipeline.modeller(spec);
  const { draft } = await pipeline.choice(spec);
  return compareLengthRules(
    draft,
    spec.completion,
    (network) => createProblem(modelOf(network), budget),
    limits,
  );
}

/** The bootstrap over the genes that the lengths came from. Gives nothing if stopped while they are read. */
export async function checkGeneSample(
  pipeline: Pipeline,
  spec: ModelSpec,
  { budget, chosen }: Pick<Answer, 'budget' | 'chosen'>,
  options: Pick<ResamplingOptions, 'replicates' | 'seed' | keyof AnalysisOptions<Resampling>>,
): Promise<Resampling | undefined> {
  const { completion } = spec;
  const { shouldStop, timeLimit = Infinity } = options;
  const data =
    completion.calibration && (await pipeline.distances(completion.calibration.files.id, { shouldStop }));
  if (shouldStop?.()) return undefined;
  if (data?.kind !== 'gene-trees' || spec.sites !== undefined) {
    throw new InputError({
      code: 'no-gene-trees',
      problem: 'Genes are resampled for a choice of species, on lengths that were estimated from gene trees.',
      remedy: 'Estimate the lengths from gene trees, and choose species.',
    });
  }
  const { resampleGenes } = await import('../resample-genes');
  const { dataChoices } = await import('../../input/calibration/fit-completion');
  const { draft } = await pipeline.choice(spec);
  const choices = dataChoices(draft, completion, data, completion.calibration?.leaveOut);
  const whole = fittedWhole(draft, completion, await pipeline.completed(spec));
  const problem = createProblem(await pipeline.model(spec), budget);
  return resampleGenes(problem, chosen, data, { ...choices, ...options, timeLimit, whole });
}
