import { FIXED_IN, readersOf, UNDECIDED, type Circuit } from './circuit';
import { CircuitBuilder } from './circuit-builder';
import { constant, type Signal } from './signal';

/**
 * Treats a gate as 1 for all that reads it, and charges `penalty` times its shortfall. Sets that saturate the gate
 * keep their score. With a penalty of at least the gate's steepest slope, no other set gains.
 */
export interface Saturation {
  readonly gate: number;
  readonly penalty: number;
}

/** For each node of a circuit, the node that it follows once settled (or -1), and its value when that one is 0. */
export interface NodeMapping {
  readonly nodes: Int32Array;
  readonly bases: Float64Array;
}

/**
 * The smaller circuit that is left once items are fixed in or out. Items beyond the budget go too. Fills `mapping`.
 */
export function settle(
  circuit: Circuit,
  fixings: Uint8Array,
  budget: number,
  saturation?: Saturation,
  mapping?: NodeMapping,
): Circuit {
  const { itemCount, size, input, share, weight, cost, species } = circuit;
  const taken: number[] = [];
  let spent = circuit.baseCost;
  for (let item = 0; item < itemCount; item++) {
    if (fixings[item] !== FIXED_IN) continue;
    taken.push(species[item]);
    spent += cost[item];
  }

  const builder = new CircuitBuilder(itemCount, size - itemCount);
  const { start } = readersOf(circuit);
  const signals: Signal[] = [];
  const read = (wire: number): Signal => {
    const node = input[wire];
    return builder.pass(signals[node], share[wire], start[node + 1] - start[node] === 1);
  };
  for (let node = 0; node < size; node++) {
    if (node >= itemCount) signals.push(builder.either(read(2 * node), read(2 * node + 1)));
    else if (fixings[node] === UNDECIDED && spent + cost[node] <= budget)
      signals.push(builder.item(node, species[node], cost[node], 0, 1));
    else signals.push(constant(fixings[node] === FIXED_IN ? 1 : 0));
    if (mapping !== undefined) {
      mapping.nodes[node] = signals[node].node;
      mapping.bases[node] = signals[node].base;
    }
    if (node === saturation?.gate) {
      builder.weigh(signals[node], saturation.penalty);
      signals[node] = constant(1);
    }
    builder.weigh(signals[node], weight[node]);
  }
  return builder.finish(
    circuit.baseScore - (saturation?.penalty ?? 0),
    spent,
    {
      species: taken,
      earlier: circuit.taken,
    },
    mapping?.nodes,
  );
}
