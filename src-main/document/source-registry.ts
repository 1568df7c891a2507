import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import type { Opened } from '../../src-core/api/bridge/bridge';
import { InputError } from '../../src-core/base/input-error';
import type { SourceFile } from '../../src-core/model/study';
import type { EngineProcess } from '../engine/engine-process';
import { SOURCE_GONE } from '../engine/messages';
import { readSource, unpack, type FileContents } from '../files/read-source';
import { stampOf } from './file-watch';

export interface RegisteredSource extends FileContents {
  readonly name: string;
  /** Absent for pasted text and examples. */
  readonly file?: { readonly path: string; readonly stamp?: string };
}

/** Beside the adopted one: tables being previewed, and networks being read. */
const MOST_SPARE = 4;

/** The sources that the engine can be asked about, each under an id that says nothing of where it lies. */
export class SourceRegistry {
  private readonly items = new Map<string, RegisteredSource>();
  private adopted: string | undefined;

  constructor(private readonly engine: EngineProcess) {}

  async addPath(path: string): Promise<Opened> {
    const file = { path, stamp: await stampOf(path) };
    return this.add({ ...(await readSource(path)), name: basename(path), file });
  }

  async addBytes(file: SourceFile): Promise<Opened> {
    return this.add({ ...(await unpack(file)), name: file.name });
  }

  add(item: RegisteredSource): Opened {
    const sourceId = randomUUID();
    this.items.set(sourceId, item);
    this.engine.hold(sourceId, item.source);
    const spare = [...this.items.keys()].filter((id) => id !== this.adopted);
    for (const id of spare.slice(0, -MOST_SPARE)) this.remove(id);
    return { sourceId, name: item.name, work: item.work };
  }

  get(id: string): RegisteredSource {
    const item = this.items.get(id);
    if (item !== undefined) return item;
    throw new InputError(SOURCE_GONE);
  }

  /** Keeps this source however many follow, and lets go of the one kept before. */
  keep(id: string | undefined): void {
    if (this.adopted !== undefined && this.adopted !== id) this.remove(this.adopted);
    this.adopted = id;
  }

  private remove(id: string): void {
    this.items.delete(id);
    this.engine.release(id);
  }
}
