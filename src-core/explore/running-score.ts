import type { Model } from '../problem/model';
import { score } from '../score/score';

export class RunningScore {
  private readonly chosen: Set<number>;
  constructor(
    private readonly model: Model,
    chosen: readonly number[],
  ) {
    this.chosen = new Set(chosen);
  }
  get score(): number {
    return score(this.model, this.chosen);
  }
  toggle(species: number): void {
    if (!this.chosen.delete(species)) this.chosen.add(species);
  }
}
export function greedyOrder(model: Model, kind: string): number[] {
  return [...model.traits.keys()].filter((s) => kind && model.traits[s].status === undefined);
}
