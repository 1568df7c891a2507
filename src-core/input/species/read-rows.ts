import { toFraction, toNumeral } from '../../base/arithmetic/numeral';
import { InputError, type Fault } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import { quoted } from '../../base/words/quoting';
import type { SpeciesRow } from '../../model/model';
import { FIELD_KEYS, isNumberField } from '../../model/species-fields';
import type { NameIndex, Unmatched } from '../names/match-names';
import { findDecimalMark } from '../tables/amounts';
import { findOverflow, placeOf, textOf, type Cell, type Row, type Sheet } from '../tables/sheet';
import { kindOf, readCell, type Style, type ValueRole } from './cells';
import type { Mapping } from './mapping';
import { findPercentages } from './percentages';
import { findMixedCurrency, findSecondHeader, findSplitCost } from './table-mistakes';

export interface Rows {
  /** Under their names in the network. */
  readonly rows: readonly SpeciesRow[];
  readonly unmatched: readonly (Unmatched & { readonly line: number })[];
  /** Species with several rows. Rows that disagree are also a fault. */
  readonly duplicates: readonly { readonly name: string; readonly lines: readonly number[] }[];
  /** The table must not be used while there are any. */
  readonly faults: readonly Fault[];
  readonly notices: readonly Notice[];
}

const MOST_FAULTS = 50;

function agree(a: SpeciesRow, b: SpeciesRow): boolean {
  const same = (x?: string, y?: string): boolean =>
    x === y || (x !== undefined && y !== undefined && toFraction(x).equals(toFraction(y)));
  return FIELD_KEYS.every((field) =>
    isNumberField(field) ? same(a[field], b[field]) : a[field] === b[field],
  );
}

export function readRows(sheet: Sheet, mapping: Mapping, index: NameIndex, species: readonly string[]): Rows {
  const { columns, headerRow } = mapping;
  const header: Row | undefined = sheet.rows[headerRow];
  const data = sheet.rows.slice(headerRow + 1);
  const aliases = new Map(mapping.aliases);
  const rowsOf = new Map<number, Row[]>();
  const unmatched: (Unmatched & { line: number })[] = [];
  for (const row of data) {
    const name = textOf(row, columns.name);
    const found = index.find(aliases.get(name) ?? name);
    if (found === undefined) unmatched.push({ name, line: row.line, suggestions: index.suggest(name) });
    else if (rowsOf.get(found)?.push(row) === undefined) rowsOf.set(found, [row]);
  }

  const matched = [...rowsOf.values()].flat();
  const cellsOf = (column: number | undefined): Cell[] =>
    column === undefined ? [] : matched.map((row) => row.cells[column] ?? '');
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
      .map((column) => ({
        heading: textOf(header, column),
        cells: cellsOf(column),
      })),
  );
  const notices = [
    ...(notice === undefined ? [] : [notice]),
    ...findSplitCost(matched, mapping, sheet.delimiter),
    ...percentages.notices,
  ];
  const styles = roles.map((role): Style =>
    chances.includes(role) ? { inPercent: percentages.inPercent[chances.indexOf(role)] } : { mark },
  );

  const strayLines = new Set(unmatched.map(({ line }) => line));
  const lastLine = matched.reduce((last, { line }) => Math.max(last, line), 0);
  const strays = data.filter(({ line }) => line < lastLine && strayLines.has(line));
  const faults = [
    ...findSecondHeader(strays, header, columns.name),
    ...findOverflow(data, header, sheet.delimiter),
    ...findMixedCurrency(matched, columns.cost),
  ];
  const readRow = (name: string, row: Row): SpeciesRow => {
    const values: Record<string, string> = { name };
    roles.forEach((field, i) => {
      const column = columns[field];
      if (column === undefined || faults.length >= MOST_FAULTS) return;
      try {
        const cell = row.cells[column] ?? '';
        const value = readCell(field, cell, styles[i]);
        if (value === undefined) return;
        if (field === 'extinction') values.baseline = toNumeral(toFraction(value).neg().add(1));
        else values[field] = value;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        faults.push({ ...error.fault, place: placeOf(row, column) });
      }
    });
    return { ...values, name };
  };
  const duplicates: { name: string; lines: number[] }[] = [];
  const rows = Array.from(rowsOf, ([found, [first, ...others]]) => {
    const row = readRow(species[found], first);
    if (others.length > 0)
      duplicates.push({ name: row.name, lines: [first, ...others].map(({ line }) => line) });
    const other = others.find((repeat) => !agree(row, readRow(row.name, repeat)));
    if (other !== undefined && faults.length < MOST_FAULTS) {
      const problem = `${quoted(row.name)} is on lines ${first.line} and ${other.line}, with different values.`;
      faults.push({
        code: 'duplicate-species',
        problem,
        remedy: 'Keep one of the rows.',
        place: placeOf(other, columns.name),
      });
    }
    return row;
  });
  return { rows, unmatched, duplicates, faults, notices };
}
