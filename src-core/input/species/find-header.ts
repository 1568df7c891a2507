import { binomialOf } from '../names/binomial';
import { findHeaderRow } from '../tables/header-row';
import { textOf, type Row } from '../tables/sheet';
import { findHeadings } from './headings';

/** The header of a species table, among the rows above `firstData`, the first that names a species; -1 if there is none. */
export function findHeader(rows: readonly Row[], firstData: number, nameColumn: number | undefined): number {
  return findHeaderRow(rows, {
    firstData,
    readHeadings(row, numericColumns) {
      const { name, status, ...amounts } = findHeadings(row);
      const column = nameColumn ?? name ?? 0;
      const overNames = textOf(row, column);
      const overNumbers = Object.values(amounts).filter((one) => numericColumns.includes(one));
      return {
        count: overNumbers.length + Number(name === column) + Number(status !== undefined),
        overNames,
        isLikeSpecies: binomialOf(overNames) !== undefined && name !== column,
      };
    },
  });
}
