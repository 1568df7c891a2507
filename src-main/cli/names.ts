import { InputError } from '../../src-core/base/input-error';
import { listed, quoted } from '../../src-core/base/words/quoting';
import { matchNames, NameIndex } from '../../src-core/input/names/match-names';
import { requireSpecies, splitNames } from '../../src-core/input/names/name-lists';
import type { Renaming } from '../../src-core/input/names/renaming';
import { matchWritten } from '../../src-core/input/names/resolve-names';
import { siteFinder } from '../../src-core/input/sites/site-finder';
import { headingOf } from '../../src-core/input/tables/sheet';

/** The names in the values of a list flag. A whole value that is a known name is not split at its commas. */
export function namesIn(values: readonly string[], known: readonly string[]): string[] {
  return values.flatMap((value) => splitNames(value, known));
}

/** Typed names follow the same table of names and rule as those of a file. One that fits no tip stays as it is. */
export function asTips(names: readonly string[], { tips, matching }: Renaming): readonly string[] {
  if (!matching.binomial && !matching.table?.length) return names;
  const { matches } = matchWritten(names, tips, { ...matching, several: undefined }, { mayShare: true });
  const found = (name: string): readonly number[] => matches.get(name)?.tips ?? [];
  return names.map((name) => (found(name).length === 1 ? tips[found(name)[0]] : name));
}

export function tipsIn(values: readonly string[], renaming: Renaming): readonly string[] {
  return asTips(namesIn(values, renaming.tips), renaming);
}

/** The places of these species in the study. Its error tells a tip outside the scope from an unknown name. */
export function requireStudied(
  names: readonly string[],
  species: readonly string[],
  renaming: Renaming,
): number[] {
  if (names.length === 0) return [];
  const { matched, unmatched } = matchNames(names, species);
  if (unmatched.length === 0) return matched;
  const tips = new NameIndex(renaming.tips);
  const leftOut = unmatched.map(({ name }) => name).filter((name) => tips.find(name) !== undefined);
  if (leftOut.length === 0) return requireSpecies(names, species);
  throw new InputError({
    code: 'unknown-species',
    problem: `${listed(leftOut, quoted, 10)} ${leftOut.length === 1 ? 'is' : 'are'} in the network, but left out of the study.`,
    remedy:
      'Name only species that are studied, or change what --drop, --clade, --only-listed, --several-tips or the project leaves out.',
  });
}

/** The places of these sites, each once. Throws an `InputError` if any is unknown. */
export function requireSites(names: readonly string[], sites: readonly string[]): number[] {
  const find = siteFinder(sites);
  const unknown = names.filter((name) => find(name) === undefined);
  if (unknown.length === 0) return [...new Set(names.flatMap((name) => find(name) ?? []))];
  throw new InputError({
    code: 'unknown-site',
    problem: `No site matches ${listed(unknown, quoted, 10)}.`,
    remedy: `Use the names that "netpd sites" lists: ${listed(sites)}.`,
  });
}

/** The place of a sheet, a column or a field, given by its name or by its number from 1. */
export function findNamed(what: string, wanted: string, names: readonly string[]): number {
  const exact = names.indexOf(wanted);
  const place = exact >= 0 ? exact : names.map(headingOf).indexOf(headingOf(wanted));
  if (place >= 0) return place;
  if (Number(wanted) - 1 in names) return Number(wanted) - 1;
  throw new InputError({
    code: `no-such-${what}`,
    problem: `There is no ${what} ${quoted(wanted)}.`,
    remedy: `Choose among ${listed(names, quoted, 30)}.`,
  });
}
