import type { SpeciesRow } from '../../src-core/model/model';
import {
  blankWordOf,
  bySiteField,
  SITE_FIELD_KEYS,
  type TypedSiteValues,
} from '../../src-core/model/site-fields';
import type { SiteEdit } from '../../src-core/model/site-settings';
import type { Site } from '../../src-core/model/sites';
import { FIELD_KEYS } from '../../src-core/model/species-fields';

/** A field that an edit sets to `undefined` goes back to its default. A row that then says nothing is dropped. */
export function mergeRows(rows: readonly SpeciesRow[], edits: readonly SpeciesRow[]): SpeciesRow[] {
  const merged = new Map(rows.map((row) => [row.name, row]));
  for (const edit of edits) merged.set(edit.name, { ...merged.get(edit.name), ...edit });
  return [...merged.values()].filter(
    (row) => row.other !== undefined || FIELD_KEYS.some((field) => row[field] !== undefined),
  );
}

/** `sites` are as their files give them. A word that the files already say is no edit, and an empty edit is dropped. */
export function mergeSiteEdits(
  edits: readonly SiteEdit[],
  sites: readonly Site[],
  change: TypedSiteValues,
): SiteEdit[] {
  const editOf = new Map(edits.map((edit) => [edit.name, edit]));
  for (const site of sites) {
    const typed = { ...editOf.get(site.name), ...change };
    const values = bySiteField((field) => {
      const blank = blankWordOf(field);
      return blank !== undefined && typed[field] === (site[field] ?? blank) ? undefined : typed[field];
    });
    editOf.set(site.name, { name: site.name, ...(values as TypedSiteValues) });
  }
  return [...editOf.values()].filter((edit) => SITE_FIELD_KEYS.some((field) => edit[field] !== undefined));
}

/** The place of each item in its list. */
export function numbersOf<Item>(items: readonly Item[]): Map<Item, number> {
  return new Map(items.map((item, number) => [item, number]));
}

export function union(some: readonly number[], more: readonly number[]): number[] {
  return [...new Set([...some, ...more])];
}

/** The list without these names if it has them all, and otherwise with them. */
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
