import type { Notice } from '../../../base/notice';
import { RECORD_MARKS, type RecordMark } from '../../../model/site-layouts';
import { columnFinder } from '../../tables/export-profiles';
import { textOf, type Row } from '../../tables/sheet';
import type { Plan } from '../evidence/plan';
import { Tally, wordsForMark } from '../records/tally';

/** Finds and counts the records that an export marks as extinct, captive and the like. */
export class RecordMarks {
  private readonly rules: { mark: RecordMark; column: number; value: RegExp }[];
  private readonly tallies = new Map<RecordMark, Tally>();

  /** A project saved before there was a choice has no `leaveOut`. Its records all count as present, with a warning. */
  constructor(
    { body, evidence }: Plan,
    private readonly leaveOut: readonly RecordMark[] | undefined,
  ) {
    const find = columnFinder(body.headings);
    this.rules = evidence.profiles
      .flatMap(({ marks = [] }) => marks)
      .flatMap(([mark, heading, value]) => {
        const column = find(heading);
        return column === undefined ? [] : [{ mark, column, value }];
      });
  }

  get columns(): number[] {
    return this.rules.map(({ column }) => column);
  }

  /** A record with several marks is counted under the first that leaves it out. */
  leavesOut(row: Row): boolean {
    let kept: RecordMark | undefined;
    for (const { mark, column, value } of this.rules) {
      if (!value.test(textOf(row, column).trim())) continue;
      if (this.leaveOut?.includes(mark)) {
        this.tallyOf(mark).add(row.line);
        return true;
      }
      kept ??= mark;
    }
    if (kept !== undefined) this.tallyOf(kept).add(row.line);
    return false;
  }

  private tallyOf(mark: RecordMark): Tally {
    const { code, what } = wordsForMark(mark, this.leaveOut?.includes(mark) ?? false);
    const tally = this.tallies.get(mark) ?? new Tally(this.leaveOut ? code : 'not-wild', what, 'record');
    this.tallies.set(mark, tally);
    return tally;
  }

  get counts(): { mark: RecordMark; count: number }[] {
    return RECORD_MARKS.filter((mark) => this.tallies.has(mark)).map((mark) => ({
      mark,
      count: this.tallyOf(mark).count,
    }));
  }

  get notices(): Notice[] {
    return this.counts.flatMap(({ mark }) => this.tallyOf(mark).notices);
  }
}
