import { z } from 'zod';
import { isNumeral } from '../../base/arithmetic/numeral';
import { MISSING_LENGTH_RULES } from '../../model/completion';
import { MEASURES } from '../../model/measures';
import { isCostChoice } from '../../model/missing-costs';
import type { SpeciesRow } from '../../model/model';
import { byField, SPECIES_FIELDS, type FieldSpec } from '../../model/species-fields';
import type { Study } from '../../model/study';

const numeral = z.string().refine(isNumeral);
const index = z.int().nonnegative();

/** A schema drops the fields that it does not name, so an optional one left out would be lost on saving. */
type EveryField<Value> = Record<keyof Value, z.ZodType>;

function valueSchema(spec: FieldSpec): z.ZodType<string, string> {
  switch (spec.kind) {
    case 'amount':
    case 'chance':
      return numeral;
    case 'word':
      return z.enum(Object.keys(spec.words));
  }
}

const speciesRow = z.object({
  name: z.string(),
  ...byField((field) => valueSchema(SPECIES_FIELDS[field]).optional()),
} satisfies EveryField<SpeciesRow>) as z.ZodType<SpeciesRow, SpeciesRow>;

export const studySchema: z.ZodType<Study, Study> = z.object({
  networkIndex: index,
  completion: z.object({
    missingLengths: z.enum(MISSING_LENGTH_RULES).optional(),
    outgroup: z.array(z.string()).optional(),
    edits: z
      .array(z.object({ edge: index, length: numeral.optional(), probability: numeral.optional() }))
      .optional(),
  } satisfies EveryField<Study['completion']>),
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
  missingCosts: z
    .string()
    .refine((text) => text === 'assumed' || isCostChoice(text))
    .optional(),
  measure: z.enum(MEASURES),
  budget: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('count'), amount: index }),
    z.object({ kind: z.literal('money'), amount: numeral }),
    z.object({ kind: z.literal('goal'), percent: z.number(), spend: z.enum(['count', 'money']) }),
  ]),
  selection: z.array(z.string()),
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
