import { siteRanks } from '../../analyse/sites/site-ranks';
import { ALREADY_PROTECTED } from '../../model/site-fields';
import type { SiteModel } from '../../model/site-model';
import { writeSitesGeoTiff } from '../write/write-geotiff';
import { writeSitesGeoJson } from '../write/write-sites';
import type { ReportInput } from './content/report-input';

// The plan and the priority rank of every site, as layers for a GIS.

const NOT_CHOSEN = 0;
const CHOSEN = 1;
const RESERVE = 2;

export function planGeoTiff({ siteMap, solution }: ReportInput, { sites }: SiteModel): Uint8Array {
  const values: number[] = sites.map(({ status }) => (status === ALREADY_PROTECTED ? RESERVE : NOT_CHOSEN));
  for (const site of solution.chosen) values[site] = CHOSEN;
  return writeSitesGeoTiff(siteMap, { name: 'plan', values });
}

export const rankGeoTiff = (input: ReportInput, model: SiteModel): Uint8Array =>
  writeSitesGeoTiff(input.siteMap, {
    name: 'rank',
    values: siteRanks(model, input.problem.budget.kind).rank,
  });

export function rankGeoJson(input: ReportInput, model: SiteModel): Promise<string> {
  const isChosen = new Set(input.solution.chosen);
  const all = [...model.sites.keys()];
  const columns = {
    rank: siteRanks(model, input.problem.budget.kind).rank,
    chosen: all.map((site) => Number(isChosen.has(site))),
  };
  return writeSitesGeoJson({ sites: model, map: input.siteMap, chosen: all, columns });
}
