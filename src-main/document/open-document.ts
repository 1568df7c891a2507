import { basename, dirname, parse } from 'node:path';
import type { Events, Opened, Written } from '../../src-core/api/bridge/bridge';
import { InputError } from '../../src-core/base/input-error';
import { attachmentIds } from '../../src-core/input/project/attachments';
import { writeProject } from '../../src-core/input/project/project';
import type { Work } from '../../src-core/input/project/study-schema';
import { MAX_FILE_BYTES } from '../../src-core/input/text/limits';
import type { RecentFiles } from '../app/recent-files';
import { packAhead } from '../files/pack-ahead';
import { realPath } from '../files/real-path';
import { writeFile } from '../files/write-file';
import { toFault } from '../to-fault';
import type { Dialogs, SaveFormat } from '../window/dialogs';
import { stampOf, watchFile } from './file-watch';
import type { Recovery } from './recovery';
import type { SourceRegistry, RegisteredSource } from './source-registry';

interface OpenSource extends RegisteredSource {
  readonly sourceId: string;
  /** Whether Save may write to `file` without asking. */
  readonly isProject: boolean;
  readonly dirty: boolean;
}

interface Dependencies {
  readonly sources: SourceRegistry;
  readonly dialogs: Dialogs;
  readonly recent: RecentFiles;
  readonly recovery: Recovery;
  onTitle(name: string | undefined, dirty: boolean): void;
  onSourceChanged(event: Events['sourceChanged']): void;
}

/** What the user has open and whether it is saved. It lives in main, so it outlives a crash of the window. */
export class OpenDocument {
  private current: OpenSource | undefined;
  private endWatch: (() => void) | undefined;

  constructor(private readonly deps: Dependencies) {}

  async recover(): Promise<void> {
    const snapshot = await this.deps.recovery.read();
    if (snapshot === undefined) return;
    const { sourceId, work } = this.deps.sources.add(snapshot);
    this.replace({ isProject: false, ...snapshot, sourceId, work, dirty: true });
  }

  /** What a window that has just started should show. */
  toRestore(): Opened | undefined {
    if (this.current === undefined) return undefined;
    const { sourceId, name, work, dirty } = this.current;
    return { sourceId, name, work, recovered: dirty };
  }

  /** Makes a source the open one. It is `outdated` if, at the prompt, the user saved over that very file. */
  async adopt(sourceId: string): Promise<'adopted' | 'declined' | 'outdated'> {
    if (sourceId === this.current?.sourceId) return 'adopted';
    const item = this.deps.sources.get(sourceId);
    const before = this.current?.file;
    if (!(await this.mayDiscard())) return 'declined';
    const after = this.current?.file;
    if (after !== before && after?.path === item.file?.path) return 'outdated';
    this.replace({ ...item, sourceId, isProject: item.work !== undefined, dirty: false });
    return 'adopted';
  }

  /** Carries unsaved work over to another source. The project that it came from, if any, is not written to again. */
  replaceSource(sourceId: string, work: Work): void {
    const { sources } = this.deps;
    const item = sources.get(sourceId);
    sources.handOver(work.study, sourceId);
    this.replace({ ...item, sourceId, work, isProject: false, dirty: true });
  }

  async close(): Promise<boolean> {
    if (!(await this.mayDiscard())) return false;
    this.replace(undefined);
    return true;
  }

  reopen(): Promise<Opened> {
    const path = this.current?.file?.path;
    if (path === undefined) throw nothingOpen();
    return this.deps.sources.addPath(path);
  }

  remember(work: Work, dirty: boolean): void {
    if (this.current !== undefined) this.update({ ...this.current, work, dirty });
  }

  async save(work: Work, mustAsk: boolean): Promise<Written | undefined> {
    const saving = this.current;
    if (saving === undefined) throw nothingOpen();
    const { file, isProject, source } = saving;
    const path =
      isProject && file && !mustAsk ? await this.ownPath(file) : await this.chooseProjectPath(saving);
    if (path === undefined) return undefined;
    const attachments = this.deps.sources.attach(work.study);
    if (attachments.size < attachmentIds(work.study).length) throw attachmentGone();
    await packAhead(attachments);
    const bytes = writeProject({ source, attachments, ...work });
    if (bytes.length > MAX_FILE_BYTES) throw tooLarge();
    await this.write(path, bytes);
    const saved = { name: basename(path), file: { path, stamp: await stampOf(path) }, isProject: true };
    if (this.current?.sourceId === saving.sourceId) {
      // A change made during the write is not in the file.
      const dirty = this.current.work !== saving.work && this.current.dirty;
      this.replace({ ...this.current, ...saved, work: dirty ? this.current.work : work, dirty });
    }
    return { name: saved.name };
  }

