import { isZero, meansMissing } from '../../../base/arithmetic/judge-numeral';
import { toNumber, type Numeral } from '../../../base/arithmetic/numeral';
import { InputError } from '../../../base/input-error';
import { quoted, shortened } from '../../../base/words/quoting';
import { findDecimalMark, toAmount, type DecimalMark } from '../../tables/amounts';
import { findOverflow, placeOf, textOf, type Cell, type Row, type Sheet } from '../../tables/sheet';
import { isMissingNumber } from '../draft/missing-number';
import { singleNetwork, type Reading } from '../draft/reading';
import { describeEdgeColumns, findColumns, findEdgeHeader, type EdgeTableColumns } from './edge-columns';
import { NamedGraph } from './named-graph';
import { reviewTyping } from './typos';

/** Two weights that were each rounded to whole percentages may miss 1 by this much. */
const ROUNDED_PERCENT = 0.011;

function readNumber(
  row: Row,
  column: number | undefined,
  mark?: DecimalMark,
  inPercent = false,
): Numeral | undefined {
  if (column === undefined || isMissingNumber(textOf(row, column))) return undefined;
  const value = toAmount(row.cells[column], mark, inPercent);
  if (value !== undefined) return value;
  const problem = `${quoted(textOf(row, column))} is not a number.`;
  throw new InputError({
    code: 'bad-number',
    problem,
    remedy: 'Give a number, or leave the cell empty.',
    place: placeOf(row, column),
  });
}

/**
 * Reads the column "weight" for what no other column gives, and says what that is. On a branch into a hybrid it is
 * the probability if the row is of admixtools' type `admix`, or if the weights sum to 1 at every hybrid.
 */
function applyWeights(
  graph: NamedGraph,
  rows: readonly Row[],
  columns: EdgeTableColumns,
  mark?: DecimalMark,
): string | undefined {
  const givesLengths = columns.length === undefined;
  if (columns.weight === undefined || (!givesLengths && columns.probability !== undefined)) return undefined;
  const { at, count, length, probability } = graph.edges;
  const edges = Array.from({ length: count }, (_, edge) => edge);
  const shareOf = (edge: number): Numeral | undefined => readNumber(rows[at[edge]], columns.weight);
  const sumsToOne = (group: number[]): boolean =>
    Math.abs(group.reduce((sum, edge) => sum + toNumber(shareOf(edge) ?? '0'), 0) - 1) < ROUNDED_PERCENT;
  const hybrids = graph.hybridEdges();
  const typed = edges.filter((edge) => /^admix/i.test(textOf(rows[at[edge]], columns.type)));
  const areShares = typed.length === 0 && columns.probability === undefined && hybrids.every(sumsToOne);
  const shares = new Set(areShares ? hybrids.flat() : typed);
  for (const edge of edges) {
    const share = shares.has(edge) && columns.probability === undefined ? shareOf(edge) : undefined;
    if (share !== undefined) probability.set(edge, share);
    if (givesLengths && !shares.has(edge)) length[edge] = readNumber(rows[at[edge]], columns.weight, mark);
  }
  const onHybrids = 'the inheritance probability on a branch into a hybrid';
  if (shares.size === 0 || columns.probability !== undefined) return givesLengths ? 'the length' : undefined;
  return givesLengths ? `the length, but as ${onHybrids}` : onHybrids;
}

/** Reads a table with a row for each edge, typed in a spreadsheet or written by admixtools. */
export function readEdgeTable(sheet: Sheet): Reading {
  const headerRow = findEdgeHeader(sheet);
  const header: Row | undefined = sheet.rows[headerRow];
  const columns: EdgeTableColumns =
    header === undefined ? { parent: 0, child: 1, length: 2, probability: 3 } : findColumns(header);
  const rows = sheet.rows.slice(headerRow + 1);
  const [overflow] = findOverflow(rows, header, sheet.delimiter);
  if (overflow !== undefined) throw new InputError(overflow);

  const cellsOf = (column?: number): Cell[] => rows.map((row) => row.cells[column ?? -1] ?? '');
  const { mark, notice } = findDecimalMark(
    cellsOf(columns.length ?? columns.weight),
    cellsOf(columns.probability),
    sheet.delimiter,
  );
  const inPercent =
    textOf(header, columns.probability).includes('%') &&
    cellsOf(columns.probability).some((cell) => toNumber(toAmount(cell) ?? '0') > 1);
  const graph = new NamedGraph((at) => placeOf(rows[at], columns.child ?? 0));
  // A list of nodes gives the root a row without a parent, or as its own.
  const orphan = rows.findIndex(
    (row) =>
      meansMissing(textOf(row, columns.parent)) || textOf(row, columns.parent) === textOf(row, columns.child),
  );
  const root = textOf(rows[orphan], columns.child);
  const rootRow = root !== '' && rows.some((row) => textOf(row, columns.parent) === root) ? orphan : -1;
  rows.forEach((row, at) => {
    const parent = textOf(row, columns.parent);
    const child = textOf(row, columns.child);
    if (at === rootRow) return;
    if (parent === '' || child === '') {
      const place = placeOf(row, (parent === '' ? columns.parent : columns.child) ?? 0);
      throw new InputError({
        code: 'empty-name',
        problem: 'This row lacks a parent or a child.',
        remedy: 'Name both ends of each branch.',
        place,
      });
    }
    const probability = readNumber(row, columns.probability, undefined, inPercent);
    graph.addEdge(parent, child, at, readNumber(row, columns.length, mark), probability);
    const label = textOf(row, columns.label);
    if (!meansMissing(label)) graph.relabel(child, label);
  });

  const weightIs = applyWeights(graph, rows, columns, mark);
  const notices = [
    ...(notice === undefined ? [] : [notice]),
    ...describeEdgeColumns(header, columns, weightIs),
  ];
  const stem = rootRow < 0 ? undefined : toAmount(rows[rootRow].cells[columns.length ?? -1] ?? '', mark);
  if (stem !== undefined && !isZero(stem))
    graph.notices.push({
      code: 'stem',
      message: `The stem above the root (length ${shortened(stem)}) is not counted.`,
    });
  reviewTyping(graph);
  return singleNetwork('edge table', graph.toDraft(), notices);
}
