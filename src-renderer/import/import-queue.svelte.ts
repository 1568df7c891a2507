import { untrack } from 'svelte';
import type { Opened } from '../../src-core/api/bridge/bridge';
import type { FileGroup } from '../../src-core/input/project/recognise-files';
import { app } from '../state/app.svelte';
import { bridge, call } from '../state/bridge';
import { Job } from '../state/job.svelte';
import type { Project } from '../state/project.svelte';
import { messages } from '../state/messages.svelte';
import { needsSites, waiting } from '../state/waiting-files.svelte';
import type { DataKind } from './import-types';

interface Item {
  /** The file, with those that belong to it. */
  readonly file: Opened;
  readonly kind: DataKind;
  readonly isSure: boolean;
}

/** Kinds that nothing added before them can change, and that may be slow to recognise again. */
const SETTLED: readonly DataKind[] = ['ranges', 'distances', 'network'];

/** The files given to Add data, recognised, and taken one after another. What is not added goes on waiting. */
export class ImportQueue {
  readonly job: Job<'recognise'>;
  current = $state.raw<Item>();
  position = $state(0);
  /** The file whose kinds were given with it, and which need not be recognised. */
  private readonly knownFile = app.dataKinds && app.data;
  private readonly found = $derived.by((): readonly FileGroup[] | undefined => {
    const { data } = app;
    return data && data === this.knownFile
      ? app.dataKinds?.map((kind) => ({ kind, isSure: true, name: data.name, members: [0] }))
      : this.job.output;
  });
  readonly groups = $derived(this.found?.filter(({ kind }) => kind !== 'unused') ?? []);
  /** What programs leave beside maps. */
  readonly unused = $derived(this.found?.find(({ kind }) => kind === 'unused'));
  /** The files that have been neither added nor set aside. */
  private left: { readonly files: Opened; readonly groups: readonly FileGroup[] } | undefined;

  /** Call while a component is set up. */
  constructor(private readonly project: Project) {
    // Adding one file changes the study, which must not start the queue again.
    this.job = new Job('recognise', {
      input: () =>
        app.data && app.data !== this.knownFile
          ? { ...untrack(() => project.networkAndSites), files: app.data.sourceId }
          : undefined,
    });
    $effect(() => {
      void this.found;
      untrack(() => void this.goTo(0));
      return () => untrack(() => this.keepRest());
    });
  }

  /** Whether the file on show speaks of sites, of which the study has none yet. */
  get lacksSites(): boolean {
    return this.current !== undefined && needsSites(this.current.kind) && !this.project.study.sites;
  }

  readAs(kind: DataKind): void {
    messages.clearErrors();
    this.current &&= { ...this.current, kind, isSure: true };
  }

  /** Goes on to the next file, or to those that waited for this one, or closes the dialog. */
  async next(): Promise<void> {
    if (this.position + 1 < this.groups.length) return this.goTo(this.position + 1);
    this.left = undefined;
    const due = waiting.due(this.project.study.sites !== undefined);
    if (due.length > 0) await app.offerWaiting(due);
    else app.dialog = undefined;
  }

  /** Leaves the file on show to wait: for the sites that it lacks, or until the user asks for it. */
  async skip(): Promise<void> {
    if (this.current === undefined) return;
    const { file, kind } = this.current;
    waiting.add([{ sourceId: file.sourceId, name: file.name, kind, isSkipped: !this.lacksSites }]);
    await this.next();
  }

  /** To close the dialog on a single file is to refuse it. Of several, the rest must not be lost. */
  private keepRest(): void {
    const { left } = this;
    this.left = undefined;
    if (!left?.files.isSeveral || app.project !== this.project) return;
    const { sourceId } = left.files;
    waiting.add(
      left.groups.map(({ name, kind, members }) => ({ sourceId, members, name, kind, isSkipped: true })),
    );
  }

  private async goTo(position: number): Promise<void> {
    this.position = position;
    this.current = undefined;
    const files = app.data;
    const group = this.groups.at(position);
    if (files === undefined || group === undefined) return;
    this.left = { files, groups: this.groups.slice(position) };
    const isWhole = files === this.knownFile || this.found?.length === 1;
    const { members, name } = group;
    const file = isWhole ? files : await call('pickFiles', { sourceId: files.sourceId, members, name });
    if (file === undefined) return;
    const isSettled = isWhole || position === 0 || SETTLED.includes(group.kind);
    const { kind, isSure } = (isSettled ? undefined : await this.recogniseAgain(file, group)) ?? group;
    if (app.data === files) this.current = { file, kind, isSure };
  }

  /** The names and sites that were added since may show better what a file is. */
  private async recogniseAgain(file: Opened, before: FileGroup): Promise<FileGroup | undefined> {
    const input = { ...this.project.networkAndSites, files: file.sourceId };
    const end = await bridge.run('recognise', input, { slot: 'recognise' });
    const now = end.kind === 'done' && end.output.length === 1 ? end.output[0] : undefined;
    return before.kind === 'unknown' && now?.kind === 'network' ? undefined : now;
  }
}
