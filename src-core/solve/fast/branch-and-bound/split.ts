import { FIXED_IN, FIXED_OUT, readersOf, UNDECIDED, type Circuit } from '../../../score/circuit/circuit';
import { Selection } from '../../../score/circuit/selection';
import type { Relaxation } from '../relaxation/linear-bound';
import type { Subproblem } from './open-subproblems';

/** A relaxation errs where a signal forks, so those nodes are split first. */
const FORK_PREFERENCE = 1000;
const MARGIN = 1e-6;
/** A node that the relaxation takes this much of is not split. */
const OVERFILLED = 1.5;
/** A penalty is taken off the score and won back, so one of more than this many times the bound would cost digits. */
const MAX_PENALTY = 1000;

/** For each node, how much the relaxation takes of the items that would each saturate it. */
function saturatingAmounts(circuit: Circuit, amounts: Float64Array, fixings: Uint8Array): Float64Array {
  const { itemCount, size, input, share } = circuit;
  const total = new Float64Array(size);
  for (let item = 0; item < itemCount; item++) {
    if (fixings[item] === UNDECIDED)
      total[item] = amounts[item] > MARGIN ? Math.min(amounts[item], 1 - MARGIN) : MARGIN;
    else if (fixings[item] === FIXED_IN) total[item] = OVERFILLED;
  }
  for (let wire = 2 * itemCount; wire < 2 * size; wire++) {
    if (share[wire] === 1) total[wire >> 1] += total[input[wire]];
  }
  return total;
}

/** Planes are loose where a node is in doubt, by as much as the unsaturated length above it. */
function meritsForPlanes(circuit: Circuit, total: Float64Array, slopes: Float64Array): Float64Array {
  const { itemCount, size, input, share, weight } = circuit;
  const above = new Float64Array(size);
  for (let wire = 2 * size - 1; wire >= 2 * itemCount; wire--) {
    const gate = wire >> 1;
    above[input[wire]] += share[wire] * (weight[gate] + above[gate]) * Math.max(0, 1 - total[gate]);
  }
  return total.map((amount, node) => amount * (1 - amount) * (above[node] + slopes[node] / 1000));
}

/** Tangents tighten most when a node that is all but saturated becomes a constant, and doing without it costs most. */
function meritsForTangents(_: Circuit, total: Float64Array, slopes: Float64Array): Float64Array {
  return total.map((amount, node) => (amount < OVERFILLED ? Math.min(amount, 1) ** 3 * slopes[node] : 0));
}

/** The node of most merit. A gate must have a reader, and may not be steeper than `steepest`. */
function pickNode(
  circuit: Circuit,
  merits: Float64Array,
  slopes: Float64Array,
  steepest: number,
  fallback: number,
): number {
  const { start } = readersOf(circuit);
  let picked = fallback;
  let most = 0;
  for (let node = 0; node < circuit.size; node++) {
    const readers = start[node + 1] - start[node];
    if (node >= circuit.itemCount && (readers === 0 || slopes[node] > steepest)) continue;
    const merit = merits[node] * (readers > 1 ? FORK_PREFERENCE : 1);
    if (merit <= most) continue;
    picked = node;
    most = merit;
  }
  return picked;
}

/**
 * Two branches that cover the sets of a circuit with an open item: those with an item that saturates a node,
 * and those with none. Splitting on a node settles a whole clade, where one item would give way to its sister.
 */
export function split(
  circuit: Circuit,
  fixings: Uint8Array,
  relaxation: Relaxation,
  bound: number,
): Subproblem[] {
  const { itemCount, input, share } = circuit;
  const { amounts, price } = relaxation;
  const slopes = new Selection(circuit).slopes();
  const total = saturatingAmounts(circuit, amounts, fixings);
  const merits = (relaxation.points ? meritsForTangents : meritsForPlanes)(circuit, total, slopes);
  const node = pickNode(
    circuit,
    merits,
    slopes,
    (MAX_PENALTY * bound) / 4 - price,
    fixings.indexOf(UNDECIDED),
  );

  const without = fixings.slice();
  const below = new Set([node]);
  for (const reached of below) {
    if (reached < itemCount) without[reached] = FIXED_OUT;
    else for (const wire of [2 * reached, 2 * reached + 1]) if (share[wire] === 1) below.add(input[wire]);
  }
  const unsaturated = { circuit, fixings: without, bound, price };
  if (node < itemCount)
    return [unsaturated, { ...unsaturated, fixings: fixings.slice().fill(FIXED_IN, node, node + 1) }];
  const saturation = { gate: node, penalty: 4 * (slopes[node] + price) };
  return [unsaturated, { ...unsaturated, fixings, saturation }];
}
