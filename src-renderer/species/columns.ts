import type { SpeciesScores } from '../../src-core/analyse/species-scores';
import { toNumber } from '../../src-core/base/arithmetic/numeral';
import { columnFormat } from '../../src-core/base/words/numbers';
import {
  isNumberField,
  SPECIES_FIELDS,
  wordsOf,
  type SpeciesField,
} from '../../src-core/model/species-fields';
import { showFullScore } from '../../src-core/output/wording/scores';
import type { Heading } from '../components/table-columns';
import { SpeciesList } from '../state/species.svelte';

export interface Column extends Heading {
  /** The cells edit this field, or else show `text`, with `detail` on demand. */
  readonly field?: SpeciesField;
  readonly text?: (species: number) => string;
  readonly detail?: (species: number) => string | undefined;
}

export interface Facts {
  readonly species: SpeciesList;
  readonly chosen: ReadonlySet<number>;
  readonly mine: ReadonlySet<number>;
}

export function leadingColumns(facts: Facts): Column[] {
  return [
    {
      key: 'mine',
      heading: 'Mine',
      width: 46,
      meaning: 'In My selection',
      isText: true,
      value: (one) => Number(!facts.mine.has(one)),
    },
    {
      key: 'name',
      heading: 'Species',
      meaning: 'A dot marks the chosen species',
      isText: true,
      value: (one) => facts.species.names[one],
    },
  ];
}

export function fieldColumn(species: SpeciesList, field: SpeciesField): Column {
  const { heading, meaning, width, kind } = SPECIES_FIELDS[field];
  const words = isNumberField(field) ? [] : wordsOf(field);
  const value = (one: number): number | string | undefined => {
    const given = species.traits(one)[field];
    if (given === undefined || kind === 'text') return given;
    return kind === 'word' ? words.indexOf(given) : toNumber(given);
  };
  return { key: field, field, heading, meaning, width, isText: !isNumberField(field), value };
}

/** `chosen` is absent while there is no set to gain or lose against. */
export function scoreColumns(
  scores: SpeciesScores | undefined,
  chosen: ReadonlySet<number> | undefined,
  unit: string | undefined,
): Record<'alone' | 'change', Column> {
  const column = (
    key: keyof SpeciesScores,
    value: (one: number) => number | undefined,
  ): Omit<Column, 'heading' | 'meaning'> => {
    const format = columnFormat([...(scores?.[key] ?? [])]);
    const sign = (found: number): string => (key === 'alone' || found === 0 ? '' : found > 0 ? '+' : '−');
    const written =
      (write: (found: number) => string) =>
      (one: number): string => {
        const found = value(one);
        return found === undefined ? '' : sign(found) + write(Math.abs(found));
      };
    return { key, value, text: written(format), detail: written((found) => showFullScore(found, unit)) };
  };
  return {
    alone: {
      ...column('alone', (one) => scores?.alone[one]),
      heading: 'Alone',
      width: 52,
      meaning: 'The score if it alone is protected',
    },
    change: {
      // Negative for a chosen species, which can only be dropped.
      ...column('change', (one) => scores && chosen && scores.change[one] * (chosen.has(one) ? -1 : 1)),
      heading: 'Gain/loss',
      width: 74,
      meaning: 'What the chosen set gains by adding it, or loses by dropping it',
    },
  };
}
