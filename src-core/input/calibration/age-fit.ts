import type { Network } from '../../model/network/network';
import { factor } from './cholesky';
import type { Distances } from './distance-data';
import { ExpectedDistances } from './expected-distances';
import { OrderedQuadratic, type Order } from './ordered-quadratic';
import type { Task } from './task';

/** The weight of the squared branch lengths, where that of one squared residual is 1. */
const PENALTY = 1e-8;
const MOST_ROUNDS = 50;

/**
 * Least-squares ages for one network and one pattern of missing pairs. Building it is the costly part.
 *
 * Among equal fits it takes the one with the least sum of squared branch lengths, which is unique. A faint
 * penalty on those squares finds it. The proximal point method then removes the penalty's bias: each round
 * penalises only the change from the last, and never moves away from any best fit.
 */
export class AgeFit {
  readonly expected: ExpectedDistances;
  /** The inner nodes, whose ages are the variables. */
  private readonly nodes: number[];
  /** By edge. */
  private readonly orders: Order[];
  private readonly matrix: Float64Array;
  private readonly quadratic: OrderedQuadratic;

  constructor(
    private readonly network: Network,
    private readonly pattern: Distances,
    task: Task,
  ) {
    const { nodeCount, speciesAt, parent, child } = network;
    this.expected = new ExpectedDistances(network);
    const nodes = (this.nodes = [...speciesAt.keys()].filter((node) => speciesAt[node] < 0));
    const size = nodes.length;
    const variableOf = new Int32Array(nodeCount).fill(size);
    nodes.forEach((node, variable) => (variableOf[node] = variable));
    this.orders = Array.from(parent, (node, edge) => ({
      upper: variableOf[node],
      lower: variableOf[child[edge]],
    }));
    this.matrix = new Float64Array(size * size);
    for (let variable = 0; variable < size; variable++) {
      task.advance('fitting', (0.9 * variable) / size);
      const unit = new Float64Array(size + 1);
      unit[variable] = 1;
      const penalty = this.penaltySlope(unit);
      const column = this.slopeOf(this.expected.of(this.byNode(unit)));
      this.matrix.set(
        column.map((value, i) => value + penalty[i]),
        variable * size,
      );
    }
    this.quadratic = new OrderedQuadratic(this.matrix, size, this.orders);
  }

  /** Whether these distances lack the same pairs as those that it was built for. */
  suits(distances: Distances): boolean {
    return distances.every((value, pair) => Number.isNaN(value) === Number.isNaN(this.pattern[pair]));
  }

  /** By node. */
  agesFor(distances: Distances, task: Task): Float64Array {
    const unit = distances.reduce((most, value) => (value > most ? value : most), 0) || 1;
    const data = this.slopeOf(distances.map((value) => value / unit));
    let x: Float64Array = new Float64Array(this.nodes.length + 1);
    for (let round = 0, lastChange = Infinity; round < MOST_ROUNDS; round++) {
      const [last, penalty] = [x, this.penaltySlope(x)];
      const b = data.map((value, i) => value + penalty[i]);
      x = this.quadratic.minimise(b, () => task.advance('fitting', 0.9));
      const change = x.reduce((most, value, i) => Math.max(most, Math.abs(value - last[i])), 0);
      if (change < 1e-13 || change > 0.9 * lastChange) break;
      lastChange = change;
    }
    return this.byNode(x).map((age) => age * unit);
  }

  /**
   * The nodes whose ages can change, alone or together, with no change in any fitted distance. Rounds with no
   * data shrink every other direction to nothing, so these are what is left of an irregular start.
   */
  undetermined(): number[] {
    const size = this.nodes.length;
    const solve = factor(this.matrix.slice(), size);
    const remains = [1, 2].map((probe) => {
      let x: Float64Array = Float64Array.from(this.nodes, (node) => 2 + Math.sin(probe * (node + 1) ** 2));
      for (let round = 0; round < 20; round++) x = solve(this.penaltySlope(x));
      return x;
    });
    return this.nodes.filter((_, variable) => remains.some((x) => Math.abs(x[variable]) > 1e-6));
  }

  private byNode(x: Float64Array): Float64Array {
    const ages = new Float64Array(this.network.nodeCount);
    this.nodes.forEach((node, variable) => (ages[node] = x[variable]));
    return ages;
  }

  /** The transposed map, over the pairs that are observed. It overwrites the others. */
  private slopeOf(distances: Distances): Float64Array {
    for (let pair = 0; pair < distances.length; pair++)
      if (Number.isNaN(this.pattern[pair])) distances[pair] = 0;
    const sums = this.expected.transposed(distances);
    return Float64Array.from(this.nodes, (node) => sums[node]);
  }

  private penaltySlope(x: Float64Array): Float64Array {
    const size = this.nodes.length;
    const slope = new Float64Array(size + 1);
    for (const { upper, lower } of this.orders) {
      const pull = PENALTY * (x[upper] - (lower < size ? x[lower] : 0));
      slope[upper] += pull;
      slope[lower] -= pull;
    }
    return slope.subarray(0, size);
  }
}
