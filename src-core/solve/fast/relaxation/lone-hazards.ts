import type { Clock } from '../../../base/clock';
import { gateValue, readersOf, type Circuit } from '../../../score/circuit/circuit';

/** The places in an entry: the hazard on each of the gate's wires, and the gate's value. */
export const LEFT = 0;
export const RIGHT = 1;
export const VALUE = 2;
export const ENTRY = 3;

/**
 * For each item, the gates that it reaches and what it alone makes of them. The hazard of a value v is -ln(1 - v),
 * so a gate adds the hazards on its wires. Item i has the entries from `start[i]` up to `start[i + 1]`.
 */
export interface LoneHazards {
  readonly start: Int32Array;
  readonly gates: Int32Array;
  readonly entries: Float64Array;
  /** For each item, what it alone scores. */
  readonly gains: Float64Array;
}

/** The most entries to hold, which take about 110 MB. */
const MAX_ENTRIES = 4e6;

/** The hazard on a wire, given the value and the hazard of its input. */
export function wireHazard(share: number, value: number, hazard: number): number {
  return share === 1 || value === 0 ? hazard : -Math.log1p(-share * value);
}

/** For each item, the gates above it, in rising order. */
function gatesAbove(circuit: Circuit, clock: Clock): Pick<LoneHazards, 'start' | 'gates'> | undefined {
  const { itemCount, size } = circuit;
  const readers = readersOf(circuit);
  const start = new Int32Array(itemCount + 1);
  const lastItem = new Int32Array(size).fill(-1);
  let gates = new Int32Array(16 * size);
  let count = 0;
  for (let item = 0; item < itemCount; item++) {
    if (count > MAX_ENTRIES) return undefined;
    if (count + size > gates.length) {
      const grown = new Int32Array(2 * gates.length);
      grown.set(gates);
      gates = grown;
    }
    let isSorted = true;
    for (let next = count - 1; next < count; next++) {
      const node = next < start[item] ? item : gates[next];
      for (let i = readers.start[node]; i < readers.start[node + 1]; i++) {
        const gate = readers.wires[i] >> 1;
        if (lastItem[gate] === item) continue;
        lastItem[gate] = item;
        isSorted &&= count === start[item] || gates[count - 1] < gate;
        gates[count++] = gate;
      }
    }
    if (!isSorted) gates.subarray(start[item], count).sort();
    start[item + 1] = count;
    clock.spend(12 * (count - start[item]));
  }
  return { start, gates };
}

/** Works out the lone hazards of a circuit; undefined if they would take too much memory. */
export function loneHazards(circuit: Circuit, clock: Clock): LoneHazards | undefined {
  const above = gatesAbove(circuit, clock);
  if (above === undefined) return undefined;
  const { itemCount, size, input, share, weight } = circuit;
  const { start, gates } = above;
  const entries = new Float64Array(ENTRY * start[itemCount]);
  const gains = weight.slice(0, itemCount);
  const values = new Float64Array(size);
  const hazards = new Float64Array(size);
  for (let item = 0; item < itemCount; item++) {
    values[item] = 1;
    hazards[item] = Infinity;
    for (let i = start[item]; i < start[item + 1]; i++) {
      const gate = gates[i];
      const a = input[2 * gate];
      const b = input[2 * gate + 1];
      const left = (entries[ENTRY * i + LEFT] = wireHazard(share[2 * gate], values[a], hazards[a]));
      const right = (entries[ENTRY * i + RIGHT] = wireHazard(share[2 * gate + 1], values[b], hazards[b]));
      hazards[gate] = left + right;
      entries[ENTRY * i + VALUE] = values[gate] = gateValue(circuit, gate, values);
      gains[item] += weight[gate] * values[gate];
    }
    values[item] = hazards[item] = 0;
    for (let i = start[item]; i < start[item + 1]; i++) values[gates[i]] = hazards[gates[i]] = 0;
    clock.spend(8 * (start[item + 1] - start[item]));
  }
  return { start, gates, entries, gains };
}
