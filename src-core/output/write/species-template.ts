import { withoutCost } from '../../model/missing-costs';
import type { SpeciesRow } from '../../model/model';
import { shownFields, withDefaults } from '../../model/species-fields';
import { writeCsv } from './write-csv';

/** A table to fill in, with a row for each species and whatever is known of it so far. */
export function speciesTemplate(species: readonly string[], rows: readonly SpeciesRow[] = []): string {
  const rowOf = new Map(rows.map((row) => [row.name, row]));
  const unpriced = withoutCost(species, rows);
  const fields = shownFields(rows);
  const lines = species.map((name) => {
    const traits = withDefaults(rowOf.get(name));
    return [
      name,
      ...fields.map((field) => (field === 'cost' && unpriced.has(name) ? undefined : traits[field])),
    ];
  });
  return writeCsv([['species', ...fields], ...lines]);
}
