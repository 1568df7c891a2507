import { InputError } from '../../base/input-error';
import { quoted } from '../../base/words/quoting';
import type { Source } from '../../model/study';
import { mayBeWorkbook, readWorkbook } from '../tables/workbook';
import { unpack } from '../text/unpack';
import type { Reading } from './draft/reading';
import { findEdgeHeader, isBareEdgeList, refuseSpeciesTable } from './graphs/edge-columns';
import { readEdgeTable } from './graphs/edge-table';
import { readTextSource } from './read-source';

/** Recognises any file by its content, also under gzip or in a workbook. Throws an `InputError` if it holds no network. */
export async function openSource(source: Source): Promise<Reading> {
  const [file, ...companions] = await Promise.all(source.map(unpack));
  if (!mayBeWorkbook(file.bytes)) return readTextSource([file, ...companions]);
  const sheets = await readWorkbook(file.bytes);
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
