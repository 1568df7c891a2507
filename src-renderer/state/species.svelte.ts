import { ExactSum } from '../../src-core/base/arithmetic/exact-sum';
import { toNumeral, type Numeral } from '../../src-core/base/arithmetic/numeral';
import { fillCosts } from '../../src-core/model/missing-costs';
import type { Budget } from '../../src-core/model/problem';
import { effectiveRows } from '../../src-core/model/red-list';
import { DEFAULT_TRAITS, shownFields, withDefaults, type Traits } from '../../src-core/model/species-fields';
import { displayName } from '../../src-core/output/wording/names';
import type { Choices } from './choices';
import type { Project } from './project.svelte';
import { indexBy, mergeRows, numbersOf, toggled } from './rows';

/** What the study says of each species. It holds names; the views work with numbers in the network. */
export class Species implements Choices {
  readonly noun = 'species';
  readonly hasCosts = $derived.by(() => this.project.rows.some(({ cost }) => cost !== undefined));
  private readonly rowOf = $derived.by(() => indexBy(this.project.rows));
  private readonly usedRowOf = $derived.by(() =>
    indexBy(fillCosts(this.names, this.project.rows, this.project.study.missingCosts)),
  );
  private readonly ratedRowOf = $derived.by(() => {
    const { rows, redList } = this.project;
    return redList && indexBy(effectiveRows(this.names, rows, redList));
  });
  private readonly numberOf = $derived.by(() => numbersOf(this.names));
  private readonly selection = $derived.by(() => this.project.study.selection);
  /** "My selection", as far as this network has its species. */
  readonly mine = $derived(this.selection.flatMap((name) => this.find(name) ?? []));
  /** The rest of it. */
  readonly mineElsewhere = $derived(this.selection.filter((name) => this.find(name) === undefined));
  /** Those that have a column. */
  readonly fields = $derived.by(() => {
    const { rows, redList } = this.project;
    return shownFields(redList ? [...rows, { category: 'NE' }] : rows);
  });

  constructor(private readonly project: Project) {}

  get names(): readonly string[] {
    return this.project.network.species;
  }

  namesOf(species: readonly number[]): string[] {
    return species.map((one) => this.names[one]);
  }

  /** As people write them, for a sentence. */
  displayNamesOf(species: readonly number[]): string[] {
    return this.namesOf(species).map(displayName);
  }

  find(name: string): number | undefined {
    return this.numberOf.get(name);
  }

  traits(species: number): Traits {
    const name = this.names[species];
    const own = withDefaults(this.rowOf.get(name));
    return { ...own, baseline: this.baselineByCategory(species) ?? own.baseline, cost: this.costOf(name) };
  }

  /** Unless it has one of its own. */
  baselineByCategory(species: number): Numeral | undefined {
    const name = this.names[species];
    const row = this.rowOf.get(name);
    return row?.baseline === undefined || row.category === 'EX'
      ? this.ratedRowOf?.get(name)?.baseline
      : undefined;
  }

  /** Whether it has no cost of its own, though others have. */
  lacksCost(species: number): boolean {
    const { choosesSites, costGap } = this.project;
    return !choosesSites && costGap !== undefined && this.rowOf.get(this.names[species])?.cost === undefined;
  }

  /** As a money budget counts it. */
  private costOf(name: string): Numeral {
    return this.usedRowOf.get(name)?.cost ?? DEFAULT_TRAITS.cost;
  }

  leastBudget(kind: Budget['kind']): Budget {
    const rows = effectiveRows(this.names, this.project.rows, this.project.redList);
    const kept = rows.filter(({ name, status }) => status === 'keep' && this.numberOf.has(name));
    if (kind === 'count') return { kind, amount: kept.length };
    return { kind, amount: this.priceOf(kept.flatMap(({ name }) => this.find(name) ?? [])) };
  }

  priceOf(species: readonly number[]): Numeral {
    const sum = new ExactSum();
    for (const name of this.namesOf(species)) sum.addNumeral(this.costOf(name));
    return toNumeral(sum.total());
  }

  edit(species: readonly number[], traits: Partial<Traits>): void {
    const edits = this.namesOf(species).map((name) => ({ name, ...traits }));
    this.project.change((study) => ({ species: mergeRows(study.species, edits) }));
  }

  /** Names that belong to another network of the file stay. */
  setMine(species: readonly number[], others: readonly string[] = this.mineElsewhere): void {
    this.project.change({ selection: [...this.namesOf(species), ...others] });
  }

  toggleMine(species: readonly number[]): void {
    const names = this.namesOf(species);
    this.project.change(({ selection }) => ({ selection: toggled(selection, names) }));
  }
}
