import { scaleFor } from '../../../analyse/scale';
import { describeProof } from '../../wording/proof';
import { axisHeadings, type ChosenSites } from '../../write/write-sites';
import type { SetMember, SiteResults } from './choice';
import type { ReportInput } from './report-input';
import { namesCell, numeralCell, replacementColumns, scoreCell, type ExportCell } from './species-table';

/** The chosen sites with all that is known of each, for CSV, GeoJSON and the workbook. */
export function chosenSiteData(
  { siteMap, solution, study }: ReportInput,
  { model, scores, ranks, countries }: SiteResults,
  members: readonly SetMember[],
): ChosenSites {
  const proof = describeProof(solution, scaleFor(model, study.budget)).headline;
  const columns: Record<string, (row: SetMember, i: number) => ExportCell> = {
    number: (_, i) => i + 1,
    diversity: ({ candidate }) => scoreCell(scores.diversity[candidate]),
    endemism: ({ candidate }) => scoreCell(scores.endemism[candidate]),
    adds: ({ adds }) => scoreCell(adds),
    loss_if_dropped: ({ unique }) => scoreCell(unique),
    only_here_count: ({ onlyHere }) => onlyHere.length,
    only_here: ({ onlyHere }) => namesCell(model.speciesModel, onlyHere),
    ...replacementColumns(model),
    set_score: () => scoreCell(solution.score),
    set_proof: () => proof,
  };
  return {
    sites: model,
    map: siteMap,
    chosen: members.map(({ candidate }) => candidate),
    columns: Object.fromEntries(
      Object.entries(columns).map(([heading, cell]) => [heading, members.map(cell)]),
    ),
    lastColumns: {
      rank: members.map(({ candidate }) => ranks.rank[candidate]),
      ...(countries && { country: members.map(({ candidate }) => countries[candidate]) }),
    },
  };
}

/** A header and a row for every site, chosen or not. A reserve or an excluded site has no rank. */
export function allSitesTable(
  { siteMap, solution }: ReportInput,
  { model, scores, ranks, countries }: SiteResults,
): ExportCell[][] {
  const { sites } = model;
  const isChosen = new Set(solution.chosen);
  const columns: Record<string, (site: number) => ExportCell> = {
    site: (site) => sites[site].name,
    chosen: (site) => (isChosen.has(site) ? 'yes' : 'no'),
    richness: (site) => scoreCell(scores.richness[site]),
    diversity: (site) => scoreCell(scores.diversity[site]),
    endemism: (site) => scoreCell(scores.endemism[site]),
    score_alone: (site) => scoreCell(scores.score[site]),
    rank: (site) => ranks.rank[site],
    status: (site) => sites[site].status,
    cost: (site) => sites[site].cost && numeralCell(sites[site].cost),
    ...(countries && { country: (site) => countries[site] }),
  };
  axisHeadings(siteMap).forEach((heading, axis) => {
    columns[heading] = (site) => siteMap?.geometry[site]?.point[axis];
  });
  const cells = Object.values(columns);
  return [Object.keys(columns), ...sites.map((_, site) => cells.map((cell) => cell(site)))];
}
