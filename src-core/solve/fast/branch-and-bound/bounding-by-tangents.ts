import type { Clock } from '../../../base/clock';
import type { Circuit } from '../../../score/circuit/circuit';
import type { Incumbent } from '../incumbent/incumbent';
import { LagrangianSearch } from '../lagrangian/lagrangian-search';
import type { Relaxation } from '../relaxation/linear-bound';
import { loneHazards, type LoneHazards } from '../relaxation/lone-hazards';
import { relaxRoughly } from '../relaxation/relax';
import { relaxByTangents, type WarmStart } from '../relaxation/relax-by-tangents';
import { BoundingByPlanes, roundedItems, type Bounding } from './bounding';
import type { Subproblem } from './open-subproblems';

/** The share of the work that may go to improving the sets that relaxations suggest. */
const SHARE_OF_SWAPS = 0.1;
/** A failure of the tables is paid for by this many branches without them, and a success earns as many. */
const TABLES_PAUSE = 8;
const MOST_CREDIT = 32;

/** Bounds by tangents and then by tables under them. Planes serve where there is no room or use for tangents. */
export class BoundingByTangents implements Bounding {
  private readonly planes: BoundingByPlanes;
  private readonly started: number;
  private lone?: LoneHazards;
  private relaxingWork = 0;
  private mostItems = Infinity;
  private swapWork = 0;
  private tableCredit = MOST_CREDIT;

  constructor(
    private readonly best: Incumbent,
    private readonly clock: Clock,
  ) {
    this.planes = new BoundingByPlanes(best, clock);
    this.started = clock.work;
  }

  gainsAlone(circuit: Circuit): Float64Array {
    const mayFit = circuit.itemCount < this.mostItems;
    this.lone = mayFit ? loneHazards(circuit, this.clock) : undefined;
    if (mayFit && this.lone === undefined) this.mostItems = 0.75 * circuit.itemCount;
    return this.lone?.gains ?? this.planes.gainsAlone(circuit);
  }

  relax(branch: Subproblem): Relaxation {
    const { best, clock, lone } = this;
    if (lone === undefined) return this.planes.relax(branch);
    const { circuit, bound: known, warmStart = this.firstWarmStart(circuit) } = branch;
    const room = best.budget - circuit.baseCost;
    const before = clock.work;
    const relaxation = relaxByTangents(circuit, lone, { room, target: best.target, known, warmStart }, clock);
    this.relaxingWork = clock.work - before;
    // Tangents lose to one sweep of planes only where lengths and chances differ by many powers of ten.
    if (!(relaxation.bound <= relaxRoughly(circuit, room).bound * 1.001)) return this.planes.relax(branch);
    if (Math.min(known, relaxation.bound) > best.target) this.offer(circuit, relaxation);
    return relaxation;
  }

  tighten(circuit: Circuit, relaxation: Relaxation, bound: number): number {
    if (relaxation.points === undefined || this.tableCredit++ < 0) return bound;
    const part = this.best.forPart(bound);
    try {
      new LagrangianSearch(circuit, this.clock, relaxation).solve(part, relaxation.price, this.relaxingWork);
    } finally {
      this.best.adopt(part);
    }
    this.tableCredit = Math.min(
      MOST_CREDIT,
      this.tableCredit + (part.isProved ? TABLES_PAUSE : -TABLES_PAUSE),
    );
    return part.bound;
  }

  private firstWarmStart({ species }: Circuit): WarmStart {
    const inBest = new Set(this.best.species());
    return { amounts: Float64Array.from(species, (one) => Number(inBest.has(one))) };
  }

  private offer(circuit: Circuit, { amounts }: Relaxation): void {
    const { best, clock } = this;
    const before = clock.work;
    const spent = before - this.started;
    const maySwap = this.swapWork < SHARE_OF_SWAPS * spent;
    best.offerFilled(
      circuit,
      roundedItems(circuit, amounts, best.budget),
      clock,
      maySwap ? before + spent / 2 : 0,
    );
    if (maySwap) this.swapWork += clock.work - before;
  }
}
