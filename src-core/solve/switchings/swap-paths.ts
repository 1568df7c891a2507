import type { MaxTreeRelaxation, PricedAssignment, Purchase } from './max-tree-relaxation';

/**
 * Moves from an assignment that fits towards one that does not, as far as the room allows. They differ by
 * alternating paths and cycles, and any of these can be swapped alone. Under a count each adds at most one species.
 */
export function swapPaths(
  relaxation: MaxTreeRelaxation,
  under: PricedAssignment,
  over: PricedAssignment,
  room: bigint,
): Purchase {
  const { rowCount, columnCount, column, weight } = relaxation.assignment;
  const [ownerUnder, ownerOver] = [under, over].map(({ taken }) => {
    const owner = new Int32Array(columnCount).fill(-1);
    taken.forEach((option, row) => (owner[column[option]] = row));
    return owner;
  });
  const isSeen = new Uint8Array(rowCount);
  const swaps: { rows: number[]; cost: bigint; rate: number }[] = [];
  for (let first = 0; first < rowCount; first++) {
    if (isSeen[first] || under.taken[first] === over.taken[first]) continue;
    isSeen[first] = 1;
    const rows = [first];
    let gain = 0;
    let cost = 0n;
    for (const row of rows) {
      const from = under.taken[row];
      const to = over.taken[row];
      gain += weight[to] - weight[from];
      cost += relaxation.costOf(to) - relaxation.costOf(from);
      for (const next of [ownerUnder[column[to]], ownerOver[column[from]]]) {
        if (next < 0 || isSeen[next]) continue;
        isSeen[next] = 1;
        rows.push(next);
      }
    }
    if (gain > 0) swaps.push({ rows, cost, rate: cost > 0n ? gain / relaxation.scaled(cost) : Infinity });
  }
  const taken = under.taken.slice();
  let left = room - under.cost;
  for (const { rows, cost } of swaps.sort((a, b) => b.rate - a.rate || 0)) {
    if (cost > left) continue;
    left -= cost;
    for (const row of rows) taken[row] = over.taken[row];
  }
  return relaxation.purchaseOf(taken);
}
