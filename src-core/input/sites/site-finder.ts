import { NameIndex } from '../names/match-names';

/** A GIS may write the id 7 as 007 or 7.0. */
const asNumber = (name: string): string => name.replace(/^0*(\d+)(?:\.0*)?$/, '$1');

/** Finds a site by its name: exactly, or else across case, spacing and zeros where only one fits. */
export function siteFinder(names: readonly string[]): (name: string) => number | undefined {
  const index = new NameIndex(names);
  const numbered = new Map<string, number | undefined>();
  names
    .map(asNumber)
    .forEach((key, site) => /^\d+$/.test(key) && numbered.set(key, numbered.has(key) ? undefined : site));
  return (name) => index.find(name) ?? numbered.get(asNumber(name));
}

/** How many different sites these names find. */
export function countFound(names: readonly string[], find: (name: string) => number | undefined): number {
  return new Set([...new Set(names)].map(find).filter((site) => site !== undefined)).size;
}
