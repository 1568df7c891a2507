import type { Notice } from '../../base/notice';
import type { ImportedTable } from '../../model/imported-table';
import type { SpeciesRow } from '../../model/model';
import { FIELD_KEYS } from '../../model/species-fields';
import type { Study } from '../../model/study';
import type { Preview } from '../species/preview-table';

export interface TableNotice extends Notice {
  /** Those that it speaks of and that no later table has replaced. If not given, all. */
  readonly columns?: readonly string[];
}

type Columns = Pick<ImportedTable, 'fields' | 'others'>;

const saysAnything = (row: SpeciesRow): boolean =>
  row.other !== undefined || FIELD_KEYS.some((field) => row[field] !== undefined);

/** Rows by species, into which tables write their columns. */
export class RowStore {
  private readonly rows: Map<string, SpeciesRow>;

  constructor(rows: readonly SpeciesRow[]) {
    this.rows = new Map(rows.map((row) => [row.name, row]));
  }

  get(name: string): SpeciesRow | undefined {
    return this.rows.get(name);
  }

  /** Gives a species the values that `from` has in these columns, blanks included. */
  write(name: string, { fields, others = [] }: Columns, from?: SpeciesRow): SpeciesRow {
    const old = this.rows.get(name);
    const values: Record<string, string> = {};
    for (const field of FIELD_KEYS) {
      const value = (fields.includes(field) ? from : old)?.[field];
      if (value !== undefined) values[field] = value;
    }
    const other = [
      ...Object.entries(old?.other ?? {}).filter(([heading]) => !others.includes(heading)),
      ...Object.entries(from?.other ?? {}).filter(([heading]) => others.includes(heading)),
    ];
    const row =
      other.length === 0 ? { name, ...values } : { name, ...values, other: Object.fromEntries(other) };
    this.rows.set(name, row);
    return row;
  }

  get all(): SpeciesRow[] {
    return [...this.rows.values()].filter(saysAnything);
  }
}

/** A table stays for as long as one of its columns does. A plain list gives way to the next list. */
function remainingTables(tables: readonly ImportedTable[], added: Columns): ImportedTable[] {
  const isList = ({ fields, others = [] }: Columns): boolean => fields.length + others.length === 0;
  return tables.flatMap((table) => {
    if (isList(table)) return isList(added) ? [] : table;
    const fields = table.fields.filter((field) => !added.fields.includes(field));
    const others = table.others?.filter((heading) => !added.others?.includes(heading));
    const isReplaced = fields.length === 0 && (table.fields.length > 0 || !others?.length);
    return isReplaced ? [] : { ...table, fields, others };
  });
}

/**
 * The table's columns replace those of the study, for every species. Its other columns stay as they are,
 * and so do the notes on how they were read. A `name` that is not empty heads the table's notes.
 */
export function addTable(study: Study, { rows, notices, written }: Preview, name: string): Study {
  const { fields } = written;
  const store = new RowStore(study.species);
  const cleared = study.species.map((row) => store.write(row.name, written));
  for (const row of cleared.length === 0 ? [] : rows) store.write(row.name, written, row);
  const tables = remainingTables(study.tables ?? [], written);

  const staying = FIELD_KEYS.filter((field) => cleared.some((row) => row[field] !== undefined));
  const earlier = (study.speciesNotices ?? []).flatMap((notice: TableNotice) => {
    if (notice.columns?.length === 0) return fields.length === 0 ? [] : notice;
    const columns = staying.filter((field) => notice.columns?.includes(field) ?? true);
    return columns.length > 0 ? { ...notice, columns } : [];
  });
  return {
    ...study,
    species: cleared.length === 0 ? rows.filter(saysAnything) : store.all,
    speciesNotices: [...earlier, ...notices.map((notice) => asTableNotice(notice, { name, fields }))],
    tables: [...tables, { ...written, name }],
  };
}

export const noticePrefix = (name: string): string => (name === '' ? '' : `${name}: `);

export function asTableNotice(
  { code, message }: Notice,
  { name, fields }: Pick<ImportedTable, 'name' | 'fields'>,
): TableNotice {
  const own = fields.filter((field) => code === `blank-${field}`);
  return { code, message: noticePrefix(name) + message, columns: own.length > 0 ? own : fields };
}
