import { groupBy } from '../../model/network/build-graph';
import { Ancestry } from './ancestry';

/** The two ends of a minor edge. */
export type Link = readonly [number, number];

/** Swapping neighbours takes cubic time, so wider polytomies are only sorted. */
const MOST_TO_SWAP = 12;

/** Running sums over a list whose entries change (a Fenwick tree). */
class RangeSums {
  private readonly sums: Int32Array;

  constructor(length: number) {
    this.sums = new Int32Array(length + 1);
  }

  add(place: number, value: number): void {
    for (let i = place + 1; i < this.sums.length; i += i & -i) this.sums[i] += value;
  }

  between(from: number, to: number): number {
    let sum = 0;
    for (let i = to; i > 0; i -= i & -i) sum += this.sums[i];
    for (let i = from; i > 0; i -= i & -i) sum -= this.sums[i];
    return sum;
  }
}

interface Sibling {
  readonly node: number;
  readonly rows: number;
  /** The arrows that leave its subtree downward, less those that leave it upward. */
  readonly pull: number;
}

/** The rows that arrows have to cross when the siblings are in this order, up to a constant. */
function rowsCrossed(siblings: readonly Sibling[], links: readonly Link[]): number {
  const places = new Map<number, { top: number; bottom: number }>();
  let crossed = 0;
  let top = 0;
  for (const { node, rows, pull } of siblings) {
    crossed -= pull * top;
    places.set(node, { top, bottom: (top += rows) });
  }
  for (const link of links) {
    const [a, b] = link.map((node) => places.get(node));
    if (a && b) crossed += Math.max(a.top - b.bottom, b.top - a.bottom);
  }
  return crossed;
}

/** Sorting by pull for each row is best for arrows to the outside; swaps then bring linked siblings together. */
function arrange(siblings: Sibling[], links: readonly Link[]): void {
  siblings.sort((a, b) => a.pull / a.rows - b.pull / b.rows || a.rows - b.rows);
  if (links.length === 0 || siblings.length < 3 || siblings.length > MOST_TO_SWAP) return;
  let least = rowsCrossed(siblings, links);
  for (let i = 0; i < siblings.length; i++) {
    for (let j = i + 1; j < siblings.length; j++) {
      [siblings[i], siblings[j]] = [siblings[j], siblings[i]];
      const crossed = rowsCrossed(siblings, links);
      if (crossed < least) least = crossed;
      else [siblings[i], siblings[j]] = [siblings[j], siblings[i]];
    }
  }
}

/**
 * The nodes in preorder, with children ordered so that the links are short, and otherwise small clades first.
 * It works from the root down: once the ends of a link have parted, each is drawn toward the other.
 */
export function orderNodes(ancestry: Ancestry, speciesBelow: Int32Array, links: readonly Link[]): Int32Array {
  const { above, weight } = ancestry;
  const count = above.length;
  const children = groupBy(above.subarray(1), count);
  const parting = groupBy(
    links.map(([a, b]) => ancestry.commonAncestor(a, b)),
    count,
  );
  // Any preorder makes each subtree a range, over which its pull is summed.
  const slot = new Int32Array(count);
  const used = new Int32Array(count).fill(1);
  for (let node = 1; node < count; node++) {
    slot[node] = slot[above[node]] + used[above[node]];
    used[above[node]] += weight[node];
  }

  const pulls = new RangeSums(count);
  const place = new Int32Array(count);
  const order = new Int32Array(count);
  for (let node = 0; node < count; node++) {
    order[place[node]] = node;
    if (weight[node] === 1) continue;
    const siblings: Sibling[] = [];
    for (let i = children.start[node]; i < children.start[node + 1]; i++) {
      const child = children.items[i] + 1;
      const pull = pulls.between(slot[child], slot[child] + weight[child]);
      siblings.push({ node: child, rows: speciesBelow[child] || 0.5, pull });
    }
    const parted: Link[] = [];
    for (let i = parting.start[node]; i < parting.start[node + 1]; i++) parted.push(links[parting.items[i]]);
    const side = (end: number): number => (end === node ? node : ancestry.childToward(node, end));
    arrange(
      siblings,
      parted.map(([a, b]) => [side(a), side(b)]),
    );

    let next = place[node] + 1;
    for (const sibling of siblings) {
      place[sibling.node] = next;
      next += weight[sibling.node];
    }
    // The node itself is drawn midway between its first child and its last.
    const middle = (place[node] + 1 + place[siblings[siblings.length - 1].node]) / 2;
    const height = (end: number): number => (end === node ? middle : place[side(end)]);
    for (const [a, b] of parted) {
      const direction = Math.sign(height(b) - height(a));
      pulls.add(slot[a], direction);
      pulls.add(slot[b], -direction);
    }
  }
  return order;
}
