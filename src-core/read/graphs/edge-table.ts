import { InputError } from '../../notice/input-error';
import type { Notice } from '../../notice/notice';
import { toNumber, type Numeral } from '../../number/numeral';
import { foreignFile } from '../foreign';
import { meansMissing } from '../numerals';
import { singleNetwork, type Reading } from '../reading';
import { findDecimalMark, toAmount, type DecimalMark } from '../table/amounts';
import {
  DEEPEST_HEADER,
  findOverflow,
  headingOf,
  placeOf,
  textOf,
  type Cell,
  type Row,
  type Sheet,
} from '../table/sheet';
import { listed, quoted } from '../wording';
import { NamedGraph } from './named-graph';
import { reviewTyping } from './typing-slips';

const HEADINGS = {
  parent: /^(?:parent|from|source|ancestor)(?: (?:node|name|id))?$/,
  child: /^(?:child|to|target|descendant|daughter)(?: (?:node|name|id))?$/,
  length: /\b(?:length|brlen|drift)\b|^(?:len|bl|distance)$/,
  probability: /\b(?:probability|prob|gamma|inheritance|proportion)\b|^(?:p|γ|phi)$/,
  label: /^(?:label|name|species|taxon|tip(?: label| name)?)$/,
  type: /^type$/,
  weight: /^weight$/,
};
type Columns = { [role in keyof typeof HEADINGS]?: number };

function findColumns({ cells }: Row): Columns {
  const headings = cells.map(headingOf);
  const found = Object.entries(HEADINGS).map(
    ([role, pattern]) => [role, headings.findIndex((heading) => pattern.test(heading))] as const,
  );
  const columns: Columns = Object.fromEntries(found.filter(([, column]) => column >= 0));
  // A list of nodes, as R's tidytree writes, names the child simply "node".
  const node = headings.findIndex((heading) => /^(?:node|node id|id)$/.test(heading));
  return node < 0 ? columns : { child: node, ...columns };
}

export function findEdgeHeader({ rows }: Sheet): number {
  return rows
    .slice(0, DEEPEST_HEADER)
    .map(findColumns)
    .findIndex(({ parent, child }) => parent !== undefined && child !== undefined);
}

/** Two names and up to two numbers in each row, with some name in both of the first columns. */
export function isBareEdgeList({ rows }: Sheet): boolean {
  const isValue = (cell: Cell): boolean => meansMissing(String(cell)) || toAmount(cell) !== undefined;
  const parents = new Set(rows.map((row) => textOf(row, 0)));
  return (
    parents.size < rows.length &&
    rows.some((row) => parents.has(textOf(row, 1))) &&
    rows
      .slice(0, 20)
      .every(({ cells }) => cells.length >= 2 && cells.length <= 4 && cells.slice(2).every(isValue))
  );
}

export function refuseSpeciesTable({ rows }: Sheet): void {
  const isHeader = ({ cells }: Row): boolean =>
    cells.length > 1 && cells.some((cell) => /^(?:species|taxon|cost|survival)\b/.test(headingOf(cell)));
  if (rows.slice(0, DEEPEST_HEADER).some(isHeader)) throw foreignFile('species-table');
}

function readNumber(
  row: Row,
  column: number | undefined,
  mark?: DecimalMark,
  inPercent = false,
): Numeral | undefined {
  if (column === undefined || meansMissing(textOf(row, column))) return undefined;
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

/** With no `type` column, weights that sum to 1 at every hybrid are its probabilities, as admixtools means them. */
function interpretWeights(graph: NamedGraph): Notice {
  const hybrids = graph.hybridEdges();
  const { length, probability } = graph.edges;
  const sums = hybrids.map((edges) => edges.reduce((sum, edge) => sum + toNumber(length[edge] ?? '0'), 0));
  const areShares = hybrids.length > 0 && sums.every((sum) => Math.abs(sum - 1) < 0.011);
  for (const edge of areShares ? hybrids.flat() : []) {
    probability.set(edge, length[edge] ?? '0');
    length[edge] = undefined;
  }
  const rest = areShares ? ', but as the inheritance probability on a branch into a hybrid' : '';
  return { code: 'table-columns', message: `"weight" is read as the length${rest}.` };
}

/** A row for each edge: typed in a spreadsheet, or written by admixtools. */
export function readEdgeTable(sheet: Sheet): Reading {
  const headerRow = findEdgeHeader(sheet);
  const header: Row | undefined = sheet.rows[headerRow];
  const columns: Columns =
    header === undefined ? { parent: 0, child: 1, length: 2, probability: 3 } : findColumns(header);
  const rows = sheet.rows.slice(headerRow + 1);
  const [overflow] = findOverflow(rows, header, sheet.delimiter);
  if (overflow !== undefined) throw new InputError(overflow);

  const lengthColumn = columns.length ?? columns.weight;
  const cellsOf = (column?: number): Cell[] => rows.map((row) => row.cells[column ?? -1] ?? '');
  const { mark, notice } = findDecimalMark(
    cellsOf(lengthColumn),
    cellsOf(columns.probability),
    sheet.delimiter,
  );
  const inPercent =
    textOf(header, columns.probability).includes('%') &&
    cellsOf(columns.probability).some((cell) => Number(cell) > 1);
  const graph = new NamedGraph((at) => placeOf(rows[at], columns.child ?? 0));
  // A list of nodes gives the root a row without a parent, or as its own.
  const orphan = rows.findIndex(
    (row) =>
      meansMissing(textOf(row, columns.parent)) || textOf(row, columns.parent) === textOf(row, columns.child),
  );
  const root = textOf(rows[orphan], columns.child);
  const rootRow = root !== '' && rows.some((row) => textOf(row, columns.parent) === root) ? orphan : -1;
  rows.forEach((row, at) => {
    const [parent, child] = [textOf(row, columns.parent), textOf(row, columns.child)];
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
    const isAdmixture = /^admix/i.test(textOf(row, columns.type)) && columns.length === undefined;
    const probability = readNumber(
      row,
      columns.probability ?? (isAdmixture ? columns.weight : undefined),
      undefined,
      inPercent,
    );
    graph.addEdge(
      parent,
      child,
      at,
      isAdmixture ? undefined : readNumber(row, lengthColumn, mark),
      probability,
    );
    const label = textOf(row, columns.label);
    if (!meansMissing(label)) graph.relabel(child, label);
  });

  const notices = notice === undefined ? [] : [notice];
  const unused =
    header?.cells.filter((cell, column) => cell !== '' && !Object.values(columns).includes(column)) ?? [];
  if (header === undefined) {
    notices.push({
      code: 'table-columns',
      message: 'The table has no header. Its columns are read as parent, child, length and probability.',
    });
  } else if (unused.length > 0) {
    notices.push({
      code: 'table-columns',
      message: `Columns not used: ${listed(unused.map(String), quoted, 10)}.`,
    });
  }
  const isBareWeight = [columns.length, columns.type, columns.probability].every(
    (column) => column === undefined,
  );
  if (isBareWeight && columns.weight !== undefined) notices.push(interpretWeights(graph));
  reviewTyping(graph);
  return singleNetwork('edge table', graph.toDraft(), notices);
}
