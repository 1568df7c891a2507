import type { Explanation, ReservesAlone } from '../../analyse/answer/explain';
import type { CountrySites, PlanStage } from '../../analyse/answer/plan-totals';
import { shareOfTarget, type SpeciesOutcome } from '../../analyse/answer/secured';
import { leadingWords } from '../../analyse/scale';
import type { SpeciesHeld, TargetsHeld } from '../../analyse/sites/targets-held';
import { formatCount, formatNumber, formatShare } from '../../base/words/numbers';
import { countOf, listOf } from '../../base/words/words';
import { CANDIDATE_KINDS, type Noun } from '../../model/candidate-kinds';
import { showLeadingShare } from './answer';

const MOST_COUNTRIES_NAMED = 5;

export const NO_COUNTRY = 'At sea, or not placed';

export const ORDER_OF_UNMET = 'Those that fall shortest and are most at risk come first.';

/** What the species that a set secures are called, in a legend or a heading. */
export function securedWord(noun: Noun, { targets }: Pick<SpeciesOutcome, 'targets'> = {}): string {
  return targets ? 'Secured' : CANDIDATE_KINDS[noun].secured;
}

/** "212 of 260 species meet their targets". */
export function describeTargetsMet({ met, total }: Pick<TargetsHeld, 'met' | 'total'>): string {
  return `${formatCount(met)} of ${countOf(total, 'species')} ${met === 1 ? 'meets its target' : 'meet their targets'}`;
}

/** "Reserves keep 40% of the diversity. 500 more sites raise that to 65%." */
export function describeGainOverReserves(set: Explanation, reserves: ReservesAlone): string {
  const { verb, whole } = leadingWords(set);
  const before = `Reserves ${verb} ${showLeadingShare(set, reserves.score)} of ${whole}.`;
  const { length } = set.chosen;
  if (length === 0) return before;
  const more = `${formatCount(length)} more ${length === 1 ? 'site raises' : 'sites raise'}`;
  return `${before} ${more} that to ${showLeadingShare(set, set.score)}.`;
}

/** "48 species fall short of their targets". */
export function describeUnmet({ length }: readonly SpeciesHeld[]): string {
  return `${countOf(length, 'species')} ${length === 1 ? 'falls short of its target' : 'fall short of their targets'}`;
}

/** The share of its range that is held of a species. */
export const showHeldShare = ({ held, range }: SpeciesHeld): string => formatShare(held / range);

/** The share of its range that is the target of a species. */
export const showTargetShare = ({ target, range }: SpeciesHeld): string => formatShare(target / range);

/** "met", or the share of its target that is held of a species. */
export function showTargetProgress(one: SpeciesHeld): string {
  return one.isMet ? 'met' : `${Math.floor(100 * shareOfTarget(one) + 1e-9)}%`;
}

/** "19% of its range is held (4 of 21), against a target of 30%". */
export function describeHeld(one: SpeciesHeld): string {
  const amounts = `${formatNumber(one.held)} of ${formatNumber(one.range)}`;
  return `${showHeldShare(one)} of its range is held (${amounts}), against a target of ${showTargetShare(one)}`;
}

/** "212 species are in no reserve". */
export function describeMissed({ missed }: ReservesAlone): string {
  return missed.length === 0
    ? 'Every species of the sites is in some reserve'
    : `${countOf(missed.length, 'species is', 'species are')} in no reserve`;
}

/** "The chosen sites hold 190 of them." */
export function describeMissedGained(
  { protectedSpecies }: SpeciesOutcome,
  { missed }: ReservesAlone,
): string {
  const isHeld = new Set(protectedSpecies);
  const { length } = missed.filter((species) => isHeld.has(species));
  if (missed.length === 1) return `The chosen sites ${length === 1 ? 'hold' : 'do not hold'} it.`;
  const amount = length === missed.length ? 'all' : length === 0 ? 'none' : formatCount(length);
  return `The chosen sites hold ${amount} of them.`;
}

/** "Reserves alone", "First 20" or "All 500". */
export function stageLabel({ sites }: PlanStage, chosen: number): string {
  return sites === 0 ? 'Reserves alone' : `${sites === chosen ? 'All' : 'First'} ${formatCount(sites)}`;
}

/** "40 in South Africa, 12 in Mozambique and 3 elsewhere". */
export function describeCountries(countries: readonly CountrySites[]): string {
  const named = countries
    .filter(({ country, chosen }) => country && chosen.length > 0)
    .slice(0, MOST_COUNTRIES_NAMED);
  const elsewhere = countries.filter((one) => !named.includes(one)).flatMap(({ chosen }) => chosen).length;
  return listOf([
    ...named.map(({ country, chosen }) => `${formatCount(chosen.length)} in ${country}`),
    ...(elsewhere > 0 ? [`${formatCount(elsewhere)} elsewhere`] : []),
  ]);
}

/** Where a species is not, if it depends on one chosen site. */
export function describeElsewhere({ reserves }: Pick<Explanation, 'reserves'>): string {
  return reserves ? 'no reserve and no other chosen site' : 'no other chosen site';
}
