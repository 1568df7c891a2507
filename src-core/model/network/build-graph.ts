import type { Graph } from './network';

export interface OrderedGraph extends Graph {
  /** The number in the graph of each node of the input. */
  readonly rank: Int32Array;
  /** The place in the input of each edge of the graph. */
  readonly origin: Int32Array;
}

// Each pass is a function of its own, which the engine compiles once for all callers. A function of several long
// loops is compiled anew at each of them.

/** How often each key occurs. */
export function countKeys(keys: ArrayLike<number>, keyCount: number): Int32Array {
  const counts = new Int32Array(keyCount);
  for (let i = 0; i < keys.length; i++) counts[keys[i]]++;
  return counts;
}

/** The values at these places. */
export function gather(
  values: ArrayLike<number>,
  places: Int32Array,
  into: Int32Array = new Int32Array(places.length),
): Int32Array {
  for (let i = 0; i < places.length; i++) into[i] = values[places[i]];
  return into;
}

/** 0, 1, 2 and so on. */
export function identity(count: number): Int32Array {
  const numbers = new Int32Array(count);
  for (let i = 0; i < count; i++) numbers[i] = i;
  return numbers;
}

function accumulate(counts: Int32Array): Int32Array {
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
  return counts;
}

/** Fills each group from its end, which leaves `ends` holding the starts. */
function fillGroups(keys: ArrayLike<number>, ends: Int32Array): Int32Array {
  const items = new Int32Array(keys.length);
  for (let i = keys.length - 1; i >= 0; i--) items[--ends[keys[i]]] = i;
  return items;
}

/** A stable counting sort: the items with key k are `items[start[k]]` up to `items[start[k + 1]]`. */
export function groupBy(keys: ArrayLike<number>, keyCount: number): { start: Int32Array; items: Int32Array } {
  const start = accumulate(countKeys(keys, keyCount + 1));
  return { start, items: fillGroups(keys, start) };
}

type Order = Pick<OrderedGraph, 'rank' | 'origin' | 'outStart' | 'parent'>;

/** Fills in the order, and gives the number of nodes that it reached. */
function walk(
  from: ArrayLike<number>,
  to: ArrayLike<number>,
  { rank, origin, outStart, parent }: Order,
): number {
  const { start, items } = groupBy(from, rank.length);
  const waiting = countKeys(to, rank.length);
  const ready = [waiting.indexOf(0)];
  let placed = 0;
  for (let node = ready.pop(); node !== undefined && node >= 0; node = ready.pop()) {
    const first = start[node];
    const degree = start[node + 1] - first;
    for (let i = degree - 1; i >= 0; i--) {
      const edge = items[first + i];
      origin[outStart[placed] + i] = edge;
      parent[outStart[placed] + i] = placed;
      if (--waiting[to[edge]] === 0) ready.push(to[edge]);
    }
    outStart[placed + 1] = outStart[placed] + degree;
    rank[node] = placed++;
  }
  return placed;
}

/** Numbers the nodes depth first, each after all of its parents. Siblings keep their order. */
export function buildGraph(nodeCount: number, from: ArrayLike<number>, to: ArrayLike<number>): OrderedGraph {
  const edgeCount = from.length;
  const rank = new Int32Array(nodeCount);
  const origin = new Int32Array(edgeCount);
  const outStart = new Int32Array(nodeCount + 1);
  const parent = new Int32Array(edgeCount);
  if (walk(from, to, { rank, origin, outStart, parent }) !== nodeCount)
    throw new RangeError('A network needs one root and no cycle.');
  const child = gather(to, origin);
  gather(rank, child, child);
  const { start: inStart, items: inEdges } = groupBy(child, nodeCount);
  return { nodeCount, edgeCount, parent, child, outStart, inStart, inEdges, rank, origin };
}
