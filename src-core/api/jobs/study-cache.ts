import { requireComparable } from '../../analyse/comparable';
import { Last } from '../../input/project/last';
import { Pipeline, type ModelBasis } from '../../input/project/pipeline';
import type { Model, SpeciesRow } from '../../model/model';
import { badMessage } from './bad-message';
import { SPECIES_ROWS, type Basis } from './inputs';

function unpackRows(json: string): readonly SpeciesRow[] {
  try {
    return SPECIES_ROWS.parse(JSON.parse(json));
  } catch {
    throw badMessage('the data of the species');
  }
}

/** The pipeline of one thread, kept from job to job: a change of budget repeats none of its steps. */
export class StudyCache extends Pipeline {
  private readonly lastRows = new Last<readonly SpeciesRow[]>();

  /** A job's input, with its rows as objects. */
  unpack(basis: Basis | ModelBasis): ModelBasis {
    const { species } = basis;
    return {
      ...basis,
      species:
        typeof species === 'string' ? this.lastRows.get([species], () => unpackRows(species)) : species,
    };
  }

  override model(basis: Basis | ModelBasis, options?: { toSolve?: boolean }): Promise<Model> {
    return super.model(this.unpack(basis), options);
  }

  /** As `model`, for a job that compares scores: it also throws if doubles cannot hold them. */
  async comparableModel(basis: Basis): Promise<Model> {
    const model = await this.model(basis);
    requireComparable(model);
    return model;
  }
}
