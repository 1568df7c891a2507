import { readdir, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';

export const isFile = (path: string): Promise<boolean> =>
  stat(path).then(
    (stats) => stats.isFile(),
    () => false,
  );

const folded = (name: string): string => name.normalize().toLowerCase();

/**
 * Finds the files that others name, whatever their letter case. Windows and macOS would answer to PU.DAT and
 * pu.dat with one file twice, and Linux would miss what was written there.
 */
export class CompanionFinder {
  private readonly taken: Set<string>;
  private readonly listings = new Map<string, Map<string, string>>();

  constructor(chosen: Iterable<string>) {
    this.taken = new Set(Array.from(chosen, (path) => folded(resolve(path))));
  }

  /** Those of `names` that lie beside `path`, and were neither chosen nor found before. */
  async beside(path: string, names: readonly string[]): Promise<string[]> {
    const found: string[] = [];
    for (const name of names) {
      let place = dirname(resolve(path));
      for (const step of name.split('/')) place = join(place, await this.spelling(place, step));
      if (this.taken.has(folded(place)) || !(await isFile(place))) continue;
      this.taken.add(folded(place));
      found.push(place);
    }
    return found;
  }

  private async spelling(folder: string, name: string): Promise<string> {
    let listing = this.listings.get(folder);
    if (listing === undefined) {
      const entries = await readdir(folder).catch((): string[] => []);
      // An entry that is spelt exactly so comes last, and wins.
      listing = new Map([folded, String].flatMap((key) => entries.map((one) => [key(one), one] as const)));
      this.listings.set(folder, listing);
    }
    return listing.get(name) ?? listing.get(folded(name)) ?? name;
  }
}
