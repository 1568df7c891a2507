import { describeProof } from '../../wording/proof';
import type { ChosenSites } from '../../write/write-sites';
import type { ReportInput } from './report-input';
import type { SiteResult, SiteResults } from './site-results';
import { scoreCell, type Cell } from './species-table';

/** The chosen sites with all that is known of each, for CSV, GeoJSON and the workbook. */
export function chosenSiteData(
  { siteMap, solution }: ReportInput,
  { model, chosen, scores }: SiteResults,
): ChosenSites {
  const joined = (names: readonly string[], some: readonly number[] = []): Cell =>
    some.map((one) => names[one]).join('; ') || undefined;
  const [sites, species] = [model.network.species, model.speciesModel.network.species];
  const columns: Record<string, (row: SiteResult, i: number) => Cell> = {
    number: (_, i) => i + 1,
    diversity: ({ site }) => scoreCell(scores.diversity[site]),
    endemism: ({ site }) => scoreCell(scores.endemism[site]),
    adds: ({ adds }) => scoreCell(adds),
    loss_if_dropped: ({ unique }) => scoreCell(unique),
    only_here_count: ({ onlyHere }) => onlyHere.length,
    only_here: ({ onlyHere }) => joined(species, onlyHere),
    verdict: ({ replacement }) => replacement?.verdict,
    loss_if_excluded: ({ replacement }) =>
      scoreCell(
        replacement?.status === 'proved' && replacement.verdict !== 'must-keep'
          ? replacement.loss
          : undefined,
      ),
    replaced_by: ({ replacement }) => joined(sites, replacement?.added),
    equal_substitutes: ({ replacement }) => joined(sites, replacement?.substitutes),
    set_score: () => scoreCell(solution.score),
    set_proof: () => describeProof(solution).headline,
  };
  return {
    sites: model,
    map: siteMap,
    chosen: chosen.map(({ site }) => site),
    columns: Object.fromEntries(
      Object.entries(columns).map(([heading, cell]) => [heading, chosen.map(cell)]),
    ),
  };
}

/** Every site, for the workbook. */
export function allSitesTable({ model, chosen, scores }: SiteResults): Cell[][] {
  const isChosen = new Set(chosen.map(({ site }) => site));
  const keys = ['richness', 'diversity', 'endemism', 'score'] as const;
  return [
    ['site', 'chosen', 'richness', 'diversity', 'endemism', 'score_alone'],
    ...model.sites.map(({ name }, site) => [
      name,
      isChosen.has(site) ? 'yes' : 'no',
      ...keys.map((key) => scoreCell(scores[key][site])),
    ]),
  ];
}
