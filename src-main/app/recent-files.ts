import { createHash } from 'node:crypto';
import { basename, dirname } from 'node:path';
import type { RecentFile } from '../../src-core/api/bridge/bridge';
import { InputError } from '../../src-core/base/input-error';
import type { Settings } from './settings';

const MOST = 10;

const idOf = (path: string): string => createHash('sha256').update(path).digest('hex').slice(0, 16);

/** The recently opened files. The window knows them by id, so it can ask only for one that the user once chose. */
export class RecentFiles {
  constructor(
    private readonly settings: Settings,
    private readonly onChange: () => void,
  ) {}

  private get paths(): string[] {
    return this.settings.values.recent;
  }

  list(): RecentFile[] {
    return this.paths.map((path) => ({ id: idOf(path), name: basename(path), folder: dirname(path) }));
  }

  pathOf(id: string): string {
    const path = this.paths.find((one) => idOf(one) === id);
    if (path !== undefined) return path;
    throw new InputError({
      code: 'not-recent',
      problem: 'That file is no longer in the list of recent files.',
      remedy: 'Use Open to find it.',
    });
  }

  add(path: string): void {
    this.set([path, ...this.paths.filter((one) => one !== path)].slice(0, MOST));
  }

  clear(): void {
    this.set([]);
  }

  private set(recent: string[]): void {
    this.settings.change({ recent });
    this.onChange();
  }
}
