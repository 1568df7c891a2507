import { meansMissing } from '../../../base/arithmetic/judge-numeral';
import { toFraction, toNumber, toNumeral, type Numeral } from '../../../base/arithmetic/numeral';
import type { OccurrenceOptions } from '../../../model/site-options';
import { looseName } from '../../names/loose-name';
import { inCell, scanBody } from '../../tables/body';
import { checkRecordCount } from '../../tables/limits';
import { textOf, type Row } from '../../tables/sheet';
import { amountColumns, type Plan } from '../evidence/plan';
import { watchUnreadColumns } from '../evidence/unread-columns';
import { GONE, isAbsence, markOf, readAmount } from '../records/amounts';
import type { Records } from '../records/records';
import { Tally } from '../records/tally';
import { RecordMarks } from './record-marks';

/** Makes a test of a cell that says whether a species is present. With a `presentWord`, all else is an absence. */
function absenceTest({ presentWord }: Plan): (text: string) => boolean {
  if (presentWord === undefined)
    return (text) => text !== '' && text !== 'PRESENT' && (isAbsence(text.trim()) || GONE.test(text.trim()));
  const word = looseName(presentWord);
  return (text) => text !== presentWord && looseName(text) !== word;
}

/** The sum of the amounts that are known, or the largest if they are chances. */
function combine(amounts: readonly (Numeral | undefined)[], areChances: boolean): Numeral {
  const present = amounts.filter((amount) => amount !== undefined && amount !== '0') as Numeral[];
  if (present.length < 2) return present[0] ?? '0';
  if (areChances) return present.reduce((most, one) => (toNumber(one) > toNumber(most) ? one : most));
  return toNumeral(present.map(toFraction).reduce((sum, one) => sum.add(one)));
}

/** Hands over each row that names a species, with its amount; "0" for an absence. */
export async function scanRecords(
  plan: Plan,
  records: Records,
  given: OccurrenceOptions,
  onRecord: (row: Row, name: string, amount: Numeral) => void,
  furtherColumns: readonly number[] = [],
): Promise<void> {
  const { body, columns, siteParts, amountParts } = plan;
  const { presence, notices } = records;
  const { species, genus, amount: counted, occurrence } = columns;
  const allCounted = amountColumns(plan);
  const saysAbsent = absenceTest(plan);
  const watch = (records.watch = watchUnreadColumns(plan));
  const mark =
    counted === undefined ? undefined : markOf(body, allCounted, presence === 'any' ? [] : notices);
  const unnamed = new Tally('no-species', 'Left out, for naming no species');
  const absent = new Tally('absences', 'Left out as absences');
  const blank = new Tally('unknown-amounts', 'Counted as present, though the amount is missing');
  const zero = new Tally('present-with-zero', 'Counted as present, as the file says, though the amount is 0');
  const marks = new RecordMarks(plan, given.leaveOut);
  const amountAt = (row: Row, column: number): Numeral | undefined =>
    inCell(row, column, (text) =>
      readAmount(text, presence, typeof row.cells[column] === 'number' ? '.' : mark),
    );
  const amountOf = (row: Row): Numeral => {
    const said = textOf(row, occurrence);
    if (saysAbsent(said)) return '0';
    if (counted === undefined) return '1';
    // Among repeat visits, a blank is a visit that was not made.
    if (amountParts.length > 0)
      return combine(
        allCounted.map((column) => amountAt(row, column)),
        presence === 'chance',
      );
    const cell = row.cells[counted];
    if (typeof cell === 'string' && presence !== 'chance' && /^[1-9]\d{0,8}$/.test(cell)) return cell;
    if (cell === '1' || (cell === '' && said !== '' && presence === 'any')) return '1';
    const amount = amountAt(row, counted);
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
    watch.see(row);
    const amount = amountOf(row);
    if (amount === '0') absent.add(row.line);
    else if (marks.leavesOut(row)) return;
    onRecord(row, genus === undefined ? own : `${textOf(row, genus)} ${own}`, amount);
  };
  const wanted = [
    ...Object.values(columns),
    ...siteParts,
    ...amountParts,
    ...watch.columns,
    ...marks.columns,
    ...furtherColumns,
  ];
  notices.push(...(await scanBody(body, onRow, wanted)));
  records.marks = marks.counts;
  notices.push(...unnamed.notices, ...absent.notices, ...blank.notices, ...zero.notices, ...marks.notices);
}
