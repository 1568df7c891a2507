import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import type { Opened } from '../../src-core/api/bridge/bridge';
import { InputError } from '../../src-core/base/input-error';
import { countOf } from '../../src-core/base/words/words';
import { attachmentIds, withAttachmentIds, type Attachments } from '../../src-core/input/project/attachments';
import { isProject } from '../../src-core/input/project/is-project';
import type { Source, SourceFile, Study } from '../../src-core/model/study';
import type { EngineProcess } from '../engine/engine-process';
import { SOURCE_GONE } from '../engine/messages';
import { isFolder, readFiles } from '../files/read-files';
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

const bytesOf = (source: Source): number => source.reduce((sum, { bytes }) => sum + bytes.length, 0);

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

  /** Adds what was dropped or chosen as data. One file alone may as well be a network or a project to open. */
  async addFiles(given: readonly (string | SourceFile)[]): Promise<Opened> {
    const [first] = given;
    const name = nameOf(given.map((one) => (typeof one === 'string' ? basename(one) : one.name)));
    if (given.length === 1 && typeof first !== 'string') return this.addBytes(first);
    const isOneFile = given.length === 1 && typeof first === 'string' && !(await isFolder(first));
    const file = isOneFile ? { path: first, stamp: await stampOf(first) } : undefined;
    const source = await readFiles(given);
    return this.add({
      ...(isOneFile && isProject(source[0].bytes) ? await contentsOf(source[0]) : { source }),
      name,
      file,
    });
  }

  pick(id: string, members: readonly number[]): Opened {
    const { source, name, work } = this.get(id);
    if (members.some((member) => member >= source.length)) throw new InputError(SOURCE_GONE);
    const [first, ...rest] = [...new Set(members)].map((member) => source[member]);
    if (rest.length + 1 === source.length && first === source[0]) return { sourceId: id, name, work };
    return this.add({ source: [first, ...rest], name: nameOf([first, ...rest].map((file) => file.name)) });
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
    let bytes = 0;
    spare.forEach(([id, { source }], newer) => {
      bytes += bytesOf(source);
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
