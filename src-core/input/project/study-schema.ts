import { z } from 'zod';
import { isNumeral } from '../../base/arithmetic/numeral';
import { fileHashSchema } from '../../base/file-hash';
import { calibrationSchema } from '../../model/calibration';
import {
  MISSING_LENGTH_RULES,
  type Completion,
  type Scope,
  type StoredCalibration,
} from '../../model/completion';
import { LAYER_KINDS } from '../../model/gridding-options';
import type { ImportedTable } from '../../model/imported-table';
import { MEASURES } from '../../model/measures';
import { isCostChoice } from '../../model/missing-costs';
import type { SpeciesRow } from '../../model/model';
import { nameSettingsSchema } from '../../model/name-settings';
import { isRangeTarget, isSecurity } from '../../model/range-target';
import { RED_LIST_TABLES, RISKS, type RedListSettings } from '../../model/red-list';
import { bySiteField, SITE_FIELDS } from '../../model/site-fields';
import {
  occurrenceOptionsSchema,
  shapeOptionsSchema,
  siteTableOptionsSchema,
} from '../../model/site-options';
import type { SiteEdit, SiteSettings } from '../../model/site-settings';
import { byField, FIELD_KEYS, SPECIES_FIELDS, type FieldSpec } from '../../model/species-fields';
import { GOAL_WHOLES, type ReportText, type Study } from '../../model/study';

const numeral = z.string().refine(isNumeral);
const rangeTarget = z.string().refine(isRangeTarget);
const index = z.int().nonnegative();
const names = z.array(z.string());

/** A schema drops the fields that it does not name, so an optional one left out would be lost on saving. */
type EveryField<Value> = Record<keyof Value, z.ZodType>;

function valueSchema(spec: FieldSpec): z.ZodType<string, string> {
  switch (spec.kind) {
    case 'amount':
    case 'chance':
      return numeral;
    case 'word':
      return z.enum(Object.keys(spec.words));
    case 'target':
      return rangeTarget;
    case 'text':
      return z.string();
  }
}

/** A typed word may also be the blank one, which lifts the word of the files. */
function typedValueSchema(spec: FieldSpec): z.ZodType<string, string> {
  return spec.kind === 'word' ? z.enum([...Object.keys(spec.words), spec.blank.word]) : valueSchema(spec);
}

const speciesRow = z.object({
  name: z.string(),
  ...byField((field) => valueSchema(SPECIES_FIELDS[field]).optional()),
  other: z.record(z.string(), z.string()).optional(),
} satisfies EveryField<SpeciesRow>) as z.ZodType<SpeciesRow, SpeciesRow>;

const fault = z.object({
  code: z.string(),
  problem: z.string(),
  remedy: z.string(),
  place: z.object({ line: index, column: index, excerpt: z.string() }).optional(),
});

const importedTable = z.object({
  name: z.string(),
  file: fileHashSchema.optional(),
  nameHeading: z.string().optional(),
  fields: z.array(z.enum(FIELD_KEYS)),
  others: names.optional(),
  names,
  moved: z.array(z.object({ name: z.string(), tips: names })),
  unmatched: z.array(z.object({ row: speciesRow, fault: fault.optional() })),
} satisfies EveryField<ImportedTable>);

export const attachmentSchema = z.object({ id: z.string(), name: z.string() });

const scope = z.object({
  drop: names.optional(),
  clade: names.optional(),
  only: names.optional(),
  duplicates: names.optional(),
} satisfies EveryField<Scope>);

const completion = z.object({
  missingLengths: z.enum(MISSING_LENGTH_RULES).optional(),
  outgroup: names.optional(),
  edits: z
    .array(z.object({ edge: index, length: numeral.optional(), probability: numeral.optional() }))
    .optional(),
  names: nameSettingsSchema.optional(),
  scope: scope.optional(),
  calibration: z
    .object({
      fit: calibrationSchema,
      files: attachmentSchema,
      leaveOut: names.optional(),
      scope: scope.optional(),
    } satisfies EveryField<StoredCalibration>)
    .optional(),
} satisfies EveryField<Completion>);

const missingCosts = z.string().refine((text) => text === 'assumed' || isCostChoice(text));

export const SHAPE_FILES = attachmentSchema.extend({ options: shapeOptionsSchema.optional() });

const sites = z.object({
  occurrences: attachmentSchema.extend({ options: occurrenceOptionsSchema.optional() }),
  table: attachmentSchema.extend({ options: siteTableOptionsSchema.optional() }).optional(),
  shapes: SHAPE_FILES.optional(),
  crs: z.string().optional(),
  reserves: attachmentSchema.optional(),
  layers: z.partialRecord(z.enum(LAYER_KINDS), attachmentSchema).optional(),
  carried: z.string().optional(),
  rangeTarget: rangeTarget.optional(),
  security: z.string().refine(isSecurity).optional(),
  edits: z
    .array(
      z.object({
        name: z.string(),
        ...bySiteField((field) => typedValueSchema(SITE_FIELDS[field]).optional()),
      }) as z.ZodType<SiteEdit, SiteEdit>,
    )
    .optional(),
  missingCosts: missingCosts.optional(),
} satisfies EveryField<SiteSettings>);

export const goalSchema = z.object({
  kind: z.literal('goal'),
  percent: z.number(),
  of: z.enum(GOAL_WHOLES).optional(),
  everyTarget: z.boolean().optional(),
  spend: z.enum(['count', 'money']),
});

export const studySchema: z.ZodType<Study, Study> = z.object({
  networkIndex: index,
  completion,
  species: z.array(speciesRow),
  speciesNotices: z
    .array(
      z.object({
        code: z.string(),
        message: z.string(),
        edges: z.array(index).optional(),
        columns: z.array(z.string()).optional(),
      }),
    )
    .optional(),
  missingCosts: missingCosts.optional(),
  measure: z.enum(MEASURES),
  budget: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('count'), amount: index }),
    z.object({ kind: z.literal('money'), amount: numeral }),
    goalSchema,
  ]),
  selection: names,
  tables: z.array(importedTable).optional(),
  onlyListed: z.boolean().optional(),
  redList: z
    .object({
      table: z.enum(RED_LIST_TABLES),
      unassessed: z.enum(RISKS).optional(),
    } satisfies EveryField<RedListSettings>)
    .optional(),
  sites: sites.optional(),
  choose: z.enum(['species', 'sites']).optional(),
  siteSelection: names.optional(),
  unit: z.string().optional(),
  report: z
    .object({
      title: z.string(),
      author: z.string(),
      note: z.string(),
      appendices: z.boolean(),
    } satisfies EveryField<ReportText>)
    .partial()
    .optional(),
} satisfies EveryField<Study>);

/** How the window shows a study. No result depends on these, so the window ignores any that it does not know. */
export type SavedView = Readonly<Record<string, string | number | boolean>>;

/** What the user would lose in a crash, beside the source. */
export interface Work {
  readonly study: Study;
  readonly view: SavedView;
}

export const workSchema = z.object({
  study: studySchema,
  view: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])),
});