  /** Asks where to export to. The opened file is replaced only after a question of its own. */
  async chooseTarget(name: string, format: SaveFormat): Promise<string | undefined> {
    const { dialogs } = this.deps;
    const path = await dialogs.chooseTarget(name, format);
    if (path === undefined || !(await this.isOpenedFile(path))) return path;
    if (format === 'netpd' && this.current?.isProject) return path;
    return (await dialogs.mayReplace(path, 'This is the file that you opened.')) ? path : undefined;
  }

  private chooseProjectPath({ name }: OpenSource): Promise<string | undefined> {
    return this.chooseTarget(parse(name).name, 'netpd');
  }

  /**
   * The project's own path, unless it changed on disk and the user keeps that: Ctrl+S must not undo a colleague's
   * work.
   */
  private async ownPath({ path, stamp }: NonNullable<RegisteredSource['file']>): Promise<string | undefined> {
    const now = await stampOf(path);
    if (now === stamp || now === undefined) return path;
    const detail = 'It was changed outside NetPD since you opened it. Use Save Project As to keep both.';
    return (await this.deps.dialogs.mayReplace(path, detail)) ? path : undefined;
  }

  private async isOpenedFile(path: string): Promise<boolean> {
    const opened = this.current?.file?.path;
    if (opened === undefined) return false;
    const [one, other] = await Promise.all(
      [path, opened].map((each) => realPath(each).catch(() => undefined)),
    );
    return one !== undefined && one === other;
  }

  /** Writes with the watch ended, since our own write is no change to report. */
  private async write(path: string, bytes: Uint8Array): Promise<void> {
    this.endWatch?.();
    await writeFile(path, bytes).catch((error: unknown) => {
      this.watch();
      throw error;
    });
  }

  private async mayDiscard(): Promise<boolean> {
    const { dialogs } = this.deps;
    if (this.current?.work === undefined || !this.current.dirty) return true;
    const { name, work } = this.current;
    const detail = 'A project keeps the network with your edits, species data and settings.';
    const answer = await dialogs.ask(`Save your work on "${name}"?`, detail, [
      'Save',
      "Don't Save",
      'Cancel',
    ]);
    if (answer !== 'Save') return answer !== 'Cancel';
    try {
      return (await this.save(work, false)) !== undefined;
    } catch (error) {
      const { problem, remedy } = toFault(error);
      await dialogs.ask(problem, `${remedy} Your work is still open.`, ['OK']);
      return false;
    }
  }

  private replace(next: OpenSource | undefined): void {
    this.deps.sources.keep(next?.sourceId);
    this.update(next);
    this.watch();
    if (next?.file === undefined) return;
    this.deps.recent.add(next.file.path);
    this.deps.dialogs.folder = dirname(next.file.path);
  }

  private update(next: OpenSource | undefined): void {
    this.current = next;
    this.deps.onTitle(next?.name, next?.dirty ?? false);
    const attachments = next?.work && this.deps.sources.attach(next.work.study);
    this.deps.recovery.store(
      next?.dirty && next.work ? { ...next, work: next.work, attachments } : undefined,
    );
  }

  private watch(): void {
    this.endWatch?.();
    if (this.current?.file === undefined) return;
    const { name, file } = this.current;
    this.endWatch = watchFile(file.path, file.stamp, (change) => this.deps.onSourceChanged({ name, change }));
  }
}

function nothingOpen(): InputError {
  return new InputError({ code: 'nothing-open', problem: 'No file is open.', remedy: 'Open one first.' });
}

function attachmentGone(): InputError {
  return new InputError({
    code: 'attachment-gone',
    problem: 'A file of sites or gene trees that this study uses is no longer held.',
    remedy: 'Add it again, and then save.',
  });
}

function tooLarge(): InputError {
  return new InputError({
    code: 'project-too-large',
    problem:
      'With the network and the added files inside it, this project would be over the limit of 200 MB.',
    remedy: 'Export the network as extended Newick and open that, or add a smaller file of sites.',
  });
}
