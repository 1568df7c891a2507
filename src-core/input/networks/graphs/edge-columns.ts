import type { Notice } from '../../../base/notice';
import { listed, quoted } from '../../../base/words/quoting';
import { toAmount } from '../../tables/amounts';
import { DEEPEST_HEADER, headingOf, textOf, type Cell, type Row, type Sheet } from '../../tables/sheet';
import { foreignFile } from '../../text/foreign';
import { isMissingNumber } from '../draft/missing-number';

const HEADINGS = {
  parent: /^(?:parent|from|source|ancestor)(?: (?:node|name|id))?$/,
  child: /^(?:child|to|target|descendant|daughter)(?: (?:node|name|id))?$/,
  length: /\b(?:length|brlen|drift)\b|^(?:len|bl|distance)$/,
  probability: /\b(?:probability|prob|gamma|inheritance|proportion)\b|^(?:p|γ|phi)$/,
  label: /^(?:label|name|species|taxon|tip(?: label| name)?)$/,
  type: /^type$/,
  weight: /^weight$/,
};

/** The heading of a column whose numbers would wrongly pass for lengths or inheritance probabilities. */
const STATISTIC = /\b(?:posterior|bootstrap|support|se|sd|error|low|high|lower|upper|min|max)\b/;

export type EdgeTableColumns = { [role in keyof typeof HEADINGS]?: number };

export function findColumns({ cells }: Row): EdgeTableColumns {
  const headings = cells.map(headingOf).map((heading) => (STATISTIC.test(heading) ? '' : heading));
  const found = Object.entries(HEADINGS).map(
    ([role, pattern]) => [role, headings.findIndex((heading) => pattern.test(heading))] as const,
  );
  const columns: EdgeTableColumns = Object.fromEntries(found.filter(([, column]) => column >= 0));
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

/** Whether each row has two names and up to two numbers, and some name stands in both of the first columns. */
export function isBareEdgeList({ rows }: Sheet): boolean {
  const isValue = (cell: Cell): boolean => isMissingNumber(String(cell)) || toAmount(cell) !== undefined;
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
    cells.length > 1 &&
    cells.some((cell) => /^(?:species|taxon|scientific name|cost|survival)\b/.test(headingOf(cell)));
  if (rows.slice(0, DEEPEST_HEADER).some(isHeader)) throw foreignFile('species-table');
}

/** Says how the columns were read, unless their headings leave no doubt. `weightIs` is absent if it is unused. */
export function describeEdgeColumns(
  header: Row | undefined,
  columns: EdgeTableColumns,
  weightIs?: string,
): Notice[] {
  if (header === undefined) {
    const message = 'The table has no header. Its columns are read as parent, child, length and probability.';
    return [{ code: 'table-columns', message }];
  }
  const { weight, ...others } = columns;
  const used = [...Object.values(others), weightIs === undefined ? undefined : weight];
  const unused = header.cells.filter((cell, column) => cell !== '' && !used.includes(column));
  const tell = (column: number | undefined, meaning: string, plain?: RegExp): string | false =>
    column !== undefined &&
    !plain?.test(headingOf(header.cells[column])) &&
    `${quoted(textOf(header, column))} is read as ${meaning}.`;
  const sentences = [
    tell(columns.length, 'the length', /^(?:(?:branch |edge )?length|brlen|len|bl)$/),
    tell(columns.probability, 'the inheritance probability', /^(?:probability|prob|gamma|γ)$|inheritance/),
    tell(columns.label, 'the name of the child'),
    weightIs && tell(weight, weightIs),
    unused.length > 0 && `Columns not used: ${listed(unused.map(String), quoted, 10)}.`,
  ].filter(Boolean);
  return sentences.length === 0 ? [] : [{ code: 'table-columns', message: sentences.join(' ') }];
}
