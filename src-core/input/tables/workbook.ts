import type { CellObject, WorkBook } from '@e965/xlsx';
import { InputError } from '../../base/input-error';
import { foreignFile } from '../text/foreign';
import { checkFileSize } from '../text/limits';
import { bytesOf, memberOfEntry } from '../text/members';
import { isZip, startsWith } from '../text/unpack';
import { zipEntries } from '../text/zip-entries';
import { formatShownBy, parseNumberFormat, type NumberFormat } from './number-format';
import { cleanCell, type Cell, type Row, type Sheet } from './sheet';

/** Zip and the older Office container. What is inside is seen when it is read. */
export function mayBeWorkbook(bytes: Uint8Array): boolean {
  return isZip(bytes) || startsWith(bytes, '\xd0\xcf\x11\xe0');
}

// Spreadsheets show 15 digits: the rest of 0.1 + 0.2 is noise, which would break exact sums of costs.
const shownDigits = (value: number): number => Number(value.toPrecision(15));

function valueOf(cell: CellObject | undefined, { percentScale }: NumberFormat, isCalculated: boolean): Cell {
  if (cell?.f !== undefined && (cell.v === undefined || cell.t === 'z' || !isCalculated)) return `=${cell.f}`;
  if (cell === undefined || cell.t === 'z') return '';
  if (cell.t === 'n' && cell.v !== undefined) {
    const value = shownDigits(Number(cell.v));
    return percentScale === undefined ? value : `${shownDigits(value * percentScale)}%`;
  }
  // A date stays text, so that a 1/3 that became the first of March is refused, not read as 45,352.
  if (cell.v instanceof Date && !Number.isNaN(cell.v.getTime())) return cell.v.toISOString().slice(0, 10);
  return cleanCell(String((cell.t === 'e' ? cell.w : cell.v) ?? ''));
}

/** Scripts that write workbooks store 0 for every formula, and ask the spreadsheet to calculate on opening. */
function hasCalculatedFormulas({ Workbook, Sheets }: WorkBook): boolean {
  const { CalcPr } = (Workbook ?? {}) as { CalcPr?: { fullCalcOnLoad?: unknown } };
  if (!/^(?:1|true)$/.test(String(CalcPr?.fullCalcOnLoad))) return true;
  return Object.values(Sheets).some((sheet) =>
    sheet['!data']?.some((row: CellObject[]) => row.some((cell) => cell?.f !== undefined && Boolean(cell.v))),
  );
}

function sheetsOf(book: WorkBook): Sheet[] {
  const isCalculated = hasCalculatedFormulas(book);
  const formats = new Map<unknown, NumberFormat>();
  const formatOf = (cell: CellObject | undefined): NumberFormat => {
    if (book.bookType === 'ods' && cell?.t === 'n' && /[^\d.,]/.test(cell.w ?? ''))
      return formatShownBy(cell.w ?? '', Number(cell.v));
    const code = cell?.t === 'n' ? cell.z : undefined;
    if (!formats.has(code)) formats.set(code, parseNumberFormat(String(code ?? '')));
    return formats.get(code) as NumberFormat;
  };
  return book.SheetNames.map((name) => {
    const rows: Row[] = [];
    book.Sheets[name]['!data']?.forEach((row: CellObject[], index: number) => {
      const cells = Array.from(row, (cell) => valueOf(cell, formatOf(cell), isCalculated));
      // Cells that are only formatted are not columns.
      while (cells.length > 0 && cells.at(-1) === '') cells.pop();
      const currencies = row.map((cell) => formatOf(cell).currency);
      if (cells.length > 0)
        rows.push({ line: index + 1, cells, ...(currencies.some(Boolean) && { currencies }) });
    });
    return { name, rows };
  });
}

/** The library prints a complaint about conditional number formats, which say nothing of a cell's value. */
function withoutConditionalFormats(xml: Uint8Array): Uint8Array {
  return new TextEncoder().encode(new TextDecoder().decode(xml).replace(/<style:map [^>]*\/>/g, ''));
}

/** The workbook as a plain zip with no pictures or embedded files: the library misreads zips that were streamed. */
async function repack(bytes: Uint8Array): Promise<Uint8Array> {
  const entries = zipEntries(bytes).filter(({ path }) => !/\/$|^xl\/(?:media|embeddings)\//.test(path));
  if (entries.some(({ path }) => path.startsWith('word/'))) throw foreignFile('document');
  if (!entries.some(({ path }) => /^xl\/|^content\.xml$/.test(path))) throw foreignFile('archive');
  const parts: Record<string, Uint8Array> = Object.create(null);
  let size = 0;
  for (const entry of entries) {
    checkFileSize(size + entry.size);
    const part = await bytesOf(memberOfEntry(entry));
    size += part.length;
    parts[entry.path] = /^(?:styles|content)\.xml$/.test(entry.path) ? withoutConditionalFormats(part) : part;
  }
  return (await import('fflate')).zipSync(parts, { level: 0 });
}

/** The sheets of an xlsx, xls or ods file. The library is large, so it is loaded only now. */
export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  checkFileSize(bytes.length);
  const plain = isZip(bytes) ? await repack(bytes) : bytes;
  const { read } = await import('@e965/xlsx');
  try {
    // Without `sheetStubs`, a formula that has no value would pass for an empty cell.
    const options = { dense: true, cellDates: true, cellNF: true, sheetStubs: true, cellHTML: false };
    return sheetsOf(read(plain, { type: 'array', WTF: false, ...options }));
  } catch {
    throw new InputError({
      code: 'unreadable-workbook',
      problem: 'This Office file is not a spreadsheet, is damaged, or has a password.',
      remedy: 'Save it again as xlsx without a password, or as CSV.',
    });
  }
}
