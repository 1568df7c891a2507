import {
  protectedSpecies,
  siteContributions,
  speciesChances,
} from '../../src-core/analyse/sites/chosen-sites';
import { reachableDiversity } from '../../src-core/analyse/sites/site-scores';
import { formatCount, formatScore, formatShare, shareOf } from '../../src-core/base/words/numbers';
import { countOf } from '../../src-core/base/words/words';
import type { SiteModel } from '../../src-core/model/site-model';
import { showFullScore } from '../../src-core/output/wording/scores';
import { trueExpectation } from '../../src-core/score/expectation';
import { totalDiversity } from '../../src-core/score/score';
import { namesOf } from './names';
import { columns } from './output';
import type { SetWording } from './showing';

export function describeReach(model: SiteModel, unit: string | undefined): string {
  const reach = reachableDiversity(model);
  const share = formatShare(shareOf(reach, totalDiversity(model)));
  return `All the sites that may be chosen keep ${showFullScore(reach, unit)}, ${share} of all diversity.`;
}

export function siteWording(model: SiteModel, unit: string | undefined): SetWording {
  const { speciesModel } = model;
  return {
    json: (chosen) => ({
      sites: namesOf(model, chosen),
      taxa: namesOf(speciesModel, protectedSpecies(model, chosen)),
      reachableDiversity: reachableDiversity(model),
    }),
    effect: (chosen) =>
      `, protecting ${formatCount(protectedSpecies(model, chosen).length)} of ${countOf(speciesModel.traits.length, 'species')}`,
    lines(chosen) {
      const rows = siteContributions(model, chosen).map(({ site, adds, onlyHere }) => [
        model.sites[site].name,
        formatScore(adds),
        onlyHere.length,
      ]);
      const table = rows.length === 0 ? [] : columns([['Site', 'Adds', 'Species only here'], ...rows]);
      return [...table.map((line) => `  ${line}`), describeReach(model, unit)];
    },
    expectation: (chosen) =>
      trueExpectation({ ...speciesModel, baseline: speciesChances(model, chosen) }, []),
  };
}
