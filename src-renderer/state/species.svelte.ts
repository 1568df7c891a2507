import type { SpeciesRow } from '../../src-core/model/model';
import type { Category } from '../../src-core/model/red-list';
import { ResolvedRows, type Origin } from '../../src-core/model/resolved-rows';
import {
  shownFields,
  withDefaults,
  type SpeciesField,
  type Traits,
} from '../../src-core/model/species-fields';
import { bridge, outputOf } from './bridge';
import { CandidateList, type PastedNames } from './candidate-list.svelte';
import { mergeRows } from './rows';

/** What the study says of each species of the network. */
export class SpeciesList extends CandidateList<SpeciesRow> {
  readonly noun = 'species';
  readonly isNumbered = false;
  readonly words = {
    pick: 'Click species in the drawing',
    missingFrom: 'this network',
    keepSpecies: 'Must keep',
  };
  readonly pane = 'network';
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

  get comparedRanking(): 'list' | undefined {
    return this.project.redList && 'list';
  }

  remarkOn(): undefined {
    return undefined;
  }

  categoryOf(species: number): Category | undefined {
    return this.traits(species).category;
  }

  async match(text: string): Promise<PastedNames | undefined> {
    return outputOf(await bridge.run('matchNames', { ...this.project.networkSpec, text }, { slot: 'names' }));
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
