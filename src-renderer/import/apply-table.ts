import type { Notice } from '../../src-core/base/notice';
import { givesField } from '../../src-core/input/species/mapping';
import type { Preview } from '../../src-core/input/species/preview-table';
import { FIELD_KEYS } from '../../src-core/model/species-fields';
import type { Study } from '../../src-core/model/study';
import { mergeRows } from '../state/rows';

interface TableNotice extends Notice {
  /** Those that it speaks of and that no later table has replaced. If not given, all. */
  readonly columns?: readonly string[];
}

/**
 * The table's columns replace those of the study, for every species. Its other columns stay as they are,
 * and so do the notes on how they were read.
 */
export function applyTable(study: Study, { mapping, rows, notices }: Preview, name: string): Partial<Study> {
  const fields = FIELD_KEYS.filter((field) => givesField(mapping.columns, field));
  const blank = Object.fromEntries(fields.map((field) => [field, undefined]));
  const cleared = mergeRows(
    [],
    study.species.map((row) => ({ ...row, ...blank })),
  );
  const given = rows.map((row) => ({
    ...Object.fromEntries(fields.map((field) => [field, row[field]])),
    name: row.name,
  }));

  const staying = FIELD_KEYS.filter((field) => cleared.some((row) => row[field] !== undefined));
  const earlier = (study.speciesNotices ?? []).flatMap((notice: TableNotice) => {
    const columns = staying.filter((field) => notice.columns?.includes(field) ?? true);
    return columns.length > 0 ? { ...notice, columns } : [];
  });
  const added = notices.map(({ code, message }): TableNotice => {
    const own = fields.filter((field) => code === `blank-${field}`);
    return { code, message: `${name}: ${message}`, columns: own.length > 0 ? own : fields };
  });
  return { species: mergeRows(cleared, given), speciesNotices: [...earlier, ...added] };
}
