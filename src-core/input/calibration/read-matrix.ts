import { toNumber } from '../../base/arithmetic/numeral';
import { InputError } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import { quoted } from '../../base/words/quoting';
import { countOf } from '../../base/words/words';
import type { SourceFile } from '../../model/study';
import { toAmount } from '../tables/amounts';
import { readDelimited } from '../tables/delimited';
import { placeOf, type Cell, type Row } from '../tables/sheet';
import { mayBeWorkbook, readWorkbook } from '../tables/workbook';
import { decode } from '../text/decode';
import { pairCount, pairIndex, type DistanceMatrix } from './distance-data';
import { badShape, findLayout, isGap, isNumber, type MatrixLayout } from './matrix-layout';
import { LOWEST_ESTIMATE, SATURATED, settleNegatives } from './negative-distances';
import { findNexusLayout } from './nexus-distances';
import { findPairLayout } from './pair-list';
import { findPhylipLayout } from './phylip';

const MAX_NAMES = 2000;
/** The two distances of a pair may differ by this share, as rounding can make them. Their mean is used. */
const ROUNDING = 1e-4;

function checkNames({ kind, labels, rows }: MatrixLayout): void {
  if (labels.length > MAX_NAMES) {
    const problem = `The matrix has ${countOf(labels.length, 'name')}, and the limit is 2,000.`;
    throw new InputError({
      code: 'matrix-too-large',
      problem,
      remedy: 'Keep only the species of the network.',
    });
  }
  if (labels.length < 2) throw badShape('The matrix has fewer than two species.', rows[0].row);
  if (kind === 'pairs') return;
  const twice =
    rows.find(({ label }) => labels.indexOf(labels[label]) !== label) ??
    rows.find(({ label }, at) => rows.findIndex((other) => other.label === label) !== at);
  if (twice === undefined) return;
  throw new InputError({
    code: 'repeated-name',
    problem: `${quoted(labels[twice.label])} stands twice in the matrix.`,
    remedy: 'Give each row and column a name of its own.',
    place: placeOf(twice.row, 0),
  });
}

function valueOf(cell: Cell): number {
  if (typeof cell === 'number') return cell;
  return isNumber(cell) ? toNumber(toAmount(cell) ?? 'NaN') : NaN;
}

/** The distances as a square, row after row. Each cell is checked by itself. */
function readCells({ kind, labels, rows }: MatrixLayout): Float64Array {
  const square = new Float64Array(labels.length ** 2).fill(NaN);
  for (const { row, label, first, columns } of rows) {
    for (let at = first; at < row.cells.length; at++) {
      const cell = row.cells[at];
      if (!isNumber(cell) && isGap(cell)) continue;
      const other = columns[at - first];
      if (other === undefined) throw badShape('This row has more distances than there are names.', row, at);
      const refuse = (code: string, fault: string, remedy: string): never => {
        const to = other === label ? 'itself' : quoted(labels[other]);
        const problem = `The distance from ${quoted(labels[label])} to ${to} is ${quoted(String(cell))}, ${fault}.`;
        throw new InputError({ code, problem, remedy, place: placeOf(row, at) });
      };
      const value = valueOf(cell);
      const remedy = 'Give a number of 0 or more, or NA if the distance is not known.';
      if (!Number.isFinite(value)) refuse('bad-distance', 'which is not a number', remedy);
      const isSaturated = kind === 'phylip' && value === SATURATED;
      if (value < LOWEST_ESTIMATE && !isSaturated) refuse('negative-distance', 'which is negative', remedy);
      if (other === label && value > 0)
        refuse(
          'nonzero-diagonal',
          'not 0',
          'Give distances, not similarities, with each under its own name.',
        );
      square[label * labels.length + other] = value;
    }
  }
  return square;
}

function toMatrix(file: string, layout: MatrixLayout, found: readonly Notice[]): DistanceMatrix {
  checkNames(layout);
  const { labels, rows } = layout;
  const count = labels.length;
  const square = readCells(layout);
  const lower = new Float64Array(pairCount(count));
  const upper = new Float64Array(pairCount(count));
  for (let a = 1; a < count; a++) {
    for (let b = 0; b < a; b++) {
      lower[pairIndex(a, b)] = square[a * count + b];
      upper[pairIndex(a, b)] = square[b * count + a];
    }
  }
  const notices = [...found, ...(layout.notices ?? [])];
  const padding = [lower, upper].filter((half) => half.every((value) => value === 0));
  if (padding.length === 1 && count > 2) {
    padding[0].fill(NaN);
    const message = 'One half of the matrix is all zeros, so only the other half is read.';
    notices.push({ code: 'half-matrix', message });
  }
  for (const { row, label, first, columns } of rows) {
    columns.forEach((other, at) => {
      if (other >= label) return;
      const here = lower[pairIndex(label, other)];
      const there = upper[pairIndex(label, other)];
      if (!(Math.abs(here - there) > ROUNDING * Math.max(Math.abs(here), Math.abs(there)))) return;
      throw new InputError({
        code: 'asymmetric-matrix',
        problem: `The distance from ${quoted(labels[label])} to ${quoted(labels[other])} is ${here}, but the other way it is ${there}.`,
        remedy: 'Make the two equal, or keep only the half of the matrix that holds the distances.',
        place: placeOf(row, first + at),
      });
    });
  }
  const distances = lower.map((value, pair) =>
    Number.isNaN(value) ? upper[pair] : Number.isNaN(upper[pair]) ? value : (value + upper[pair]) / 2,
  );
  notices.push(...settleNegatives(distances, labels));
  return { kind: 'matrix', files: [file], labels, distances, notices };
}

const findTableLayout = (rows: readonly Row[]): MatrixLayout | undefined =>
  findPairLayout(rows) ?? findLayout(rows);

function findTextLayout(text: string): MatrixLayout | undefined {
  // Trees in the same file come first: they may be gene trees, or the network itself.
  if (/^\s*#NEXUS/i.test(text))
    return /\bbegin\s+(?:trees|networks)\b/i.test(text) ? undefined : findNexusLayout(text);
  if (/^\s*(?:[(<{>]|\[[^\]]*\]\s*\()/.test(text)) return undefined;
  return findPhylipLayout(text) ?? findTableLayout(readDelimited(text).rows);
}

async function readSheets({ name, bytes }: SourceFile): Promise<DistanceMatrix | undefined> {
  const sheets = await readWorkbook(bytes);
  let misshapen: InputError | undefined;
  for (const sheet of sheets) {
    const notice = { code: 'table-sheet', message: `The sheet ${quoted(sheet.name)} is read.` };
    try {
      const layout = findTableLayout(sheet.rows);
      if (layout !== undefined) return toMatrix(name, layout, sheets.length > 1 ? [notice] : []);
    } catch (error) {
      if (!(error instanceof InputError) || error.fault.code !== 'matrix-shape') throw error;
      misshapen ??= error;
    }
  }
  if (misshapen !== undefined) throw misshapen;
  return undefined;
}

/** A matrix or a list of pairs, as CSV, a workbook, PHYLIP or NEXUS. Gives nothing if the file is not a table of numbers. */
export async function readMatrix(file: SourceFile): Promise<DistanceMatrix | undefined> {
  if (mayBeWorkbook(file.bytes)) return readSheets(file);
  const { text, notices } = decode(file.bytes);
  const layout = findTextLayout(text);
  return layout && toMatrix(file.name, layout, notices);
}
