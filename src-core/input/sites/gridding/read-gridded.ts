import { InputError } from '../../../base/input-error';
import { formatNumber } from '../../../base/words/numbers';
import { quoted } from '../../../base/words/quoting';
import type { Records } from '../records/records';
import type { PlacedSites } from '../records/geometry';
import { mapOfStored, type GriddedOccurrences } from './gridded-file';

const haveSameNames = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((name, site) => name === b[site]);

function checkChances({ species }: GriddedOccurrences): void {
  for (const { name, amounts = [], largest = amounts } of species) {
    const value = largest.find((one) => one > 1);
    if (value === undefined) continue;
    throw new InputError({
      code: 'bad-presence',
      problem: `${quoted(name)} has the value ${formatNumber(value)}, which is no chance between 0 and 1.`,
      remedy:
        'Count any amount as presence, or set the least that counts. If the value means no data, say so.',
    });
  }
}

/**
 * Puts gridded rasters or ranges into `records`. As for the repeats in a list, the cells of a site are added up
 * unless their values are chances, of which the largest counts. `polygons` are the sites, if cells are not.
 */
export function readGridded(
  gridded: GriddedOccurrences,
  records: Records,
  polygons: PlacedSites | undefined,
): void {
  const { kind, sites, species } = gridded;
  const { presence } = records;
  if (
    polygons
      ? sites.map !== undefined || !haveSameNames(sites.names, polygons.names)
      : sites.map === undefined
  ) {
    throw new InputError({
      code: 'other-polygons',
      problem: 'The ranges were laid over other sites than these, and a project keeps only that result.',
      remedy: 'Add the rasters or range polygons again.',
    });
  }
  if (presence === 'chance') checkChances(gridded);
  for (const name of sites.names) records.sites.numberOf(name);
  records.map = mapOfStored(sites) ?? polygons?.map;
  records.marks = gridded.marks;
  records.notices.push(...gridded.notices);
  const values = species.map(({ amounts = [], largest = amounts }) => largest);
  const areChances =
    values.every((some) => some.every((value) => value <= 1)) &&
    values.some((some) => some.some((value) => value < 1));
  const takesLargest = presence === 'chance' || (areChances && presence !== 'amount');
  // The share of a site that a range covers must not be mistaken for a chance.
  const isPlain = presence === 'any' && kind === 'polygons';
  for (const { name, sites: holders, amounts, largest = amounts } of species) {
    const number = records.species.numberOf(name);
    const used = isPlain ? undefined : takesLargest ? largest : amounts;
    if (number >= 0) holders.forEach((site, i) => records.add(site, number, used ? String(used[i]) : '1'));
  }
}
