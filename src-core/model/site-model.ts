import { toNumber } from '../base/arithmetic/numeral';
import { InputError } from '../base/input-error';
import type { Notice } from '../base/notice';
import { listOf } from '../base/words/words';
import { refuseSwitching } from './measures';
import { createModel, rowsOfModel, type Model } from './model';
import type { TargetRule } from './range-target';
import { findRequirements, stillRequired, type Requirement } from './requirements';
import { ALREADY_PROTECTED } from './site-fields';
import { hangSites } from './site-network';
import { reservesOf, type Site, type Sites } from './sites';
import { DEFAULT_TRAITS, type Traits } from './species-fields';
import { findTargets, type SpeciesTargets } from './species-targets';

/**
 * A model whose leaf s is site s. Two excluded leaves follow. One is always lost and lies below every species,
 * so that `totalDiversity` is that of the species. The other always survives, and gives each species its baseline.
 * A site that is already protected is likewise excluded from the choice, and always survives.
 * The probabilities hold the measure, so `measure` is always `network`: `speciesModel` has the user's.
 */
export interface SiteModel extends Model, Sites {
  readonly speciesModel: Model;
  /** The range targets, unless one site secures every species. */
  readonly targets?: SpeciesTargets;
  readonly required: readonly Requirement[];
}

export function isSiteModel(model: Model): model is SiteModel {
  return model.noun === 'site';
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

/** What these sites leave uncovered of the species that must be covered. */
export function uncovered(model: Model, chosen: readonly number[]): Requirement[] {
  return isSiteModel(model) ? stillRequired(model.required, chosen) : [];
}

/** A set without the sites that are already protected, which no set needs to name. */
export function withoutReserves({ reserves }: Model, chosen: readonly number[]): number[] {
  const isReserve = new Set(reserves);
  return chosen.filter((site) => !isReserve.has(site));
}

export function hasTargets(model: Model): model is SiteModel & { readonly targets: SpeciesTargets } {
  return isSiteModel(model) && model.targets !== undefined;
}

/** Chances under a target are irrational, so no fraction is the score. `task` begins the sentence of the error. */
export function refuseTargets(model: Model, task: string): void {
  if (!hasTargets(model)) return;
  throw new InputError({
    code: 'not-under-targets',
    problem: `${task} is not available under range targets, whose chances are not fractions.`,
    remedy: 'Solve in the usual way, which proves its answer to nine digits.',
  });
}

/** Whether a chosen site may fail to protect a species that it holds. */
export function protectsByChance(model: Model): boolean {
  return isSiteModel(model) && (model.occurrences.presence ?? model.targets) !== undefined;
}

const ALWAYS_LOST: Traits = { cost: '0', survival: '1', baseline: '0', status: 'exclude' };
const ALWAYS_PROTECTED: Traits = { ...ALWAYS_LOST, baseline: '1' };

function traitsOf({ name, cost = DEFAULT_TRAITS.cost, status }: Site): Traits {
  if (status === ALREADY_PROTECTED) return ALWAYS_PROTECTED;
  if (toNumber(cost) >= 0 && toNumber(cost) < Infinity) return { ...DEFAULT_TRAITS, cost, status };
  throw new InputError({
    code: 'bad-cost',
    problem: `The cost of the site "${name}" is ${cost}.`,
    remedy: 'Give an amount of 0 or more.',
  });
}

function noticesOnChances(
  { network, traits, survival, baseline }: Model,
  { occurrences }: Sites,
  targets?: SpeciesTargets,
): Notice[] {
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
    if (traits[species].status === 'keep' && !targets?.target[species] && toNumber(chance) < 1)
      doubtful.add(network.species[species]);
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

/** Under all-paths PD a species counts once, however many paths it has, also when only its protection is in doubt. */
function readyForChances(model: Model): Model {
  if (model.measure !== 'all-paths') return model;
  return createModel(model.given, rowsOfModel(model), model.measure, { anyChances: true });
}

interface SiteRules extends TargetRule {
  /** Whether a set must meet every target, and not only those of the species marked "keep". */
  readonly everyTarget?: boolean;
}

/** Turns a choice of species into a choice of sites. The costs of the species play no part. */
export function compileSites(species: Model, given: Sites, rules: SiteRules = {}): SiteModel {
  refuseSwitching(species.measure, 'Choosing sites');
  const { sites, occurrences } = given;
  const targets = findTargets(species, given, rules);
  const speciesModel = (targets ?? occurrences.presence) ? readyForChances(species) : species;
  const traits = [...sites.map(traitsOf), ALWAYS_LOST, ALWAYS_PROTECTED];
  const model = createModel(hangSites(speciesModel, { sites, occurrences, targets }));
  traits.forEach(({ baseline }, leaf) => (model.baseline[leaf] = Number(baseline)));
  const required = findRequirements(speciesModel, given, targets, rules.everyTarget ?? false);
  const notices = noticesOnChances(speciesModel, given, targets);
  const candidates = {
    noun: 'site',
    names: sites.map(({ name }) => name),
    reserves: reservesOf(sites),
    traits,
  } as const;
  return { ...model, ...candidates, sites, occurrences, speciesModel, targets, required, notices };
}
