import { InputError } from '../../base/input-error';
import { quoted } from '../../base/words/quoting';
import { headingOf, placeOf, textOf, type Row } from '../tables/sheet';
import { pairCount, pairIndex } from './distance-data';
import { isName, isNumber, type MatrixLayout } from './matrix-layout';

/** A table of branches also has two names and a number in each row, but at most this many rows for each name. */
const MOST_BRANCHES_PER_NODE = 1.5;
const DISTANCE_HEADING = /\b(?:dist\w*|divergence|fst|dxy|value)\b/;

/** The first of two neighbouring columns of names that a number follows, or -1. */
function findNameColumn({ cells }: Row): number {
  const at = cells.findIndex(isName);
  return at >= 0 && isName(cells[at + 1] ?? '') && cells.slice(at + 2).some(isNumber) ? at : -1;
}

function findDistanceColumn(header: Row | undefined, first: Row, from: number): number {
  const numeric = [...first.cells.keys()].filter((column) => column >= from && isNumber(first.cells[column]));
  return numeric.find((column) => DISTANCE_HEADING.test(headingOf(textOf(header, column)))) ?? numeric[0];
}

function refuseSecondDistance(rows: MatrixLayout['rows'], labels: readonly string[]): void {
  const written = new Map<number, string>();
  for (const { row, label, first, columns } of rows) {
    const pair = label * labels.length + columns[0];
    const distance = textOf(row, first);
    if ((written.get(pair) ?? distance) !== distance) {
      throw new InputError({
        code: 'repeated-pair',
        problem: `${quoted(labels[label])} and ${quoted(labels[columns[0]])} have two distances, ${written.get(pair)} and ${distance}.`,
        remedy: 'Keep one row for each pair.',
        place: placeOf(row, first),
      });
    }
    written.set(pair, distance);
  }
}

/** Rows that each hold two names and their distance, as MEGA, Mash and R's `melt` write them. */
export function findPairLayout(all: readonly Row[]): MatrixLayout | undefined {
  const top = all.findIndex((row) => findNameColumn(row) >= 0);
  if (top < 0) return undefined;
  const left = findNameColumn(all[top]);
  const hasTwoNames = ({ cells }: Row): boolean => isName(cells[left] ?? '') && isName(cells[left + 1] ?? '');
  const above = all.slice(0, top).filter(hasTwoNames);
  const header = above.find(({ cells }) => cells.slice(left + 2).some(isName));
  const first = findDistanceColumn(header, all[top], left + 2);

  const numbers = new Map<string, number>();
  const numberOf = (name: string): number => numbers.get(name) ?? numbers.set(name, numbers.size).size - 1;
  const listed = [
    ...above.filter(({ cells }) => !isName(cells[first] ?? '')),
    ...all.slice(top).filter(hasTwoNames),
  ];
  const rows = listed.map((row) => ({
    row: { line: row.line, cells: row.cells.slice(0, first + 1) },
    label: numberOf(textOf(row, left)),
    first,
    columns: [numberOf(textOf(row, left + 1))],
  }));
  const labels = [...numbers.keys()];
  const between = rows.filter(({ label, columns }) => label !== columns[0]);
  const pairs = new Set(between.map(({ label, columns }) => pairIndex(label, columns[0]))).size;
  const isDense = pairs === pairCount(labels.length) || pairs > MOST_BRANCHES_PER_NODE * labels.length;
  // In a list of sites and their species, no name stands in both columns.
  const onLeft = new Set(between.map(({ label }) => label));
  if (!isDense || !between.some(({ columns }) => onLeft.has(columns[0]))) return undefined;

  refuseSecondDistance(rows, labels);
  const column = textOf(header, first) === '' ? `column ${first + 1}` : quoted(textOf(header, first));
  const message = `Each row is read as a pair of species, with their distance from ${column}.`;
  return { kind: 'pairs', labels, rows, notices: [{ code: 'pair-list', message }] };
}
