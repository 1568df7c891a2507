import { z } from 'zod';
import { LAYOUTS, ROLES } from './site-layouts';

const index = z.int().min(0);

const tableOptions = {
  /** A sheet of a workbook, or a table of an archive. */
  sheet: index,
  /** Among the rows that are not empty; -1 for none. */
  headerRow: z.int().min(-1),
  /** A role that is left out is guessed; `null` says that no column has it. */
  columns: z.partialRecord(z.enum(ROLES), index.nullable()),
  /** Whether x and y are longitude and latitude. */
  degrees: z.boolean(),
};

/** How to read occurrences. Everything counts from 0, and whatever is left out is guessed. */
export const occurrenceOptionsSchema = z
  .object({
    ...tableOptions,
    layout: z.enum(LAYOUTS),
    /** The columns of a matrix that are neither sites nor species. */
    ignored: z.array(index),
    /** What parts a list in a cell. */
    separator: z.string().length(1),
    /** The side of a cell for point records, in the units of their coordinates. */
    grid: z.number().positive(),
    /** In place of a grid: the column that names each record's site, by number or heading. */
    group: z.union([index, z.string()]),
    /** Any amount above 0, a chance, or the least amount that counts. */
    presence: z.union([z.enum(['any', 'chance']), z.number().positive()]),
  })
  .partial();
export type OccurrenceOptions = z.infer<typeof occurrenceOptionsSchema>;
export type Presence = NonNullable<OccurrenceOptions['presence']>;

export const siteTableOptionsSchema = z.object(tableOptions).partial();
export type SiteTableOptions = z.infer<typeof siteTableOptionsSchema>;

export const shapeOptionsSchema = z
  .object({
    /** The property that names each shape's site. */
    id: z.string(),
    degrees: z.boolean(),
  })
  .partial();
export type ShapeOptions = z.infer<typeof shapeOptionsSchema>;
