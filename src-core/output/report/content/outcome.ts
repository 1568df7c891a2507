import type { Model } from '../../../model/model';
import { isSiteModel } from '../../../model/site-model';
import { evaluate, evaluateChances, givenGamma } from '../../../score/score';
import type { ReportInput } from './report-input';

/** What an answer means for the species, whether species or sites were chosen. */
export interface Outcome {
  readonly speciesModel: Model;
  readonly protectedSpecies: readonly number[];
  /** By edge of `speciesModel.given`: the share kept. */
  readonly gamma: ArrayLike<number>;
}

export function speciesModelOf({ problem: { model } }: Pick<ReportInput, 'problem'>): Model {
  return isSiteModel(model) ? model.speciesModel : model;
}

export async function findOutcome({
  problem: { model },
  solution: { chosen },
}: ReportInput): Promise<Outcome> {
  if (!isSiteModel(model))
    return {
      speciesModel: model,
      protectedSpecies: chosen,
      gamma: givenGamma(model, evaluate(model, chosen)),
    };
  const { protectedSpecies, speciesChances } = await import('../../../analyse/sites/chosen-sites');
  const { speciesModel } = model;
  return {
    speciesModel,
    protectedSpecies: protectedSpecies(model, chosen),
    gamma: givenGamma(speciesModel, evaluateChances(speciesModel, speciesChances(model, chosen))),
  };
}
