import { toNumber } from '../base/arithmetic/numeral';
import { InputError } from '../base/input-error';
import type { Notice } from '../base/notice';
import { listOf } from '../base/words/words';
import { refuseSwitching } from './measures';
import { createModel, rowsOfModel, type Model } from './model';
import { hangSites } from './site-network';
import type { Site, Sites } from './sites';
import { DEFAULT_TRAITS, type Traits } from './species-fields';

/** A species that must be covered: a set needs one of these sites. */
export interface Requirement {
  readonly species: number;
  readonly sites: readonly number[];
}

/**
 * A model whose leaf s is site s. Two excluded leaves follow. One is always lost and lies below every species,
 * so that `totalDiversity` is that of the species. The other always survives, and gives each species its baseline.
 * The probabilities hold the measure, so `measure` is always `network`: `speciesModel` has the user's.
 */
export interface SiteModel extends Model, Sites {
  readonly speciesModel: Model;
  readonly required: readonly Requirement[];
  readonly notices: readonly Notice[];
}

export function isSiteModel(model: Model): model is SiteModel {
  return 'speciesModel' in model;
}

/** The model of the species, even when sites are being chosen. */
export function speciesModelOf(model: Model): Model {
  return isSiteModel(model) ? model.speciesModel : model;
}

export function allowsAllSites({ sites }: Pick<Sites, 'sites'>): boolean {
  return sites.every(({ status }) => status !== 'exclude');
}

/** Whether some species must be covered, which methods made for choosing species know nothing of. */
export function mustCover(model: Model): model is SiteModel {
  return isSiteModel(model) && model.required.length > 0;
}

/** The species that must be covered and are in none of these sites. */
export function uncovered(model: Model, chosen: readonly number[]): Requirement[] {
  if (!mustCover(model)) return [];
  const inSet = new Set(chosen);
  return model.required.filter(({ sites }) => !sites.some((site) => inSet.has(site)));
}

function traitsOf({ name, cost = DEFAULT_TRAITS.cost, status }: Site): Traits {
  if (toNumber(cost) >= 0 && toNumber(cost) < Infinity) return { ...DEFAULT_TRAITS, cost, status };
  throw new InputError({
    code: 'bad-cost',
    problem: `The cost of the site "${name}" is ${cost}.`,
    remedy: 'Give an amount of 0 or more.',
  });
}

function requirements({ network, traits }: Model, { sites, occurrences }: Sites): Requirement[] {
  const holders = traits.map(({ status }): number[] | undefined => (status === 'keep' ? [] : undefined));
  for (let site = 0; site < sites.length; site++) {
    for (let i = occurrences.start[site]; i < occurrences.start[site + 1]; i++)
      holders[occurrences.species[i]]?.push(site);
  }
  const homeless = network.species.filter((_, species) => holders[species]?.length === 0);
  if (homeless.length === 0)
    return holders.flatMap((found, species) => (found ? [{ species, sites: found }] : []));
  throw new InputError({
    code: 'keep-in-no-site',
    problem: `${listOf(homeless, 5)} must be kept, but no site holds ${homeless.length === 1 ? 'it' : 'them'}.`,
    remedy: 'Check the names and records in the table of sites, or take away the status "keep".',
  });
}

function noticesOnChances({ network, traits, survival, baseline }: Model, { occurrences }: Sites): Notice[] {
  const notices: Notice[] = [];
  const harmed = network.species.filter((_, species) => baseline[species] > survival[species]);
  if (harmed.length > 0) {
    notices.push({
      code: 'site-baseline-above-survival',
      message:
        `The baseline of ${listOf(harmed, 5)} is above its survival. A site never lowers a chance, so the ` +
        'baseline holds. Check that survival and baseline are not swapped.',
    });
  }
  const doubtful = new Set<string>();
  occurrences.presence?.forEach((chance, i) => {
    const species = occurrences.species[i];
    if (traits[species].status === 'keep' && toNumber(chance) < 1) doubtful.add(network.species[species]);
  });
  if (doubtful.size > 0) {
    notices.push({
      code: 'covered-by-chance',
      message:
        `Any chance of presence in a chosen site, however small, counts as covering ${listOf([...doubtful], 5)}. ` +
        'Use a threshold of presence to ask for more.',
    });
  }
  return notices;
}

/** Under all-paths PD a species counts once, however many paths it has, also when only its presence is in doubt. */
function readyForChances(model: Model, { occurrences }: Sites): Model {
  if (model.measure !== 'all-paths' || occurrences.presence === undefined) return model;
  return createModel(model.given, rowsOfModel(model), model.measure, { anyChances: true });
}

/** Turns a choice of species into a choice of sites. The costs of the species play no part. */
export function compileSites(species: Model, given: Sites): SiteModel {
  refuseSwitching(species.measure, 'Choosing sites');
  const speciesModel = readyForChances(species, given);
  const { sites, occurrences } = given;
  const traits = sites.map(traitsOf);
  const model = createModel(hangSites(speciesModel, given));
  for (const baseline of ['0', '1']) traits.push({ cost: '0', survival: '1', baseline, status: 'exclude' });
  model.baseline[traits.length - 1] = 1;
  const required = requirements(speciesModel, given);
  const notices = noticesOnChances(speciesModel, given);
  return { ...model, traits, sites, occurrences, speciesModel, required, notices };
}
