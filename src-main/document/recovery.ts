import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { z } from 'zod';
import type { Fault } from '../../src-core/base/input-error';
import {
  attachmentIds,
  withoutAttachments,
  type Attachments,
} from '../../src-core/input/project/attachments';
import { readProject, writeProject } from '../../src-core/input/project/project';
import { workSchema, type Work } from '../../src-core/input/project/study-schema';
import type { Source } from '../../src-core/model/study';
import { retryWhileInUse } from '../files/retry';
import { writeFile } from '../files/write-file';
import { toFault } from '../to-fault';
import type { RegisteredSource } from './source-registry';

interface Snapshot {
  readonly name: string;
  readonly source: Source;
  readonly work: Work;
  readonly attachments?: Attachments;
  /** The project that was open, so that Save goes on writing to it. */
  readonly file?: RegisteredSource['file'];
  readonly isProject?: boolean;
}

const latestSchema = z.object({
  name: z.string(),
  work: workSchema,
  file: z.object({ path: z.string(), stamp: z.string().optional() }).optional(),
  isProject: z.boolean().optional(),
});

const fileSchema = z.object({ name: z.string(), bytes: z.instanceof(Uint8Array) });
const filesSchema = z.tuple([fileSchema], fileSchema);

const remove = (path: string): Promise<void> =>
  retryWhileInUse(() => rm(path, { force: true, recursive: true }));

/**
 * Unsaved work, kept on disk against a crash. The source may be large, so it is written once, as a project;
 * each change rewrites only a small file, without which the folder counts as empty. Each attachment is written
 * once too, and uncompressed, so that adding a large one never holds up the window.
 */
export class Recovery {
  /** Resolves once the disk has caught up. */
  written = Promise.resolve();
  private wanted: Snapshot | undefined;
  private storedSource: Source | undefined;
  private readonly storedAttachments = new Set<string>();
  private hasWarned = false;
  private readonly projectPath: string;
  private readonly latestPath: string;
  /** Marks work that was saved or discarded while another program kept it from being removed. */
  private readonly discardedPath: string;

  constructor(
    private readonly folder: string,
    private readonly onTrouble: (fault: Fault) => void,
  ) {
    this.projectPath = join(folder, 'first.netpd');
    this.latestPath = join(folder, 'latest.json');
    this.discardedPath = join(folder, 'discarded');
  }

  async read(): Promise<Snapshot | undefined> {
    if (!existsSync(this.latestPath) || existsSync(this.discardedPath)) return undefined;
    const project = await retryWhileInUse(() => readFile(this.projectPath))
      .then(readProject)
      .catch(() => undefined);
    const latest = await retryWhileInUse(() => readFile(this.latestPath, 'utf8'))
      .then((text) => latestSchema.parse(JSON.parse(text)))
      .then(async (found) => ({ ...found, attachments: await this.readAttachments(found.work) }))
      .catch(() => undefined);
    if (project === undefined || latest === undefined) await this.setAside(project !== undefined);
    else this.storedSource = project.source;
    if (project === undefined) return undefined;
    const { source, study, view } = project;
    return { name: source[0].name, work: { study, view }, ...latest, source };
  }

  /** Changes that arrive during a write are folded into the next one. */
  store(snapshot: Snapshot | undefined): void {
    this.wanted = snapshot;
    this.written = this.written
      .then(() => (this.wanted === snapshot ? this.write(snapshot) : undefined))
      .catch((error: unknown) => this.warn(error));
  }

  private async write(snapshot: Snapshot | undefined): Promise<void> {
    if (snapshot === undefined || snapshot.source !== this.storedSource) {
      await this.clear();
      if (snapshot === undefined) return;
      // The old small file must be gone, so that it never describes another network.
      await remove(this.latestPath);
      await remove(this.discardedPath);
      await mkdir(this.folder, { recursive: true });
      await writeFile(
        this.projectPath,
        writeProject({
          source: snapshot.source,
          view: snapshot.work.view,
          study: withoutAttachments(snapshot.work.study),
        }),
      );
      this.storedSource = snapshot.source;
    }
    const { name, work, file, isProject } = snapshot;
    for (const [id, files] of snapshot.attachments ?? []) {
      if (!this.storedAttachments.has(id)) await writeFile(this.pathOf(id), serialize(files));
      this.storedAttachments.add(id);
    }
    await writeFile(this.latestPath, JSON.stringify({ name, work, file, isProject }));
    this.hasWarned = false;
  }

  private pathOf(attachment: string): string {
    return join(this.folder, `attachment-${encodeURIComponent(attachment)}`);
  }

  private async readAttachments({ study }: Work): Promise<Attachments> {
    const attachments = new Map<string, Source>();
    for (const id of attachmentIds(study)) {
      const bytes = await retryWhileInUse(() => readFile(this.pathOf(id)));
      attachments.set(id, filesSchema.parse(deserialize(bytes)));
    }
    return attachments;
  }

  private async clear(): Promise<void> {
    this.storedAttachments.clear();
    this.storedSource = undefined;
    try {
      await remove(this.latestPath);
    } catch {
      return writeFile(this.discardedPath, '');
    }
    // What stays behind without the small file is never read.
    await remove(this.folder).catch(console.error);
  }

  private async setAside(isPartlyRecovered: boolean): Promise<void> {
    const aside = `${this.folder}-damaged-${Date.now()}`;
    await retryWhileInUse(() => rename(this.folder, aside)).catch(console.error);
    const outcome = isPartlyRecovered
      ? 'only an earlier state could be recovered'
      : 'it could not be recovered';
    this.onTrouble({
      code: 'recovery-damaged',
      problem: `The copy of your unsaved work was damaged, so ${outcome}.`,
      remedy: `Your saved files are not affected. The damaged copy is kept in ${aside}.`,
    });
  }

  /** Warns that no copy can be kept, once for each spell of failures. */
  private warn(error: unknown): void {
    if (this.hasWarned) return;
    this.hasWarned = true;
    this.onTrouble({
      code: 'recovery-failed',
      problem: `NetPD cannot keep a spare copy of your work against a crash. ${toFault(error).problem}`,
      remedy: 'Save your project often, on a disk with room.',
    });
  }
}
