import { meansMissing } from '../../base/arithmetic/judge-numeral';
import { toFraction, toNumeral } from '../../base/arithmetic/numeral';
import { faultOf, type Fault } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import { listed, quoted } from '../../base/words/quoting';
import type { SpeciesRow } from '../../model/model';
import { FIELD_KEYS } from '../../model/species-fields';
import { findDecimalMark } from '../tables/amounts';
import { placeOf, textOf, type Cell, type Row, type Sheet } from '../tables/sheet';
import { readCategory } from './category-cell';
import { kindOf, readCell, readText, type Style, type ValueRole } from './cells';
import type { Mapping } from './mapping';
import { findPercentages } from './percentages';
import { findSplitCost } from './table-mistakes';

export const MOST_FAULTS = 50;

export interface RowReader {
  readonly notices: readonly Notice[];
  /** A cell that cannot be read is left out, and adds to `faults`. */
  read(name: string, row: Row, faults: Fault[]): SpeciesRow;
}

export function otherHeading({ rows }: Sheet, { headerRow }: Mapping, column: number): string {
  return readText(textOf(rows[headerRow], column)) || `Column ${column + 1}`;
}

function describeOldCategories(cells: readonly Cell[]): Notice[] {
  const old = [...new Set(cells.map(String))].filter((cell) => readCategory(cell)?.isOld);
  if (old.length === 0) return [];
  const pairs = listed(old, (cell) => `${quoted(cell)} as ${readCategory(cell)?.category}`, 10);
  return [
    {
      code: 'old-categories',
      message: `Categories from before 1994 are read as the nearest of today's: ${pairs}.`,
    },
  ];
}

/** How each column writes its numbers is judged from the `used` rows. */
export function createRowReader(sheet: Sheet, mapping: Mapping, used: readonly Row[]): RowReader {
  const { columns, headerRow, other = [] } = mapping;
  const cellsOf = (column: number | undefined): Cell[] =>
    column === undefined ? [] : used.map((row) => row.cells[column] ?? '');
  const roles = FIELD_KEYS.map((field) =>
    field === 'baseline' && columns.extinction !== undefined ? 'extinction' : field,
  );
  const [amounts, chances] = (['amount', 'chance'] as const).map((kind) =>
    roles.filter((role) => kindOf(role) === kind),
  );
  const cellsUnder = (some: readonly ValueRole[]): Cell[] => some.flatMap((role) => cellsOf(columns[role]));
  const { mark, notice } = mapping.decimal
    ? { mark: mapping.decimal, notice: undefined }
    : findDecimalMark(cellsUnder(amounts), cellsUnder([...amounts, ...chances]), sheet.delimiter);
  const percentages = findPercentages(
    chances
      .map((role) => columns[role])
      .map((column) => ({ heading: textOf(sheet.rows[headerRow], column), cells: cellsOf(column) })),
  );
  const given = roles.flatMap((role) => {
    const column = columns[role];
    const style: Style = chances.includes(role)
      ? { inPercent: percentages.inPercent[chances.indexOf(role)] }
      : { mark, inPercent: role === 'target' && /%|percent/i.test(textOf(sheet.rows[headerRow], column)) };
    return column === undefined ? [] : { role: role as ValueRole, column, style };
  });
  const headings = other.map((column) => otherHeading(sheet, mapping, column));
  return {
    notices: [
      ...(notice === undefined ? [] : [notice]),
      ...findSplitCost(used, mapping, sheet.delimiter),
      ...percentages.notices,
      ...describeOldCategories(cellsOf(columns.category)),
    ],
    read(name, row, faults) {
      const values: Record<string, string> = { name };
      for (const { role, column, style } of faults.length < MOST_FAULTS ? given : []) {
        try {
          const value = readCell(role, row.cells[column] ?? '', style);
          if (value === undefined) continue;
          if (role === 'extinction') values.baseline = toNumeral(toFraction(value).neg().add(1));
          else values[role] = value;
        } catch (error) {
          faults.push({ ...faultOf(error), place: placeOf(row, column) });
        }
      }
      const cells = other
        .map((column, i) => [headings[i], readText(textOf(row, column))])
        .filter(([, text]) => !meansMissing(text));
      return cells.length === 0 ? { ...values, name } : { ...values, name, other: Object.fromEntries(cells) };
    },
  };
}
