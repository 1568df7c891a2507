import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import type { Opened, SourcePart } from '../../src-core/api/bridge/bridge';
import { InputError } from '../../src-core/base/input-error';
import { countOf } from '../../src-core/base/words/words';
import { attachmentIds, withAttachmentIds, type Attachments } from '../../src-core/input/project/attachments';
import { isProject } from '../../src-core/input/project/is-project';
import type { Source, SourceFile, Study } from '../../src-core/model/study';
import type { EngineProcess } from '../engine/engine-process';
import { SOURCE_GONE } from '../engine/messages';
import { isFolder, pathOf, readFiles } from '../files/read-files';
import { contentsOf, readWithCompanions, type FileContents } from '../files/read-source';
import { stampOf } from './file-watch';

export interface RegisteredSource extends FileContents {
  readonly name: string;
  /** Where the source was read from. Pasted text and examples have no file. */
  readonly file?: { readonly path: string; readonly stamp?: string };
}

/** The sources always kept beside the adopted one: tables being previewed, and networks being read. */
const FEWEST_SPARE = 4;
/** More sources are kept while they are small, as the parts of one drop wait for their turn in a dialog. */
const MOST_SPARE = 64;
const SPARE_BYTES = 2 ** 28;

function nameOf([first, ...rest]: readonly string[]): string {
  return rest.length === 0 ? first : `${first} and ${countOf(rest.length, 'more file')}`;
}

/** The sources that the engine can be asked about, each under an id that says nothing of where it lies. */
export class SourceRegistry {
  private readonly items = new Map<string, RegisteredSource>();
  /** For each attachment, the source whose study names it, or once did. It goes when that source does. */
  private readonly owners = new Map<string, string>();
  private adopted: string | undefined;

  constructor(private readonly engine: EngineProcess) {}

  async addPath(path: string): Promise<Opened> {
    const file = { path, stamp: await stampOf(path) };
    return this.add({ ...(await readWithCompanions(path)), name: basename(path), file });
  }

  async addBytes(file: SourceFile): Promise<Opened> {
    return this.add({ ...(await contentsOf(file)), name: file.name });
  }

  /** Adds what was dropped, chosen or named at the launch. */
  async addFiles(given: readonly (string | SourceFile)[]): Promise<Opened> {
    const [first] = given;
    const name = nameOf(given.map((one) => (typeof one === 'string' ? basename(one) : one.name)));
    if (given.length === 1 && typeof first !== 'string') return this.addBytes(first);
    const isOneFile = given.length === 1 && typeof first === 'string' && !(await isFolder(first));
    const source = await readFiles(given);
    return isOneFile ? this.addRead(source, name) : { ...this.add({ source, name }), isSeveral: true };
  }

  async pick(part: SourcePart, name?: string): Promise<Opened> {
    const whole = this.get(part.sourceId);
    const source = this.filesOf([part]);
    const isAll = source.length === whole.source.length && source[0] === whole.source[0];
    if (isAll && name === undefined) return { sourceId: part.sourceId, name: whole.name, work: whole.work };
    return this.addRead(source, name ?? nameOf(source.map((file) => file.name)));
  }

  join(parts: readonly SourcePart[]): Opened {
    const source = this.filesOf(parts);
    return { ...this.add({ source, name: nameOf(source.map(({ name }) => name)) }), isSeveral: true };
  }

  private filesOf(parts: readonly SourcePart[]): Source {
    const files = parts.flatMap(({ sourceId, members }) => {
      const { source } = this.get(sourceId);
      if (members?.some((member) => member >= source.length)) throw new InputError(SOURCE_GONE);
      return members?.map((member) => source[member]) ?? source;
    });
    const [first, ...rest] = new Set(files);
    return [first, ...rest];
  }

  /** Adds a file and its companions, which may be a network or a project to open. */
  private async addRead(source: Source, name: string): Promise<Opened> {
    const path = pathOf(source[0]);
    const file = path === undefined ? undefined : { path, stamp: await stampOf(path) };
    return this.add({
      ...(isProject(source[0].bytes) ? await contentsOf(source[0]) : { source }),
      name,
      file,
    });
  }

  /** A project's attachments get new ids, as the engine takes one id to mean the same bytes for ever. */
  add({ attachments = new Map(), ...given }: RegisteredSource): Opened {
    const ids = new Map(
      Array.from(attachments, ([id, source]) => [id, this.hold({ source, name: source[0].name })]),
    );
    const work = given.work && {
      ...given.work,
      study: withAttachmentIds(given.work.study, (id) => ids.get(id) ?? id),
    };
    const sourceId = this.hold({ ...given, work });
    for (const id of ids.values()) this.owners.set(id, sourceId);
    this.dropSpare();
    return { sourceId, name: given.name, work };
  }

  /** Keeps the files that a study names for as long as the open source, since undo may lead back to it. */
  attach(study: Study): Attachments {
    const held = attachmentIds(study).filter((id) => this.items.has(id));
    for (const id of held)
      if (this.adopted !== undefined && id !== this.adopted) this.owners.set(id, this.adopted);
    return new Map(held.map((id) => [id, this.get(id).source]));
  }

  /** Gives a study's files to the source that is about to be kept. The one kept now stays if it is among them. */
  handOver(study: Study, owner: string): void {
    const held = attachmentIds(study).filter((id) => this.items.has(id) && id !== owner);
    for (const id of held) this.owners.set(id, owner);
  }

  get(id: string): RegisteredSource {
    const item = this.items.get(id);
    if (item !== undefined) return item;
    throw new InputError(SOURCE_GONE);
  }

  /** Keeps this source however many follow, and lets go of the one kept before. */
  keep(id: string | undefined): void {
    const { adopted } = this;
    if (adopted !== undefined && adopted !== id) {
      if (this.owners.has(adopted)) this.removeOwnedBy(adopted);
      else this.remove(adopted);
    }
    this.adopted = id;
  }

  private hold(item: RegisteredSource): string {
    const id = randomUUID();
    this.items.set(id, item);
    this.engine.hold(id, item.source);
    return id;
  }

  private dropSpare(): void {
    const spare = [...this.items].filter(([id]) => id !== this.adopted && !this.owners.has(id)).reverse();
    // A file that was picked from another source takes no more room.
    const counted = new Set<SourceFile>();
    let bytes = 0;
    spare.forEach(([id, { source }], newer) => {
      for (const file of source) {
        if (!counted.has(file)) bytes += file.bytes.length;
        counted.add(file);
      }
      if (newer >= MOST_SPARE || (newer >= FEWEST_SPARE && bytes > SPARE_BYTES)) this.remove(id);
    });
  }

  private remove(id: string): void {
    this.items.delete(id);
    this.owners.delete(id);
    this.engine.release(id);
    this.removeOwnedBy(id);
  }

  private removeOwnedBy(id: string): void {
    for (const [attachment, owner] of this.owners) if (owner === id) this.remove(attachment);
  }
}
