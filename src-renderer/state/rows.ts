import type { SpeciesRow } from '../../src-core/model/model';
import { FIELD_KEYS } from '../../src-core/model/species-fields';

export function indexBy(rows: readonly SpeciesRow[]): Map<string, SpeciesRow> {
  return new Map(rows.map((row) => [row.name, row]));
}

export function numbersOf(names: readonly string[]): Map<string, number> {
  return new Map(names.map((name, species) => [name, species]));
}

/** A field that an edit sets to `undefined` goes back to its default. A row that then says nothing is dropped. */
export function mergeRows(rows: readonly SpeciesRow[], edits: readonly SpeciesRow[]): SpeciesRow[] {
  const merged = indexBy(rows);
  for (const edit of edits) merged.set(edit.name, { ...merged.get(edit.name), ...edit });
  return [...merged.values()].filter(
    (row) => row.other !== undefined || FIELD_KEYS.some((field) => row[field] !== undefined),
  );
}

export function toggled(list: readonly string[], names: readonly string[]): string[] {
  const all = new Set(list);
  const hasAll = names.every((name) => all.has(name));
  for (const name of names) all[hasAll ? 'delete' : 'add'](name);
  return [...all];
}

/** The selection after a click on one. */
export function picked(selected: readonly number[], one: number, additive: boolean): number[] {
  if (!additive) return [one];
  return selected.includes(one) ? selected.filter((other) => other !== one) : [...selected, one];
}
