import { edgesInto, isHybrid, type Network } from '../../model/network/network';
import { ALWAYS, NEVER, SOMETIMES } from '../../score/switchings/reach';

/** Whether each of some hybrids lies below the node. They go by their places in `Descendants.nodes`. */
export type Decided = ReadonlyMap<number, boolean>;

/** The hybrids of a blob that can lie below one of its nodes, and how likely each is to. */
export class Descendants {
  /** The node itself, then those on its ways to hybrids, parents first. Everything else here is by place in this list. */
  readonly nodes: readonly number[];
  /** The node itself and the hybrids: the tops of the trees that no switching takes apart. */
  readonly heads: readonly number[];
  /** The chance that each head lies below the node, in the case last assumed. */
  readonly chance: Float64Array;
  /** That chance as `NEVER`, `SOMETIMES` or `ALWAYS`, which no rounding can blur. */
  private readonly below: Uint8Array;
  /** For each head, the heads above its parents. Parents that cannot lie below the node have place `nodes.length`. */
  private readonly ways: { from: number; share: number }[][] = [];

  constructor(network: Network, share: Float64Array, hasHybridBelow: Uint8Array, top: number) {
    const { outStart, child, parent } = network;
    const found = new Set([top]);
    for (const node of found)
      for (let edge = outStart[node]; edge < outStart[node + 1]; edge++)
        if (share[edge] > 0 && (hasHybridBelow[child[edge]] || isHybrid(network, child[edge])))
          found.add(child[edge]);
    this.nodes = [...found].sort((a, b) => a - b);
    const headOf = new Map([[top, 0]]);
    const heads = [0];
    this.nodes.forEach((node, place) => {
      if (place === 0) return;
      const ways = edgesInto(network, node)
        .filter((edge) => share[edge] > 0)
        .map((edge) => ({ from: headOf.get(parent[edge]) ?? found.size, share: share[edge] }));
      headOf.set(node, isHybrid(network, node) ? place : ways[0].from);
      if (!isHybrid(network, node)) return;
      heads.push(place);
      this.ways[place] = ways;
    });
    this.heads = heads;
    this.chance = new Float64Array(found.size + 1).fill(1, 0, 1);
    this.below = new Uint8Array(found.size + 1).fill(ALWAYS, 0, 1);
  }

  assume(decided: Decided): void {
    const { below, chance } = this;
    for (const head of this.heads.slice(1)) {
      const ways = this.ways[head];
      const first = below[ways[0].from];
      const given = decided.get(head);
      if (given !== undefined) below[head] = given ? ALWAYS : NEVER;
      else below[head] = ways.every(({ from }) => below[from] === first) ? first : SOMETIMES;
      const sum = ways.reduce((total, { from, share }) => total + share * chance[from], 0);
      chance[head] = below[head] === SOMETIMES ? Math.min(1, sum) : Number(below[head] === ALWAYS);
    }
  }

  isAlwaysBelow(head: number): boolean {
    return this.below[head] === ALWAYS;
  }

  /**
   * A hybrid that bears on whether two of these heads lie below the node, or undefined if they are independent. Its
   * parents are all decided, so its choice among them is independent of what the case has fixed.
   */
  sharedHybrid(heads: readonly number[]): number | undefined {
    const isOpen = (head: number): boolean => this.below[head] === SOMETIMES;
    const claimedBy = new Map<number, number>();
    for (const head of heads.filter(isOpen)) {
      for (let open = [head], at = open.pop(); at !== undefined; at = open.pop()) {
        const claim = claimedBy.get(at);
        if (claim === head) continue;
        if (claim !== undefined) {
          let highest = at;
          for (let way; (way = this.ways[highest].find(({ from }) => isOpen(from)));) highest = way.from;
          return highest;
        }
        claimedBy.set(at, head);
        for (const { from } of this.ways[at]) if (isOpen(from)) open.push(from);
      }
    }
    return undefined;
  }

  /** The chance that a hybrid lies below the node, or that it does not. Its parents must all be decided. */
  chanceOfSide(hybrid: number, isBelow: boolean): number {
    return this.ways[hybrid].reduce(
      (sum, { from, share }) => sum + (this.isAlwaysBelow(from) === isBelow ? share : 0),
      0,
    );
  }
}
