import type { Opened } from '../../src-core/api/bridge/bridge';
import type { Jobs } from '../../src-core/api/jobs/jobs';
import type { Loaded } from '../../src-core/api/jobs/outputs';
import type { Fault } from '../../src-core/base/input-error';
import { formatAmount } from '../../src-core/base/words/numbers';
import type { Example } from '../../src-core/generate/examples/examples';
import type { Work } from '../../src-core/input/project/study-schema';
import type { JoinedSites } from '../../src-core/input/sites/join-sites';
import type { Study } from '../../src-core/model/study';
import type { ViewOptions } from '../../src-core/output/layout/view-options';
import { viewSchema } from '../../src-core/output/layout/view-schema';
import { isPriced, refitBudget, usualBudget } from './refit-budget';
import { bridge, call, outputOf } from './bridge';
import { holdsWork } from './holds-work';
import { messages } from './messages.svelte';
import { packSiteFiles, readSites } from './read-sites';
import { StudyState } from './study-state.svelte';

type Change = Partial<Study> | ((study: Study) => Partial<Study>);
type Revision = Omit<Jobs['revise']['input'], 'source' | 'study'>;

/** The open file, with the changing and saving of its study. The study, the network and the sites always belong together. */
export class Project extends StudyState {
  name: string;
  view: ViewOptions;
  /** True while a change waits for its network. */
  isReading = $state(false);
  /** The study as it was opened or last saved. Recovered work has no such state. */
  private saved: Study | undefined;
  private isProjectFile: boolean;
  private queue: Promise<unknown> = Promise.resolve();

  /** Whether closing would lose something worth a question. */
  readonly isDirty = $derived.by(() => {
    const { study, saved } = this;
    return study !== saved && (saved === undefined || this.isProjectFile || holdsWork(study, saved));
  });

  constructor(
    opened: Opened,
    loaded: Loaded,
    joined: JoinedSites | undefined,
    study: Study,
    readonly example?: Example,
  ) {
    super(opened.sourceId, loaded, joined, study);
    this.name = $state(opened.name);
    this.view = $state.raw(viewSchema.parse(opened.work?.view ?? {}));
    this.saved = $state.raw(opened.recovered ? undefined : study);
    this.isProjectFile = $state(opened.work !== undefined);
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
      return this.advanceTo(next, kind);
    });
  }

  /** Makes an undoable change, and shows the user any fault. */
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
      const before = this.study;
      const fault = await this.advanceTo(next);
      if (fault !== undefined) messages.fault(fault);
      return this.study !== before;
    });
  }

  /** The view is saved with the project, but is no step of undo. */
  changeView(change: Partial<ViewOptions>): void {
    this.view = { ...this.view, ...change };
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
    this.saved = work.study;
    this.name = written.name;
    this.isProjectFile = true;
    messages.keepOnly(({ key }) => key !== 'recovered' && key !== 'source-changed');
    messages.show({ key: 'saved', tone: 'success', text: `Saved ${written.name}` });
  }

  private inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const turn = this.queue.then(task);
    this.queue = turn;
    return turn;
  }

  /** Adds a step of undo. A budget that is left as it was follows the files, if they change what it buys or the costs. */
  private async advanceTo(next: Study, kind?: string): Promise<Fault | undefined> {
    const { study: before, candidateRows, packedSiteFiles } = this;
    const fault = await this.goTo(next, () => this.history.push(next, kind));
    const { budget } = next;
    const hasOtherFiles = next.tables !== before.tables || this.packedSiteFiles !== packedSiteFiles;
    if (this.study !== next || budget !== before.budget || !hasOtherFiles) return fault;
    const losesCosts = this.spend === 'money' && isPriced(candidateRows) && !isPriced(this.candidateRows);
    if (losesCosts || candidateRows.noun !== this.noun)
      this.history.amend({ ...next, budget: usualBudget(this.candidateRows) });
    if (this.study !== next || budget.kind !== 'money') return fault;
    const amount = refitBudget(budget.amount, candidateRows, this.candidateRows);
    if (amount === undefined) return fault;
    this.history.amend({ ...next, budget: { kind: 'money', amount } });
    const text = `The budget went from ${formatAmount(budget.amount)} to ${formatAmount(amount)}, to suit the new costs. Set it to what you can spend.`;
    messages.show({ key: 'refitted', tone: 'warning', isOfLastChange: true, text });
    return fault;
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
      this.loaded = network.output;
      this.joined = sites.output;
    }
    commit();
    messages.clearErrors();
    messages.keepOnly(({ isOfLastChange }) => !isOfLastChange);
    return undefined;
  }
}
