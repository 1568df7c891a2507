import { checkRecordCount, checkSiteCount } from '../../tables/limits';
import type { GriddedSpecies } from './gridded-file';

/** Adds a value to a site that holds this share of the ground where it was found. */
export type AddAmount = (site: number, value: number, share: number) => void;

/** The shortest decimal for a number of 32 bits, so that 0.7 is not 0.699999988; of any other, 12 digits. */
export function shortest(value: number): number {
  if (Number.isInteger(value)) return value;
  const brief = Math.fround(value) === value ? Number(value.toPrecision(7)) : NaN;
  return Math.fround(brief) === value && Math.abs(value) < 1e3 ? brief : Number(value.toPrecision(12));
}

/** Gathers how much of each species is in each site. Sites may go by any numbers, such as those of a grid's cells. */
export class SiteAmounts {
  private readonly occupied = new Set<number>();
  private readonly found: { name: string; sites: number[]; amounts: number[]; largest: number[] }[] = [];
  private recordCount = 0;

  /** Starts a species, and gives the function that adds to it. */
  begin(name: string): AddAmount {
    const sites: number[] = [];
    const amounts: number[] = [];
    const largest: number[] = [];
    this.found.push({ name, sites, amounts, largest });
    const placeOf = new Map<number, number>();
    let lastSite = -1;
    let place = 0;
    return (site, value, share) => {
      if (site !== lastSite) {
        lastSite = site;
        place = placeOf.get(site) ?? sites.length;
        if (place === sites.length) {
          placeOf.set(site, place);
          sites.push(site);
          amounts.push(0);
          largest.push(0);
          checkSiteCount(this.occupied.add(site).size);
          checkRecordCount(++this.recordCount);
        }
      }
      amounts[place] += value * share;
      if (value > largest[place]) largest[place] = value;
    };
  }

  /** The numbers of the sites that hold any species, rising. */
  get occupiedSites(): Int32Array {
    return Int32Array.from(this.occupied).sort();
  }

  get namesInNoSite(): string[] {
    return this.found.filter(({ sites }) => sites.length === 0).map(({ name }) => name);
  }

  /** The species, with each site renumbered as its place among `kept`. */
  species(kept: Iterable<number>): GriddedSpecies[] {
    const placeOf = new Map(Array.from(kept, (site, place) => [site, place]));
    return this.found.map(({ name, sites, amounts, largest }) => ({
      name,
      sites: sites.map((site) => placeOf.get(site) ?? -1),
      amounts: amounts.every((amount) => amount === 1) ? undefined : amounts.map(shortest),
      largest: largest.every((value, i) => value === amounts[i]) ? undefined : largest.map(shortest),
    }));
  }
}
