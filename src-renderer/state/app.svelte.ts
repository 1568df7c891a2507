import type { Events, JobEnd, Opened, RecentFile, Reply } from '../../src-core/api/bridge/bridge';
import type { JobName, Jobs } from '../../src-core/api/jobs/jobs';
import type { Loaded } from '../../src-core/api/jobs/outputs';
import type { Example } from '../../src-core/generate/examples/examples';
import type { FurtherData } from '../../src-core/input/taxonomy/further-data';
import type { Study } from '../../src-core/model/study';
import { TAXONOMY_FORMAT } from '../../src-core/model/taxonomy';
import type { DataKind } from '../import/import-types';
import { bridge, call, outputOf } from './bridge';
import { exampleStudy, firstStudy } from './first-study';
import { messages } from './messages.svelte';
import { Project } from './project.svelte';
import { readSites } from './read-sites';
import { waiting, type WaitingFile } from './waiting-files.svelte';

type DialogName =
  | 'paste'
  | 'export'
  | 'import'
  | 'study-files'
  | 'names'
  | 'site-files'
  | 'reserves'
  | 'lengths'
  | 'help'
  | 'taxonomy'
  | 'replace-tree';

/** A list of species that has been read as a tree, and that waits for the user's word. */
export interface TaxonomyOffer {
  readonly opened: Opened;
  readonly project: Project;
  readonly further: FurtherData;
}

interface OpenOptions {
  readonly example?: Example;
  /** Hears how the reading of the file ended, and gives true if it has found another use for the file. */
  readonly divert?: (end: JobEnd<Loaded>) => Promise<boolean>;
}

/** What is open. A new file takes the place of the old one only after it has been read well. */
class App {
  project = $state.raw<Project>();
  recent = $state.raw<readonly RecentFile[]>([]);
  dialog = $state<DialogName>();
  /** The files that Add data shows. */
  data = $state.raw<Opened>();
  /** What those files are to be read as, one kind after another, where that is known already. */
  dataKinds: readonly DataKind[] | undefined;
  /** The tree that is to take the place of the open one. */
  replacement = $state.raw<Opened>();
  offer = $state.raw<TaxonomyOffer>();
  /** The name of the file that is being read. */
  opening = $state<string>();
  /** The page of the manual that Help opens at next, if not the guide. */
  helpPage: string | undefined;
  /** Whether the user has made choices in the open dialog that would be lost with it. */
  hasUnusedChoices = false;
  version = '';
  private ticket = 0;

  async start(onOpened: (reply: Reply<Opened>) => unknown): Promise<void> {
    bridge.on('opened', onOpened);
    bridge.on('recent', (recent) => (this.recent = recent));
    bridge.on('trouble', (fault) =>
      messages.show({ key: fault.code, tone: 'danger', fault, isLasting: true }),
    );
    bridge.on('sourceChanged', (event) => this.tellOfChange(event));
    const ready = await call('ready');
    if (ready === undefined) return;
    this.version = ready.version;
    this.recent = ready.recent;
  }

  openRecent = async (id: string): Promise<boolean> => this.open(await call('openRecent', { id }));

  openExample = async (example: Example): Promise<boolean> =>
    this.open(await call('openText', { name: example.fileName, text: example.text }), { example });

  /** Whether the file is now the open one. */
  async open(opened: Opened | undefined, options: OpenOptions = {}): Promise<boolean> {
    if (opened === undefined) return false;
    const ticket = ++this.ticket;
    this.opening = opened.name;
    const project = await this.read(opened, options);
    const isOffer = project?.loaded.format === TAXONOMY_FORMAT && opened.work === undefined;
    const further = isOffer
      ? outputOf(await bridge.run('furtherData', { source: opened.sourceId }, { slot: 'open' }))
      : undefined;
    if (ticket !== this.ticket) return false;
    this.opening = undefined;
    if (project === undefined) return false;
    if (!isOffer) return this.adopt(opened, project);
    if (further && this.project === undefined && waiting.ofSource(opened.sourceId).length === 0)
      waiting.add([
        { sourceId: opened.sourceId, name: opened.name, kind: further.hasSites ? 'occurrences' : 'species' },
      ]);
    this.offer = further && { opened, project, further };
    this.dialog = further && 'taxonomy';
    return false;
  }

