import { meansMissing } from '../../../base/arithmetic/judge-numeral';
import type { Numeral } from '../../../base/arithmetic/numeral';
import type { OccurrenceOptions } from '../../../model/site-options';
import { inCell, scanBody } from '../../tables/body';
import { checkRecordCount } from '../../tables/limits';
import { textOf, type Row } from '../../tables/sheet';
import type { Plan } from '../evidence/plan';
import { GONE, markOf, NO, readAmount } from '../records/amounts';
import type { Records } from '../records/records';
import { Tally } from '../records/tally';
import { RecordMarks } from './record-marks';

const saysAbsent = (text: string): boolean => /^0(?:[.,]0*)?$/.test(text) || NO.test(text) || GONE.test(text);

/** Hands over each row that names a species, with its amount; "0" for an absence. */
export async function scanRecords(
  plan: Plan,
  records: Records,
  given: OccurrenceOptions,
  onRecord: (row: Row, name: string, amount: Numeral) => void,
  furtherColumns: readonly number[] = [],
): Promise<void> {
  const { body, columns, siteParts } = plan;
  const { presence, notices } = records;
  const { species, genus, amount: counted, occurrence } = columns;
  const mark = counted === undefined ? undefined : markOf(body, [counted], presence === 'any' ? [] : notices);
  const unnamed = new Tally('no-species', 'Left out, for naming no species');
  const absent = new Tally('absences', 'Left out as absences');
  const blank = new Tally('unknown-amounts', 'Counted as present, though the amount is missing');
  const zero = new Tally('present-with-zero', 'Counted as present, as the file says, though the amount is 0');
  const marks = new RecordMarks(plan, given.leaveOut);
  const read = (text: string): Numeral | undefined => readAmount(text, presence, mark);
  const amountOf = (row: Row): Numeral => {
    const said = textOf(row, occurrence);
    if (said !== '' && said !== 'PRESENT' && saysAbsent(said.trim())) return '0';
    if (counted === undefined) return '1';
    const cell = row.cells[counted];
    if (typeof cell === 'string' && presence !== 'chance' && /^[1-9]\d{0,8}$/.test(cell)) return cell;
    if (cell === '1' || (cell === '' && said !== '' && presence === 'any')) return '1';
    const amount = inCell(
      row,
      counted,
      typeof cell === 'number' ? (text) => readAmount(text, presence, '.') : read,
    );
    // Museums write a count of 0 where they have none.
    if (amount === '0' && presence !== 'chance' && /^present$/i.test(said.trim())) {
      zero.add(row.line);
      return '1';
    }
    if (amount === undefined && (said === '' || presence !== 'any')) blank.add(row.line);
    return amount ?? '1';
  };
  let rows = 0;
  const onRow = (row: Row): void => {
    checkRecordCount(++rows);
    const own = textOf(row, species).trim();
    if (own.length < 5 && meansMissing(own)) return unnamed.add(row.line);
    const amount = amountOf(row);
    if (amount === '0') absent.add(row.line);
    else if (marks.leavesOut(row)) return;
    onRecord(row, genus === undefined ? own : `${textOf(row, genus)} ${own}`, amount);
  };
  const wanted = [...Object.values(columns), ...siteParts, ...marks.columns, ...furtherColumns];
  notices.push(...(await scanBody(body, onRow, wanted)));
  records.marks = marks.counts;
  notices.push(...unnamed.notices, ...absent.notices, ...blank.notices, ...zero.notices, ...marks.notices);
}
