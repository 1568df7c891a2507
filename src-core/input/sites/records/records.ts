import { toNumber, type Numeral } from '../../../base/arithmetic/numeral';
import type { Notice } from '../../../base/notice';
import { countOf } from '../../../base/words/words';
import type { RangeTarget } from '../../../model/range-target';
import type { RecordMark } from '../../../model/site-layouts';
import type { Presence } from '../../../model/site-options';
import type { Site } from '../../../model/sites';
import { looseName } from '../../names/loose-name';
import { checkRecordCount, checkSiteCount } from '../../tables/limits';
import { cleanCell } from '../../tables/sheet';
import type { ColumnWatch } from './column-watch';
import type { SiteMap } from './geometry';
import { counting } from './tally';

/** What is left of a site's name without its case, spacing and final full stop. "1 11" and "11 1" stay apart. */
export const siteKeyOf = (name: string): string => looseName(name).replace(/\.$|(?<!\d) | (?!\d)/g, '');

/** Numbers names in the order that they are met. */
class Numbering {
  readonly names: string[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly numbersByKey = new Map<string, number>();

  /** Names with the same `keyOf` are one, under the spelling that is met first. */
  constructor(
    private readonly checkCount?: (count: number) => void,
    private readonly keyOf?: (name: string) => string,
  ) {}

  /** -1 for a blank. */
  numberOf(written: string): number {
    const known = this.numbers.get(written);
    if (known !== undefined) return known;
    // A piece of a string keeps the whole alive, and so would keep every block of a large file.
    const copy = structuredClone(written);
    const name = cleanCell(copy);
    const key = this.keyOf?.(name);
    const earlier = key === undefined ? this.numbers.get(name) : this.numbersByKey.get(key);
    const number = name === '' ? -1 : (earlier ?? this.names.push(name) - 1);
    if (key !== undefined) this.numbersByKey.set(key, number);
    this.checkCount?.(this.names.length);
    this.numbers.set(copy, number).set(name, number);
    return number;
  }
}

/** What a layout's reader gathers: a record for each amount above 0. */
export class Records {
  readonly species = new Numbering();
  readonly sites: Numbering;
  /** The sites that have a cost or a status, each at its number. */
  readonly details: Site[] = [];
  /** The range targets that the files give, each at the number of its species. */
  readonly targets: (RangeTarget | undefined)[] = [];
  readonly notices: Notice[] = [];
  map: SiteMap | undefined;
  /** How many records the file marks as extinct, captive and the like. */
  marks: readonly { readonly mark: RecordMark; readonly count: number }[] = [];
  /** What the columns that are not read held. */
  watch: ColumnWatch | undefined;
  /** Cells of a matrix that were too small to become records. */
  belowThreshold = 0;
  /** The site of each record; -1 leaves the record out. */
  readonly siteOf: number[] = [];
  readonly speciesOf: number[] = [];
  readonly amounts: number[] = [];
  /** The chance of each record, kept only where amounts are read as chances. */
  readonly numerals: Numeral[] = [];

  constructor(
    readonly presence: Presence,
    joinsAlikeSites = false,
  ) {
    this.sites = new Numbering(checkSiteCount, joinsAlikeSites ? siteKeyOf : undefined);
  }

  add(site: number, species: number, amount: Numeral, chance = amount): void {
    checkRecordCount(this.siteOf.push(site));
    this.speciesOf.push(species);
    this.amounts.push(amount === '1' ? 1 : toNumber(amount));
    if (this.presence === 'chance') this.numerals.push(chance);
  }

  siteAt(site: number): Site {
    return this.details[site] ?? { name: this.sites.names[site] };
  }
}

/** As `Occurrences`, but of names as they were written, and in no order within a site. */
export interface NamedOccurrences {
  readonly start: Int32Array;
  /** Each occurrence's place in the list of names. */
  readonly name: Int32Array;
  readonly presence?: readonly Numeral[];
  readonly amounts?: Float64Array;
}

/** The records in order of their sites, by a counting sort. */
function bySite({ siteOf, sites }: Records): { first: Int32Array; order: Int32Array } {
  const first = new Int32Array(sites.names.length + 1);
  for (const site of siteOf) if (site >= 0) first[site + 1]++;
  for (let site = 1; site < first.length; site++) first[site] += first[site - 1];
  const next = first.slice();
  const order = new Int32Array(first[first.length - 1]);
  siteOf.forEach((site, record) => site >= 0 && (order[next[site]++] = record));
  return { first, order };
}

/** Each pair of a site and a name once, if its amount counts as presence. */
export function mergeRecords(records: Records): {
  occurrences: NamedOccurrences;
  used: number;
  notices: Notice[];
} {
  const { presence, speciesOf, amounts, numerals } = records;
  const { first, order } = bySite(records);
  const areChances = amounts.every((amount) => amount <= 1) && amounts.some((amount) => amount < 1);
  const isSummed = presence === 'amount' || (typeof presence === 'number' && !areChances);
  const start = new Int32Array(first.length);
  const kept: number[] = [];
  const keptSums: number[] = [];
  const lastSite = new Int32Array(records.species.names.length).fill(-1);
  const largest = new Int32Array(lastSite.length);
  const sum = new Float64Array(lastSite.length);
  let pairs = 0;
  for (let site = 0; site + 1 < first.length; site++) {
    const here: number[] = [];
    for (let at = first[site]; at < first[site + 1]; at++) {
      const record = order[at];
      const name = speciesOf[record];
      const isNew = lastSite[name] !== site;
      if (isNew) here.push(name);
      if (isNew || amounts[record] > amounts[largest[name]]) largest[name] = record;
      sum[name] = (isNew ? 0 : sum[name]) + amounts[record];
      lastSite[name] = site;
    }
    pairs += here.length;
    for (const name of here) {
      // A sum such as 0.7 + 0.1 falls just short of its true value.
      const amount = isSummed ? sum[name] * (1 + 1e-13) : amounts[largest[name]];
      if (typeof presence !== 'number' || amount >= presence) kept.push(largest[name]);
      if (presence === 'amount') keptSums.push(sum[name]);
    }
    start[site + 1] = kept.length;
  }

  const notices: Notice[] = [];
  if (pairs < order.length) {
    const rule =
      presence === 'any'
        ? 'Each pair counts once'
        : isSummed
          ? 'Amounts are added'
          : 'The largest value is taken';
    const message = `Repeats of a species in a site: ${countOf(order.length - pairs, 'record')}. ${rule}.`;
    notices.push({ code: 'repeated-pairs', message });
  }
  const below = records.belowThreshold + pairs - kept.length;
  notices.push(
    ...counting('below-threshold', `Counted as absent, for an amount below ${presence}`, 'occurrence', below),
  );
  if (presence === 'any' && areChances) {
    const message =
      'The amounts lie between 0 and 1, and any above 0 counts as certain presence. If they are chances, read them as chances or set a threshold.';
    notices.push({ code: 'amounts-like-chances', message });
  }
  const name = Int32Array.from(kept, (record) => speciesOf[record]);
  const chances = presence === 'chance' && { presence: kept.map((record) => numerals[record]) };
  const summed = presence === 'amount' && { amounts: Float64Array.from(keptSums) };
  return { occurrences: { start, name, ...chances, ...summed }, used: order.length, notices };
}
