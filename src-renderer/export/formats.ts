import type { ExportFormat } from '../../src-core/api/bridge/vocabulary';
import type { ReportFormat } from '../../src-core/output/report/content/report-input';

export interface Format {
  readonly ending: ExportFormat | 'pdf';
  /** What the core writes for it. */
  readonly from: ReportFormat;
  /** Ends the name of the file. */
  readonly suffix: string;
  readonly name: string;
  readonly purpose: string;
}

/** What a study holds, on which some formats depend. */
export interface Holdings {
  readonly sites: boolean;
  readonly map: boolean;
  /** Whether the sites are the cells of a grid. */
  readonly grid: boolean;
  readonly ranking: boolean;
}

const format = (
  ending: Format['ending'],
  from: ReportFormat,
  suffix: string,
  name: string,
  purpose: string,
): Format => ({ ending, from, suffix, name, purpose });

export const REPORTS = [
  format('pdf', 'html', 'report', 'PDF report', 'To print, or to hand to a funder'),
  format('html', 'html', 'report', 'Web page', 'The same report, in one HTML file'),
];

export function dataFormats({ sites, ranking }: Holdings): Format[] {
  return [
    format('xlsx', 'xlsx', 'report', 'Excel workbook', 'A sheet for each table'),
    sites
      ? format('csv', 'csv', 'sites', 'CSV of sites', 'A row for each chosen site')
      : format('csv', 'csv', 'report', 'CSV table', 'A row for each species'),
    format('json', 'json', 'report', 'JSON data', 'Everything, for scripts'),
    sites && format('csv', 'all-sites-csv', 'all-sites', 'Every site', 'With its rank, as CSV'),
    sites && format('csv', 'species-csv', 'species', 'Species table', 'Which are secured, as CSV'),
    ranking && format('csv', 'ranking-csv', 'ranking', 'EDGE ranking', 'Every species, as CSV'),
  ].filter((one) => one !== false);
}

export function gisFormats({ map, grid }: Holdings): Format[] {
  return [
    grid && format('tif', 'tif', 'plan', 'GeoTIFF', 'The chosen cells'),
    map && format('geojson', 'geojson', 'sites', 'GeoJSON', 'The chosen sites'),
    grid && format('tif', 'rank-tif', 'rank', 'Rank as a raster', 'Every cell, by priority'),
    map && format('geojson', 'rank-geojson', 'rank', 'Rank as shapes', 'Every site, by priority'),
  ].filter((one) => one !== false);
}

export function figureFormats({ map }: Holdings): Format[] {
  return [
    format('svg', 'svg', 'figure', 'SVG figure', 'Vectors, to edit for a paper'),
    format('png', 'svg', 'figure', 'PNG figure', 'A picture, for slides'),
    ...(map
      ? [
          format('svg', 'map-svg', 'map', 'Map as SVG', 'Vectors'),
          format('png', 'map-svg', 'map', 'Map as PNG', 'A picture'),
        ]
      : []),
  ];
}
