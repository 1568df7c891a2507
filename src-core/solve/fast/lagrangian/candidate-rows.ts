import { findMerits, type Ceiling } from './ceiling';
import type { Slopes } from './slopes';
import { COST, MAX_CELLS, Overflow, SCORE, VALUES, type Pricing } from './table';

/** Rows on their way into a table, and the rule that prunes them. One buffer serves every step of a pass. */
export class CandidateRows {
  /** The numbers of the rows, one row after another, laid out as in a table. */
  cells = new Float64Array(256);
  /** The places of the rows that `prune` left, best first. */
  kept = new Int32Array(64);
  private merit = new Float64Array(64);
  private steepest = new Float64Array(8);
  private gentlest = new Float64Array(8);
  private columns: readonly number[] = [];
  /** How far below the best merit of its table a row may fall and still lead to a set above the floor. */
  headroom = Infinity;
  private width = 0;
  private price = 0;
  private noise = 0;
  /** The gap's slack. It is negative in a pass without a gap, where cost counts only through its price. */
  private slack = 0;

  constructor(
    private readonly slopes: Slopes,
    private readonly ceiling: Ceiling,
    private readonly spend: (steps: number) => void,
  ) {}

  setPricing({ price, gap, noise }: Pricing): void {
    this.price = price;
    this.noise = noise;
    this.headroom = Infinity;
    this.slack = gap === undefined ? -noise : gap.slack;
  }

  reserve(rowCount: number, columns: readonly number[]): void {
    const width = (this.width = columns.length);
    this.columns = columns;
    const cellCount = rowCount * (VALUES + width);
    if (cellCount > MAX_CELLS) throw new Overflow();
    this.spend(20 + 2 * cellCount);
    if (cellCount > this.cells.length) this.cells = new Float64Array(Math.min(2 * cellCount, MAX_CELLS));
    if (rowCount > this.kept.length) {
      this.kept = new Int32Array(2 * rowCount);
      this.merit = new Float64Array(2 * rowCount);
    }
    if (width > this.steepest.length) {
      this.steepest = new Float64Array(2 * width);
      this.gentlest = new Float64Array(2 * width);
    }
    for (let column = 0; column < width; column++) {
      this.steepest[column] = this.slopes.steepest[columns[column]];
      this.gentlest[column] = this.slopes.gentlest[columns[column]];
    }
  }

  /** Drops every row that a kept row beats, and returns how many are left. */
  prune(rowCount: number): number {
    const { cells, kept, merit, width, columns } = this;
    // A row can only be beaten by one of at least its merit, at any slopes between the two extremes.
    findMerits(this.ceiling, this.price, { columns, rowCount, cells }, merit);
    let best = 0;
    for (let row = 1; row < rowCount; row++) if (merit[row] > merit[best]) best = row;
    let count = 0;
    kept[count++] = best;
    for (let row = 0; row < rowCount; row++)
      if (row !== best && merit[row] >= merit[best] - this.headroom && !this.beats(best, row))
        kept[count++] = row;
    if (count <= 2) return count;

    this.sortByMerit(count);
    let left = 2;
    for (let i = 2; i < count; i++) {
      let rival = 1;
      while (rival < left && !this.beats(kept[rival], kept[i])) rival++;
      this.spend(rival * (2 + width));
      if (rival === left) kept[left++] = kept[i];
    }
    return left;
  }

  private sortByMerit(count: number): void {
    const { kept, merit } = this;
    if (count > 24) {
      this.spend(4 * count * Math.log2(count));
      kept.subarray(1, count).sort((a, b) => merit[b] - merit[a] || a - b);
      return;
    }
    // Nearly all tables are tiny, and the built-in sort costs more to call than this does to run.
    for (let i = 2; i < count; i++) {
      const row = kept[i];
      let place = i;
      for (; place > 1 && merit[kept[place - 1]] < merit[row]; place--) kept[place] = kept[place - 1];
      kept[place] = row;
    }
  }

  /** Whether row b is useless beside row a, whatever is chosen elsewhere. */
  private beats(a: number, b: number): boolean {
    const { cells, width, steepest, gentlest } = this;
    const atA = a * (VALUES + width);
    const atB = b * (VALUES + width);
    let lead = cells[atA + SCORE] - cells[atB + SCORE];
    for (let column = 0; column < width; column++) {
      const ahead = cells[atA + VALUES + column] - cells[atB + VALUES + column];
      lead += ahead * (ahead > 0 ? gentlest[column] : steepest[column]);
    }
    const dearer = cells[atA + COST] - cells[atB + COST];
    return lead - this.price * dearer > this.slack || (dearer <= 0 && lead >= -this.noise);
  }
}
