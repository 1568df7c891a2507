import type { Opened } from '../../src-core/api/bridge/bridge';
import type { Basis, Subject } from '../../src-core/api/jobs/inputs';
import type { Jobs } from '../../src-core/api/jobs/jobs';
import type { Loaded } from '../../src-core/api/jobs/outputs';
import type { Fault } from '../../src-core/base/input-error';
import type { Example } from '../../src-core/generate/examples/examples';
import type { Work } from '../../src-core/input/project/study-schema';
import type { JoinedSites } from '../../src-core/input/sites/join-sites';
import { findAssumptions } from '../../src-core/model/assumptions';
import { findCostGap } from '../../src-core/model/missing-costs';
import type { Network } from '../../src-core/model/network/network';
import type { Noun } from '../../src-core/model/problem';
import { effectiveRows } from '../../src-core/model/red-list';
import { speciesNotices } from '../../src-core/model/species-notices';
import { withSiteEdits, type SiteSettings } from '../../src-core/model/site-settings';
import { chosenSites, missingCostsOf, spendOf, type Study } from '../../src-core/model/study';
import type { ViewOptions } from '../../src-core/output/layout/view-options';
import { isStale } from '../check/length-state';
import { findingsIn } from '../sites/findings';
import { bridge, call, outputOf } from './bridge';
import { History } from './history.svelte';
import { holdsWork } from './holds-work';
import { messages } from './messages.svelte';
import { packSiteFiles, readSites } from './read-sites';
import { restoreView } from './restore-view';

type Change = Partial<Study> | ((study: Study) => Partial<Study>);
type Revision = Omit<Jobs['revise']['input'], 'source' | 'study'>;

/** The open file and what the user has decided about it. The study, the network and the sites always belong together. */
export class Project {
  readonly source: string;
  name: string;
  view: ViewOptions;
  loaded: Loaded;
  /** The sites as their files give them. */
  joined: JoinedSites | undefined;
  /** True while a change waits for its network. */
  isReading = $state(false);
  private readonly history: History<Study>;
  /** As it was opened or last saved. Recovered work has no such state. */
  private saved: Study | undefined;
  private isProjectFile: boolean;
  private queue: Promise<unknown> = Promise.resolve();

