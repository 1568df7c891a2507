import type { Clock } from '../../../base/clock';
import type { Circuit } from '../../../score/circuit/circuit';

export interface Elimination {
  /** For each node, when it is eliminated. */
  readonly rank: Int32Array;
  /** For each node, its neighbours at that time. */
  readonly neighbours: readonly (readonly number[])[];
}

/** The limits past which a factor would take too much memory, or too long to be of use. */
const MAX_ENTRIES = 4_000_000;
const MAX_DEGREE = 900;

/** A minimum-degree order for the graph that links each gate and its two inputs; nothing if it fills too much. */
export function orderElimination({ itemCount, size, input }: Circuit, clock: Clock): Elimination | undefined {
  const neighbours: number[][] = Array.from({ length: size }, () => []);
  const link = (a: number, b: number): void => {
    if (a === b || neighbours[a].includes(b)) return;
    neighbours[a].push(b);
    neighbours[b].push(a);
  };
  for (let gate = itemCount; gate < size; gate++) {
    link(gate, input[2 * gate]);
    link(gate, input[2 * gate + 1]);
    link(input[2 * gate], input[2 * gate + 1]);
  }

  // A node is filed again whenever its degree changes, and stale entries are skipped.
  const byDegree: number[][] = [];
  const file = (node: number): void => void (byDegree[neighbours[node].length] ??= []).push(node);
  for (let node = 0; node < size; node++) file(node);
  const rank = new Int32Array(size).fill(-1);
  const seenAt = new Int32Array(size);
  let stamp = 0;
  let entries = 0;
  for (let placed = 0, degree = 0; placed < size;) {
    const node = byDegree[degree]?.pop();
    if (node === undefined) degree++;
    if (node === undefined || rank[node] >= 0 || neighbours[node].length !== degree) continue;
    rank[node] = placed++;
    if ((entries += degree) > MAX_ENTRIES || degree > MAX_DEGREE) return undefined;
    clock.spend(20 + degree * degree);
    for (const other of neighbours[node]) {
      const list = neighbours[other];
      list[list.indexOf(node)] = list[list.length - 1];
      list.pop();
      seenAt[other] = ++stamp;
      for (const known of list) seenAt[known] = stamp;
      for (const added of neighbours[node]) if (seenAt[added] !== stamp) list.push(added);
      file(other);
      degree = Math.min(degree, list.length);
    }
  }
  return { rank, neighbours };
}
