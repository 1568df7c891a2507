import { withoutCost } from '../../model/missing-costs';
import type { SpeciesRow } from '../../model/model';
import { DEFAULT_TRAITS, shownFields, withDefaults } from '../../model/species-fields';
import { writeCsv } from './write-csv';

/** A table to fill in, with a row for each species and whatever is known of it so far. */
export function speciesTemplate(species: readonly string[], rows: readonly SpeciesRow[] = []): string {
  const rowOf = new Map(rows.map((row) => [row.name, row]));
  const unpriced = withoutCost(species, rows);
  const fields = shownFields(rows);
  const hasGap = unpriced.size > 0;
  const lines = species.map((name) => {
    const traits = withDefaults(rowOf.get(name));
    const assumed = unpriced.has(name) ? DEFAULT_TRAITS.cost : undefined;
    return [name, ...fields.map((field) => traits[field]), ...(hasGap ? [assumed] : [])];
  });
  return writeCsv([['species', ...fields, ...(hasGap ? ['cost_assumed'] : [])], ...lines]);
}
