import type { SpeciesRow } from '../../model/model';
import type { Network } from '../../model/network/network';

/** Each species' row of the species table, if it has one. */
export type RowsBySpecies = readonly (SpeciesRow | undefined)[];

export function rowsBySpecies({ species }: Network, rows: readonly SpeciesRow[] = []): RowsBySpecies {
  if (rows.length === 0) return [];
  const byName = new Map(rows.map((row) => [row.name, row]));
  return species.map((name) => byName.get(name));
}

const OWN_COLUMNS = ['order', 'family', 'cost', 'survival', 'baseline', 'status'] as const;

export function cellOf(row: SpeciesRow | undefined, column: string): string | undefined {
  if (row?.other && Object.hasOwn(row.other, column)) return row.other[column].trim() || undefined;
  const own = OWN_COLUMNS.find((one) => one === column.toLowerCase());
  return (own && row?.[own]) || undefined;
}

/** The columns that hold some value, and so can be drawn as a ring. */
export function ringColumns(rows: readonly SpeciesRow[]): string[] {
  const names = new Set<string>(OWN_COLUMNS.filter((own) => rows.some((row) => row[own] !== undefined)));
  for (const row of rows) for (const name in row.other) names.add(name);
  return [...names];
}
