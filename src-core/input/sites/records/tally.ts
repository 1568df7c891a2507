import type { Notice } from '../../../base/notice';
import { listed, quoted } from '../../../base/words/quoting';
import { countOf } from '../../../base/words/words';
import type { RecordMark } from '../../../model/site-layouts';

/** Counts the rows that are treated alike, and remembers where the first are. */
export class Tally {
  count = 0;
  private readonly lines: number[] = [];

  constructor(
    private readonly code: string,
    private readonly what: string,
    private readonly noun = 'row',
  ) {}

  add(line: number): void {
    this.count++;
    if (this.lines.length < 3 && !this.lines.includes(line)) this.lines.push(line);
  }

  get notices(): Notice[] {
    const { code, what, count, noun, lines } = this;
    const where = `${count > lines.length ? 'first ' : ''}at line${lines.length > 1 ? 's' : ''} ${listed(lines)}`;
    return count === 0 ? [] : [{ code, message: `${what}: ${countOf(count, noun)}, ${where}.` }];
  }
}

/** A notice that counts these names and gives the first, or none if there are none. */
export function naming(code: string, what: string, noun: string, names: readonly string[]): Notice[] {
  if (names.length === 0) return [];
  return [{ code, message: `${what}: ${countOf(names.length, noun)} (${listed(names, quoted, 5)}).` }];
}

/** A notice that gives a count, or none if that is 0. */
export function counting(code: string, what: string, noun: string, count: number): Notice[] {
  return count === 0 ? [] : [{ code, message: `${what}: ${countOf(count, noun)}.` }];
}

/** The code and the opening of the notice about records or polygons that are marked as extinct and the like. */
export function wordsForMark(mark: RecordMark, isLeftOut: boolean): { code: string; what: string } {
  return isLeftOut
    ? { code: 'marked-records', what: `Left out, for being marked as ${mark}` }
    : { code: 'marked-records-kept', what: `Counted as present, though marked as ${mark}` };
}
