import { findHeaderRow, type HeaderEvidence } from '../../tables/header-row';
import { DEEPEST_HEADER, textOf, type Cell, type Row } from '../../tables/sheet';
import { amountIn, NO, YES } from '../records/amounts';
import { findRoles } from '../records/headings';
import { looksLikeBinomial, orListOf, type NameTest } from '../records/likely-names';
import { isNumeric, MOST_COLUMNS } from './column-facts';

const LETTER = /\p{L}/u;
const SAMPLE_ROWS = DEEPEST_HEADER + 30;

/** A heading such as "Plant name" has the look of a binomial. */
const looksLikeSpecies: NameTest = (text) =>
  looksLikeBinomial(text) && !/[ _.](?:name|label|code|species)$/.test(text);

const isTick = (cell: Cell): boolean => YES.test(String(cell)) || NO.test(String(cell));
const isFilled = ({ cells }: Row): boolean => cells.filter((cell) => cell !== '').length > 1;

function headingReader(nameColumn: number | undefined): HeaderEvidence['readHeadings'] {
  return (row) => {
    const texts = row.cells.slice(0, MOST_COLUMNS).map(String);
    const hasAxes = ['x', 'y'].every(
      (axis) => texts.filter((text) => text.toLowerCase() === axis).length === 1,
    );
    // A lone x, y or n is a tick, and "Latitude" among the species begins a row about the sites.
    const roles = findRoles(texts, (column, role) =>
      column === nameColumn
        ? role === 'species' || role === 'site'
        : texts[column].length > 1 || (hasAxes && role !== 'amount'),
    );
    const overNames = textOf(row, nameColumn ?? roles.species);
    return { count: Object.keys(roles).length, overNames, isLikeSpecies: looksLikeSpecies(overNames) };
  };
}

/** The header of a table that names no species, or else its first row that is no title. */
export function findPlainHeader(rows: readonly Row[]): number {
  const found = findHeaderRow(rows, { firstData: -1, readHeadings: headingReader(undefined) });
  return found >= 0 ? found : Math.max(0, rows.slice(0, DEEPEST_HEADER).findIndex(isFilled));
}

/** The header by where the species are: the row that holds them, or a row above their column. */
function findByNames(
  rows: readonly Row[],
  isNameAt: (row: Row, column: number) => boolean,
): number | undefined {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const namesByColumn: Set<string>[] = [];
  const columnsByRow = sample.map((row) => {
    const columns = (isFilled(row) ? [...row.cells.slice(0, MOST_COLUMNS).keys()] : []).filter(
      (column) => LETTER.test(textOf(row, column)) && isNameAt(row, column),
    );
    for (const column of columns) (namesByColumn[column] ??= new Set()).add(textOf(row, column));
    return columns;
  });
  if (namesByColumn.length === 0) return undefined;
  const counts = Array.from(namesByColumn, (names) => names?.size ?? 0);
  const most = Math.max(...counts);
  const headsAmounts = (at: number, column: number): boolean =>
    counts[column] === 1 &&
    sample.slice(at + 1, at + 6).some((row) => amountIn(textOf(row, column)) !== null);
  const inHeader = columnsByRow.map((columns, at) => columns.filter((one) => headsAmounts(at, one)).length);
  const widest = Math.max(...inHeader);
  if (widest >= most) return inHeader.indexOf(widest);

  const nameColumn = counts.indexOf(most);
  const firstData = columnsByRow.findIndex((columns) => columns.includes(nameColumn));
  const found = findHeaderRow(rows, {
    firstData,
    mayHeadSites: true,
    isTick,
    readHeadings: headingReader(nameColumn),
  });
  return found >= 0 ? found : sample.findIndex(isFilled) - 1;
}

/** The header of a table of occurrences. Where there is none, the last row of its title, or -1. */
export function findOccurrenceHeader(rows: readonly Row[], isTip: NameTest): number {
  const isListed = orListOf(isTip);
  const byTips =
    findByNames(rows, (row, column) => isListed(textOf(row, column))) ??
    findByNames(
      rows,
      (row, column) => column > 0 && isTip(`${textOf(row, column - 1)} ${textOf(row, column)}`),
    );
  if (byTips !== undefined) return byTips;
  const plain = findPlainHeader(rows);
  const { count } = headingReader(undefined)(rows[plain], []);
  if (count > 0) return plain;
  const byLook = findByNames(rows, (row, column) => looksLikeSpecies(textOf(row, column)));
  const isPhylocom = rows[plain].cells.length === 3 && isNumeric(textOf(rows[plain], 1));
  return byLook ?? (isPhylocom && !isNumeric(textOf(rows[plain + 1], 2)) ? plain - 1 : plain);
}
