import { requireComparable } from '../../analyse/comparable';
import { Memo } from '../../input/project/memo';
import { Pipeline, type ModelSpec } from '../../input/project/pipeline';
import type { Model, SpeciesRow } from '../../model/model';
import { createProblem, type Budget, type Problem } from '../../model/problem';
import { badMessage } from './bad-message';
import { SPECIES_ROWS, type PackedModelSpec } from './inputs';

function unpackRows(json: string): readonly SpeciesRow[] {
  try {
    return SPECIES_ROWS.parse(JSON.parse(json));
  } catch {
    throw badMessage('the data of the species');
  }
}

/** The pipeline of one thread, kept from job to job: a change of budget repeats none of its steps. */
export class StudyCache extends Pipeline {
  private readonly lastRows = new Memo<readonly SpeciesRow[]>();

  /** A job's input, with its rows as objects. */
  unpack(modelSpec: PackedModelSpec | ModelSpec): ModelSpec {
    const { species } = modelSpec;
    return {
      ...modelSpec,
      species:
        typeof species === 'string' ? this.lastRows.get([species], () => unpackRows(species)) : species,
    };
  }

  override model(modelSpec: PackedModelSpec | ModelSpec, options?: { toSolve?: boolean }): Promise<Model> {
    return super.model(this.unpack(modelSpec), options);
  }

  /** The model for a job that compares scores. Throws an `InputError` if doubles cannot hold them. */
  async comparableModel(modelSpec: PackedModelSpec): Promise<Model> {
    const model = await this.model(modelSpec);
    requireComparable(model);
    return model;
  }

  async comparableProblem(spec: PackedModelSpec & { readonly budget: Budget }): Promise<Problem> {
    return createProblem(await this.comparableModel(spec), spec.budget);
  }
}
