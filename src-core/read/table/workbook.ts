import type { CellObject } from '@e965/xlsx';
import { InputError } from '../../notice/input-error';
import { foreignFile } from '../foreign';
import { checkFileSize } from '../limits';
import { isZip, startsWith } from '../text/unpack';
import { cleanCell, type Cell, type Row, type Sheet } from './sheet';

/** Zip and the older Office container. What is inside is seen when it is read. */
export function mayBeWorkbook(bytes: Uint8Array): boolean {
  return isZip(bytes) || startsWith(bytes, '\xd0\xcf\x11\xe0');
}

function valueOf(cell: CellObject | undefined): Cell {
  // Spreadsheets show 15 digits: the rest of 0.1 + 0.2 is noise, which would break exact sums of costs.
  if (cell?.t === 'n') return Number(Number(cell.v).toPrecision(15));
  // A date stays text, so that a 1/3 that became the first of March is refused, not read as 45,352.
  if (cell?.v instanceof Date && !Number.isNaN(cell.v.getTime())) return cell.v.toISOString().slice(0, 10);
  if (cell?.f !== undefined && cell.v === undefined) return `=${cell.f}`;
  return cleanCell(String((cell?.t === 'e' ? cell.w : cell?.v) ?? ''));
}

/** The sheets of an xlsx, xls or ods file. The library is large, so it is loaded only now. */
export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  checkFileSize(bytes.length);
  if (isZip(bytes)) {
    const names = (await import('./zip')).listZip(bytes);
    if (names.some((name) => name.startsWith('word/'))) throw foreignFile('document');
    if (!names.some((name) => /^xl\/|^content\.xml$/.test(name))) throw foreignFile('archive');
  }
  const { read } = await import('@e965/xlsx');
  try {
    const book = read(bytes, { type: 'array', dense: true, cellDates: true, cellHTML: false, WTF: false });
    return book.SheetNames.map((name) => {
      const rows: Row[] = [];
      book.Sheets[name]['!data']?.forEach((row: CellObject[], index: number) => {
        const cells = Array.from(row, valueOf);
        if (cells.some((cell) => cell !== '')) rows.push({ line: index + 1, cells });
      });
      return { name, rows };
    });
  } catch {
    throw new InputError({
      code: 'unreadable-workbook',
      problem: 'This Office file is not a spreadsheet, is damaged, or has a password.',
      remedy: 'Save it again as xlsx without a password, or as CSV.',
    });
  }
}
