import { toNumeral, type Numeral } from '../../base/arithmetic/numeral';
import { CANDIDATE_KINDS } from '../../model/candidate-kinds';
import type { Model } from '../../model/model';
import { costOf } from '../../model/problem';
import { score } from '../../score/score';
import { targetsHeld } from '../sites/targets-held';

const MOST_EARLY_STAGES = 4;

/** What the first sites of a plan achieve, together with any reserves. */
export interface PlanStage {
  readonly sites: number;
  readonly price: Numeral;
  readonly score: number;
  readonly targetsMet?: number;
}

/** The sites of one country. */
export interface CountrySites {
  /** Absent for the sites that lie at sea, or have no coordinates. */
  readonly country: string | undefined;
  readonly sites: number;
  readonly reserves: number;
  readonly chosen: readonly number[];
}

/** The last few of 1, 2, 5, 10, 20 and so on that lie well below a count. */
function roundCountsBelow(count: number): number[] {
  const counts: number[] = [];
  for (let power = 1; power < count; power *= 10) counts.push(power, 2 * power, 5 * power);
  return counts.filter((one) => one <= 0.8 * count).slice(-MOST_EARLY_STAGES);
}

/** The totals of a large plan as its sites are taken in this order. Undefined for a set that is listed in full. */
export function planStages(model: Model, order: readonly number[]): PlanStage[] | undefined {
  if (order.length <= CANDIDATE_KINDS[model.noun].mostListed) return undefined;
  const start = model.reserves.length > 0 ? [0] : [];
  return [...start, ...roundCountsBelow(order.length), order.length].map((sites) => {
    const first = order.slice(0, sites);
    return {
      sites,
      price: toNumeral(costOf(model, 'money', first)),
      score: score(model, first),
      targetsMet: targetsHeld(model, first)?.met,
    };
  });
}

/** The country of each site, unless all lie in one, so that to name it would tell no two sites apart. */
export function distinctCountries(
  countries: readonly (string | undefined)[] = [],
): readonly (string | undefined)[] {
  return new Set(countries.filter(Boolean)).size > 1 ? countries : [];
}

/** The sites by country, from the country with the most chosen ones. `countries` holds that of each site. */
export function sitesByCountry(
  countries: readonly (string | undefined)[],
  chosen: readonly number[],
  reserves: readonly number[],
): CountrySites[] {
  const isIn = (country: string | undefined) => (site: number) => countries[site] === country;
  return [...new Set(countries)]
    .map((country) => ({
      country,
      sites: countries.filter((one) => one === country).length,
      reserves: reserves.filter(isIn(country)).length,
      chosen: chosen.filter(isIn(country)),
    }))
    .sort((a, b) => b.chosen.length - a.chosen.length || b.sites - a.sites);
}
