import { DEFAULT_TRAITS, type Traits } from '../../src-core/problem/model';
import type { Project } from './project.svelte';
import { indexBy, mergeRows, numbersOf, toggled } from './rows';

/** What the study says of each species. It holds names; the views work with numbers in the network. */
export class Species {
  private readonly rowOf = $derived.by(() => indexBy(this.project.rows));
  private readonly numberOf = $derived.by(() => numbersOf(this.names));
  private readonly selection = $derived.by(() => this.project.study.selection);
  /** "My selection", as far as this network has its species. */
  readonly mine = $derived(this.selection.flatMap((name) => this.find(name) ?? []));

  constructor(private readonly project: Project) {}

  get names(): readonly string[] {
    return this.project.network.species;
  }

  namesOf(species: readonly number[]): string[] {
    return species.map((one) => this.names[one]);
  }

  find(name: string): number | undefined {
    return this.numberOf.get(name);
  }

  traits(species: number): Traits {
    const row = this.rowOf.get(this.names[species]);
    if (row === undefined) return DEFAULT_TRAITS;
    const {
      cost = DEFAULT_TRAITS.cost,
      survival = DEFAULT_TRAITS.survival,
      baseline = DEFAULT_TRAITS.baseline,
    } = row;
    return { cost, survival, baseline, status: row.status };
  }

  edit(species: readonly number[], traits: Partial<Traits>): void {
    const edits = this.namesOf(species).map((name) => ({ name, ...traits }));
    this.project.change((study) => ({ species: mergeRows(study.species, edits) }));
  }

  setMine(species: readonly number[]): void {
    this.project.change({ selection: this.namesOf(species) });
  }

  /** Takes these out of "My selection" if all are in it, and otherwise puts them in. */
  toggleMine(species: readonly number[]): void {
    const names = this.namesOf(species);
    this.project.change(({ selection }) => ({ selection: toggled(selection, names) }));
  }
}
