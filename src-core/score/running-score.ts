import type { Model } from '../model/model';
import { circuitOfScore } from './circuit/from-model';
import { Selection } from './circuit/selection';

/** The score of a set that changes one species at a time. A change costs only as much as it reaches. */
export class RunningScore {
  private readonly selection: Selection;
  /** The item of each species; -1 if choosing the species changes no score. */
  private readonly itemOf: Int32Array;

  constructor(model: Model, chosen: Iterable<number>) {
    const circuit = circuitOfScore(model);
    const inSet = new Set(chosen);
    const items: number[] = [];
    this.itemOf = new Int32Array(model.traits.length).fill(-1);
    circuit.species.forEach((species, item) => {
      this.itemOf[species] = item;
      if (inSet.has(species) === model.survival[species] > model.baseline[species]) items.push(item);
    });
    this.selection = new Selection(circuit, items);
  }

  get score(): number {
    return this.selection.score;
  }

  /** Adds the species, or drops it if it is in the set. */
  toggle(species: number): void {
    if (this.itemOf[species] >= 0) this.selection.flip(this.itemOf[species]);
  }

  /** How `toggle` would change the score. */
  effect(species: number): number {
    return this.itemOf[species] < 0 ? 0 : this.selection.effect(this.itemOf[species]);
  }

  /** The `effect` of every species, in about linear time however deep a tree is. */
  effects(): Float64Array {
    const shortcuts = this.selection.shortcuts();
    return Float64Array.from(this.itemOf, (item) => (item < 0 ? 0 : this.selection.effect(item, shortcuts)));
  }
}
