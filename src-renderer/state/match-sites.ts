import { numbersOf } from './rows';

const plain = (name: string): string => name.trim().toLowerCase().replaceAll('_', ' ');

/** The sites that a pasted text names, and the names in it that fit none. */
export function matchSites(text: string, sites: readonly string[]): { matched: number[]; unknown: string[] } {
  const exact = numbersOf(sites);
  const alike = numbersOf(sites.map(plain));
  const find = (name: string): number | undefined => exact.get(name.trim()) ?? alike.get(plain(name));
  // The name of a site may hold a comma.
  const names = text
    .split(/[\n\t;]/)
    .flatMap((line) => (find(line) === undefined ? line.split(',') : line))
    .map((name) => name.trim())
    .filter((name) => name !== '');
  return {
    matched: names.flatMap((name) => find(name) ?? []),
    unknown: names.filter((name) => find(name) === undefined),
  };
}
