import type { Requirement } from '../../model/requirements';
import type { TermWriter } from './term-writer';

/** Requirements listed by site. A requirement goes by its place in the list, and `left` holds the share that each lacks. */
export class Needs {
  /** The entries of site s are numbered from `start[s]` up to, not including, `start[s + 1]`. */
  readonly start: Int32Array;
  /** The requirement of each entry. */
  readonly place: Int32Array;
  readonly share: Float64Array;
  /** The mean share of each requirement's sites. */
  readonly meanShare: Float64Array;

  constructor(
    readonly required: readonly Requirement[],
    siteCount: number,
  ) {
    const start = (this.start = new Int32Array(siteCount + 1));
    for (const { sites } of required) for (const site of sites) start[site + 1]++;
    for (let site = 0; site < siteCount; site++) start[site + 1] += start[site];
    const next = start.slice();
    this.place = new Int32Array(start[siteCount]);
    this.share = new Float64Array(start[siteCount]);
    this.meanShare = Float64Array.from(
      required,
      ({ shares }) => shares.reduce((sum, one) => sum + one, 0) / shares.length,
    );
    required.forEach(({ sites, shares }, place) => {
      sites.forEach((site, i) => {
        this.place[next[site]] = place;
        this.share[next[site]++] = shares[i];
      });
    });
  }

  /** The share that each requirement still lacks with these sites: 0 or less if it is met. */
  leftBy(sites: readonly number[]): Float64Array {
    const left = new Float64Array(this.required.length).fill(1);
    for (const site of sites) this.take(site, left);
    return left;
  }

  /** The requirements that these sites do not meet. */
  unmetBy(sites: readonly number[]): Requirement[] {
    const left = this.leftBy(sites);
    return this.required.filter((_, place) => left[place] > 0);
  }

  areMetBy(sites: readonly number[]): boolean {
    return this.unmetBy(sites).length === 0;
  }

  /** Counts a site towards the requirements, so many times: -1 takes it out again. */
  take(site: number, left: Float64Array, times = 1): void {
    for (let i = this.start[site]; i < this.start[site + 1]; i++)
      left[this.place[i]] -= times * this.share[i];
  }

  /** How much of what is lacking the site would give, with a weight for each requirement. */
  help(site: number, left: Float64Array, weights?: Float64Array): number {
    const { start, place, share } = this;
    let sum = 0;
    for (let i = start[site]; i < start[site + 1]; i++)
      if (left[place[i]] > 0) sum += Math.min(share[i], left[place[i]]) * (weights ? weights[place[i]] : 1);
    return sum;
  }

  /** How many of the unmet requirements the site would meet. */
  countMet(site: number, left: Float64Array): number {
    const { start, place, share } = this;
    let count = 0;
    for (let i = start[site]; i < start[site + 1]; i++)
      if (left[place[i]] > 0 && share[i] >= left[place[i]]) count++;
    return count;
  }

  /** Whether a requirement would lack anything without this site, which is one of those counted. */
  isNeeded(site: number, left: Float64Array): boolean {
    for (let i = this.start[site]; i < this.start[site + 1]; i++)
      if (left[this.place[i]] + this.share[i] > 0) return true;
    return false;
  }
}

/** Writes a requirement's sites into the open term: as sure sites if each is enough, and otherwise with their shares as rates. */
export function writeRequirement(
  writer: TermWriter,
  { sites, shares }: Requirement,
  placeOf: Int32Array,
): void {
  const isOneEnough = shares.every((share) => share === 1);
  sites.forEach((site, i) => {
    if (placeOf[site] < 0) return;
    if (isOneEnough) writer.addSure(placeOf[site]);
    else writer.addRate(placeOf[site], shares[i]);
  });
}
