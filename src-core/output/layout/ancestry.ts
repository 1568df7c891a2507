/** Ancestor queries on a tree in logarithmic time, by heavy paths. Parents are numbered below their children. */
export class Ancestry {
  /** The number of nodes in each node's subtree. */
  readonly weight: Int32Array;
  private readonly heavyChild: Int32Array;
  private readonly pathTop: Int32Array;

  /** `above` gives each node's parent. */
  constructor(readonly above: Int32Array) {
    const weight = (this.weight = new Int32Array(above.length).fill(1));
    const heavy = (this.heavyChild = new Int32Array(above.length).fill(-1));
    for (let node = above.length - 1; node > 0; node--) {
      const parent = above[node];
      weight[parent] += weight[node];
      if (heavy[parent] < 0 || weight[node] > weight[heavy[parent]]) heavy[parent] = node;
    }
    this.pathTop = new Int32Array(above.length);
    for (let node = 1; node < above.length; node++) {
      this.pathTop[node] = heavy[above[node]] === node ? this.pathTop[above[node]] : node;
    }
  }

  commonAncestor(a: number, b: number): number {
    const { pathTop, above } = this;
    while (pathTop[a] !== pathTop[b]) {
      if (pathTop[a] > pathTop[b]) a = above[pathTop[a]];
      else b = above[pathTop[b]];
    }
    return Math.min(a, b);
  }

  /** The child of `ancestor` on the way down to `node`. */
  childToward(ancestor: number, node: number): number {
    const { pathTop, above } = this;
    for (; pathTop[node] !== pathTop[ancestor]; node = above[pathTop[node]]) {
      if (above[pathTop[node]] === ancestor) return pathTop[node];
    }
    return this.heavyChild[ancestor];
  }
}
