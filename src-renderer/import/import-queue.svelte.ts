import { untrack } from 'svelte';
import type { Opened } from '../../src-core/api/bridge/bridge';
import { app } from '../state/app.svelte';
import { call } from '../state/bridge';
import { Job } from '../state/job.svelte';
import type { Project } from '../state/project.svelte';
import type { DataKind } from './import-types';

interface Item {
  /** The file, with those that belong to it. */
  readonly file: Opened;
  readonly kind: DataKind;
  readonly isSure: boolean;
}

/** The files given to Add data, recognised, and taken one after another. */
export class ImportQueue {
  readonly job: Job<'recognise'>;
  current = $state.raw<Item>();
  position = $state(0);
  /** The file whose kinds were given with it, and which need not be recognised. */
  private readonly knownFile = app.dataKinds && app.data;
  private readonly groups = $derived.by(() =>
    app.data === this.knownFile
      ? app.dataKinds?.map((kind) => ({ kind, isSure: true, members: [0] }))
      : this.job.output,
  );
  readonly count = $derived(this.groups?.length ?? 0);

  /** Call while a component is set up. */
  constructor(project: Project) {
    // Adding one file changes the study, which must not start the queue again.
    this.job = new Job('recognise', {
      input: () =>
        app.data && app.data !== this.knownFile
          ? { ...untrack(() => project.networkAndSites), files: app.data.sourceId }
          : undefined,
    });
    $effect(() => {
      void this.groups;
      untrack(() => void this.goTo(0));
    });
  }

  readAs(kind: DataKind): void {
    this.current &&= { ...this.current, kind, isSure: true };
  }

  /** False if that was the last. */
  next(): boolean {
    if (this.position + 1 >= this.count) return false;
    void this.goTo(this.position + 1);
    return true;
  }

  private async goTo(position: number): Promise<void> {
    this.position = position;
    this.current = undefined;
    const all = app.data;
    const found = this.groups?.[position];
    if (all === undefined || found === undefined) return;
    const { kind, isSure, members } = found;
    const file = this.count === 1 ? all : await call('pickFiles', { sourceId: all.sourceId, members });
    if (file !== undefined && app.data === all) this.current = { file, kind, isSure };
  }
}
