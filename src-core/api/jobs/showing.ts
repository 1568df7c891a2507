import { contributions } from '../../analyse/contributions';
import type { Model } from '../../model/model';
import { isSiteModel, type SiteModel } from '../../model/site-model';
import { trueExpectation } from '../../score/expectation';
import { evaluate, givenGamma } from '../../score/score';
import type { Answer, ScoredSet } from './outputs';

/** How a set is shown on the network of the species, whether it is a set of species or of sites. */
export interface Showing {
  /** The species' own model, in which `chosen` has the same effect as the set has. */
  onSpecies(chosen: readonly number[]): { model: Model; chosen: readonly number[] };
  drawn(chosen: readonly number[]): Pick<ScoredSet, 'gamma' | 'protectedSpecies'>;
  explained(
    chosen: readonly number[],
  ): Pick<Answer, 'contributions' | 'siteContributions' | 'reachable' | 'expectation'>;
}

function showSpecies(model: Model): Showing {
  return {
    onSpecies: (chosen) => ({ model, chosen }),
    drawn: (chosen) => ({ gamma: givenGamma(model, evaluate(model, chosen)) }),
    explained: (chosen) => ({
      contributions: contributions(model, chosen),
      expectation: trueExpectation(model, chosen),
    }),
  };
}

async function showSites(model: SiteModel): Promise<Showing> {
  const { protectedSpecies, siteContributions, speciesChances } =
    await import('../../analyse/sites/chosen-sites');
  const { reachableDiversity } = await import('../../analyse/sites/site-scores');
  const withChances = (chosen: readonly number[]): Model => ({
    ...model.speciesModel,
    baseline: speciesChances(model, chosen),
  });
  return {
    onSpecies: (chosen) => ({ model: withChances(chosen), chosen: [] }),
    drawn: (chosen) => ({
      ...showSpecies(withChances(chosen)).drawn([]),
      protectedSpecies: protectedSpecies(model, chosen),
    }),
    explained(chosen) {
      const bySite = siteContributions(model, chosen);
      return {
        contributions: bySite.map(({ site, adds, unique }) => ({ species: site, adds, unique })),
        siteContributions: bySite,
        reachable: reachableDiversity(model),
        expectation: trueExpectation(withChances(chosen), []),
      };
    },
  };
}

export async function showingOf(model: Model): Promise<Showing> {
  return isSiteModel(model) ? showSites(model) : showSpecies(model);
}
