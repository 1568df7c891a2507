import type { SpeciesScores } from '../../src-core/analyse/contributions';
import { toNumber } from '../../src-core/base/arithmetic/numeral';
import {
  isNumberField,
  SPECIES_FIELDS,
  wordsOf,
  type FieldKind,
  type SpeciesField,
} from '../../src-core/model/species-fields';
import type { Species } from '../state/species.svelte';

export const ROW_HEIGHT = 30;

export type ColumnKey = 'mine' | 'name' | SpeciesField | 'alone' | 'change';

interface Column {
  readonly key: ColumnKey;
  readonly heading: string;
  readonly meaning: string;
  readonly width?: number;
  readonly kind?: FieldKind;
}

export function columnsOf(fields: readonly SpeciesField[]): Column[] {
  return [
    { key: 'mine', heading: 'Mine', width: 46, meaning: 'In My selection' },
    { key: 'name', heading: 'Species', meaning: 'A dot marks the chosen species' },
    ...fields.map((key) => ({ key, ...SPECIES_FIELDS[key] })),
    { key: 'alone', heading: 'Alone', width: 52, meaning: 'The score if it alone is protected' },
    {
      key: 'change',
      heading: 'Gain/loss',
      width: 74,
      meaning: 'What the chosen set gains by adding it, or loses by dropping it',
    },
  ];
}

export interface Sort {
  readonly key: ColumnKey;
  readonly descending: boolean;
}

export interface Facts {
  readonly species: Species;
  readonly scores: SpeciesScores | undefined;
  /** Each writes its column with one number of decimals. */
  readonly formats: Record<keyof SpeciesScores, (value: number) => string>;
  /** False while there is no set to gain or lose against. */
  readonly hasSet: boolean;
  readonly chosen: ReadonlySet<number>;
  readonly mine: ReadonlySet<number>;
}

/** Negative for a chosen species, which can only be dropped. */
export function changeOf({ scores, chosen, hasSet }: Facts, one: number): number | undefined {
  return scores && hasSet ? scores.change[one] * (chosen.has(one) ? -1 : 1) : undefined;
}

function valueOf(facts: Facts, key: Exclude<ColumnKey, 'name'>, one: number): number {
  if (key === 'mine') return Number(!facts.mine.has(one));
  if (key === 'alone') return facts.scores?.alone[one] ?? 0;
  if (key === 'change') return changeOf(facts, one) ?? 0;
  const traits = facts.species.traits(one);
  if (isNumberField(key)) return toNumber(traits[key]);
  return [...wordsOf(key), undefined].indexOf(traits[key]);
}

/** Every species, in the order of the file unless sorted. It reads only the facts that the column needs. */
export function sortSpecies(facts: Facts, sort: Sort | undefined): number[] {
  const { names } = facts.species;
  const order = [...names.keys()];
  if (sort === undefined) return order;
  const { key } = sort;
  const sign = sort.descending ? -1 : 1;
  if (key === 'name') {
    const { compare } = new Intl.Collator('en', { numeric: true });
    return order.sort((a, b) => sign * compare(names[a], names[b]));
  }
  const values = Float64Array.from(order, (one) => valueOf(facts, key, one));
  return order.sort((a, b) => sign * (values[a] - values[b]));
}
