import type { Network } from '../../model/network/network';
import { factor } from './cholesky';
import type { Distances } from './distance-data';
import { ExpectedDistances } from './expected-distances';
import { OrderedQuadratic, type Order } from './ordered-quadratic';
import type { Task } from './task';

/** The weight of the squared branch lengths, where that of one squared residual is 1. */
const PENALTY = 1e-8;
const MOST_ROUNDS = 50;
/** Rounds that end while an age still moves by this share of the largest distance have not reached the optimum. */
const STILL_MOVING = 1e-6;

/** A quadratic penalty on the ages, and the least-squares problem that has it added. */
interface Penalised {
  readonly penaltySlope: (x: Float64Array) => Float64Array;
  readonly quadratic: OrderedQuadratic;
}

/**
 * Least-squares ages for one network and one pattern of missing pairs. Building it is the costly part.
 *
 * Among equal fits it takes the one with the least sum of squared branch lengths, which is unique. A faint
 * penalty on those squares finds it. The proximal point method then removes the penalty's bias: each round
 * penalises only the change from the last, and never moves away from any best fit.
 *
 * An age that rests on a tiny inheritance probability weighs less than even that penalty, and would take millions
 * of rounds. The rounds then go on under a penalty that is in proportion to each age's own weight.
 */
export class AgeFit {
  readonly expected: ExpectedDistances;
  /** The inner nodes, whose ages are the variables. */
  private readonly nodes: number[];
  /** The order of two ages that each edge imposes. */
  private readonly orders: Order[];
  private readonly matrix: Float64Array;
  private readonly byLengths: Penalised;
  private byWeights?: Penalised;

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
    const penaltySlope = (x: Float64Array): Float64Array => this.lengthPenaltySlope(x);
    this.matrix = this.dataMatrix(task);
    for (let variable = 0; variable < size; variable++)
      penaltySlope(this.unitAge(variable)).forEach((value, i) => (this.matrix[variable * size + i] += value));
    this.byLengths = { penaltySlope, quadratic: new OrderedQuadratic(this.matrix, size, this.orders) };
  }

  /** Whether these distances lack the same pairs as those that it was built for. */
  suits(distances: Distances): boolean {
    return distances.every((value, pair) => Number.isNaN(value) === Number.isNaN(this.pattern[pair]));
  }

  /** The age of each node that best fits these distances. */
  agesFor(distances: Distances, task: Task): Float64Array {
    const unit = distances.reduce((most, value) => (value > most ? value : most), 0) || 1;
    const data = this.slopeOf(distances.map((value) => value / unit));
    let end = this.runRounds(this.byLengths, data, new Float64Array(this.nodes.length + 1), task);
    if (end.change > STILL_MOVING)
      end = this.runRounds((this.byWeights ??= this.penaliseByWeights(task)), data, end.x, task);
    return this.byNode(end.x).map((age) => age * unit);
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
      for (let round = 0; round < 20; round++) x = solve(this.lengthPenaltySlope(x));
      return x;
    });
    return this.nodes.filter((_, variable) => remains.some((x) => Math.abs(x[variable]) > 1e-6));
  }

  /** The proximal point method, until it settles or slows. Gives the ages, and the most that one last moved. */
  private runRounds(
    { penaltySlope, quadratic }: Penalised,
    data: Float64Array,
    start: Float64Array,
    task: Task,
  ): { x: Float64Array; change: number } {
    let x = start;
    let change = Infinity;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const last = { x, change };
      const penalty = penaltySlope(x);
      const b = data.map((value, i) => value + penalty[i]);
      x = quadratic.minimise(b, () => task.advance('fitting', 0.9));
      change = x.reduce((most, value, i) => Math.max(most, Math.abs(value - last.x[i])), 0);
      if (change < 1e-13 || change > 0.9 * last.change) break;
    }
    return { x, change };
  }

  private penaliseByWeights(task: Task): Penalised {
    const size = this.nodes.length;
    const matrix = this.dataMatrix(task);
    const weights = Float64Array.from(this.nodes, (_, i) => matrix[i * size + i]);
    // An age that no distance depends on must hold back no other.
    const least = weights.reduce((low, weight) => (weight > 0 ? Math.min(low, weight) : low), 1);
    const penalties = weights.map((weight) => PENALTY * Math.max(weight, least));
    penalties.forEach((penalty, i) => (matrix[i * size + i] += penalty));
    return {
      penaltySlope: (x) => penalties.map((penalty, i) => penalty * x[i]),
      quadratic: new OrderedQuadratic(matrix, size, this.orders),
    };
  }

  /** The matrix of the normal equations, with no penalty. */
  private dataMatrix(task: Task): Float64Array {
    const size = this.nodes.length;
    const matrix = new Float64Array(size * size);
    for (let variable = 0; variable < size; variable++) {
      task.advance('fitting', (0.9 * variable) / size);
      matrix.set(this.slopeOf(this.expected.of(this.byNode(this.unitAge(variable)))), variable * size);
    }
    return matrix;
  }

  /** The variables with this one at 1 and the others at 0. */
  private unitAge(variable: number): Float64Array {
    return new Float64Array(this.nodes.length + 1).fill(1, variable, variable + 1);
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

  private lengthPenaltySlope(x: Float64Array): Float64Array {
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
