import { Deadline } from '../../analyse/deadline';
import { requireComparable } from '../../analyse/comparable';
import { rankSpecies } from '../../analyse/ranking/rank';
import { InputError } from '../../base/input-error';
import { isSiteModel } from '../../model/site-model';
import { figureSvg } from '../figure/figure';
import type { Markup } from '../figure/markup';
import { writeCsv } from '../write/write-csv';
import { writeSitesCsv, writeSitesGeoJson } from '../write/write-sites';
import { gatherSpeciesChoice, redListRanking } from './content/choice';
import { mapDrawer, networkFigure } from './content/figures';
import { findOutcome, speciesModelOf } from './content/outcome';
import { gatherReport } from './content/report';
import type { ReportFormat, ReportInput } from './content/report-input';
import type { SiteResults } from './content/site-results';
import { chosenSiteData } from './content/site-table';
import { rankingTable, speciesTable } from './content/species-table';
import { reportHtml } from './html/page';
import { reportJson } from './json';

/** In pixels: 85 mm. */
const ONE_COLUMN = 321;

const svgFile = ({ text }: Markup): string => `<?xml version="1.0" encoding="UTF-8"?>\n${text}`;

async function sitesOf(input: ReportInput, withReplacements: boolean): Promise<SiteResults> {
  const { model } = input.problem;
  if (!isSiteModel(model)) {
    throw new InputError({
      code: 'no-sites',
      problem: 'This format shows chosen sites, but species were chosen.',
      remedy: 'Add sites and choose among them, or export another format.',
    });
  }
  const { gatherSites } = await import('./content/site-results');
  return gatherSites(model, input, withReplacements ? new Deadline(input).slice() : undefined);
}

async function writeText(input: ReportInput, format: Exclude<ReportFormat, 'xlsx'>): Promise<string> {
  if (format === 'csv' && isSiteModel(input.problem.model))
    return writeSitesCsv(chosenSiteData(input, await sitesOf(input, true)));
  switch (format) {
    case 'svg':
      return svgFile(figureSvg(networkFigure(input, await findOutcome(input))));
    case 'map-svg': {
      const draw = await mapDrawer(input, await sitesOf(input, false));
      return svgFile(draw({ width: input.view?.size === 'one-column' ? ONE_COLUMN : undefined }));
    }
    case 'geojson':
      return writeSitesGeoJson(chosenSiteData(input, await sitesOf(input, true)));
    case 'csv':
    case 'species-csv': {
      const species = gatherSpeciesChoice(
        input,
        await findOutcome(input),
        redListRanking(input),
        new Deadline(input),
      );
      return writeCsv(speciesTable(input, species));
    }
    case 'ranking-csv':
      requireComparable(speciesModelOf(input));
      return writeCsv(rankingTable(rankSpecies(speciesModelOf(input), input.study.species), input.sample));
    case 'html': {
      const report = await gatherReport(input, format);
      return reportHtml(report, report.sites && input.siteMap && (await mapDrawer(input, report.sites)));
    }
    case 'json':
      return reportJson(await gatherReport(input, format));
  }
}

/** Works out only what the format shows. A PDF is the HTML, printed. */
export async function writeReport(input: ReportInput, format: ReportFormat): Promise<Uint8Array> {
  if (format === 'xlsx') return (await import('./xlsx')).reportXlsx(await gatherReport(input, format));
  return new TextEncoder().encode(await writeText(input, format));
}
