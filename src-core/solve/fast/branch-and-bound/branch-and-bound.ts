import type { Clock } from '../../../base/clock';
import { IN, OPEN, OUT, type Circuit } from '../../../score/circuit/circuit';
import { Selection } from '../../../score/circuit/selection';
import { settle } from '../../../score/circuit/settle';
import { CANCELLATION } from '../../common/range';
import type { Incumbent } from '../incumbent/incumbent';
import { isUncertain, relaxConcavely } from '../relaxation/concave';
import { boundAtPrice, criticalPrice, type LinearBound, type Relaxation } from '../relaxation/linear-bound';
import { relax } from '../relaxation/relax';
import { OpenSubproblems, type Subproblem } from './open-subproblems';
import { split } from './split';

/** A circuit that holds every set that might beat the incumbent, with what its relaxation learnt. */
export interface Core {
  readonly circuit: Circuit;
  readonly price: number;
  readonly tilts?: Float64Array;
}

/** When this share of the items is settled, the smaller circuit is bounded afresh. */
const WORTH_SETTLING = 0.25;

/** Best-first search over the sets of a circuit, bounded by a relaxation. */
export class BranchAndBound {
  core: Core;
  private prefersConcave?: boolean;

  constructor(
    root: Circuit,
    price: number,
    private readonly best: Incumbent,
    private readonly clock: Clock,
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
    const { best, clock } = this;
    let { circuit, fixings, saturation, bound, price } = branch;
    for (; ; saturation = undefined) {
      clock.spend(30 * circuit.size);
      circuit = settle(circuit, fixings, best.budget, saturation);
      const room = best.budget - circuit.baseCost;
      if (room < 0) return;
      if (circuit.cost.reduce((sum, cost) => sum + cost, 0) <= room) {
        best.offerFilled(circuit, [], clock);
        return;
      }
      fixings = new Uint8Array(circuit.itemCount);
      const alone = this.boundByGainsAlone(circuit, room);
      if (alone.bound <= best.target) return;
      if (this.fix(alone, fixings) > WORTH_SETTLING * circuit.itemCount) continue;

      const relaxation = this.relax(circuit, room, price);
      bound = Math.min(bound, alone.bound, relaxation.bound);
      price = relaxation.price;
      if (bound > best.target) this.round(circuit, relaxation);
      if (bound <= best.target) return;
      if (branch.bound === Infinity) {
        best.capAt(bound);
        this.core = { circuit, price, tilts: relaxation.tilts };
      }
      if (this.fix(relaxation, fixings) > WORTH_SETTLING * circuit.itemCount) continue;
      for (const part of split(circuit, fixings, relaxation, bound)) this.open.push(part);
      return;
    }
  }

  /** Where both relaxations apply, the first call tries both and the tighter one serves from then on. */
  private relax(circuit: Circuit, room: number, price: number): Relaxation {
    const { best, clock } = this;
    const mayBeConcave = this.prefersConcave !== false && isUncertain(circuit);
    if (!mayBeConcave) return relax(circuit, room, best.target, price, clock);
    const concave = relaxConcavely(circuit, room, best.target, clock);
    if (this.prefersConcave) return concave;
    const linear = relax(circuit, room, best.target, price, clock);
    this.prefersConcave = concave.bound < linear.bound;
    return this.prefersConcave ? concave : linear;
  }

  /** An item adds no more to any set than it does to the empty one. */
  private boundByGainsAlone(circuit: Circuit, room: number): LinearBound {
    const empty = new Selection(circuit);
    const shortcuts = empty.shortcuts();
    const gains = circuit.cost.map((_, item) => {
      const steps = empty.steps;
      const gain = empty.effect(item, shortcuts);
      this.clock.spend(6 * (empty.steps - steps));
      return gain;
    });
    return boundAtPrice(circuit, room, circuit.baseScore, gains, criticalPrice(circuit, room, gains));
  }

  /** Settles each item that no better set can go against, and counts all that are settled. */
  private fix({ bound, profit }: LinearBound, fixings: Uint8Array): number {
    let settled = 0;
    for (let item = 0; item < fixings.length; item++) {
      const isForced = bound * (1 + CANCELLATION) - Math.abs(profit[item]) <= this.best.target;
      if (fixings[item] === OPEN && isForced) fixings[item] = profit[item] > 0 ? IN : OUT;
      if (fixings[item] !== OPEN) settled++;
    }
    return settled;
  }

  private round(circuit: Circuit, { amounts }: Relaxation): void {
    const items: number[] = [];
    let spent = circuit.baseCost;
    for (let item = 0; item < circuit.itemCount; item++) {
      if (!(amounts[item] > 0.6) || spent + circuit.cost[item] > this.best.budget) continue;
      items.push(item);
      spent += circuit.cost[item];
    }
    this.best.offerFilled(circuit, items, this.clock);
  }
}
