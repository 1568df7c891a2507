import { distance } from 'fastest-levenshtein';

export interface Unmatched {
  readonly name: string;
  /** Species that it may mean, likeliest first. */
  readonly suggestions: readonly string[];
}

/** Bounds the work on suggestions when the wrong table meets a huge network. */
const MOST_COMPARISONS = 2_000_000;

function keyOf(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[‐-―]/g, '-')
    .replace(/[\s_]+/g, ' ')
    .trim()
    .replace(/^(['"])(.*)\1$|^'(?=[=+@-])/, '$2');
}

/** Finds species by name: exactly, or else across case, spaces and underscores where only one fits. */
export class NameIndex {
  private readonly exact: Map<string, number>;
  private loose: Map<string, number[]> | undefined;
  private comparisons = 0;

  constructor(private readonly species: readonly string[]) {
    this.exact = new Map(species.map((name, index) => [name, index]));
  }

  private get byKey(): Map<string, number[]> {
    if (this.loose !== undefined) return this.loose;
    const loose = new Map<string, number[]>();
    this.species.forEach(
      (name, index) => loose.get(keyOf(name))?.push(index) ?? loose.set(keyOf(name), [index]),
    );
    return (this.loose = loose);
  }

  find(name: string): number | undefined {
    const exact = this.exact.get(name) ?? this.exact.get(name.replace(/^'(?=[=+@-])/, ''));
    if (exact !== undefined) return exact;
    const alike = this.byKey.get(keyOf(name));
    return alike?.length === 1 ? alike[0] : undefined;
  }

  suggest(name: string): string[] {
    const key = keyOf(name);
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
