const MAX_CAPACITY = 2n ** 50n;

/** The most profit within a budget, if part of a site may be bought. */
export class Knapsack {
  /** Each site's cost, in whole numbers that doubles add exactly. Every set that fits the budget fits `capacity`. */
  readonly costs: Float64Array;
  readonly capacity: number;
  /** The sites bought whole, best first. */
  readonly whole: number[] = [];
  /** The site bought in part, or -1, and how much of it. */
  partial = -1;
  share = 0;
  /** Profit per cost: the least of what was bought, and the most of what was not bought whole. */
  lastRate = 0;
  nextRate = 0;
  private readonly grain: bigint;
  private readonly heap: Int32Array;
  private readonly rate: Float64Array;

  constructor(sites: Int32Array, costs: readonly bigint[], room: bigint, maxCapacity = MAX_CAPACITY) {
    const grain = (this.grain = 1n + room / maxCapacity);
    this.costs = new Float64Array(sites.length).map((_, place) => Number(costs[sites[place]] / grain));
    this.capacity = Number(room / grain);
    this.heap = new Int32Array(sites.length);
    this.rate = new Float64Array(sites.length);
  }

  fill(profit: Float64Array): number {
    const { costs, heap, rate, whole } = this;
    let size = 0;
    for (let site = 0; site < costs.length; site++) {
      if (!(profit[site] > 0)) continue;
      rate[site] = profit[site] / costs[site];
      heap[size++] = site;
    }
    for (let place = (size >> 1) - 1; place >= 0; place--) this.sink(place, size);
    let left = this.capacity;
    let total = 0;
    whole.length = this.share = this.lastRate = this.nextRate = 0;
    this.partial = -1;
    while (size > 0 && costs[heap[0]] <= left) {
      const site = heap[0];
      whole.push(site);
      left -= costs[site];
      total += profit[site];
      if (left === 0 && costs[site] > 0) this.lastRate = rate[site];
      heap[0] = heap[--size];
      this.sink(0, size);
    }
    if (size === 0) return total;
    this.nextRate = rate[heap[0]];
    if (left === 0) return total;
    this.partial = heap[0];
    this.share = left / costs[heap[0]];
    this.lastRate = this.nextRate;
    return total + this.share * profit[heap[0]];
  }

  /** The least that the last `fill` loses if it must buy this site, whose profit is given. */
  lossIfTaken(site: number, profit: number): number {
    return Math.max(0, this.lastRate * this.costs[site] - profit);
  }

  /** The least that it loses if it may not buy this site. */
  lossIfDropped(site: number, profit: number): number {
    return Math.max(0, profit - this.nextRate * this.costs[site]);
  }

  /** The most that the last `fill` gains with another budget. It is negative for a smaller one. */
  gainWith(room: bigint): number {
    return this.nextRate * (Number(room / this.grain) - this.capacity);
  }

  private sink(from: number, size: number): void {
    const { heap, rate } = this;
    const site = heap[from];
    let place = from;
    for (let below = 2 * place + 1; below < size; below = 2 * place + 1) {
      if (below + 1 < size && rate[heap[below + 1]] > rate[heap[below]]) below++;
      if (rate[heap[below]] <= rate[site]) break;
      heap[place] = heap[below];
      place = below;
    }
    heap[place] = site;
  }
}
