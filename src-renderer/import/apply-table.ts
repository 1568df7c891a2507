import { FIELDS } from '../../src-core/species/mapping';
import type { Preview } from '../../src-core/species/preview-table';
import type { Study } from '../../src-core/study/study';
import { mergeRows } from '../state/rows';

/** The table's columns replace those of the study, for every species. Its other columns stay as they are. */
export function applyTable(study: Study, { mapping, rows, notices }: Preview): Partial<Study> {
  const fields = FIELDS.filter((field) => field !== 'name' && mapping.columns[field] !== undefined);
  const blank = Object.fromEntries(fields.map((field) => [field, undefined]));
  const cleared = study.species.map((row) => ({ ...row, ...blank }));
  const given = rows.map((row) => ({
    ...Object.fromEntries(fields.map((field) => [field, row[field]])),
    name: row.name,
  }));
  return { species: mergeRows(cleared, given), speciesNotices: notices };
}
