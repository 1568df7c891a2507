import type { Fault } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import { quoted } from '../../base/words/quoting';
import { binomialOf } from '../names/binomial';
import { partsOf, toAmount } from '../tables/amounts';
import { placeOf, textOf, type Row } from '../tables/sheet';
import { findHeadings } from './headings';
import type { Mapping } from './mapping';

// Mistakes that leave every single cell readable.

export function findMixedCurrency(rows: readonly Row[], column: number | undefined): Fault[] {
  const currencyOf = (row: Row): string | undefined =>
    row.currencies?.[column ?? -1] ?? partsOf(textOf(row, column)).currency;
  const priced = rows.filter((row) => currencyOf(row) !== undefined);
  const other = priced.find((row) => currencyOf(row) !== currencyOf(priced[0]));
  if (other === undefined) return [];
  const problem = `Costs are given in both ${currencyOf(priced[0])} and ${currencyOf(other)}.`;
  return [
    {
      code: 'mixed-currencies',
      problem,
      remedy: 'Give them all in one currency.',
      place: placeOf(other, column ?? 0),
    },
  ];
}

/** The rows below another header, with other columns, would be read under the first. */
export function findSecondHeader(
  strays: readonly Row[],
  header: Row | undefined,
  nameColumn: number,
): Fault[] {
  const first = JSON.stringify(findHeadings(header));
  const second = strays.find((row) => {
    if (row.cells.some((cell) => toAmount(cell) !== undefined)) return false;
    const columns = findHeadings(row);
    // Remarks on a species that the network lacks may hold the words of headings.
    if (!Object.values(columns).includes(nameColumn) && binomialOf(textOf(row, nameColumn))) return false;
    return columns.name !== undefined && Object.keys(columns).length > 1 && JSON.stringify(columns) !== first;
  });
  if (second === undefined) return [];
  const problem = 'A second header begins here, with other columns than the first.';
  const remedy = 'Make one table, with a row for each species and a column for each field.';
  return [{ code: 'second-header', problem, remedy, place: placeOf(second, 0) }];
}

/** In a typed table, the 200 of an unquoted 1,200 may land in an unused column that other rows leave out. */
export function findSplitCost(
  rows: readonly Row[],
  { columns }: Mapping,
  delimiter: string | undefined,
): Notice[] {
  const { cost } = columns;
  if (delimiter !== ',' || cost === undefined || Object.values(columns).includes(cost + 1)) return [];
  const joined = (row: Row): string => `${textOf(row, cost)},${textOf(row, cost + 1)}`;
  const split = rows.find((row) => /^\D{0,4}\d{1,3},\d{3}(?:\.\d+)?$/.test(joined(row)));
  if (split === undefined || rows.every(({ cells }) => cells.length >= split.cells.length)) return [];
  const message = `On line ${split.line}, ${quoted(joined(split))} is read as two cells, and the cost is ${textOf(split, cost)}. If it is one number, put it in double quotes.`;
  return [{ code: 'ambiguous-number', message }];
}
