import { refuseSwitching } from '../../model/measures';
import type { Model } from '../../model/model';
import { parentCount } from '../../model/network/network';
import { FIXED_IN, FIXED_OUT, UNDECIDED, type Circuit } from './circuit';
import { CircuitBuilder } from './circuit-builder';
import { constant, type Signal } from './signal';

/** Wires the network above the given signals of its species. */
function wire(model: Model, builder: CircuitBuilder, ofSpecies: (species: number) => Signal): void {
  refuseSwitching(model.measure);
  const { network, probability } = model;
  const reach = new Array<Signal>(network.nodeCount).fill(constant(0));
  const gammas: Signal[] = [];
  for (let node = network.nodeCount - 1; node >= 0; node--) {
    let count = 0;
    for (let edge = network.outStart[node]; edge < network.outStart[node + 1]; edge++) {
      const child = network.child[edge];
      const isSole = parentCount(network, child) === 1;
      gammas[count] = builder.pass(reach[child], probability[edge], isSole);
      // A signal that outlives its last reader is copied again and again by the garbage collector.
      if (isSole) reach[child] = constant(0);
      builder.weigh(gammas[count++], network.length[edge]);
    }
    if (count === 0) reach[node] = ofSpecies(network.speciesAt[node]);
    if (node === 0 || count === 0) continue;
    // A polytomy is joined in pairs, then pairs of pairs: a chain would be as deep as it is wide.
    for (let stride = 1; stride < count; stride *= 2) {
      for (let i = 0; i + stride < count; i += 2 * stride)
        gammas[i] = builder.either(gammas[i], gammas[i + stride]);
    }
    reach[node] = gammas[0];
  }
}

/**
 * The choice that a model leaves, given the whole-number cost of each species: `Infinity` if it is out of reach.
 * Must-keep species are not charged for.
 */
export function circuitOfChoice(model: Model, costs: Float64Array): Circuit {
  const { traits, survival, baseline, network } = model;
  const builder = new CircuitBuilder(traits.length, network.edgeCount - network.nodeCount + traits.length);
  const taken: number[] = [];
  wire(model, builder, (species) => {
    const { status } = traits[species];
    const isFree = costs[species] === 0 && survival[species] > baseline[species];
    const isBarred = status === 'exclude' || costs[species] === Infinity;
    const fixing = status === 'keep' ? FIXED_IN : isBarred ? FIXED_OUT : isFree ? FIXED_IN : UNDECIDED;
    if (fixing === UNDECIDED)
      return builder.item(species, species, costs[species], baseline[species], survival[species]);
    if (fixing === FIXED_OUT) return constant(baseline[species]);
    taken.push(species);
    return constant(survival[species]);
  });
  return builder.finish(0, 0, { species: taken });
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
    const ifChosen = survival[species];
    const ifNot = baseline[species];
    return builder.item(species, species, 1, Math.min(ifChosen, ifNot), Math.max(ifChosen, ifNot));
  });
  return builder.finish(0, 0, { species: [] });
}
