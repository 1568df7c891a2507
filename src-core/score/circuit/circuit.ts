import { groupBy } from '../../model/network/build-graph';

/** Species that are settled as chosen, newest first. Circuits share the tails of this list. */
export interface TakenSpecies {
  readonly species: readonly number[];
  readonly earlier?: TakenSpecies;
}

/**
 * What is left to decide of a problem, in the one form that the search works on.
 *
 * The first `itemCount` nodes are items: undecided species, with value 1 if chosen and 0 if not. Each later
 * node is a gate with two inputs from earlier nodes; its value is `either(share * input, share * input)`.
 * A set scores `baseScore` plus the sum of weight * value.
 */
export interface Circuit {
  readonly itemCount: number;
  readonly size: number;
  /** The node that each wire reads. Gate g has wires 2g and 2g + 1. */
  readonly input: Int32Array;
  /** The share of its input that each wire passes on. */
  readonly share: Float64Array;
  /** What each node scores at a value of 1. */
  readonly weight: Float64Array;
  /** The cost of each item, as a whole number. */
  readonly cost: Float64Array;
  /** The species that each item stands for. */
  readonly species: Int32Array;
  readonly baseScore: number;
  readonly baseCost: number;
  readonly taken: TakenSpecies;
}

/** What becomes of a species or an item when a circuit is built. */
export const UNDECIDED = 0;
export const FIXED_IN = 1;
export const FIXED_OUT = 2;

/** The chance that at least one of two independent things happens. Exactly 1 if either is. */
export function either(a: number, b: number): number {
  return a + b * (1 - a);
}

export function gateValue({ input, share }: Circuit, gate: number, values: Float64Array): number {
  return either(share[2 * gate] * values[input[2 * gate]], share[2 * gate + 1] * values[input[2 * gate + 1]]);
}

/** For each node, its value when every item is chosen. */
export function highestValues(circuit: Circuit): Float64Array {
  const values = new Float64Array(circuit.size).fill(1);
  for (let gate = circuit.itemCount; gate < circuit.size; gate++)
    values[gate] = gateValue(circuit, gate, values);
  return values;
}

export function scoreOfValues({ size, weight, baseScore }: Circuit, values: Float64Array): number {
  let score = baseScore;
  for (let node = 0; node < size; node++) score += weight[node] * values[node];
  return score;
}

export function speciesOf(circuit: Circuit, items: readonly number[]): number[] {
  const species = items.map((item) => circuit.species[item]);
  for (let taken: TakenSpecies | undefined = circuit.taken; taken !== undefined; taken = taken.earlier) {
    for (const one of taken.species) species.push(one);
  }
  return species;
}

/** The wires that read node v are `wires[start[v]]` up to, not including, `wires[start[v + 1]]`. */
export interface Readers {
  readonly start: Int32Array;
  readonly wires: Int32Array;
}

const knownReaders = new WeakMap<Circuit, Readers>();

export function readersOf(circuit: Circuit): Readers {
  let readers = knownReaders.get(circuit);
  if (readers === undefined) {
    const first = 2 * circuit.itemCount;
    const { start, items } = groupBy(circuit.input.subarray(first), circuit.size);
    for (let i = 0; i < items.length; i++) items[i] += first;
    knownReaders.set(circuit, (readers = { start, wires: items }));
  }
  return readers;
}
