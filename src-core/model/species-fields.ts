import type { Numeral } from '../base/arithmetic/numeral';
import { CATEGORIES, type Category } from './red-list';

interface Described {
  /** The heading of its column in the window and in reports. Files and flags use the key of the field. */
  readonly heading: string;
  readonly meaning: string;
  /** The width of its column in the window, in pixels. */
  readonly width: number;
}

interface SpeciesOptions {
  /** Whether it has a column even where no species has a value. */
  readonly isAlwaysShown: boolean;
  /** The help of `--set-FIELD NAME=VALUE`, or by word that of a flag `--WORD A,B`. */
  readonly flag: string | Readonly<Record<string, string>>;
}

/** An amount is 0 or more, and a chance from 0 to 1. */
interface NumberSpec extends Described {
  readonly kind: 'amount' | 'chance';
  readonly default: Numeral;
}

export interface WordSpec extends Described {
  readonly kind: 'word';
  /** The words in the order of sorting, each with its spellings in lower case and without punctuation. */
  readonly words: Readonly<Record<string, RegExp>>;
  /** What a species with no word is called, and how a table may say so. */
  readonly blank: { readonly word: string; readonly spellings: RegExp };
}

/** Free text, or a range target. */
interface TextSpec extends Described {
  readonly kind: 'text' | 'target';
}

export type FieldSpec = NumberSpec | WordSpec | TextSpec;

export type FieldKind = FieldSpec['kind'];

const CATEGORY_CODES = Object.fromEntries(
  CATEGORIES.map((code) => [code, new RegExp(`^${code.toLowerCase().replace('/', ' ')}$`)]),
) as Record<Category, RegExp>;

/** All that can be said of a species, in the order of the columns. A key is one word in lower case. */
export const SPECIES_FIELDS = {
  cost: {
    kind: 'amount',
    default: '1',
    heading: 'Cost',
    meaning: 'What it costs to protect',
    width: 62,
    isAlwaysShown: true,
    flag: 'the cost of one species',
  },
  survival: {
    kind: 'chance',
    default: '1',
    heading: 'Survival',
    meaning: 'Its chance of surviving if protected',
    width: 58,
    isAlwaysShown: true,
    flag: 'its chance of surviving if protected',
  },
  baseline: {
    kind: 'chance',
    default: '0',
    heading: 'Baseline',
    meaning: 'Its chance of surviving if not protected',
    width: 58,
    isAlwaysShown: true,
    flag: 'its chance of surviving if not protected',
  },
  status: {
    kind: 'word',
    words: { keep: /^(?:(?:must )?keep|kept|included?|required)$/, exclude: /^(?:excluded?|omit|drop)$/ },
    blank: { word: 'free', spellings: /^(?:free|optional|candidate)$/ },
    heading: 'Status',
    meaning: 'Whether it must be kept, or may not be chosen',
    width: 78,
    isAlwaysShown: true,
    flag: { keep: 'species that must be chosen', exclude: 'species that must not be chosen' },
  },
  target: {
    kind: 'target',
    heading: 'Target',
    meaning: 'How much of its range secures it when sites are chosen: a share such as 30%, or an amount',
    width: 66,
    isAlwaysShown: false,
    flag: 'its own range target, such as 50% or 3',
  },
  category: {
    kind: 'word',
    words: CATEGORY_CODES,
    blank: { word: 'none', spellings: /^none$/ },
    heading: 'Red List',
    meaning: 'Its Red List category',
    width: 70,
    isAlwaysShown: false,
    flag: 'its Red List category',
  },
  family: {
    kind: 'text',
    heading: 'Family',
    meaning: 'Its family, which names clades',
    width: 110,
    isAlwaysShown: false,
    flag: 'its family',
  },
  order: {
    kind: 'text',
    heading: 'Order',
    meaning: 'Its order, which names clades',
    width: 110,
    isAlwaysShown: false,
    flag: 'its order',
  },
} as const satisfies Record<string, FieldSpec & SpeciesOptions>;

type Specs = typeof SPECIES_FIELDS;
export type SpeciesField = keyof Specs;
type FieldLike<Shape> = { [Field in SpeciesField]: Specs[Field] extends Shape ? Field : never }[SpeciesField];
export type NumberField = FieldLike<NumberSpec>;
export type WordField = FieldLike<WordSpec>;

/** A number field has its default where nothing was said. Any other is then absent. */
export type Traits = { readonly [Field in NumberField]: Numeral } & {
  readonly [Field in Exclude<SpeciesField, NumberField>]?: Specs[Field] extends { words: infer Words }
    ? keyof Words
    : string;
};
export type Status = NonNullable<Traits['status']>;

export const FIELD_KEYS = Object.keys(SPECIES_FIELDS) as readonly SpeciesField[];

export function isNumberField(field: SpeciesField): field is NumberField {
  return 'default' in SPECIES_FIELDS[field];
}

export const NUMBER_FIELDS = FIELD_KEYS.filter(isNumberField);

/** The words that a field may hold. A field of free text has none. */
export function wordsOf(field: Exclude<SpeciesField, NumberField>): string[] {
  const spec = SPECIES_FIELDS[field];
  return 'words' in spec ? Object.keys(spec.words) : [];
}

export function byField<Value>(valueOf: (field: SpeciesField) => Value): Record<SpeciesField, Value> {
  const values = {} as Record<SpeciesField, Value>;
  for (const field of FIELD_KEYS) values[field] = valueOf(field);
  return values;
}

export function withDefaults(given: Partial<Traits> = {}): Traits {
  return byField(
    (field) => given[field] ?? (isNumberField(field) ? SPECIES_FIELDS[field].default : undefined),
  ) as Traits;
}

export const DEFAULT_TRAITS = withDefaults();

/** The fields that have a column in a table of these species. */
export function shownFields(rows: readonly Partial<Traits>[]): SpeciesField[] {
  return FIELD_KEYS.filter(
    (field) => SPECIES_FIELDS[field].isAlwaysShown || rows.some((row) => row[field] !== undefined),
  );
}
