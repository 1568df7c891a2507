import { requireComparable } from '../../analyse/comparable';
import { Deadline } from '../../analyse/deadline';
import { rankSpecies } from '../../analyse/ranking/rank';
import { InputError } from '../../base/input-error';
import { isSiteModel, speciesModelOf, type SiteModel } from '../../model/site-model';
import { figureSvg } from '../figure/figure';
import type { Markup } from '../figure/markup';
import { writeCsv } from '../write/write-csv';
import { writeSitesCsv, writeSitesGeoJson, type ChosenSites } from '../write/write-sites';
import {
  gatherMembers,
  gatherSites,
  gatherStability,
  redListRanking,
  type SiteResults,
} from './content/choice';
import { mapDrawer, networkFigure } from './content/figures';
import { gatherReport } from './content/report';
import type { ReportFormat, ReportInput } from './content/report-input';
import { allSitesTable, chosenSiteData } from './content/site-table';
import { gatherSpecies } from './content/species-results';
import { rankingTable, speciesTable } from './content/species-table';
import { reportHtml } from './html/page';
import { reportJson } from './json';

/** The width of one column of a journal, 85 mm, in pixels. */
const ONE_COLUMN = 321;

const svgFile = ({ text }: Markup): string => `<?xml version="1.0" encoding="UTF-8"?>\n${text}`;

function noSites(): never {
  throw new InputError({
    code: 'no-sites',
    problem: 'This format shows chosen sites, but species were chosen.',
    remedy: 'Add sites and choose among them, or export another format.',
  });
}

const requireSites = (input: ReportInput): SiteResults => gatherSites(input) ?? noSites();
const siteModelOf = ({ problem: { model } }: ReportInput): SiteModel =>
  isSiteModel(model) ? model : noSites();

async function writeText(
  input: ReportInput,
  format: Exclude<ReportFormat, 'xlsx' | 'tif' | 'rank-tif'>,
): Promise<string> {
  const { model } = input.problem;
  const deadline = new Deadline(input);
  const chosenSites = (): ChosenSites =>
    chosenSiteData(input, requireSites(input), gatherMembers(input, deadline.slice()));
  if (format === 'csv' && isSiteModel(model)) return writeSitesCsv(chosenSites());
  switch (format) {
    case 'svg':
      return svgFile(figureSvg(networkFigure(input)));
    case 'map-svg': {
      const draw = await mapDrawer(input, requireSites(input), gatherMembers(input));
      return svgFile(draw({ width: input.view?.size === 'one-column' ? ONE_COLUMN : undefined }));
    }
    case 'geojson':
      return writeSitesGeoJson(chosenSites());
    case 'rank-geojson':
      return (await import('./site-layers')).rankGeoJson(input, siteModelOf(input));
    case 'csv':
    case 'species-csv': {
      const stability = gatherStability(input, deadline);
      const members = isSiteModel(model) ? [] : gatherMembers(input, deadline.slice());
      return writeCsv(speciesTable(input, gatherSpecies(input, members, redListRanking(input), stability)));
    }
    case 'all-sites-csv':
      return writeCsv(allSitesTable(input, requireSites(input)));
    case 'ranking-csv':
      requireComparable(speciesModelOf(model));
      return writeCsv(rankingTable(rankSpecies(speciesModelOf(model), input.study.species), input.sample));
    case 'html': {
      const report = await gatherReport(input, format);
      return reportHtml(
        report,
        report.sites && input.siteMap && (await mapDrawer(input, report.sites, report.members)),
      );
    }
    case 'json':
      return reportJson(await gatherReport(input, format));
  }
}

/** Works out only what the format shows. A PDF is the HTML, printed. */
export async function writeReport(input: ReportInput, format: ReportFormat): Promise<Uint8Array> {
  if (format === 'xlsx') return (await import('./xlsx')).reportXlsx(await gatherReport(input, format));
  if (format === 'tif') return (await import('./site-layers')).planGeoTiff(input, siteModelOf(input));
  if (format === 'rank-tif') return (await import('./site-layers')).rankGeoTiff(input, siteModelOf(input));
  return new TextEncoder().encode(await writeText(input, format));
}
