import type { Completion } from '../../model/completion';
import type { Model } from '../../model/model';
import { completeCalibrated } from '../calibration/complete-calibrated';
import { requireSolvable, type Completed } from '../completion/complete';
import { tipLabels } from '../completion/rename';
import { NameIndex } from '../names/match-names';
import { Renaming } from '../names/renaming';
import type { Draft } from '../networks/draft/draft';
import { rootedEntries } from '../networks/draft/reading';
import { Memo } from './memo';
import { buildSiteModel, buildSpeciesModel } from './models';
import type { ModelSpec, Pipeline } from './pipeline';

/** The networks of one file. Each is read when asked for, and may throw an `InputError`. */
export interface Sample {
  readonly count: number;
  completedAt(index: number): Completed;
  modelAt(index: number): Model;
}

/** Edits name the branches of one network. A tip that is to be left out need not be in every network. */
function completionElsewhere(draft: Draft, completion: Completion): Completion {
  const { scope, names } = completion;
  const other = { ...completion, edits: undefined, calibration: undefined };
  if (!scope?.drop?.length) return other;
  const renaming = new Renaming(tipLabels(draft), names);
  const index = new NameIndex(renaming.tips);
  const drop = renaming.translate(scope.drop)?.filter((name) => index.find(name) !== undefined);
  return { ...other, scope: { ...scope, drop } };
}

/** Estimated ages belong to one network, so the others are fitted to the same data. */
async function refitter(
  pipeline: Pipeline,
  { calibration }: Completion,
): Promise<(draft: Draft, other: Completion) => Completion> {
  const data = calibration && (await pipeline.distances(calibration.files.id));
  if (calibration === undefined || data === undefined) return (_, other) => other;
  const { fitCompletion, requestOf } = await import('../calibration/fit-completion');
  return (draft, other) => fitCompletion(draft, other, data, requestOf(calibration))?.completion ?? other;
}

/** Every network of the source, under the same names, scope, data and way of estimating lengths. */
export async function sampleOf(pipeline: Pipeline, modelSpec: ModelSpec): Promise<Sample> {
  const { completion, networkIndex, sites } = modelSpec;
  const reading = await pipeline.reading(modelSpec.source);
  const { entries } = reading;
  const own = await pipeline.completed(modelSpec);
  const refit = await refitter(pipeline, completion);
  const files = sites && (await pipeline.siteFiles());
  const data = sites && (await files?.data(sites, await pipeline.renaming(modelSpec)));
  // This loads the solver that the other networks will need too.
  await pipeline.modeller(modelSpec);

  const last = new Memo<{ draft: Draft; completed: Completed }>();
  const read = (index: number): { draft: Draft; completed: Completed } =>
    last.get([index], () => {
      const draft = entries[index].read();
      if (index === networkIndex) return { draft, completed: own };
      return {
        draft,
        completed: completeCalibrated(draft, refit(draft, completionElsewhere(draft, completion))),
      };
    });
  return {
    // A split network that follows the trees of a file sums them up, and is not one more of them.
    count: own.network.splits ? entries.length : rootedEntries(reading).length,
    completedAt: (index) => read(index).completed,
    modelAt(index) {
      const { draft, completed } = read(index);
      const model = buildSpeciesModel(requireSolvable(completed), modelSpec);
      if (!sites || !files || !data) return model;
      const joined = files.join(data, new Renaming(tipLabels(draft), completion.names), model.given.species);
      return buildSiteModel(model, files.withEdits(joined, sites).sites, modelSpec);
    },
  };
}
