import type { SpeciesRow } from '../../src-core/model/model';
import { ResolvedRows, type Origin } from '../../src-core/model/resolved-rows';
import {
  shownFields,
  withDefaults,
  type SpeciesField,
  type Traits,
} from '../../src-core/model/species-fields';
import { CandidateList } from './candidate-list.svelte';
import { mergeRows } from './rows';

/** What the study says of each species of the network. */
export class SpeciesList extends CandidateList<SpeciesRow> {
  readonly noun = 'species';
  readonly mostListed = Infinity;
  readonly hasCosts = $derived.by(() => this.project.rows.some(({ cost }) => cost !== undefined));
  /** The fields that have a column. */
  readonly fields = $derived.by(() => {
    const { rows, redList, choosesSites } = this.project;
    const inUse = { category: redList && 'NE', target: choosesSites ? '0' : undefined } as const;
    // The cost of a species plays no part in a choice of sites.
    return shownFields([...rows, inUse]).filter((field) => !choosesSites || field !== 'cost');
  });

  get names(): readonly string[] {
    return this.project.network.species;
  }

  protected get resolved(): ResolvedRows<SpeciesRow> {
    return this.project.speciesRows;
  }

  remarkOn(): undefined {
    return undefined;
  }

  /** The data that the user gave, with the baseline and the cost that scores use. */
  traits(species: number): Traits {
    const name = this.names[species];
    const { baseline, cost } = this.resolved.resolvedRow(name) ?? {};
    return withDefaults({ ...this.resolved.givenRow(name), baseline, cost });
  }

  originOf(species: number, field: SpeciesField): Origin {
    return this.resolved.originOf(this.names[species], field);
  }

  /** Whether it has no cost of its own, though others have and species are what is chosen. */
  lacksCost(species: number): boolean {
    return (
      !this.project.choosesSites &&
      this.resolved.costGap !== undefined &&
      this.originOf(species, 'cost') !== 'given'
    );
  }

  edit(species: readonly number[], traits: Partial<Traits>): void {
    const edits = this.namesOf(species).map((name) => ({ name, ...traits }));
    this.project.change((study) => ({ species: mergeRows(study.species, edits) }));
  }
}
