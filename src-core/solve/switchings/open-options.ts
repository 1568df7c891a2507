import type { Assigned } from '../../score/switchings/best-assignment';
import type { PathAssignment } from '../../score/switchings/path-assignment';

/** For each option, how much less its row gains by it than by its best, when columns cost their duals. */
export function lossesOf(
  { rowCount, start, column }: PathAssignment,
  weight: Float64Array,
  dual: Float64Array,
): Float64Array {
  const loss = new Float64Array(start[rowCount]);
  for (let row = 0; row < rowCount; row++) {
    let best = -Infinity;
    for (let option = start[row]; option < start[row + 1]; option++)
      best = Math.max(best, (loss[option] = weight[option] - dual[column[option]]));
    for (let option = start[row]; option < start[row + 1]; option++) loss[option] = best - loss[option];
  }
  return loss;
}

/**
 * The rows, children first, that may take more than one option in an assignment that loses at most `allowed`, with
 * those options. Every other row keeps what it has. Leaving a column free loses its dual.
 */
export function openOptions(
  { rowCount, columnCount, start, column }: PathAssignment,
  { taken, dual }: Assigned,
  loss: Float64Array,
  allowed: number,
): { row: number; options: number[] }[] {
  // A row can move only to a column that is free or whose owner can move, and only from a column that is cheap to
  // leave or that another row can move to. Moves that fail either test are struck out until none does.
  const owner = new Int32Array(columnCount).fill(-1);
  taken.forEach((option, row) => (owner[column[option]] = row));
  const isOpen = new Uint8Array(loss.length);
  const rowOf = new Int32Array(loss.length);
  const movesOf = new Int32Array(rowCount);
  const movesTo = new Int32Array(columnCount);
  const firstTo = new Int32Array(columnCount).fill(-1);
  const nextTo = new Int32Array(loss.length);
  for (let row = 0; row < rowCount; row++) {
    for (let option = start[row]; option < start[row + 1]; option++) {
      if (option === taken[row] || loss[option] > allowed) continue;
      isOpen[option] = 1;
      rowOf[option] = row;
      movesOf[row]++;
      movesTo[column[option]]++;
      nextTo[option] = firstTo[column[option]];
      firstTo[column[option]] = option;
    }
  }
  const isFixed = new Uint8Array(rowCount);
  const toCheck = [...taken.keys()];
  const strike = (option: number): void => {
    if (!isOpen[option]) return;
    isOpen[option] = 0;
    if (--movesOf[rowOf[option]] === 0) toCheck.push(rowOf[option]);
    if (--movesTo[column[option]] === 0 && owner[column[option]] >= 0) toCheck.push(owner[column[option]]);
  };
  for (let row = toCheck.pop(); row !== undefined; row = toCheck.pop()) {
    const held = column[taken[row]];
    if (isFixed[row] || (movesOf[row] > 0 && (movesTo[held] > 0 || dual[held] <= allowed))) continue;
    isFixed[row] = 1;
    for (let option = start[row]; option < start[row + 1]; option++) strike(option);
    for (let option = firstTo[held]; option >= 0; option = nextTo[option]) strike(option);
  }

  const open: { row: number; options: number[] }[] = [];
  for (let row = rowCount - 1; row >= 0; row--) {
    if (isFixed[row]) continue;
    const options = [taken[row]];
    for (let option = start[row]; option < start[row + 1]; option++) if (isOpen[option]) options.push(option);
    open.push({ row, options });
  }
  return open;
}
