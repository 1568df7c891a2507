import { Stopped } from '../../base/clock';
import { ENTRIES_PER_LINK, MAX_ENTRIES, type Terms } from './terms';

function grown<T extends Int32Array | Float64Array>(old: T, made: T): T {
  made.set(old);
  return made;
}

/** Writes terms one by one: first the sure sites, then rates and links, then `close`. Equal terms are merged. */
export class TermWriter {
  readonly weight: number[] = [];
  readonly passing: number[] = [];
  readonly start = [0];
  readonly split: number[] = [];
  readonly linkStart = [0];
  readonly links: number[] = [];
  readonly times: number[] = [];
  entries: Int32Array;
  rates = new Float64Array(0);
  private readonly prices: number[] = [];
  private size = 0;
  private sureEnd = 0;
  private hash = 0;
  private readonly byHash = new Map<number, number>();
  /** Each site's entry in the open term, if `entries` agrees. */
  private readonly entryOf: Int32Array;
  private readonly placeOfLink: number[] = [];

  constructor(
    private readonly sites: Int32Array,
    expected = 0,
  ) {
    this.entries = new Int32Array(expected + sites.length);
    this.entryOf = new Int32Array(sites.length).fill(-1);
  }

  addSure(site: number): void {
    if (this.has(site)) return;
    this.entries[(this.entryOf[site] = this.size++)] = site;
    this.sureEnd = this.size;
    const mixed = Math.imul(site + 1, 0x9e3779b1);
    this.hash = (this.hash + Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b)) & 0x3fffffff;
  }

  addRate(site: number, rate: number): void {
    if (!this.has(site)) this.entries[(this.entryOf[site] = this.size++)] = site;
    if (rate === 0 || this.entryOf[site] < this.sureEnd) return;
    if (this.rates.length < this.size) this.rates = grown(this.rates, new Float64Array(this.entries.length));
    this.rates[this.entryOf[site]] += rate;
  }

  /** A link is left out if all of its sites are sure here: it then changes nothing. */
  addLink(link: number, times: number): void {
    const place = this.placeOfLink[link];
    if (place >= this.linkStart[this.weight.length] && this.links[place] === link) {
      this.times[place] += times;
      return;
    }
    let matters = false;
    for (let i = this.start[link]; i < this.start[link + 1]; i++) {
      this.addRate(this.entries[i], 0);
      matters ||= this.entryOf[this.entries[i]] >= this.sureEnd;
    }
    if (!matters) return;
    this.placeOfLink[link] = this.links.push(link) - 1;
    this.times.push(times);
  }

  /** Returns the term's number, or -1 if no site affects it. */
  close(weight: number, passing: number, sure = 0, touch = 0, hazard = 0): number {
    const term = this.weight.length;
    const first = this.start[term];
    // A requirement merges only with its like, since the weight of any other twin would be lost in its own.
    const hash = weight === Infinity ? ~this.hash : this.hash;
    this.hash = 0;
    if (this.size === first) return -1;
    if (passing === 0 && this.sureEnd === this.size) {
      const twin = this.byHash.get(hash);
      if (twin !== undefined && this.equals(twin)) {
        this.weight[twin] += weight;
        this.prices[3 * twin] += sure;
        this.size = this.sureEnd = first;
        return twin;
      }
      this.byHash.set(hash, term);
    }
    this.weight.push(weight);
    this.passing.push(passing);
    this.prices.push(sure, touch, hazard);
    this.placeOfLink.push(-1);
    this.split.push(this.sureEnd);
    this.start.push((this.sureEnd = this.size));
    this.linkStart.push(this.links.length);
    if (this.size + ENTRIES_PER_LINK * this.links.length > MAX_ENTRIES) throw new Stopped('memory');
    const needed = this.size + this.sites.length;
    if (needed > this.entries.length) this.entries = grown(this.entries, new Int32Array(2 * needed));
    return term;
  }

  finish(): Terms {
    const { sites, weight, passing, start, split, linkStart, links, times, size } = this;
    const rates = grown(this.rates.subarray(0, size), new Float64Array(this.rates.length > 0 ? size : 0));
    const entries = this.entries.slice(0, size);
    const prices = Float64Array.from(this.prices);
    const count = weight.length;
    return { sites, count, weight, passing, start, split, entries, rates, linkStart, links, times, prices };
  }

  private has(site: number): boolean {
    const entry = this.entryOf[site];
    return entry >= this.start[this.weight.length] && entry < this.size && this.entries[entry] === site;
  }

  private equals(twin: number): boolean {
    if (this.start[twin + 1] - this.start[twin] !== this.size - this.start[this.weight.length]) return false;
    for (let i = this.start[twin]; i < this.start[twin + 1]; i++)
      if (!this.has(this.entries[i])) return false;
    return true;
  }
}
