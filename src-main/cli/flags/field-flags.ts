import { capitalise } from '../../../src-core/base/words/words';
import { FIELD_KEYS, SPECIES_FIELDS, type SpeciesField } from '../../../src-core/model/species-fields';
import type { Assignment } from './values';

type Help<Field extends SpeciesField> = (typeof SPECIES_FIELDS)[Field]['flag'];
type SetKey = {
  [Field in SpeciesField]: Help<Field> extends string ? `set${Capitalize<Field>}` : never;
}[SpeciesField];
type ListKey = {
  [Field in SpeciesField]: Help<Field> extends string ? never : keyof Help<Field>;
}[SpeciesField];

export type FieldFlags = { readonly [Key in SetKey]?: readonly Assignment<string>[] } & {
  readonly [Key in ListKey]?: readonly string[];
};

/** Such as `--keep A,B`, which gives a word to the species named. */
export const LIST_FLAGS = FIELD_KEYS.flatMap((field) => {
  const { flag } = SPECIES_FIELDS[field];
  if (typeof flag === 'string') return [];
  return Object.entries(flag).map(([word, help]) => ({ field, word: word as ListKey, help }));
});

/** Such as `--set-cost NAME=VALUE`. */
export const SET_FLAGS = FIELD_KEYS.flatMap((field) => {
  const { flag } = SPECIES_FIELDS[field];
  return typeof flag === 'string' ? { field, key: `set${capitalise(field)}` as SetKey, help: flag } : [];
});

export const TRAIT_KEYS = [...LIST_FLAGS.map(({ word }) => word), ...SET_FLAGS.map(({ key }) => key)];
