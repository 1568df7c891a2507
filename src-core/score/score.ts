import type { Limits } from '../base/clock';
import { isSwitching, refuseSwitching } from '../model/measures';
import { survivalChances, type Model } from '../model/model';
import type { MeasuredScore } from '../model/solution';
import { scoreSwitchings } from './switchings/score-switchings';

interface Evaluation {
  readonly score: number;
  /** For each edge of `model.network`, the chance that a feature which arose on it survives in some species. */
  readonly gamma: Float64Array;
  /** For each node, the chance that a feature which is present there survives in some species. */
  readonly reach: Float64Array;
}

function reachOfLeaves({ network }: Model, chance: ArrayLike<number>): Float64Array {
  const { nodeCount, leafOf } = network;
  const reach = new Float64Array(nodeCount);
  for (let species = 0; species < leafOf.length; species++) reach[leafOf[species]] = chance[species];
  return reach;
}

/** Gives the score, and fills in `reach` above the leaves and any `gamma`. */
function sweep(model: Model, reach: Float64Array, gamma?: Float64Array): number {
  refuseSwitching(model.measure);
  const { network, probability } = model;
  const { edgeCount, parent, child, length } = network;
  let score = 0;
  for (let edge = edgeCount - 1; edge >= 0; edge--) {
    const kept = probability[edge] * reach[child[edge]];
    if (kept === 0) continue;
    if (gamma !== undefined) gamma[edge] = kept;
    score += length[edge] * kept;
    // Working with 1 - lost, not lost, keeps the digits of very small chances.
    reach[parent[edge]] += kept * (1 - reach[parent[edge]]);
  }
  return score;
}

/** The definition of Network-PD, for any chance of survival of each species. */
export function evaluateChances(model: Model, chance: ArrayLike<number>): Evaluation {
  const reach = reachOfLeaves(model, chance);
  const gamma = new Float64Array(model.network.edgeCount);
  return { score: sweep(model, reach, gamma), gamma, reach };
}

export function evaluate(model: Model, chosen: Iterable<number>): Evaluation {
  if (!isSwitching(model.measure)) return evaluateChances(model, survivalChances(model, chosen));
  const { score, gamma } = scoreSwitchings(model, model.measure, chosen);
  const reach = new Float64Array(model.given.nodeCount);
  model.given.child.forEach((child, edge) => (reach[child] += gamma[edge]));
  return { score, gamma, reach };
}

/** The gamma of each edge of `model.given`, for code that draws or describes the network. */
export function givenGamma({ network, given }: Model, { gamma }: Evaluation): Float64Array {
  if (network.edgeCount === given.edgeCount) return gamma;
  const mapped = new Float64Array(given.edgeCount);
  network.origin.forEach((edge, i) => edge < given.edgeCount && (mapped[edge] = gamma[i]));
  return mapped;
}

export function score(model: Model, chosen: Iterable<number>): number {
  if (isSwitching(model.measure)) return evaluate(model, chosen).score;
  return sweep(model, reachOfLeaves(model, survivalChances(model, chosen)));
}

/** A set's score with its accuracy. Only average-tree and min-tree PD can be inexact, or heed the limits. */
export function measureScore(model: Model, chosen: Iterable<number>, limits?: Limits): MeasuredScore {
  if (isSwitching(model.measure)) {
    const { score, accuracy, lower, upper, standardError } = scoreSwitchings(
      model,
      model.measure,
      chosen,
      limits,
    );
    return { score, accuracy, lower, upper, standardError };
  }
  return exactly(score(model, chosen));
}

function exactly(score: number): MeasuredScore {
  return { score, accuracy: 'exact', lower: score, upper: score, standardError: 0 };
}

const knownTotals = new WeakMap<Model, MeasuredScore>();

/** The total diversity, with its accuracy. */
export function measureTotal(model: Model): MeasuredScore {
  let total = knownTotals.get(model);
  if (total !== undefined) return total;
  const alive = new Float64Array(model.traits.length).fill(1);
  total = isSwitching(model.measure)
    ? measureScore({ ...model, baseline: alive }, [])
    : exactly(sweep(model, reachOfLeaves(model, alive)));
  knownTotals.set(model, total);
  return total;
}

/** The score if every species survived: what "share of diversity kept" is a share of. */
export function totalDiversity(model: Model): number {
  return measureTotal(model).score;
}
