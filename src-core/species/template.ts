import { DEFAULT_TRAITS, type SpeciesRow } from '../problem/model';
import { withoutCost } from '../study/missing-costs';
import { writeCsv } from '../write/write-csv';
import { NUMBER_FIELDS } from './cells';

/** A table to fill in, with a row for each species and whatever is known of it so far. */
export function speciesTemplate(species: readonly string[], rows: readonly SpeciesRow[] = []): string {
  const rowOf = new Map(rows.map((row) => [row.name, row]));
  const unpriced = withoutCost(species, rows);
  const lines = species.map((name) => {
    const row = rowOf.get(name);
    return [
      name,
      ...NUMBER_FIELDS.map((field) =>
        field === 'cost' && unpriced.has(name) ? undefined : (row?.[field] ?? DEFAULT_TRAITS[field]),
      ),
      row?.status,
    ];
  });
  return writeCsv([['species', ...NUMBER_FIELDS, 'status'], ...lines]);
}
