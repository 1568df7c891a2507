import { z } from 'zod';
import type { Notice } from '../base/notice';
import { SITE_LAYOUTS, RECORD_MARKS, ROLES } from './site-layouts';

const index = z.int().min(0);

const tableOptions = {
  /** A sheet of a workbook, or a table of an archive. */
  sheet: index,
  /** The header's place among the rows that are not empty; -1 for none. */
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
    layout: z.enum(SITE_LAYOUTS),
    /** All the columns that are not read. In a matrix they are guessed if this is absent. */
    ignored: z.array(index),
    /** Columns that are not read, besides any that are guessed to be. */
    leftOutColumns: z.array(index),
    /** The rows that are not read, by their line in the file, from 1. */
    skippedLines: z.array(index),
    /** The columns that name a site together with that of the role `site`, as a plot does with its block. */
    siteParts: z.array(index),
    /** The columns that are added to that of the role `amount`, such as repeat visits. */
    amountParts: z.array(index),
    /** The only word that means present in the column of the role `occurrence`. */
    presentWord: z.string(),
    /** Whether the row above the header is part of each site's name, in a matrix with a column for each site. */
    upperHeader: z.boolean(),
    /** Whether sites whose names differ only in case, spacing or a full stop are one. */
    joinAlike: z.boolean(),
    /** Whether a blank site is the one above it. */
    fillDown: z.boolean(),
    /** The marks that leave a record out. If absent, all do, unless every role's column is stated. */
    leaveOut: z.array(z.enum(RECORD_MARKS)),
    /** The topics of the questions that the user has answered. */
    confirmed: z.array(z.string()),
    /** What parts a list in a cell. */
    separator: z.string().length(1),
    /** The side of a cell for point records, in the units of their coordinates unless `gridUnit` is given. */
    grid: z.number().positive(),
    /** Makes the cells of equal area. */
    gridUnit: z.literal('km'),
    /** In place of a grid: the column that names each record's site, by number or heading. */
    group: z.union([index, z.string()]),
    /** Any amount above 0, a chance, the amount as it is, or the least amount that counts. */
    presence: z.union([z.enum(['any', 'chance', 'amount']), z.number().positive()]),
  })
  .partial();
export type OccurrenceOptions = z.infer<typeof occurrenceOptionsSchema>;
export type Presence = NonNullable<OccurrenceOptions['presence']>;

/** Another way to read occurrences, as a change of the options and as flags. */
export interface SiteAnswer {
  readonly label: string;
  readonly change: OccurrenceOptions;
  readonly flags: readonly string[];
}

/** A doubt about how occurrences are read. The preview asks it, and it is a warning until it is answered. */
export interface SiteQuestion extends Notice {
  /** What goes into `confirmed` to keep the reading as it is. */
  readonly topic: string;
  /** The other readings on offer. */
  readonly answers: readonly SiteAnswer[];
  /** The flags that keep the reading as it is. */
  readonly keepFlags?: readonly string[];
}

export function noticeOfQuestion({ code, message, answers, keepFlags }: SiteQuestion): Notice {
  const others = answers.map(({ label, flags }) => ({ label, flags }));
  const kept = keepFlags ? [{ label: 'Keep this reading', flags: keepFlags }] : [];
  return { code, message, remedies: [...others, ...kept] };
}

/** The options after a change. What was confirmed before stays confirmed. */
export function withChange(options: OccurrenceOptions, change: OccurrenceOptions): OccurrenceOptions {
  const confirmed = [...new Set([...(options.confirmed ?? []), ...(change.confirmed ?? [])])];
  return { ...options, ...change, ...(confirmed.length > 0 && { confirmed }) };
}

export const siteTableOptionsSchema = z.object(tableOptions).partial();
export type SiteTableOptions = z.infer<typeof siteTableOptionsSchema>;

export const shapeOptionsSchema = z
  .object({
    /** The property that names each shape's site. */
    id: z.string(),
    /** The coordinate system, in place of any that the file names. */
    crs: z.string(),
    /** Whether each shape is a site, over which points, ranges or rasters are laid. */
    areSites: z.boolean(),
    degrees: z.boolean(),
  })
  .partial();
export type ShapeOptions = z.infer<typeof shapeOptionsSchema>;
