import { hashFile } from '../../base/file-hash';
import type { Notice } from '../../base/notice';
import { listed, quoted } from '../../base/words/quoting';
import type { NameSettings } from '../../model/name-settings';
import { describeSpeciesRead } from '../../model/reading-assumptions';
import type { SourceFile } from '../../model/study';
import { NameIndex } from '../names/match-names';
import { withOtherNames } from '../names/renaming';
import { withColumnName } from '../tables/body';
import { readSheets } from '../tables/open-tables';
import { textOf, type Sheet } from '../tables/sheet';
import { foreignFile } from '../text/foreign';
import { describeColumnChoice } from './category-columns';
import { placeInFile, withDerivedColumns, type ExtendedSheet } from './derived-columns';
import { describeExtinction, findExtinctionColumns } from './extinction';
import { categoryColumnsOf, guessMapping } from './guess-mapping';
import type { Mapping, Wanted } from './mapping';
import { findRivalNameColumns } from './name-column';
import { describeOwnCategories, findCategoryWords, withOwnCategories } from './own-categories';
import { withWholeNames } from './plain-list';
import type { Preview } from './preview';
import { readRows } from './read-rows';
import { describeColumns, describeRows, findUselessTable } from './review-table';
import { withJoinedHeader } from './two-row-header';

export type { Preview };

export interface TableOptions extends Wanted {
  readonly names?: NameSettings;
}

const SAMPLE_ROWS = 8;
const LONGEST_SHOWN = 200;

/** The sheets with a header of two rows joined, and a column for each field that the file spreads over two. */
export function prepareSheets(written: readonly Sheet[], index: NameIndex): ExtendedSheet[] {
  if (written.every(({ rows }) => rows.length === 0)) throw foreignFile('empty');
  return written.map((sheet) => withDerivedColumns(withJoinedHeader(withWholeNames(sheet, index), index)));
}

function describeDoubts({ mapping, headers, rivalNameColumns }: Preview): Notice[] {
  const { columns, skippedLines = [] } = mapping;
  const rivals = listed(rivalNameColumns, (column) => quoted(headers[column] ?? ''));
  const rival = `Names are read from ${quoted(headers[columns.name] ?? '')}, but ${rivals} would fit the network too, and give rows to other species.`;
  const skipped = `Not read: the row${skippedLines.length > 1 ? 's at lines' : ' at line'} ${listed(skippedLines)}.`;
  return [
    ...(rivalNameColumns.length > 0 ? [{ code: 'rival-name-column', message: rival }] : []),
    ...(skippedLines.length > 0 ? [{ code: 'skipped-rows', message: skipped }] : []),
  ];
}

/** Reads a species table and shows how it was read. Whatever `given` leaves open is guessed. */
export async function previewTable(
  file: SourceFile,
  species: readonly string[],
  given: Partial<Mapping> = {},
  options: TableOptions = {},
): Promise<Preview> {
  const { sheets: written, notices } = await readSheets(file, species);
  const index = new NameIndex(withOtherNames(species, options.names));
  const sheets = prepareSheets(written, index);
  const mapping = guessMapping(sheets, index, given, options);
  const sheet = sheets[mapping.sheet];
  const read = readRows(withOwnCategories(sheet, mapping), mapping, species, options.names);
  const shown = sheet.rows.slice(Math.max(mapping.headerRow, 0), mapping.headerRow + 1 + SAMPLE_ROWS);
  const width = Math.max(0, ...shown.map(({ cells }) => cells.length));
  const headers = Array.from(
    { length: width },
    (_, i) => textOf(sheet.rows[mapping.headerRow], i) || `Column ${i + 1}`,
  );
  const named = new Set(read.rows.map(({ name }) => name));
  const preview = {
    ...read,
    written: { ...read.written, file: hashFile(file) },
    mapping,
    statement: describeSpeciesRead({ ...read.written, name: '' }).message,
    sheets: sheets.map(({ name }) => name),
    headers,
    sample: shown
      .slice(mapping.headerRow < 0 ? 0 : 1)
      .map((row) => headers.map((_, i) => textOf(row, i).slice(0, LONGEST_SHOWN))),
    sampleLines: shown.slice(mapping.headerRow < 0 ? 0 : 1).map(({ line }) => line),
    categoryWords: findCategoryWords(sheet, mapping),
    rivalNameColumns: mapping.isNameConfirmed
      ? []
      : findRivalNameColumns(sheet.rows.slice(mapping.headerRow + 1), mapping.columns.name, index),
    rowCount: Math.max(0, sheet.rows.length - mapping.headerRow - 1),
    absent: species.filter((name) => !named.has(name)),
    extinctionColumns: findExtinctionColumns(sheet, mapping),
    categoryColumns: categoryColumnsOf(sheet, mapping.headerRow),
  };
  const category = preview.categoryColumns.find(({ column }) => column === mapping.columns.category);
  return {
    ...preview,
    faults: [
      ...read.faults.map((fault) =>
        placeInFile(withColumnName(fault, sheet.rows[mapping.headerRow]?.cells ?? []), sheet),
      ),
      ...findUselessTable(preview, sheet, species, options),
    ],
    notices: [
      ...notices,
      ...describeColumns(preview, sheet),
      ...(category ? describeColumnChoice(preview.categoryColumns, category) : []),
      ...describeExtinction(headers, mapping, preview.extinctionColumns),
      ...describeDoubts(preview),
      ...describeOwnCategories(mapping),
      ...read.notices,
      ...describeRows(preview),
    ],
  };
}
