import { ExactSum } from '../../src-core/base/arithmetic/exact-sum';
import { toNumeral, type Numeral } from '../../src-core/base/arithmetic/numeral';
import { fillCosts } from '../../src-core/model/missing-costs';
import type { Budget } from '../../src-core/model/problem';
import type { SiteEdit } from '../../src-core/model/site-settings';
import type { Site } from '../../src-core/model/sites';
import { DEFAULT_TRAITS, type Status } from '../../src-core/model/species-fields';
import type { Choices } from '../state/choices';
import { Job } from '../state/job.svelte';
import type { Project } from '../state/project.svelte';
import { numbersOf, toggled } from '../state/rows';
import { mergeEdits } from './site-lists';

/** What the study says of each site. It holds names; the views work with numbers. */
export class Sites implements Choices {
  readonly noun = 'site';
  /** Richness, diversity and endemism. */
  readonly scores: Job<'siteScores'>;
  readonly names = $derived.by(() => this.project.joined?.sites.sites.map(({ name }) => name) ?? []);
  private readonly numberOf = $derived(numbersOf(this.names));
  private readonly missingCosts = $derived.by(() => this.project.siteSettings?.missingCosts);
  private readonly priced = $derived.by(() => fillCosts(this.names, this.list, this.missingCosts));
  private readonly selection = $derived.by(() => this.project.study.siteSelection);
  readonly mine = $derived(this.selection?.flatMap((name) => this.find(name) ?? []) ?? []);
  readonly mineElsewhere = $derived(this.selection?.filter((name) => this.find(name) === undefined) ?? []);
  readonly kept = $derived.by(() => this.having('keep'));
  readonly excluded = $derived.by(() => this.having('exclude'));
  readonly hasChances = $derived.by(() => this.project.joined?.sites.occurrences.presence !== undefined);
  readonly hasCosts = $derived.by(() => this.list.some(({ cost }) => cost !== undefined));

  /** Call while a component is set up. */
  constructor(private readonly project: Project) {
    this.scores = new Job('siteScores', {
      scope: () => project.joined,
      // They describe what is there, so they depend on neither the species' data nor what is typed of the sites.
      input: () => {
        const { siteFiles: sites, networkSpec, measure, hasLengths } = project;
        return sites && hasLengths ? { ...networkSpec, species: '[]', measure, sites } : undefined;
      },
    });
  }

  /** With what the user has typed. */
  get list(): readonly Site[] {
    return this.project.siteList;
  }

  namesOf(sites: readonly number[]): string[] {
    return sites.map((site) => this.names[site]);
  }

  displayNamesOf(sites: readonly number[]): string[] {
    return this.namesOf(sites);
  }

  find(name: string): number | undefined {
    return this.numberOf.get(name);
  }

  speciesIn(site: number): Int32Array {
    const occurrences = this.project.joined?.sites.occurrences;
    return (
      occurrences?.species.subarray(occurrences.start[site], occurrences.start[site + 1]) ?? new Int32Array()
    );
  }

  speciesOf(sites: readonly number[]): number[] {
    const isFound = new Uint8Array(this.project.network.species.length);
    for (const site of sites) for (const one of this.speciesIn(site)) isFound[one] = 1;
    return [...isFound.keys()].filter((one) => isFound[one]);
  }

  /** The sites that hold any of these species. */
  holding(species: readonly number[]): number[] {
    const isWanted = new Uint8Array(this.project.network.species.length);
    for (const one of species) isWanted[one] = 1;
    return [...this.names.keys()].filter((site) => this.speciesIn(site).some((one) => isWanted[one]));
  }

  /** As a money budget counts it. */
  costOf(site: number): Numeral {
    return this.priced[site].cost ?? DEFAULT_TRAITS.cost;
  }

  priceOf(sites: readonly number[]): Numeral {
    const sum = new ExactSum();
    for (const site of sites) sum.addNumeral(this.costOf(site));
    return toNumeral(sum.total());
  }

  leastBudget(kind: Budget['kind']): Budget {
    return kind === 'count' ? { kind, amount: this.kept.length } : { kind, amount: this.priceOf(this.kept) };
  }

  /** A cost of `undefined` goes back to that of the files. */
  edit(sites: readonly number[], change: Omit<SiteEdit, 'name'>): void {
    const edited = sites.map((site) => this.project.joined?.sites.sites[site] as Site);
    this.project.change(({ sites: settings }) => ({
      sites: settings && { ...settings, edits: mergeEdits(settings.edits ?? [], edited, change) },
    }));
  }

  setMine(sites: readonly number[], others: readonly string[] = this.mineElsewhere): void {
    this.project.change({ siteSelection: [...this.namesOf(sites), ...others] });
  }

  toggleMine(sites: readonly number[]): void {
    const names = this.namesOf(sites);
    this.project.change(({ siteSelection = [] }) => ({ siteSelection: toggled(siteSelection, names) }));
  }

  private having(status: Status): number[] {
    return [...this.list.keys()].filter((site) => this.list[site].status === status);
  }
}
