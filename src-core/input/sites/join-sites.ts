import { isOne } from '../../base/arithmetic/judge-numeral';
import { toNumber, type Numeral } from '../../base/arithmetic/numeral';
import { InputError } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import { listed, quoted } from '../../base/words/quoting';
import type { RangeTarget } from '../../model/range-target';
import { ALREADY_PROTECTED } from '../../model/site-fields';
import type { Occurrences, Sites } from '../../model/sites';
import { checkRecordCount } from '../tables/limits';
import type { SiteMap } from './records/geometry';
import type { NamedOccurrences } from './records/records';
import { naming } from './records/tally';
import { combineSiteData, type SiteData } from './site-data';

export interface JoinedSites {
  readonly sites: Sites;
  /** Absent if no site has a place. */
  readonly map?: SiteMap;
  /** In full; the notices give only the first few. */
  readonly unmatchedNames: readonly string[];
  readonly speciesInNoSite: readonly string[];
  /** Those of reading the files, and those of joining them. */
  readonly notices: readonly Notice[];
}

/** Where several names mean one species in a site, it has the largest of their chances, or the sum of their amounts. */
function toOccurrences(
  written: NamedOccurrences,
  tipsOf: readonly (readonly number[])[],
  tipCount: number,
): Occurrences {
  const start = new Int32Array(written.start.length);
  const species: number[] = [];
  const presence: Numeral[] = [];
  const amounts: number[] = [];
  const sums = new Float64Array(tipCount);
  const lastSite = new Int32Array(tipCount).fill(-1);
  const chances = new Array<Numeral>(tipCount).fill('1');
  for (let site = 0; site + 1 < start.length; site++) {
    const here: number[] = [];
    for (let at = written.start[site]; at < written.start[site + 1]; at++) {
      const chance = written.presence?.[at] ?? '1';
      for (const tip of tipsOf[written.name[at]]) {
        if (lastSite[tip] !== site) here.push(tip);
        if (lastSite[tip] !== site || toNumber(chance) > toNumber(chances[tip])) chances[tip] = chance;
        if (written.amounts) sums[tip] = (lastSite[tip] === site ? sums[tip] : 0) + written.amounts[at];
        lastSite[tip] = site;
      }
    }
    for (const tip of Int32Array.from(here).sort()) {
      species.push(tip);
      if (written.presence) presence.push(chances[tip]);
      if (written.amounts) amounts.push(sums[tip]);
    }
    checkRecordCount((start[site + 1] = species.length));
  }
  return {
    start,
    species: Int32Array.from(species),
    ...(!presence.every(isOne) && { presence }),
    ...(written.amounts && { amounts: Float64Array.from(amounts) }),
  };
}

/** Where several names mean one species, it has the first of their targets. */
function targetsOfTips(
  written: readonly (RangeTarget | undefined)[],
  tipsOf: readonly (readonly number[])[],
  tipCount: number,
): (RangeTarget | undefined)[] {
  const targets = new Array<RangeTarget | undefined>(tipCount).fill(undefined);
  tipsOf.forEach((tips, name) => tips.forEach((tip) => (targets[tip] ??= written[name])));
  return targets;
}

export function describeStrangers(names: readonly string[]): Notice[] {
  return naming(
    'names-not-in-network',
    'In the sites but not in the network, and so left out',
    'name',
    names,
  );
}

/** Fits the files to a network. `match` gives the places in `species` that a written name means: none, one or more. */
export function joinSites(
  data: SiteData,
  species: readonly string[],
  match: (name: string) => readonly number[],
): JoinedSites {
  const { occurrences: written, table, shapes } = data;
  const notices = [...written.notices, ...(table?.notices ?? []), ...(shapes?.notices ?? [])];
  const tipsOf = written.names.map((name) => match(name));
  const occurrences = toOccurrences(written.occurrences, tipsOf, species.length);
  if (occurrences.species.length === 0) {
    throw new InputError({
      code: 'no-species-match',
      problem: `No species that occurs in the sites (${listed(written.names, quoted)}) is in the network (${listed(species, quoted)}).`,
      remedy: 'Match on genus and epithet, or add a table of names.',
    });
  }
  const names = written.sites.map(({ name }) => name);
  const { sites, map, notices: ofSites } = combineSiteData(data);
  const present = new Set(occurrences.species);
  const unmatchedNames = written.names.filter((_, name) => tipsOf[name].length === 0);
  const speciesInNoSite = species.filter((_, tip) => !present.has(tip));
  const costless = sites
    .filter(({ cost, status }) => cost === undefined && status !== ALREADY_PROTECTED)
    .map(({ name }) => name);
  notices.push(
    ...ofSites,
    ...describeStrangers(unmatchedNames),
    ...naming(
      'species-in-no-site',
      'In no site, so that no choice of sites protects them',
      'species',
      speciesInNoSite,
    ),
    ...naming(
      'names-of-several-tips',
      'Taken to mean several tips',
      'name',
      written.names.filter((_, name) => tipsOf[name].length > 1),
    ),
    ...naming(
      'empty-sites',
      'Holding no species of the network',
      'site',
      names.filter((_, site) => occurrences.start[site] === occurrences.start[site + 1]),
    ),
    ...naming(
      'sites-without-cost',
      'Without a cost, though others have one',
      'site',
      sites.some(({ cost }) => cost !== undefined) ? costless : [],
    ),
  );
  const fileTargets = written.targets && targetsOfTips(written.targets, tipsOf, species.length);
  return {
    sites: { sites, occurrences, ...(fileTargets && { fileTargets }) },
    ...(map && { map }),
    unmatchedNames,
    speciesInNoSite,
    notices,
  };
}
