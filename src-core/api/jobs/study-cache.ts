import { requireComparable } from '../../analyse/comparable';
import { complete, requireSolvable, type Completed } from '../../input/completion/complete';
import { chooseEntry, type ChosenEntry, type Reading } from '../../input/networks/draft/reading';
import { openSource } from '../../input/networks/open-source';
import { fillCosts } from '../../model/missing-costs';
import { createModel, type Model, type SpeciesRow } from '../../model/model';
import type { Source } from '../../model/study';
import { badMessage } from './bad-message';
import { SPECIES_ROWS, type Basis, type Subject } from './inputs';

function unpackRows(json: string): readonly SpeciesRow[] {
  try {
    return SPECIES_ROWS.parse(JSON.parse(json));
  } catch {
    throw badMessage('the data of the species');
  }
}

/** Keeps the last value, and makes it again only when something that it came from has changed. */
class Last<Value> {
  private held: { readonly from: readonly unknown[]; readonly value: Value } | undefined;

  get(from: readonly unknown[], make: () => Value): Value {
    if (!this.held?.from.every((part, i) => part === from[i])) this.held = { from, value: make() };
    return this.held.value;
  }
}

/** The steps from bytes to model, each kept for the next job: a change of budget repeats none of them. */
export class StudyCache {
  private readonly lastReading = new Last<Promise<Reading>>();
  private readonly lastChoice = new Last<ChosenEntry>();
  private readonly lastCompleted = new Last<Completed>();
  private readonly lastRows = new Last<readonly SpeciesRow[]>();
  private readonly lastModel = new Last<Model>();

  constructor(private readonly sourceOf: (id: string) => Source) {}

  reading(source: string): Promise<Reading> {
    return this.lastReading.get([source], () => openSource(this.sourceOf(source)));
  }

  /** With no index, the first network that can be read. */
  async choice({ source, networkIndex }: { source: string; networkIndex?: number }): Promise<ChosenEntry> {
    const reading = await this.reading(source);
    return this.lastChoice.get([reading, networkIndex], () => chooseEntry(reading, networkIndex));
  }

  async completed(subject: Omit<Subject, 'networkIndex'> & { networkIndex?: number }): Promise<Completed> {
    const { draft, notices } = await this.choice(subject);
    return this.lastCompleted.get([draft, JSON.stringify(subject.completion)], () => {
      const completed = complete(draft, subject.completion);
      return { ...completed, notices: [...notices, ...completed.notices] };
    });
  }

  rows({ species }: Basis): readonly SpeciesRow[] {
    return this.lastRows.get([species], () => unpackRows(species));
  }

  /** Throws an `InputError` while lengths are missing. */
  async model(basis: Basis): Promise<Model> {
    const network = requireSolvable(await this.completed(basis));
    const rows = this.rows(basis);
    return this.lastModel.get([network, rows, basis.missingCosts, basis.measure], () =>
      createModel(network, fillCosts(network.species, rows, basis.missingCosts), basis.measure),
    );
  }

  /** As `model`, for a job that compares scores: it also throws if doubles cannot hold them. */
  async comparableModel(basis: Basis): Promise<Model> {
    const model = await this.model(basis);
    requireComparable(model);
    return model;
  }
}
