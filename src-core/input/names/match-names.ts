import { distance } from 'fastest-levenshtein';
import { groupsByKey } from '../../base/groups';
import { binomialOf } from './binomial';
import { looseName } from './loose-name';

export interface Unmatched {
  readonly name: string;
  /** The species that the name may mean, likeliest first. */
  readonly suggestions: readonly string[];
}

/** Bounds the work on suggestions when the wrong table meets a huge network. */
const MOST_COMPARISONS = 2_000_000;

const MOST_SEARCHES = 10;
const MOST_SUGGESTIONS = 3;
const MOST_OF_ONE_BINOMIAL = 8;

const binomialKey = (name: string): string | undefined => binomialOf(name)?.toLowerCase();

/** Finds species by name: exactly, or else across case, spaces and underscores where only one fits. */
export class NameIndex {
  private exact: Map<string, number> | undefined;
  private searches = 0;
  private loose: Map<string, number[]> | undefined;
  private binomials: Map<string, number[]> | undefined;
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
    return (this.loose ??= groupsByKey(this.species.keys(), (one) => looseName(this.species[one])));
  }

  private get byBinomial(): Map<string, number[]> {
    return (this.binomials ??= groupsByKey(this.species.keys(), (one) => binomialKey(this.species[one])));
  }

  /** The species with the same genus and epithet. They are suggested, never matched unasked. */
  withBinomialOf(name: string): readonly number[] {
    const key = binomialKey(name);
    return (key === undefined ? undefined : this.byBinomial.get(key)) ?? [];
  }

  find(name: string): number | undefined {
    const exact = this.findExact(name) ?? this.findExact(name.replace(/^'(?=[=+@-])/, ''));
    if (exact !== undefined) return exact;
    const alike = this.byKey.get(looseName(name));
    return alike?.length === 1 ? alike[0] : undefined;
  }

  suggest(name: string): string[] {
    const key = looseName(name);
    if (key === '' || key.length > 200) return [];
    const same = this.withBinomialOf(name).slice(0, 100);
    if (same.length === 0)
      return this.spelledLike(key, binomialKey(name)).map((index) => this.species[index]);
    // The tip of the same subspecies comes first, and then the plainest.
    const words = new Set(key.split(' '));
    const rankOf = (species: string): number =>
      looseName(species)
        .split(' ')
        .reduce((rank, word) => rank + (words.has(word) ? -100 : 1), 0);
    return same
      .map((index) => this.species[index])
      .sort((a, b) => rankOf(a) - rankOf(b))
      .slice(0, MOST_OF_ONE_BINOMIAL);
  }

  private spelledLike(key: string, binomial: string | undefined): number[] {
    if (this.comparisons > MOST_COMPARISONS) return [];
    this.comparisons += this.species.length;
    const allowed = Math.max(1, Math.floor(key.length / 3));
    const epithet = (binomial ?? key).replace(/.* /, '');
    // Networks often shorten a name: Xhellerii, X_helleri_F2.
    const abbreviated = `${key[0]} ${epithet.slice(0, Math.max(4, epithet.length - 2))}`;
    const near: { species: number[]; gap: number }[] = [];
    for (const [other, species] of this.byKey) {
      const gap = Math.abs(other.length - key.length) > allowed ? Infinity : distance(key, other);
      const overlaps =
        (epithet.length > 3 && other.includes(epithet)) || (other.length > 3 && key.includes(other));
      // Two full names that differ by more than a slip are two species, however alike. They are compared below.
      if (
        binomial !== undefined &&
        (gap <= allowed || overlaps) &&
        gap > 2 &&
        binomialOf(this.species[species[0]])
      )
        continue;
      if (other.startsWith(abbreviated) && binomial !== undefined)
        near.push({ species, gap: Math.min(gap, 2) });
      else if (gap < key.length && gap <= allowed) near.push({ species, gap });
      else if (overlaps) near.push({ species, gap: allowed + 1 });
    }
    if (binomial !== undefined) {
      // Behind a voucher or an authority: a misspelling, or a species that was moved to another genus.
      const namesakes: number[][] = [];
      for (const [other, species] of this.byBinomial) {
        const gap = Math.abs(other.length - binomial.length) > 2 ? Infinity : distance(binomial, other);
        if (gap <= Math.min(2, binomial.length / 6)) near.push({ species, gap });
        else if (other.endsWith(` ${epithet}`)) namesakes.push(species);
      }
      if (namesakes.length === 1) near.push({ species: namesakes[0], gap: allowed + 1 });
    }
    near.sort((a, b) => a.gap - b.gap);
    const best = near.filter(({ gap }) => gap <= near[0].gap + 1).flatMap(({ species }) => species);
    return [...new Set(best)].slice(0, MOST_SUGGESTIONS);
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
