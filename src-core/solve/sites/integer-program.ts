import type { Model as Program, VariableType } from 'highs';
import type { Knapsack } from './knapsack';
import { LEAST_COEFFICIENT } from './run-highs';
import { linkOutput, type Terms } from './terms';

/**
 * Terms without rates as an integer program: a 0/1 column for each site, then a column for each term's value.
 * Every row holds for every set, so the program never understates one. It is exact for terms without links.
 */
export class IntegerProgram {
  /** Each term's value when it is sure. */
  private readonly top: number[];

  constructor(
    private readonly program: Program,
    private readonly terms: Terms,
    { costs, capacity }: Knapsack,
    scale: number,
  ) {
    const { sites, count, weight, passing, start, split, linkStart, links, times } = terms;
    this.top = passing.map((_, term) => this.valueAt(term, Infinity));
    const mostHazard = new Float64Array(count);
    const most: number[] = [];
    for (let term = 0; term < count; term++) {
      for (let i = linkStart[term]; i < linkStart[term + 1]; i++)
        mostHazard[term] += times[i] * most[links[i]];
      most.push(split[term] > start[term] ? this.top[term] : this.valueAt(term, mostHazard[term]));
    }
    const all = { kind: 'range', from: 0, to: sites.length - 1 } as const;
    program.addVars(new Float64Array(sites.length), new Float64Array(sites.length).fill(1));
    program.changeColsIntegrality(all, new Array<VariableType>(sites.length).fill(1));
    program.addVars(
      weight.map((one) => Number(one === Infinity)),
      most,
    );
    // HiGHS minimises.
    weight.forEach((one, term) => one < Infinity && program.changeColCost(sites.length + term, -scale * one));
    program.addRow(-Infinity, capacity, { indices: [...sites.keys()], values: costs });
    for (let term = 0; term < count; term++) this.addRow(term, 0, this.valueAt(term, mostHazard[term]), 0);
    for (let term = 0; term < count; term++) if (split[term] < start[term + 1]) this.addTangent(term, 0);
  }

  /** Each term's value at these hazards. */
  valuesAt(hazards: Float64Array): Float64Array {
    return hazards.map((hazard, term) => this.valueAt(term, hazard));
  }

  /** Makes the program exact for every set with these hazards. */
  tighten(hazards: Float64Array): void {
    hazards.forEach((hazard, term) => hazard > 0 && hazard < Infinity && this.addTangent(term, hazard));
  }

  /**
   * Cuts off a set that the true costs do not allow, by an extended cover: among its sites and those that cost as
   * much as its dearest, no set of its size fits.
   */
  excludeUnaffordable(isChosen: Float64Array, costs: readonly bigint[]): void {
    const { sites } = this.terms;
    const chosen = sites.filter((_, place) => isChosen[place]);
    const dearest = chosen.reduce((most, site) => (costs[site] > most ? costs[site] : most), 0n);
    const indices = [...sites.keys()].filter((place) => isChosen[place] || costs[sites[place]] >= dearest);
    this.program.addRow(-Infinity, chosen.length - 1, { indices, values: indices.map(() => 1) });
  }

  private valueAt(term: number, hazard: number): number {
    const p = this.terms.passing[term];
    return p > 0 ? linkOutput(p, hazard) : -Math.expm1(-hazard);
  }

  /** A value is concave in the hazard, so it lies below each tangent. */
  private addTangent(term: number, hazard: number): void {
    const p = this.terms.passing[term];
    const lost = Math.exp(-hazard);
    const slope = p > 0 ? (p * lost) / (1 - p + p * lost) : lost;
    this.addRow(term, Math.max(0, this.valueAt(term, hazard) - slope * hazard), 0, slope);
  }

  /** The value is at most `base`, plus so much for each touch and each unit of hazard, unless the term is sure. */
  private addRow(term: number, base: number, perTouch: number, perHazard: number): void {
    const { sites, start, split, entries, linkStart, links, times } = this.terms;
    const indices = [sites.length + term];
    const values = [1];
    const add = (column: number, factor: number): void => {
      if (factor <= 0) return;
      indices.push(column);
      values.push(-Math.max(factor, LEAST_COEFFICIENT));
    };
    for (let i = start[term]; i < start[term + 1]; i++)
      add(entries[i], i < split[term] ? this.top[term] - base : perTouch);
    for (let i = linkStart[term]; i < linkStart[term + 1]; i++)
      add(sites.length + links[i], perHazard * times[i]);
    this.program.addRow(-Infinity, base, { indices, values });
  }
}
