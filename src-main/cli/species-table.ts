import { InputError } from '../../src-core/base/input-error';
import { listed, quoted } from '../../src-core/base/words/quoting';
import { assignColumn, FIELDS, type Columns, type Mapping } from '../../src-core/input/species/mapping';
import { previewTable, type Preview } from '../../src-core/input/species/preview-table';
import { headingOf } from '../../src-core/input/tables/sheet';
import { readSourceFile } from '../files/read-source';
import type { Flags } from './flags';
import type { SpeciesRows } from './species-rows';

const COLUMN_HINT = ' To choose the columns, add --column, as in --column cost=2 or --column status=none.';

/** The place of a sheet, a column or a field, given by its name or by its number from 1. */
function find(what: string, wanted: string, names: readonly string[]): number {
  const exact = names.indexOf(wanted);
  const place = exact >= 0 ? exact : names.map(headingOf).indexOf(headingOf(wanted));
  if (place >= 0) return place;
  if (Number(wanted) - 1 in names) return Number(wanted) - 1;
  throw new InputError({
    code: `no-such-${what}`,
    problem: `There is no ${what} ${quoted(wanted)}.`,
    remedy: `Choose among ${listed(names, quoted, 30)}.`,
  });
}

function correctColumns({ mapping, headers }: Preview, corrections: NonNullable<Flags['column']>): Columns {
  let columns = mapping.columns;
  for (const [key, heading] of corrections) {
    const field = FIELDS[find('field', key.replace(/^species$/i, 'name'), FIELDS)];
    const column = heading === 'none' && field !== 'name' ? undefined : find('column', heading, headers);
    columns = assignColumn(columns, field, column);
  }
  return columns;
}

function extinctionFlag({ headers }: Preview, column: number): string {
  const isPlain = /^[\w.]+$/.test(headers[column]) && headers.indexOf(headers[column]) === column;
  return ` To do so, add --column extinction=${isPlain ? headers[column] : column + 1}.`;
}

async function preview(path: string, flags: Flags, species: readonly string[]): Promise<Preview> {
  const file = await readSourceFile(path);
  let given: Partial<Mapping> = { decimal: flags.decimal && (flags.decimal === 'point' ? '.' : ',') };
  const again = (): Promise<Preview> => previewTable(file, species, given);
  if (flags.sheet !== undefined)
    given = { ...given, sheet: find('sheet', flags.sheet, (await again()).sheets) };
  if (flags.column !== undefined) given = { ...given, columns: correctColumns(await again(), flags.column) };
  return again();
}

/** Reads a table for use, not for review: its first fault is thrown. */
export async function readTable(
  path: string,
  flags: Flags,
  species: readonly string[],
): Promise<SpeciesRows> {
  try {
    const table = await preview(path, flags, species);
    const offers = table.extinctionColumns.map((column) => extinctionFlag(table, column));
    const [fault] = table.faults;
    if (fault !== undefined) {
      const hint = /^(?:no-columns|bad-status)$/.test(fault.code) ? COLUMN_HINT : '';
      const offer = fault.code === 'no-columns' ? offers[0] : undefined;
      throw new InputError({ ...fault, remedy: fault.remedy + (offer ?? hint) });
    }
    const notices = table.notices.map((notice) =>
      notice.code === 'extinction-column' ? { ...notice, message: notice.message + offers.shift() } : notice,
    );
    return { rows: table.rows, notices };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Two files are being read, and a line number alone would not say which.
    throw new InputError({ ...error.fault, problem: `In the species table: ${error.fault.problem}` });
  }
}
