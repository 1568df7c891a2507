import { z } from 'zod';
import { extentOfCell } from '../../../base/geography/grid';
import { InputError } from '../../../base/input-error';
import { griddingOptionsSchema } from '../../../model/gridding-options';
import { RECORD_MARKS } from '../../../model/site-layouts';
import type { SourceFile } from '../../../model/study';
import { startsWith } from '../../text/unpack';
import type { SiteMap } from '../records/geometry';
import { geometryOfCell } from '../records/cell-geometry';

// A study keeps what rasters and polygons say of each site, as JSON, and not the rasters and polygons themselves.

const OCCURRENCES = 'netpd-gridded';
const LAYER = 'netpd-layer';

/** A schema of arrays would take seconds over millions of numbers. */
const numbers = z.custom<readonly number[]>((value) => Array.isArray(value) && value.every(Number.isFinite));
const count = z.int().positive();
const size = z.number().positive();
const notices = z.array(z.object({ code: z.string(), message: z.string() })).readonly();

const storedSites = z.object({
  names: z.array(z.string()).readonly(),
  /** Absent if the sites are the user's own, which other files place. */
  map: z
    .object({
      isDegrees: z.boolean(),
      projection: z.string().optional(),
      grid: z.object({
        west: z.number(),
        north: z.number(),
        cellWidth: size,
        cellHeight: size,
        columns: count,
        rows: count,
        cells: numbers,
        raster: z
          .object({
            columns: count,
            rows: count,
            merged: count,
            geoKeys: z.record(z.string(), z.union([z.number(), z.string(), numbers]).optional()).optional(),
          })
          .optional(),
      }),
    })
    .optional(),
});
export type StoredSites = z.infer<typeof storedSites>;

const griddedSpecies = z.object({
  name: z.string(),
  /** The places in `names` of the sites that hold it. */
  sites: numbers,
  /** Its amount in each of them. Absent if all are 1. */
  amounts: numbers.optional(),
  /** Its largest value in a raster's cell in each of them. Absent if those are the amounts. */
  largest: numbers.optional(),
});
export type GriddedSpecies = z.infer<typeof griddedSpecies>;

const griddedOccurrences = z.object({
  kind: z.enum(['rasters', 'polygons']),
  /** The options with nothing left to guess. */
  options: griddingOptionsSchema,
  /** Where the sites come from, to follow their number. */
  siteSource: z.string(),
  /** What the files held and how they are placed, for the preview. */
  summary: z.string(),
  /** The properties of the polygons that could name their species. */
  properties: z.array(z.string()).optional(),
  marks: z.array(z.object({ mark: z.enum(RECORD_MARKS), count })),
  notices,
  sites: storedSites,
  species: z.array(griddedSpecies),
});
export type GriddedOccurrences = z.infer<typeof griddedOccurrences>;

const griddedLayer = z.object({
  /** What the files held and how they are placed, for the preview. */
  summary: z.string(),
  /** The properties of the polygons that could hold costs, the one in use first. */
  properties: z.array(z.string()).optional(),
  /** How many of the polygons the WDPA marks as proposed. */
  proposed: z.int().optional(),
  notices,
  sites: storedSites,
  /** The cost of each site, or -1 for none; or the share of it that is covered. */
  values: numbers,
});
export type GriddedLayer = z.infer<typeof griddedLayer>;

const holds = (format: string, { bytes }: Pick<SourceFile, 'bytes'>): boolean =>
  startsWith(bytes, `{"format":"${format}"`);
export const isGriddedOccurrences = (file: SourceFile): boolean => holds(OCCURRENCES, file);
export const isGriddedLayer = (file: SourceFile): boolean => holds(LAYER, file);

export const writeGriddedOccurrences = (gridded: GriddedOccurrences): string =>
  JSON.stringify({ format: OCCURRENCES, ...gridded });
export const writeGriddedLayer = (layer: GriddedLayer): string => JSON.stringify({ format: LAYER, ...layer });

function parse<Value extends { sites: StoredSites }>(
  schema: z.ZodType<Value>,
  { bytes }: SourceFile,
  fits: (value: Value, siteCount: number) => boolean,
): Value {
  try {
    const value = schema.parse(JSON.parse(new TextDecoder().decode(bytes)));
    const { names, map } = value.sites;
    if ((map?.grid.cells ?? names).length === names.length && fits(value, names.length)) return value;
  } catch {
    // Broken JSON is refused like JSON of the wrong shape.
  }
  const problem = 'What was kept of the rasters or polygons is damaged.';
  throw new InputError({ code: 'damaged-gridded', problem, remedy: 'Add them again.' });
}

export function readGriddedOccurrences(file: SourceFile): GriddedOccurrences {
  return parse(griddedOccurrences, file, ({ species }, siteCount) =>
    species.every(
      ({ sites, amounts = sites, largest = sites }) =>
        amounts.length === sites.length &&
        largest.length === sites.length &&
        sites.every((site) => Number.isInteger(site) && site >= 0 && site < siteCount),
    ),
  );
}

export const readGriddedLayer = (file: SourceFile): GriddedLayer =>
  parse(griddedLayer, file, ({ values }, siteCount) => values.length === siteCount);

export function storeSites(
  names: readonly string[],
  { isDegrees, projection, grid }: Omit<SiteMap, 'geometry'>,
): StoredSites {
  return { names, map: grid && { isDegrees, projection, grid: { ...grid, cells: [...grid.cells] } } };
}

export function mapOfStored({ map }: StoredSites): SiteMap | undefined {
  if (map === undefined) return undefined;
  const { grid, isDegrees } = map;
  return {
    ...map,
    grid: { ...grid, cells: Int32Array.from(grid.cells) },
    geometry: grid.cells.map((cell) => geometryOfCell(extentOfCell(grid, cell), isDegrees)),
  };
}
