import type { Clock } from '../../../base/clock';
import { FIXED_IN, FIXED_OUT, UNDECIDED, type Circuit } from '../../../score/circuit/circuit';
import { settle } from '../../../score/circuit/settle';
import { CANCELLATION } from '../../common/range';
import type { Incumbent } from '../incumbent/incumbent';
import { boundAtPrice, criticalPrice, type LinearBound, type Relaxation } from '../relaxation/linear-bound';
import { BoundingByPlanes, type Bounding } from './bounding';
import { carryOver } from './carry-over';
import { OpenSubproblems, type Subproblem } from './open-subproblems';
import { split } from './split';

/** A circuit that holds every set that might beat the incumbent, with what its relaxation learnt. */
export interface Core {
  readonly circuit: Circuit;
  readonly price: number;
  readonly relaxation?: Relaxation;
}

/** When this share of the items is settled, the smaller circuit is bounded afresh. */
const WORTH_SETTLING = 0.25;

/** Best-first search over the sets of a circuit, bounded by a relaxation. */
export class BranchAndBound {
  core: Core;

  constructor(
    root: Circuit,
    price: number,
    private readonly best: Incumbent,
    private readonly clock: Clock,
    private readonly bounding: Bounding = new BoundingByPlanes(best, clock),
    private readonly open = new OpenSubproblems(),
  ) {
    this.core = { circuit: root, price };
    open.push({ circuit: root, fixings: new Uint8Array(root.itemCount), bound: Infinity, price });
  }

  /** Searches on for about this much work, or until the incumbent is proved. */
  run(work: number): void {
    const { best, clock, open } = this;
    for (const until = clock.work + work; clock.work < until;) {
      best.capAt(open.bound);
      const branch = open.pop();
      if (branch === undefined || best.isProved) return;
      if (branch.bound > best.target) this.explore(branch);
    }
    best.capAt(open.bound);
  }

  private explore(branch: Subproblem): void {
    const { best, clock, bounding } = this;
    let { circuit, fixings, saturation, bound, price, warmStart } = branch;
    for (; ; saturation = undefined) {
      clock.spend(30 * circuit.size);
      const mapping = warmStart && {
        nodes: new Int32Array(circuit.size),
        bases: new Float64Array(circuit.size),
      };
      circuit = settle(circuit, fixings, best.budget, saturation, mapping);
      if (warmStart && mapping) warmStart = carryOver(warmStart, mapping, circuit);
      const room = best.budget - circuit.baseCost;
      if (room < 0) return;
      if (circuit.cost.reduce((sum, cost) => sum + cost, 0) <= room) {
        best.offerFilled(circuit, [], clock);
        return;
      }
      fixings = new Uint8Array(circuit.itemCount);
      const gains = bounding.gainsAlone(circuit);
      const alone = boundAtPrice(
        circuit,
        room,
        circuit.baseScore,
        gains,
        criticalPrice(circuit, room, gains),
      );
      if (alone.bound <= best.target) return;
      if (this.fix(alone, fixings) > WORTH_SETTLING * circuit.itemCount) continue;

      bound = Math.min(bound, alone.bound);
      const relaxation = bounding.relax({ circuit, fixings, bound, price, warmStart });
      bound = Math.min(bound, relaxation.bound);
      price = relaxation.price;
      warmStart = relaxation.points && { amounts: relaxation.amounts, points: relaxation.points };
      if (bound <= best.target) return;
      if (branch.bound === Infinity) {
        best.capAt(bound);
        this.core = { circuit, price, relaxation };
      }
      if (this.fix(relaxation, fixings) > WORTH_SETTLING * circuit.itemCount) continue;
      bound = bounding.tighten(circuit, relaxation, bound);
      if (bound <= best.target) return;
      for (const part of split(circuit, fixings, relaxation, bound)) this.open.push({ ...part, warmStart });
      return;
    }
  }

  /** Settles each item that no better set can go against, and counts all that are settled. */
  private fix({ bound, profit }: LinearBound, fixings: Uint8Array): number {
    let settled = 0;
    for (let item = 0; item < fixings.length; item++) {
      const isForced = bound * (1 + CANCELLATION) - Math.abs(profit[item]) <= this.best.target;
      if (fixings[item] === UNDECIDED && isForced) fixings[item] = profit[item] > 0 ? FIXED_IN : FIXED_OUT;
      if (fixings[item] !== UNDECIDED) settled++;
    }
    return settled;
  }
}
