import type { Numeral } from '../../../base/arithmetic/numeral';
import { MAX_EDGES, tooManyNodes } from '../../text/limits';

function grown(column: Int32Array): Int32Array {
  const larger = new Int32Array(2 * column.length + 1);
  larger.set(column);
  return larger;
}

export class EdgeList {
  count = 0;
  parent: Int32Array;
  child: Int32Array;
  /** Where each edge is written, in the terms of `Sketch.locate`. */
  at: Int32Array;
  readonly length: (Numeral | undefined)[];
  /** The inheritance probabilities of the few edges that have one. */
  readonly probability = new Map<number, Numeral>();

  constructor(expected = 0) {
    this.parent = new Int32Array(expected);
    this.child = new Int32Array(expected);
    this.at = new Int32Array(expected);
    this.length = new Array<Numeral | undefined>(expected);
  }

  add(parent: number, child: number, at: number, length?: Numeral, probability?: Numeral): number {
    const edge = this.count++;
    if (edge >= MAX_EDGES) throw tooManyNodes();
    if (edge === this.at.length)
      [this.parent, this.child, this.at] = [this.parent, this.child, this.at].map(grown);
    this.parent[edge] = parent;
    this.child[edge] = child;
    this.at[edge] = at;
    this.length[edge] = length;
    if (probability !== undefined) this.probability.set(edge, probability);
    return edge;
  }

  /** Cuts the columns down to the edges that they hold. */
  trim(): void {
    const { parent, child, at, count } = this;
    [this.parent, this.child, this.at] = [parent, child, at].map((column) => column.subarray(0, count));
    this.length.length = count;
  }
}
