import { describeProof } from '../../wording/proof';
import type { ChosenSites } from '../../write/write-sites';
import type { SetMember, SiteResults } from './choice';
import type { ReportInput } from './report-input';
import { namesCell, replacementColumns, scoreCell, type Cell } from './species-table';

/** The chosen sites with all that is known of each, for CSV, GeoJSON and the workbook. */
export function chosenSiteData(
  { siteMap, solution }: ReportInput,
  { model, scores }: SiteResults,
  members: readonly SetMember[],
): ChosenSites {
  const columns: Record<string, (row: SetMember, i: number) => Cell> = {
    number: (_, i) => i + 1,
    diversity: ({ candidate }) => scoreCell(scores.diversity[candidate]),
    endemism: ({ candidate }) => scoreCell(scores.endemism[candidate]),
    adds: ({ adds }) => scoreCell(adds),
    loss_if_dropped: ({ unique }) => scoreCell(unique),
    only_here_count: ({ onlyHere }) => onlyHere.length,
    only_here: ({ onlyHere }) => namesCell(model.speciesModel, onlyHere),
    ...replacementColumns(model),
    set_score: () => scoreCell(solution.score),
    set_proof: () => describeProof(solution).headline,
  };
  return {
    sites: model,
    map: siteMap,
    chosen: members.map(({ candidate }) => candidate),
    columns: Object.fromEntries(
      Object.entries(columns).map(([heading, cell]) => [heading, members.map(cell)]),
    ),
  };
}

/** Every site, for the workbook. */
export function allSitesTable({ model, scores }: SiteResults, chosen: readonly number[]): Cell[][] {
  const isChosen = new Set(chosen);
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
