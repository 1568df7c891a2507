import type { Random } from '../../base/random';

export interface Spread {
  readonly median: number;
  readonly least: number;
  readonly most: number;
}

export function medianOf(values: ArrayLike<number>): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Several quantities over many runs: exact ranges, and medians of a uniform sample of at most `capacity` runs. */
export class Reservoir {
  count = 0;
  /** Run after run, a value for each quantity. */
  private readonly kept: Float64Array;
  private readonly least: number[];
  private readonly most: number[];

  constructor(
    private readonly width: number,
    private readonly capacity: number,
  ) {
    this.kept = new Float64Array(width * capacity);
    this.least = new Array<number>(width).fill(Infinity);
    this.most = new Array<number>(width).fill(-Infinity);
  }

  add(values: readonly number[], random: Random): void {
    const place = this.count < this.capacity ? this.count : random.integer(0, this.count);
    this.count++;
    if (place < this.capacity) this.kept.set(values, place * this.width);
    values.forEach((value, i) => {
      this.least[i] = Math.min(this.least[i], value);
      this.most[i] = Math.max(this.most[i], value);
    });
  }

  spread(quantity: number): Spread {
    const values = new Float64Array(Math.min(this.count, this.capacity));
    for (let run = 0; run < values.length; run++) values[run] = this.kept[run * this.width + quantity];
    return { median: medianOf(values), least: this.least[quantity], most: this.most[quantity] };
  }
}
