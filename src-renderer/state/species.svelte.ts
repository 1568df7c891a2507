import { ExactSum } from '../../src-core/number/exact-sum';
import { toNumeral } from '../../src-core/number/numeral';
import { DEFAULT_TRAITS, type Traits } from '../../src-core/problem/model';
import type { Budget } from '../../src-core/problem/problem';
import type { Project } from './project.svelte';
import { indexBy, mergeRows, numbersOf, toggled } from './rows';

/** What the study says of each species. It holds names; the views work with numbers in the network. */
export class Species {
  private readonly rowOf = $derived.by(() => indexBy(this.project.rows));
  private readonly numberOf = $derived.by(() => numbersOf(this.names));
  private readonly selection = $derived.by(() => this.project.study.selection);
  /** "My selection", as far as this network has its species. */
  readonly mine = $derived(this.selection.flatMap((name) => this.find(name) ?? []));
  /** The rest of it. */
  readonly mineElsewhere = $derived(this.selection.filter((name) => this.find(name) === undefined));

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

  /** The least budget that covers the must-keep species. */
  leastBudget(kind: Budget['kind']): Budget {
    const kept = this.project.rows.filter(({ name, status }) => status === 'keep' && this.numberOf.has(name));
    if (kind === 'count') return { kind, amount: kept.length };
    const sum = new ExactSum();
    for (const { cost = DEFAULT_TRAITS.cost } of kept) sum.addNumeral(cost);
    return { kind, amount: toNumeral(sum.total()) };
  }

  edit(species: readonly number[], traits: Partial<Traits>): void {
    const edits = this.namesOf(species).map((name) => ({ name, ...traits }));
    this.project.change((study) => ({ species: mergeRows(study.species, edits) }));
  }

  /** Names that belong to another network of the file stay. */
  setMine(species: readonly number[]): void {
    this.project.change({ selection: [...this.namesOf(species), ...this.mineElsewhere] });
  }

  /** Takes these out of "My selection" if all are in it, and otherwise puts them in. */
  toggleMine(species: readonly number[]): void {
    const names = this.namesOf(species);
    this.project.change(({ selection }) => ({ selection: toggled(selection, names) }));
  }
}
