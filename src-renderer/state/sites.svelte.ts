import { distinctCountries } from '../../src-core/analyse/answer/plan-totals';
import { splitNames } from '../../src-core/input/names/name-lists';
import type { SiteMap } from '../../src-core/input/sites/records/geometry';
import { siteFinder } from '../../src-core/input/sites/site-finder';
import { asksForRange, type RangeTarget } from '../../src-core/model/range-target';
import { ResolvedRows } from '../../src-core/model/resolved-rows';
import type { TypedSiteValues } from '../../src-core/model/site-fields';
import type { SiteSettings } from '../../src-core/model/site-settings';
import { reservesOf, type Site } from '../../src-core/model/sites';
import { CandidateList, type PastedNames } from './candidate-list.svelte';
import { Job } from './job.svelte';
import type { Project } from './project.svelte';
import { AFTER_THE_ANSWER } from './results.svelte';
import { mergeSiteEdits } from './rows';

/** What the study says of each site. */
export class SiteList extends CandidateList<Site> {
  readonly noun = 'site';
  readonly isNumbered = true;
  readonly words = {
    pick: 'Click sites on the map, tick them under Sites',
    missingFrom: 'the sites',
    keepSpecies: 'Must be secured',
  };
  readonly pane = 'map';
  readonly comparedRanking = 'richest';
  /** The richness, diversity and endemism of every site. */
  readonly scores: Job<'siteScores'>;
  /** The priority rank of every site, while sites are chosen. */
  readonly ranks: Job<'siteRanks'>;
  /** The country of each site, once the atlas has loaded. */
  countries = $state.raw<readonly (string | undefined)[]>([]);
  /** The countries to name beside the sites. There are none if all lie in one. */
  readonly countryLabels = $derived(distinctCountries(this.countries));
  readonly names = $derived.by(() => this.project.joined?.sites.sites.map(({ name }) => name) ?? []);
  readonly excluded = $derived.by(() =>
    [...this.list.keys()].filter((site) => this.list[site].status === 'exclude'),
  );
  /** The sites that are already protected. */
  readonly reserves = $derived(reservesOf(this.list));
  /** Whether ranges are measured in amounts or chances, and not in sites. */
  readonly hasAmounts = $derived.by(() => {
    const { amounts, presence } = this.project.joined?.sites.occurrences ?? {};
    return (amounts ?? presence) !== undefined;
  });
  /** Whether sites are chosen, and some species has a range target. */
  readonly hasTargets = $derived.by(() => {
    const { choosesSites, network, speciesRows } = this.project;
    const targetOf = (name: string, species: number): RangeTarget | undefined =>
      speciesRows.givenRow(name)?.target ?? this.defaultTarget(species);
    return choosesSites && network.species.map(targetOf).some(asksForRange);
  });
  readonly hasChances = $derived.by(() => this.project.joined?.sites.occurrences.presence !== undefined);
  readonly hasCosts = $derived.by(() => this.list.some(({ cost }) => cost !== undefined));

  /** Call while a component is set up. */
  constructor(project: Project) {
    super(project);
    this.scores = new Job('siteScores', {
      scope: () => project.joined,
      // They describe what is there, so they depend on neither the species' data nor what is typed of the sites.
      input: () => {
        const { siteFiles: sites, networkSpec, measure, hasLengths } = project;
        return sites && hasLengths ? { ...networkSpec, species: '[]', measure, sites } : undefined;
      },
    });
    this.ranks = new Job('siteRanks', {
      scope: () => project.joined,
      delay: AFTER_THE_ANSWER,
      input: () => {
        const { sites, ...modelSpec } = project.modelSpec;
        return sites && project.isSolvable ? { ...modelSpec, sites, kind: project.spend } : undefined;
      },
    });
    $effect(() => {
      const map = project.joined?.map;
      this.countries = [];
      if (map) void this.findCountries(map);
    });
  }

  private async findCountries(map: SiteMap): Promise<void> {
    const { countriesOf } = await import('../../src-core/base/geography/countries');
    const countries = await countriesOf(map);
    if (map === this.project.joined?.map) this.countries = countries;
  }

  /** The sites with what the user has typed. */
  get list(): readonly Site[] {
    return this.project.siteList;
  }

  protected get resolved(): ResolvedRows<Site> {
    return this.project.siteRows;
  }

  remarkOn(site: number): string | undefined {
    return this.countryLabels[site];
  }

  categoryOf(): undefined {
    return undefined;
  }

  async match(text: string): Promise<PastedNames> {
    const find = siteFinder(this.names);
    const names = splitNames(text, this.names);
    return {
      matched: names.flatMap((name) => find(name) ?? []),
      unmatched: names.flatMap((name) => (find(name) === undefined ? { name, suggestions: [] } : [])),
    };
  }

  /** The target of a species for which none is typed: that of the files of the sites, or else the study's. */
  defaultTarget(species: number): RangeTarget | undefined {
    return this.project.joined?.sites.fileTargets?.[species] ?? this.project.siteSettings?.rangeTarget;
  }

  change(change: Partial<SiteSettings>): void {
    this.project.change(({ sites }) => ({ sites: sites && { ...sites, ...change } }));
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

  /** A field that is set to `undefined` goes back to the value of the files. */
  edit(sites: readonly number[], change: TypedSiteValues): void {
    const edited = sites.map((site) => this.project.joined?.sites.sites[site] as Site);
    this.project.change(({ sites: settings }) => ({
      sites: settings && { ...settings, edits: mergeSiteEdits(settings.edits ?? [], edited, change) },
    }));
  }
}
