import { groupsByKey } from '../../base/groups';
import type { NamePair, NameSettings } from '../../model/name-settings';
import { looseName } from './loose-name';
import { NameIndex } from './match-names';

/** The tips of a network under the names that a table of names gives them. */
export class Renaming {
  /** The new name of each tip that has one, keyed by its label. */
  readonly nameOf = new Map<string, string>();
  /** Tips that keep their labels, because another tip would have the same name. */
  readonly clashing: string[] = [];
  private readonly listTips: () => readonly string[];
  private listed: readonly string[] | undefined;
  /** The pairs whose tip is in this network, under its exact label. */
  private readonly pairs: NamePair[] = [];
  private current: Set<string> | undefined;

  /** Labels given as a function are listed only once something needs them. */
  constructor(
    given: readonly string[] | (() => readonly string[]),
    private readonly settings: NameSettings = {},
  ) {
    this.listTips = typeof given === 'function' ? given : () => given;
    if (!settings.table?.length) return;
    const labels = this.listTips();
    const index = new NameIndex(labels);
    this.pairs = settings.table.flatMap(({ tip, name }) => {
      const found = index.find(tip);
      return found === undefined ? [] : { tip: labels[found], name };
    });
    for (const { tip, name } of this.pairs) if (name !== tip) this.nameOf.set(tip, name);
    // Several names for one tip are synonyms, or the individuals of a species: none of them is the name to use.
    if (this.pairs.some(({ tip, name }) => (this.nameOf.get(tip) ?? name) !== name)) this.nameOf.clear();
    while (this.nameOf.size > 0 && this.undoClashes(labels));
    this.listed = this.nameOf.size === 0 ? labels : labels.map((label) => this.nameOf.get(label) ?? label);
  }

  get tips(): readonly string[] {
    return (this.listed ??= this.listTips());
  }

  /** Gives clashing tips their labels back, and says whether it did. They may then clash with yet others. */
  private undoClashes(labels: readonly string[]): boolean {
    const holders = groupsByKey(labels, (label) => looseName(this.nameOf.get(label) ?? label));
    const before = this.clashing.length;
    for (const group of holders.values()) {
      for (const label of group.length > 1 ? group : [])
        if (this.nameOf.delete(label)) this.clashing.push(label);
    }
    return this.clashing.length > before;
  }

  private isCurrent(name: string): boolean {
    return (this.current ??= new Set(this.tips)).has(name);
  }

  /** Turns labels into the new names, since the user may go on calling a tip by its label. */
  translate(names: readonly string[] | undefined): readonly string[] | undefined {
    if (this.nameOf.size === 0) return names;
    return names?.map((name) => (this.isCurrent(name) ? name : (this.nameOf.get(name) ?? name)));
  }

  /** The settings for matching other files to `tips`, which may use either side of the table. */
  get matching(): NameSettings {
    const table = this.pairs.flatMap((pair) => {
      const name = this.nameOf.get(pair.tip);
      if (name === undefined) return pair;
      return this.isCurrent(pair.tip) ? [] : { tip: name, name: pair.tip };
    });
    return { ...this.settings, table };
  }
}

/** Every name by which a file may know the tips, to guide the guesses of a reader. */
export function withOtherNames(
  tips: readonly string[],
  { table = [] }: NameSettings = {},
): readonly string[] {
  return table.length === 0 ? tips : [...new Set([...tips, ...table.map(({ name }) => name)])];
}
