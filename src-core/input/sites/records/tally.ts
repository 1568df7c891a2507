import type { Notice } from '../../../base/notice';
import { listed, quoted } from '../../../base/words/quoting';
import { countOf } from '../../../base/words/words';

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
