import { distance } from 'fastest-levenshtein';
import { looseName } from '../read/loose-name';

export interface Unmatched {
  readonly name: string;
  /** Species that it may mean, likeliest first. */
  readonly suggestions: readonly string[];
}

/** Bounds the work on suggestions when the wrong table meets a huge network. */
const MOST_COMPARISONS = 2_000_000;

const MOST_SEARCHES = 10;

/** Finds species by name: exactly, or else across case, spaces and underscores where only one fits. */
export class NameIndex {
  private exact: Map<string, number> | undefined;
  private searches = 0;
  private loose: Map<string, number[]> | undefined;
  private comparisons = 0;

  constructor(private readonly species: readonly string[]) {}

  /** For a few names, searching a large network is quicker than indexing it. */
  private findExact(name: string): number | undefined {
    if (this.searches++ < MOST_SEARCHES)
      return this.species.includes(name) ? this.species.indexOf(name) : undefined;
    if (this.exact === undefined) {
      const exact = (this.exact = new Map<string, number>());
      this.species.forEach((one, index) => exact.set(one, index));
    }
    return this.exact.get(name);
  }

  private get byKey(): Map<string, number[]> {
    if (this.loose !== undefined) return this.loose;
    const loose = new Map<string, number[]>();
    this.species
      .map(looseName)
      .forEach((key, index) => loose.get(key)?.push(index) ?? loose.set(key, [index]));
    return (this.loose = loose);
  }

  find(name: string): number | undefined {
    const exact = this.findExact(name) ?? this.findExact(name.replace(/^'(?=[=+@-])/, ''));
    if (exact !== undefined) return exact;
    const alike = this.byKey.get(looseName(name));
    return alike?.length === 1 ? alike[0] : undefined;
  }

  suggest(name: string): string[] {
    const key = looseName(name);
    if (key === '' || key.length > 200 || this.comparisons > MOST_COMPARISONS) return [];
    this.comparisons += this.species.length;
    const allowed = Math.max(1, Math.floor(key.length / 3));
    const epithet = key.slice(key.lastIndexOf(' ') + 1);
    const near: { species: number[]; gap: number }[] = [];
    for (const [other, species] of this.byKey) {
      const gap = Math.abs(other.length - key.length) > allowed ? Infinity : distance(key, other);
      // Networks often shorten a name (Xhellerii) or add a voucher to it (Xiphophorus_hellerii_F2).
      const overlaps =
        (epithet.length > 3 && other.includes(epithet)) || (other.length > 3 && key.includes(other));
      if (gap < key.length && gap <= allowed) near.push({ species, gap });
      else if (overlaps) near.push({ species, gap: allowed + 1 });
    }
    near.sort((a, b) => a.gap - b.gap);
    const best = near.filter(({ gap }) => gap <= near[0].gap + 1).flatMap(({ species }) => species);
    return best.slice(0, 3).map((index) => this.species[index]);
  }
}

export function matchNames(
  names: readonly string[],
  species: readonly string[],
): { matched: number[]; unmatched: Unmatched[] } {
  const index = new NameIndex(species);
  const matched = new Set<number>();
  const unmatched: Unmatched[] = [];
  for (const name of new Set(names)) {
    const found = index.find(name);
    if (found === undefined) unmatched.push({ name, suggestions: index.suggest(name) });
    else matched.add(found);
  }
  return { matched: [...matched], unmatched };
}
