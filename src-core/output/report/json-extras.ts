import { toNumber } from '../../base/arithmetic/numeral';
import type { Report } from './content/report';
import type { SiteResults } from './content/site-results';

export const namesOf = (labels: readonly string[], some: readonly number[]): string[] =>
  some.map((one) => labels[one]);

function sitesJson({ model, chosen, scores, reachable }: SiteResults): object {
  const sites = (some: readonly number[]): string[] => namesOf(model.network.species, some);
  return {
    sites: sites(chosen.map(({ site }) => site).sort((a, b) => a - b)),
    reachableDiversity: reachable,
    chosenSites: chosen.map(({ site, adds, unique, onlyHere, replacement }) => ({
      name: model.sites[site].name,
      cost: toNumber(model.traits[site].cost),
      status: model.traits[site].status,
      ...{
        richness: scores.richness[site],
        diversity: scores.diversity[site],
        endemism: scores.endemism[site],
      },
      ...{ adds, lossIfDropped: unique, onlyHere: namesOf(model.speciesModel.network.species, onlyHere) },
      replacement: replacement && {
        ...replacement,
        site: undefined,
        added: sites(replacement.added),
        dropped: sites(replacement.dropped),
        substitutes: sites(replacement.substitutes),
      },
    })),
  };
}

/** What only some studies have. */
export function optionalJson(report: Report): object {
  const { study, speciesModel, topOfList, sites, calibration, measures } = report;
  const names = (some: readonly number[]): string[] => namesOf(speciesModel.network.species, some);
  return {
    ...{
      title: study.report?.title,
      author: study.report?.author,
      note: study.report?.note,
      unit: study.unit,
    },
    ...(sites && sitesJson(sites)),
    averted: report.averted,
    topOfList: topOfList && {
      ...topOfList,
      chosen: names(topOfList.chosen),
      missed: names(topOfList.missed),
    },
    sample: report.sample,
    calibration: calibration && {
      sumOfSquares: calibration.sumOfSquares,
      rootAge: calibration.rootAge,
      explained: calibration.explained,
    },
    lengthRules: report.rules,
    measures: measures?.map((row) => ({
      ...row,
      best: row.best && { ...row.best, chosen: names(row.best.chosen) },
    })),
    clades: report.clades.map(({ name, species, chosen, kept, total }) => ({
      name,
      species,
      chosen,
      kept,
      total,
    })),
  };
}