  // Each part has its own signal, so that a change of budget wakes nothing that does not read the budget.
  readonly study = $derived.by(() => this.history.present);
  readonly budget = $derived(this.study.budget);
  readonly measure = $derived(this.study.measure);
  readonly rows = $derived(this.study.species);
  readonly completion = $derived(this.study.completion);
  readonly redList = $derived(this.study.redList);
  /** Of branch lengths, and so of every score. */
  readonly unit = $derived.by(() => {
    const { unit, completion } = this.study;
    return isStale(this.loaded) && unit === completion.calibration?.fit.scaledTo?.unit ? undefined : unit;
  });
  /** Whether some file of the study has names that were matched to the tips. */
  readonly hasWrittenNames = $derived(Boolean(this.study.tables?.length || this.study.sites));
  readonly siteSettings = $derived(this.study.sites);
  readonly choosesSites = $derived(chosenSites(this.study) !== undefined);
  readonly noun: Noun = $derived(this.choosesSites ? 'site' : 'species');
  private readonly packedSiteFiles = $derived(packSiteFiles(this.study));
  readonly siteFiles = $derived(
    this.packedSiteFiles === undefined ? undefined : (JSON.parse(this.packedSiteFiles) as SiteSettings),
  );
  private readonly siteEdits = $derived(this.siteSettings?.edits);
  /** With what the user has typed. */
  readonly siteList = $derived.by(() => withSiteEdits(this.joined?.sites.sites ?? [], this.siteEdits));
  /** The same for as long as the numbers in a set mean the same species or sites. */
  readonly numbering = $derived.by(() => [this.loaded, this.choosesSites && this.joined]);
  readonly spend = $derived(spendOf(this.budget));
  /** The choice that is in force: there is none unless money is spent. */
  readonly missingCosts = $derived(missingCostsOf(this.study));
  readonly costGap = $derived.by(() => {
    if (this.choosesSites)
      return findCostGap(
        this.siteList.map(({ name }) => name),
        this.siteList,
      );
    const { species } = this.network;
    return findCostGap(species, effectiveRows(species, this.rows, this.redList));
  });
  /** Whether the answer waits for a choice about missing costs. */
  readonly needsCosts = $derived(
    this.spend === 'money' && this.missingCosts === undefined && this.costGap !== undefined,
  );
  readonly assumptions = $derived.by(() => {
    const { network, rows, missingCosts, spend, redList } = this;
    const { notices } = this.loaded;
    const siteList = this.choosesSites ? this.siteList : undefined;
    return findAssumptions({
      siteList,
      names: network.species,
      species: rows,
      missingCosts,
      spend,
      redList,
      notices,
    });
  });
  /** Whether closing would lose something worth a question. */
  readonly isDirty = $derived.by(() => {
    const { study, saved } = this;
    return study !== saved && (saved === undefined || this.isProjectFile || holdsWork(study, saved));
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
  private readonly networkIndex = $derived(this.study.networkIndex);
  private readonly packedRows = $derived(JSON.stringify(this.rows));
  readonly subject: Subject = $derived.by(() => ({
    source: this.source,
    networkIndex: this.networkIndex,
    completion: this.completion,
  }));
  /** What a file is recognised against. */
  readonly dataSubject = $derived({ ...this.subject, sites: this.study.sites });
  /** What the scores of single species depend on, whatever the budget buys. */
  readonly speciesBasis: Basis = $derived({
    ...this.subject,
    species: this.packedRows,
    measure: this.measure,
    redList: this.redList,
  });
  readonly basis: Basis = $derived({
    ...this.speciesBasis,
    missingCosts: this.missingCosts,
    sites: this.choosesSites ? this.siteSettings : undefined,
  });

  constructor(
    opened: Opened,
    loaded: Loaded,
    joined: JoinedSites | undefined,
    study: Study,
    readonly example?: Example,
  ) {
    this.source = opened.sourceId;
    this.name = $state(opened.name);
    this.view = $state.raw(restoreView(opened.work?.view));
    this.loaded = $state.raw(loaded);
    this.joined = $state.raw(joined);
    this.saved = $state.raw(opened.recovered ? undefined : study);
    this.isProjectFile = $state(opened.work !== undefined);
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

  /** Whether the file called `name` holds exactly this study. */
  get isSavedProject(): boolean {
    return this.study === this.saved && this.name.endsWith('.netpd');
  }

  get work(): Work {
    return { study: this.study, view: { ...this.view } };
  }

  /** Makes an undoable change, unless it gives no network. Quick changes of one `kind` are undone together. */
  attempt(change: Change, kind?: string): Promise<Fault | undefined> {
    return this.inTurn(() => {
      const next = { ...this.study, ...(typeof change === 'function' ? change(this.study) : change) };
      return this.goTo(next, () => this.history.push(next, kind));
    });
  }

  /** As `attempt`, but the fault is shown to the user. */
  change(change: Change, kind?: string): void {
    void this.attempt(change, kind).then((fault) => fault && messages.fault(fault));
  }

  /** Changes what bears on which name means which tip, as one step of undo. A fault is shown, and gives false. */
  revise(revision: Revision, further: Partial<Study> = {}): Promise<boolean> {
    return this.inTurn(async () => {
      this.isReading = true;
      const end = await bridge.run(
        'revise',
        { source: this.source, study: this.study, ...revision },
        { slot: 'revise' },
      );
      this.isReading = false;
      const change = outputOf(end);
      if (change === undefined) return false;
      const next = { ...this.study, ...change, ...further };
      const fault = await this.goTo(next, () => this.history.push(next));
      if (fault !== undefined) messages.fault(fault);
      return this.study === next;
    });
  }

  canStep(step: -1 | 1): boolean {
    return this.history.peek(step) !== undefined;
  }

  /** Undo (-1) or redo (1). */
  async step(step: -1 | 1): Promise<void> {
    const fault = await this.inTurn(async () => {
      const next = this.history.peek(step);
      return next && this.goTo(next, () => this.history.move(step));
    });
    if (fault !== undefined) messages.fault(fault);
  }

  async save(as: boolean): Promise<void> {
    await this.queue;
    const { work } = this;
    this.history.seal();
    const written = await call('save', { ...work, as });
    if (written === undefined) return;
    [this.saved, this.name, this.isProjectFile] = [work.study, written.name, true];
    messages.keepOnly(({ key }) => key !== 'recovered' && key !== 'source-changed');
    messages.show({ key: 'saved', tone: 'success', text: `Saved ${written.name}` });
  }

  private inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const turn = this.queue.then(task);
    this.queue = turn;
    return turn;
  }

  private async goTo(next: Study, commit: () => void): Promise<Fault | undefined> {
    const { networkIndex, completion } = next;
    const isOtherNetwork = networkIndex !== this.networkIndex || completion !== this.completion;
    if (isOtherNetwork || packSiteFiles(next) !== this.packedSiteFiles) {
      this.isReading = true;
      const network = isOtherNetwork
        ? await bridge.run('read', { source: this.source, networkIndex, completion }, { slot: 'read' })
        : ({ kind: 'done', output: this.loaded } as const);
      const sites = network.kind === 'done' ? await readSites(this.source, next, 'read') : network;
      this.isReading = false;
      if (network.kind !== 'done' || sites.kind !== 'done')
        return sites.kind === 'failed' ? sites.fault : undefined;
      [this.loaded, this.joined] = [network.output, sites.output];
    }
    commit();
    // A refusal of what was typed has been answered by now.
    messages.keepOnly(({ key, isOfLastChange }) => !isOfLastChange && !key.startsWith('bad-'));
    return undefined;
  }
}
