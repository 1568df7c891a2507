import { heldBySpecies, shareOfTarget } from '../../src-core/analyse/answer/secured';
import type { SpeciesHeld, TargetsHeld } from '../../src-core/analyse/sites/targets-held';
import type { SpeciesScores } from '../../src-core/analyse/species-scores';
import { toNumber } from '../../src-core/base/arithmetic/numeral';
import { columnFormat } from '../../src-core/base/words/numbers';
import type { FieldSpec } from '../../src-core/model/species-fields';
import { showFullScore } from '../../src-core/output/wording/scores';
import { describeHeld, showHeldShare, showTargetProgress } from '../../src-core/output/wording/targets';
import type { Heading } from './table-columns';

export interface TableColumn<Key extends string = string> extends Heading {
  /** The cells edit this field, or else show `text`, with `detail` on demand. */
  readonly field?: Key;
  readonly text?: (row: number) => string;
  readonly detail?: (row: number) => string | undefined;
}

/** The column of a field of the species or the sites. Words sort in the order of the field's table. */
export function fieldColumn<Key extends string>(
  field: Key,
  spec: FieldSpec,
  valueOf: (row: number) => string | undefined,
): TableColumn<Key> {
  const { heading, meaning, width, kind } = spec;
  const words = spec.kind === 'word' ? Object.keys(spec.words) : [];
  const value = (row: number): number | string | undefined => {
    const given = valueOf(row);
    if (given === undefined || kind === 'text') return given;
    return kind === 'word' ? words.indexOf(given) : toNumber(given);
  };
  return { key: field, field, heading, meaning, width, isText: kind === 'word' || kind === 'text', value };
}

/** The columns that set what is held of each species against its range target. */
export function targetColumns(targets: TargetsHeld): TableColumn<never>[] {
  const held = heldBySpecies(targets);
  const cells = (
    value: (one: SpeciesHeld) => number,
    text: (one: SpeciesHeld) => string,
  ): Pick<TableColumn, 'value' | 'text' | 'detail'> => ({
    value: (species) => held[species] && value(held[species]),
    text: (species) => (held[species] ? text(held[species]) : ''),
    detail: (species) => held[species] && describeHeld(held[species]),
  });
  return [
    {
      key: 'held',
      heading: 'Held',
      width: 56,
      meaning: 'The share of its range in the chosen sites and the reserves',
      ...cells((one) => one.held / one.range, showHeldShare),
    },
    {
      key: 'progress',
      heading: 'Of target',
      width: 68,
      meaning: 'The share of its target that is held',
      ...cells(shareOfTarget, showTargetProgress),
    },
  ];
}

/** `chosen` is absent while there is no set to gain or lose against. */
export function scoreColumns(
  scores: SpeciesScores | undefined,
  chosen: ReadonlySet<number> | undefined,
  unit: string | undefined,
): Record<'alone' | 'change', TableColumn<never>> {
  const column = (
    key: keyof SpeciesScores,
    value: (one: number) => number | undefined,
  ): Omit<TableColumn<never>, 'heading' | 'meaning'> => {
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
