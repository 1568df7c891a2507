import type { PathAssignment } from './path-assignment';

export interface Assigned {
  /** The option that each row takes. */
  readonly taken: Int32Array;
  /**
   * The price of each column: 0 or more, and 0 if it is free. At these prices no row would gain by another option.
   */
  readonly dual: Float64Array;
}

class ColumnQueue {
  size = 0;
  readonly keys: number[] = [];
  private readonly columns: number[] = [];

  push(column: number, key: number): void {
    let place = this.size++;
    for (; place > 0 && this.keys[(place - 1) >> 1] > key; place = (place - 1) >> 1)
      this.move((place - 1) >> 1, place);
    this.keys[place] = key;
    this.columns[place] = column;
  }

  pop(): number {
    const { keys } = this;
    const first = this.columns[0];
    const last = --this.size;
    let place = 0;
    for (let next = 1; next < last; place = next, next = 2 * next + 1) {
      if (next + 1 < last && keys[next + 1] < keys[next]) next++;
      if (keys[next] >= keys[last]) break;
      this.move(next, place);
    }
    this.move(last, place);
    return first;
  }

  private move(from: number, to: number): void {
    this.keys[to] = this.keys[from];
    this.columns[to] = this.columns[from];
  }
}

/**
 * The heaviest assignment, by the Hungarian method from the leaves up. An option of weight -Infinity is forbidden.
 */
export function bestAssignment(
  { rowCount, columnCount, start, column }: PathAssignment,
  weight: Float64Array,
  spend?: (steps: number) => void,
): Assigned {
  const taken = new Int32Array(rowCount);
  const dual = new Float64Array(columnCount);
  const owner = new Int32Array(columnCount).fill(-1);
  const distance = new Float64Array(columnCount);
  // These two hold the row during whose search a column was last seen or settled.
  const seen = owner.slice();
  const settled = owner.slice();
  const viaRow = owner.slice();
  const viaOption = owner.slice();
  const passed = new Int32Array(columnCount);
  const queue = new ColumnQueue();

  for (let added = rowCount - 1; added >= 0; added--) {
    let end = -1;
    let nearest = Infinity;
    let count = 0;
    queue.size = 0;
    for (let row = added, base = 0; ;) {
      for (let option = start[row]; option < start[row + 1]; option++) {
        const to = column[option];
        const through = base + dual[to] - weight[option];
        if (through >= nearest || settled[to] === added || (seen[to] === added && through >= distance[to]))
          continue;
        seen[to] = added;
        distance[to] = through;
        viaRow[to] = row;
        viaOption[to] = option;
        if (owner[to] >= 0) queue.push(to, through);
        else {
          end = to;
          nearest = through;
        }
      }
      let next = -1;
      while (next < 0 && queue.size > 0 && queue.keys[0] < nearest) {
        const popped = queue.pop();
        if (settled[popped] !== added) next = popped;
      }
      if (next < 0) break;
      settled[next] = added;
      passed[count++] = next;
      row = owner[next];
      base = distance[next] + weight[taken[row]] - dual[next];
    }
    for (let i = 0; i < count; i++) dual[passed[i]] += Math.max(0, nearest - distance[passed[i]]);
    for (let to = end, row = -1; row !== added;) {
      row = viaRow[to];
      const freed = column[taken[row]];
      owner[to] = row;
      taken[row] = viaOption[to];
      to = freed;
    }
    // A node that stays out asks the full price of coming in, so that its parents need not search below it.
    if (end === added && start[added] + 1 < start[added + 1]) {
      let asked = Infinity;
      for (let option = start[added] + 1; option < start[added + 1]; option++)
        asked = Math.min(asked, dual[column[option]] - weight[option]);
      dual[added] = Math.max(0, asked);
    }
    spend?.(10 + 10 * count);
  }
  return { taken, dual };
}
