import { parentCount } from '../network/network';
import type { Model } from '../problem/model';
import { IN, OPEN, OUT, type Circuit } from './circuit';
import { CircuitBuilder, constant, pass, type Signal } from './circuit-builder';

/** Wires the network above the given signals of its species. */
function wire(model: Model, builder: CircuitBuilder, signalOf: (species: number) => Signal): void {
  const { network, probability } = model;
  const reach = new Array<Signal>(network.nodeCount).fill(constant(0));
  for (let species = 0; species < network.leafOf.length; species++)
    reach[network.leafOf[species]] = signalOf(species);
  for (let edge = network.edgeCount - 1; edge >= 0; edge--) {
    const parent = network.parent[edge];
    const child = network.child[edge];
    const gamma = pass(reach[child], probability[edge], parentCount(network, child) === 1);
    builder.weigh(gamma, network.length[edge]);
    if (parent > 0) reach[parent] = builder.either(gamma, reach[parent]);
  }
}

/** The choice that a model leaves, given the whole-number cost of each species. */
export function circuitOfChoice(model: Model, costs: Float64Array): Circuit {
  const { traits, survival, baseline, network } = model;
  const builder = new CircuitBuilder(traits.length, network.edgeCount - network.nodeCount + traits.length);
  const taken: number[] = [];
  let spent = 0;
  wire(model, builder, (species) => {
    const { status } = traits[species];
    const isBargain = costs[species] === 0 && survival[species] > baseline[species];
    const fate = status === 'exclude' ? OUT : status === 'keep' || isBargain ? IN : OPEN;
    if (fate === OPEN) return builder.item(species, costs[species], baseline[species], survival[species]);
    if (fate === OUT) return constant(baseline[species]);
    taken.push(species);
    spent += costs[species];
    return constant(survival[species]);
  });
  return builder.finish(0, spent, { species: taken });
}

/** A circuit that scores every set truly. An item at 1 has the higher of its species' two chances. */
export function circuitOfScore(model: Model): Circuit {
  const { traits, survival, baseline, network } = model;
  const builder = new CircuitBuilder(
    traits.length,
    network.edgeCount - network.nodeCount + traits.length,
    true,
  );
  wire(model, builder, (species) => {
    const [a, b] = [survival[species], baseline[species]];
    return builder.item(species, 1, Math.min(a, b), Math.max(a, b));
  });
  return builder.finish(0, 0, { species: [] });
}
