import type { Clock } from '../../base/clock';
import type { Network } from '../../model/network/network';
import { bestAssignment, type Assigned } from '../../score/switchings/best-assignment';
import { FOR_SALE, pathAssignment, type PathAssignment } from '../../score/switchings/path-assignment';
import { dividingBy } from './species-costs';

/** Species that are bought, and a length that some switching keeps with them. */
export interface Purchase {
  readonly bought: readonly number[];
  readonly value: number;
}

/** The best assignment when money has a price, a Lagrange multiplier, in place of a limit. */
export interface PricedAssignment extends Assigned, Purchase {
  readonly price: number;
  readonly cost: bigint;
  /** The value less the fees. */
  readonly net: number;
  /** An upper bound, over all assignments, on `net` less the price of the cost. */
  readonly profit: number;
}

const REMEMBERED_ROWS = 4e6;

/** The Lagrangian relaxation of the budget for max-tree PD. Budgets with the same species for sale share one. */
export class MaxTreeRelaxation {
  readonly assignment: PathAssignment;
  /** A cost in the unit that prices are per: that of the dearest species for sale. */
  readonly scaled: (cost: bigint) => number;
  private readonly scaledCost: Float64Array;
  /** The assignments found so far. The first buys all that helps, and the second nothing. */
  private readonly known: PricedAssignment[];

  constructor(
    private readonly network: Network,
    readonly supply: Uint8Array,
    private readonly costs: readonly bigint[],
    /** A second multiplier, charged for each species, and the most species that any set can have. */
    private readonly limit = { fee: 0, count: 0 },
  ) {
    this.assignment = pathAssignment(network, supply);
    this.scaled = dividingBy(
      costs.reduce((most, cost, i) => (supply[i] === FOR_SALE && cost > most ? cost : most), 0n),
    );
    this.scaledCost = new Float64Array(this.assignment.buys.length);
    this.assignment.buys.forEach((species, option) => {
      if (species >= 0 && costs[species] > 0n)
        this.scaledCost[option] = Math.max(Number.MIN_VALUE, this.scaled(costs[species]));
    });
    this.known = [this.solveAt(0), this.solveAt(Infinity)];
  }

  withFee(fee: number, count: number): MaxTreeRelaxation {
    return new MaxTreeRelaxation(this.network, this.supply, this.costs, { fee, count });
  }

  costOf(option: number): bigint {
    const species = this.assignment.buys[option];
    return species < 0 ? 0n : this.costs[species];
  }

  /** For each option, its weight less the fee and the price of its cost. */
  weightsAt(price: number): Float64Array {
    const weight = this.assignment.weight.slice();
    for (let option = 0; option < weight.length; option++) {
      if (this.assignment.buys[option] >= 0) weight[option] -= this.limit.fee;
      if (this.scaledCost[option] > 0) weight[option] -= price * this.scaledCost[option];
    }
    return weight;
  }

  purchaseOf(taken: Int32Array): Purchase {
    const { buys, weight } = this.assignment;
    const bought: number[] = [];
    let value = 0;
    for (let row = 0; row < taken.length; row++) {
      value += weight[taken[row]];
      if (buys[taken[row]] >= 0) bought.push(buys[taken[row]]);
    }
    return { bought, value };
  }

  boundFrom({ price, profit }: PricedAssignment, room: bigint): number {
    if (price === Infinity) return Infinity;
    return profit + this.limit.fee * this.limit.count + (price === 0 ? 0 : price * this.scaled(room));
  }

  /**
   * Three of the known assignments: the dearest that fits, the cheapest that does not, and the one of least bound.
   */
  bracket(room: bigint): { under: PricedAssignment; over?: PricedAssignment; tightest: PricedAssignment } {
    let [tightest, under] = this.known;
    let over: PricedAssignment | undefined;
    for (const one of this.known) {
      if (one.cost <= room && one.cost >= under.cost && one.net >= under.net) under = one;
      if (one.cost > room && (over === undefined || one.cost <= over.cost)) over = one;
      if (this.boundFrom(one, room) <= this.boundFrom(tightest, room)) tightest = one;
    }
    return { under, over, tightest };
  }

  /** Finds the price of least bound, by trying that at which the assignments on either side of the budget tie. */
  tighten(room: bigint, clock: Clock): void {
    for (let { under, over } = this.bracket(room); over !== undefined && under.cost < room;) {
      const price = Math.max(0, (over.net - under.net) / this.scaled(over.cost - under.cost));
      if (!Number.isFinite(price)) return;
      const found = this.solveAt(price, clock);
      if (this.known.push(found) > Math.max(8, REMEMBERED_ROWS / found.taken.length))
        this.known.splice(2, Infinity, under, over, found);
      if (found.cost <= under.cost || found.cost >= over.cost) return;
      if (found.cost <= room) under = found;
      else over = found;
    }
  }

  private solveAt(price: number, clock?: Clock): PricedAssignment {
    const { rowCount, start, column } = this.assignment;
    const weight = this.weightsAt(price);
    const { taken, dual } = bestAssignment(this.assignment, weight, clock && ((steps) => clock.spend(steps)));
    // This is the dual's value, a bound for any duals of 0 or more. Only columns that are taken have one above 0.
    let profit = 0;
    for (let row = 0; row < rowCount; row++) {
      const paid = dual[column[taken[row]]];
      let best = -Infinity;
      for (let option = start[row]; option < start[row + 1]; option++)
        best = Math.max(best, weight[option] + (paid - dual[column[option]]));
      profit += best;
    }
    const purchase = this.purchaseOf(taken);
    const cost = purchase.bought.reduce((sum, species) => sum + this.costs[species], 0n);
    const net = purchase.value - this.limit.fee * purchase.bought.length;
    return { ...purchase, net, taken, dual, price, cost, profit };
  }
}
