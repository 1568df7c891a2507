import { InputError } from '../../src-core/notice/input-error';
import { headingOf } from '../../src-core/read/table/sheet';
import { listed, quoted } from '../../src-core/format/quoting';
import { FIELDS, type Columns, type Mapping } from '../../src-core/species/mapping';
import { previewTable, type Preview } from '../../src-core/species/preview-table';
import { readSourceFile } from '../files/read-source';
import type { Flags } from './flags';
import type { SpeciesRows } from './species-rows';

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
  let columns = Object.entries(mapping.columns);
  for (const [key, heading] of corrections) {
    const field = FIELDS[find('field', key.replace(/^species$/i, 'name'), FIELDS)];
    const column = heading === 'none' && field !== 'name' ? undefined : find('column', heading, headers);
    columns = columns.filter(([other, taken]) => other !== field && taken !== column);
    if (column !== undefined) columns.push([field, column]);
  }
  return { name: mapping.columns.name, ...Object.fromEntries(columns) };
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
    const { rows, notices, faults } = await preview(path, flags, species);
    if (faults.length > 0) throw new InputError(faults[0]);
    return { rows, notices };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Two files are being read, and a line number alone would not say which.
    const { code, problem, remedy } = error.fault;
    const hint = /^(?:no-columns|bad-status)$/.test(code)
      ? ' To choose the columns, add --column, as in --column cost=2 or --column status=none.'
      : '';
    throw new InputError({
      ...error.fault,
      problem: `In the species table: ${problem}`,
      remedy: remedy + hint,
    });
  }
}
