import { InputError } from '../../../src-core/base/input-error';
import { listed, quoted } from '../../../src-core/base/words/quoting';
import type { Renaming } from '../../../src-core/input/names/renaming';
import { readCategory } from '../../../src-core/input/species/category-cell';
import {
  assignColumn,
  FIELDS,
  type Columns,
  type Mapping,
  type Wanted,
} from '../../../src-core/input/species/mapping';
import { previewTable, type Preview } from '../../../src-core/input/species/preview-table';
import type { Category } from '../../../src-core/model/red-list';
import { readSourceFile } from '../../files/read-source';
import { isCategoryKey, usageError } from '../flags/check-flags';
import type { Flags } from '../flags/flags';
import { findNamed } from '../names';
import { inFile } from './open-file';

const COLUMN_HINT = ' To choose the columns, add --column, as in --column cost=2 or --column status=none.';
const RED_LIST_HINT = ' To use its Red List categories, add --red-list edge2.';
const CATEGORY_HINT = ' To say what your own words or codes mean, add --category WORD=VU for each.';
const LIST_HINT = ' To study only the species that it lists, add --only-listed.';

interface Needs extends Wanted {
  readonly needsCategories: boolean;
}

function correctColumns({ mapping, headers }: Preview, corrections: NonNullable<Flags['column']>): Columns {
  const keys = FIELDS.map((field) => (field === 'category' ? 'red-list' : field));
  let columns = mapping.columns;
  for (const [key, heading] of corrections) {
    const field = isCategoryKey(key)
      ? 'category'
      : FIELDS[findNamed('field', key.replace(/^species$/i, 'name'), keys)];
    const column = heading === 'none' && field !== 'name' ? undefined : findNamed('column', heading, headers);
    columns = assignColumn(columns, field, column);
  }
  return columns;
}

function categoryNamed(text: string): Category {
  const category = readCategory(text)?.category;
  if (category !== undefined) return category;
  throw usageError(
    `${quoted(text)} is not a Red List category.`,
    'Write --category WORD=VU, with LC, NT, VU, EN, CR, EW, EX, DD or NE.',
  );
}

/** A column as a flag names it: by its heading if that needs no quotes, and otherwise by its number. */
function columnInFlag({ headers }: Preview, column: number): string {
  const isPlain = /^[\w.]+$/.test(headers[column]) && headers.indexOf(headers[column]) === column;
  return isPlain ? headers[column] : String(column + 1);
}

const extinctionFlag = (table: Preview, column: number): string =>
  ` To do so, add --column extinction=${columnInFlag(table, column)}.`;

function nameFlags(table: Preview): string {
  const columns = [table.mapping.columns.name, ...table.rivalNameColumns];
  return ` Settle this with ${columns.map((column) => `--column name=${columnInFlag(table, column)}`).join(' or ')}.`;
}

async function preview(
  path: string,
  flags: Flags,
  { tips, matching }: Renaming,
  wanted: Wanted,
): Promise<Preview> {
  const file = await readSourceFile(path);
  let given: Partial<Mapping> = {
    decimal: flags.decimal && (flags.decimal === 'point' ? '.' : ','),
    headerRow: flags.header === undefined ? undefined : flags.header - 1,
    skippedLines: flags.skipRow,
    categories: flags.category?.map(([word, text]) => [word, categoryNamed(text)]),
    isNameConfirmed: flags.column?.some(([key]) => /^(?:name|species)$/i.test(key)),
  };
  const again = (): Promise<Preview> => previewTable(file, tips, given, { ...wanted, names: matching });
  if (flags.sheet !== undefined)
    given = { ...given, sheet: findNamed('sheet', flags.sheet, (await again()).sheets) };
  if (flags.column !== undefined) given = { ...given, columns: correctColumns(await again(), flags.column) };
  if (flags.ring) given = { ...given, other: [findNamed('column', flags.ring, (await again()).headers)] };
  return again();
}

function hintFor(code: string, table: Preview): string {
  if (code === 'bad-category') return CATEGORY_HINT;
  if (code !== 'no-columns') return code === 'bad-status' ? COLUMN_HINT : '';
  if (table.extinctionColumns.length > 0) return extinctionFlag(table, table.extinctionColumns[0]);
  if (table.categoryColumns.length > 0) return RED_LIST_HINT;
  return table.headers.length === 1 ? LIST_HINT : COLUMN_HINT;
}

function checkCategories({ mapping, headers, rows }: Preview, needs: Needs): void {
  if (mapping.columns.category !== undefined && !needs.withCategories)
    throw usageError(
      'Categories change no chance without --red-list.',
      'Add --red-list edge2, or --red-list none only to show them.',
    );
  if (!needs.needsCategories || mapping.columns.category !== undefined || rows.length === 0) return;
  throw new InputError({
    code: 'no-categories',
    problem: `No column holds Red List categories. The table has ${listed(headers, quoted, 20)}.`,
    remedy:
      'Name the column with --column red-list=HEADING, or add --red-list none to do without.' + CATEGORY_HINT,
  });
}

/** Reads a table for use, not for review: its first fault is thrown. */
export function readTable(path: string, flags: Flags, renaming: Renaming, needs: Needs): Promise<Preview> {
  return inFile('the species table', async () => {
    const table = await preview(path, flags, renaming, needs);
    checkCategories(table, needs);
    const [fault] = table.faults;
    if (fault !== undefined)
      throw new InputError({ ...fault, remedy: fault.remedy + hintFor(fault.code, table) });
    const offers = table.extinctionColumns.map((column) => extinctionFlag(table, column));
    const flagsFor = (code: string): string | undefined =>
      code === 'extinction-column'
        ? offers.shift()
        : code === 'rival-name-column'
          ? nameFlags(table)
          : undefined;
    const notices = table.notices.map((notice) => ({
      ...notice,
      message: notice.message + (flagsFor(notice.code) ?? ''),
    }));
    return { ...table, notices };
  });
}
