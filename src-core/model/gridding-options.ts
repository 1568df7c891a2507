import { z } from 'zod';
import { RECORD_MARKS } from './site-layouts';

/** How rasters or range polygons become sites. Whatever is left out is found in the files, or guessed. */
export const griddingOptionsSchema = z
  .object({
    /** How many cells of a raster are joined along each side of a site. With "fit", enough to make few sites. */
    mergeCells: z.union([z.int().positive(), z.literal('fit')]),
    /** A value of the rasters that means no data, besides any that they name. */
    noData: z.number(),
    /** The side of a cell for polygons, in the units of their coordinates unless `gridUnit` is given. */
    grid: z.number().positive(),
    gridUnit: z.literal('km'),
    /** Whether a size that is suggested for lack of `grid` is in those units, and not in kilometres. */
    inOwnUnits: z.boolean(),
    /** The property of the polygons that names their species. */
    speciesProperty: z.string(),
    /** The marks that leave a polygon out. If absent, all do. */
    leaveOut: z.array(z.enum(RECORD_MARKS)),
    /** The coordinate system, in place of any that the files name. */
    crs: z.string(),
  })
  .partial();
export type GriddingOptions = z.infer<typeof griddingOptionsSchema>;

/** What a raster or polygons can say of the sites under them. */
export const LAYER_KINDS = ['study-area', 'costs', 'reserves', 'exclude-area'] as const;
export type LayerKind = (typeof LAYER_KINDS)[number];

export const LAYER_NAMES: Record<LayerKind, string> = {
  'study-area': 'study area',
  costs: 'costs',
  reserves: 'reserves',
  'exclude-area': 'land to exclude',
};

export const isLayerKind = (kind: unknown): kind is LayerKind => LAYER_KINDS.some((one) => one === kind);

export const layerOptionsSchema = z
  .object({
    /** The coordinate system, for files that name none. */
    crs: z.string(),
    /** The property of the polygons that holds their costs. */
    costProperty: z.string(),
    /** Whether the WDPA's proposed areas count as reserves. */
    withProposed: z.boolean(),
  })
  .partial();
export type LayerOptions = z.infer<typeof layerOptionsSchema>;

/** The name of the file that a study keeps in place of some maps. */
export const griddedName = (name: string): string => `${name}, gridded`;
