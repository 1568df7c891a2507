import type { NetworkSpec, PackedModelSpec } from '../../src-core/api/jobs/inputs';
import type { Loaded } from '../../src-core/api/jobs/outputs';
import type { JoinedSites } from '../../src-core/input/sites/join-sites';
import { findAssumptions } from '../../src-core/model/assumptions';
import type { Noun } from '../../src-core/model/candidate-kinds';
import type { Network } from '../../src-core/model/network/network';
import { ResolvedRows, resolveSites, resolveSpecies } from '../../src-core/model/resolved-rows';
import { withSiteEdits, type SiteSettings } from '../../src-core/model/site-settings';
import { speciesNotices } from '../../src-core/model/species-notices';
import {
  asksForEveryTarget,
  chosenSites,
  missingCostsOf,
  spendOf,
  unitOf,
  type Study,
} from '../../src-core/model/study';
import { findingsIn } from '../sites/findings';
import { History } from './history.svelte';
import { packSiteFiles } from './read-sites';

/** The present study with its network and sites, and all that the views derive from them. */
export class StudyState {
  readonly source: string;
  loaded: Loaded;
  /** The sites as their files give them. */
  joined: JoinedSites | undefined;
  protected readonly history: History<Study>;

  // Each part has its own signal, so that a change of budget wakes nothing that does not read the budget.
  readonly study = $derived.by(() => this.history.present);
  readonly budget = $derived(this.study.budget);
  readonly measure = $derived(this.study.measure);
  readonly rows = $derived(this.study.species);
  readonly completion = $derived(this.study.completion);
  readonly redList = $derived(this.study.redList);
  /** The unit of branch lengths, and so of every score. */
  readonly unit = $derived.by(() => unitOf(this.study, this.loaded.notices));
  /** Whether some file of the study has names that were matched to the tips. */
  readonly hasWrittenNames = $derived(Boolean(this.study.tables?.length || this.study.sites));
  readonly siteSettings = $derived(this.study.sites);
  readonly choosesSites = $derived(chosenSites(this.study) !== undefined);
  readonly noun: Noun = $derived(this.choosesSites ? 'site' : 'species');
  protected readonly packedSiteFiles = $derived(packSiteFiles(this.study));
  readonly siteFiles = $derived(
    this.packedSiteFiles === undefined ? undefined : (JSON.parse(this.packedSiteFiles) as SiteSettings),
  );
  private readonly siteEdits = $derived(this.siteSettings?.edits);
  /** The sites with what the user has typed. */
  readonly siteList = $derived.by(() => withSiteEdits(this.joined?.sites.sites ?? [], this.siteEdits));
  /** A value that stays the same for as long as the numbers in a set mean the same species or sites. */
  readonly numbering = $derived.by(() => [this.loaded, this.choosesSites && this.joined]);
  readonly spend = $derived(spendOf(this.budget));
  /** The rule for missing costs that is in force: there is none unless money is spent. */
  readonly missingCosts = $derived(missingCostsOf(this.study));
  // Costs are filled in whatever the budget, so that a switch to money can start from what the set would cost.
  private readonly speciesCostRule = $derived(this.study.missingCosts);
  private readonly siteCostRule = $derived(this.siteSettings?.missingCosts);
  readonly speciesRows = $derived.by(() =>
    resolveSpecies(this.network.species, {
      species: this.rows,
      redList: this.redList,
      missingCosts: this.speciesCostRule,
    }),
  );
  readonly siteRows = $derived(resolveSites(this.siteList, this.siteCostRule));
  /** The rows of whichever is chosen. */
  readonly candidateRows: ResolvedRows = $derived(this.choosesSites ? this.siteRows : this.speciesRows);
  readonly costGap = $derived(this.candidateRows.costGap);
  /** Whether the answer waits for a choice about missing costs. */
  readonly needsCosts = $derived(
    this.spend === 'money' && this.missingCosts === undefined && this.costGap !== undefined,
  );
  readonly assumptions = $derived.by(() => {
    const { joined, study, speciesRows: species, spend } = this;
    const rule = chosenSites(study);
    const sites = rule &&
      joined && { ...joined, sites: { ...joined.sites, sites: this.siteList }, rows: this.siteRows, rule };
    return findAssumptions({ ...study, notices: this.loaded.notices, species, chosenSites: sites, spend });
  });
  private readonly tableNotices = $derived(this.study.speciesNotices);
  private readonly onlyListed = $derived(this.study.onlyListed);
  /** What was assumed or found in the network and in the species data. */
  readonly notes = $derived.by(() => [
    ...this.loaded.notices,
    ...speciesNotices(
      { species: this.rows, speciesNotices: this.tableNotices, onlyListed: this.onlyListed },
      this.loaded.tips,
    ),
    ...findingsIn(this.joined?.notices ?? []).filter(
      ({ code }) => code !== 'sites-without-cost' || !this.siteEdits?.length,
    ),
  ]);
  protected readonly networkIndex = $derived(this.study.networkIndex);
  private readonly packedRows = $derived(JSON.stringify(this.rows));
  readonly networkSpec: NetworkSpec = $derived.by(() => ({
    source: this.source,
    networkIndex: this.networkIndex,
    completion: this.completion,
  }));
  /** What a file is recognised against. */
  readonly networkAndSites = $derived({ ...this.networkSpec, sites: this.study.sites });
  /** What the scores of single species depend on, whatever the budget buys. */
  readonly speciesModelSpec: PackedModelSpec = $derived({
    ...this.networkSpec,
    species: this.packedRows,
    measure: this.measure,
    redList: this.redList,
  });
  private readonly everyTarget = $derived(asksForEveryTarget(this.study.budget) || undefined);
  readonly modelSpec: PackedModelSpec = $derived({
    ...this.speciesModelSpec,
    missingCosts: this.missingCosts,
    sites: this.choosesSites ? this.siteSettings : undefined,
    everyTarget: this.everyTarget,
  });

  constructor(source: string, loaded: Loaded, joined: JoinedSites | undefined, study: Study) {
    this.source = source;
    this.loaded = $state.raw(loaded);
    this.joined = $state.raw(joined);
    this.history = new History(study);
  }

  get network(): Network {
    return this.loaded.network;
  }

  get hasLengths(): boolean {
    return this.loaded.pending.length === 0;
  }

  get isSolvable(): boolean {
    return this.hasLengths && !this.needsCosts;
  }
}
