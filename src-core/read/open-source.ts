import { InputError } from '../notice/input-error';
import type { Source } from '../study/study';
import { findEdgeHeader, isBareEdgeList, readEdgeTable, refuseSpeciesTable } from './graphs/edge-table';
import { readSource } from './read-source';
import type { Reading } from './reading';
import { mayBeWorkbook, readWorkbook } from './table/workbook';
import { quoted } from './wording';

/** As `readSource`, but this also opens an edge table in a workbook, whose library must first be loaded. */
export async function openSource(source: Source): Promise<Reading> {
  if (!mayBeWorkbook(source[0].bytes)) return readSource(source);
  const sheets = await readWorkbook(source[0].bytes);
  const sheet = sheets.find((one) => findEdgeHeader(one) >= 0) ?? sheets.find(isBareEdgeList);
  if (sheet === undefined) {
    sheets.forEach(refuseSpeciesTable);
    const remedy = 'Give it a row for each branch, under the headings parent, child, length and probability.';
    throw new InputError({
      code: 'unknown-format',
      problem: 'This spreadsheet holds no table of branches.',
      remedy,
    });
  }
  const reading = readEdgeTable(sheet);
  if (sheets.length === 1) return reading;
  const notice = { code: 'table-sheet', message: `The sheet ${quoted(sheet.name)} is read.` };
  return { ...reading, notices: [notice, ...reading.notices] };
}