  /** Makes a file that was read well the open one, unless the user keeps unsaved work. It is then added as `kinds`. */
  async adopt(opened: Opened, project: Project, kinds: readonly DataKind[] = []): Promise<boolean> {
    if (!(await call('adopt', { sourceId: opened.sourceId }))) return false;
    this.leaveWaiting();
    waiting.remove(waiting.ofSource(opened.sourceId));
    this.show(project);
    if (opened.recovered) {
      messages.show({
        key: 'recovered',
        tone: 'warning',
        text: `Your unsaved work on ${opened.name} was recovered.`,
      });
    }
    if (kinds.length > 0) this.addData(opened, kinds);
    else if (project.example === undefined) await this.offerWaiting();
    return true;
  }

  /** Goes on with the open work, as `study`, on the tree of another file. */
  async replaceTree(opened: Opened, study: Study): Promise<void> {
    const work = { study, view: { ...this.project?.view } };
    // Like recovered work, it is in no file yet.
    const project = await this.read({ ...opened, work, recovered: true });
    if (project === undefined) return;
    const reply = await bridge.call('replaceSource', {
      sourceId: opened.sourceId,
      json: JSON.stringify(work),
    });
    if (reply.ok) this.show(project);
    else messages.fault(reply.fault);
  }

  cancelOpening(): void {
    this.ticket++;
    this.opening = undefined;
    bridge.stop('open');
  }

  async close(): Promise<void> {
    if (!(await call('close'))) return;
    this.leaveWaiting();
    this.show(undefined);
  }

  showHelp(page: string): void {
    this.helpPage = page;
    this.dialog = 'help';
  }

  addData(files?: Opened, kinds?: readonly DataKind[]): void {
    this.dataKinds = kinds;
    this.data = files;
    this.dialog = 'import';
  }

  replaceTreeWith(file?: Opened): void {
    this.replacement = file;
    this.dialog = 'replace-tree';
  }

  /** Brings waiting files to Add data: these, or all whose turn has come. */
  async offerWaiting(
    files: readonly WaitingFile[] = waiting.due(this.project?.study.sites !== undefined),
  ): Promise<void> {
    if (files.length === 0) return;
    const all = await call('joinFiles', {
      parts: files.map(({ sourceId, members }) => ({ sourceId, members })),
    });
    waiting.remove(files);
    if (all !== undefined) this.addData(all);
  }

  /** Runs a job on files that are being opened, which the user can stop and a newer file overtakes. */
  async examine<Name extends JobName>(
    opened: Opened,
    name: Name,
    input: Jobs[Name]['input'],
  ): Promise<JobEnd<Jobs[Name]['output']>> {
    const ticket = ++this.ticket;
    this.opening = opened.name;
    const end = await bridge.run(name, input, { slot: 'open' });
    if (ticket !== this.ticket) return { kind: 'replaced' };
    this.opening = undefined;
    return end;
  }

  /** What waited for one study is not meant for the next. A look at an example changes nothing. */
  private leaveWaiting(): void {
    if (this.project !== undefined && this.project.example === undefined) waiting.remove(waiting.list);
  }

  private async read(opened: Opened, { example, divert }: OpenOptions = {}): Promise<Project | undefined> {
    const { sourceId: source, name, work } = opened;
    const networkSpec = {
      source,
      networkIndex: work?.study.networkIndex,
      completion: work?.study.completion ?? {},
    };
    const end = await bridge.run('read', networkSpec, { slot: 'open' });
    if (await divert?.(end)) return undefined;
    const loaded = outputOf(end, `${name} could not be opened.`);
    if (loaded === undefined) return undefined;
    const first = work?.study ?? firstStudy(loaded);
    const study = example ? await exampleStudy(example, source, first) : first;
    // Sites that cannot be read must not keep a project shut. The answer then shows their fault.
    const sites = await readSites(source, study, 'open');
    return new Project(opened, loaded, sites.kind === 'done' ? sites.output : undefined, study, example);
  }

  private show(project: Project | undefined): void {
    // What was said of the last file no longer holds, but trouble at start-up arrives with the first.
    const hadProject = this.project !== undefined;
    messages.keepOnly(({ isLasting = false }) => isLasting && !hadProject);
    this.project = project;
    this.offer = undefined;
    this.dialog = undefined;
  }

  private tellOfChange({ name, change }: Events['sourceChanged']): void {
    const reload = { label: 'Reload', run: async () => this.open(await call('reopen')) };
    messages.show({
      key: 'source-changed',
      tone: 'warning',
      text: `${name} was ${change === 'changed' ? 'changed on disk' : 'deleted or moved'}. NetPD goes on with the copy that it read.`,
      action: change === 'changed' ? reload : { label: 'Save project', run: () => this.project?.save(true) },
    });
  }
}

export const app = new App();
