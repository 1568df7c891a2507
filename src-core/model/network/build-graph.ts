import type { Graph } from './network';

export interface OrderedGraph extends Graph {
  /** By node of the input: its number in the graph. */
  readonly rank: Int32Array;
  /** By edge of the graph: its place in the input. */
  readonly origin: Int32Array;
}

/** A stable counting sort: the items with key k are `items[start[k]]` up to `items[start[k + 1]]`. */
export function groupBy(keys: ArrayLike<number>, keyCount: number): { start: Int32Array; items: Int32Array } {
  const start = new Int32Array(keyCount + 1);
  for (let i = 0; i < keys.length; i++) start[keys[i] + 1]++;
  for (let key = 0; key < keyCount; key++) start[key + 1] += start[key];
  const next = start.slice();
  const items = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) items[next[keys[i]]++] = i;
  return { start, items };
}

/** Numbers the nodes depth first, each after all of its parents. Siblings keep their order. */
export function buildGraph(nodeCount: number, from: ArrayLike<number>, to: ArrayLike<number>): OrderedGraph {
  const edgeCount = from.length;
  const out = groupBy(from, nodeCount);
  const waiting = new Int32Array(nodeCount);
  for (let edge = 0; edge < edgeCount; edge++) waiting[to[edge]]++;

  const rank = new Int32Array(nodeCount);
  const origin = new Int32Array(edgeCount);
  const outStart = new Int32Array(nodeCount + 1);
  const ready = [waiting.indexOf(0)];
  let placed = 0;
  for (let node = ready.pop(); node !== undefined && node >= 0; node = ready.pop()) {
    const first = out.start[node];
    const degree = out.start[node + 1] - first;
    for (let i = degree - 1; i >= 0; i--) {
      const edge = out.items[first + i];
      origin[outStart[placed] + i] = edge;
      if (--waiting[to[edge]] === 0) ready.push(to[edge]);
    }
    outStart[placed + 1] = outStart[placed] + degree;
    rank[node] = placed++;
  }
  if (placed !== nodeCount) throw new RangeError('A network needs one root and no cycle.');

  const parent = new Int32Array(edgeCount);
  const child = new Int32Array(edgeCount);
  for (let edge = 0; edge < edgeCount; edge++) {
    parent[edge] = rank[from[origin[edge]]];
    child[edge] = rank[to[origin[edge]]];
  }
  const { start: inStart, items: inEdges } = groupBy(child, nodeCount);
  return { nodeCount, edgeCount, parent, child, outStart, inStart, inEdges, rank, origin };
}
