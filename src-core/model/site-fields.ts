import { SPECIES_FIELDS, type FieldSpec } from './species-fields';

/** The status of a reserve: it protects its species, is no part of any set, and counts towards no budget. */
export const ALREADY_PROTECTED = 'already protected';

/** All that can be said of a site, in the order of the columns. */
export const SITE_FIELDS = {
  cost: {
    kind: 'amount',
    default: '1',
    heading: 'Cost',
    meaning: 'What the whole site costs',
    width: 76,
  },
  status: {
    kind: 'word',
    words: { [ALREADY_PROTECTED]: /^already ?protected$/, ...SPECIES_FIELDS.status.words },
    blank: SPECIES_FIELDS.status.blank,
    heading: 'Status',
    meaning: 'Whether it is a reserve already, must be chosen, or cannot be had',
    width: 132,
  },
} as const satisfies Record<string, FieldSpec>;

type Specs = typeof SITE_FIELDS;
export type SiteField = keyof Specs;

/** The value of each field that is given for a site. A number keeps its text. */
export type SiteValues = {
  readonly [Field in SiteField]?: Specs[Field] extends { words: infer Words } ? keyof Words : string;
};

/** The values that the user typed over those of the files. A field's blank word lifts the word of the files. */
export type TypedSiteValues = {
  readonly [Field in SiteField]?:
    SiteValues[Field] | (Specs[Field] extends { blank: { word: infer Blank } } ? Blank : never);
};

export const SITE_FIELD_KEYS = Object.keys(SITE_FIELDS) as readonly SiteField[];

/** The word for "none" in a field of words. */
export function blankWordOf(field: SiteField): string | undefined {
  const spec: FieldSpec = SITE_FIELDS[field];
  return spec.kind === 'word' ? spec.blank.word : undefined;
}

export function bySiteField<Value>(valueOf: (field: SiteField) => Value): Record<SiteField, Value> {
  const values = {} as Record<SiteField, Value>;
  for (const field of SITE_FIELD_KEYS) values[field] = valueOf(field);
  return values;
}
