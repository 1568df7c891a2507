import { ResolvedRows } from '../../src-core/model/resolved-rows';
import type { TypedSiteValues } from '../../src-core/model/site-fields';
import type { Site } from '../../src-core/model/sites';
import { CandidateList } from './candidate-list.svelte';
import { Job } from './job.svelte';
import type { Project } from './project.svelte';
import { mergeSiteEdits } from './rows';

/** What the study says of each site. */
export class SiteList extends CandidateList<Site> {
  readonly noun = 'site';
  protected readonly selectionKey = 'siteSelection';
  /** The richness, diversity and endemism of every site. */
  readonly scores: Job<'siteScores'>;
  readonly names = $derived.by(() => this.project.joined?.sites.sites.map(({ name }) => name) ?? []);
  readonly excluded = $derived.by(() =>
    [...this.list.keys()].filter((site) => this.list[site].status === 'exclude'),
  );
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
  }

  /** The sites with what the user has typed. */
  get list(): readonly Site[] {
    return this.project.siteList;
  }

  protected get resolved(): ResolvedRows<Site> {
    return this.project.siteRows;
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
