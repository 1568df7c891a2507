import type { Clock } from '../../base/clock';
import { TOLERANCE } from '../../model/solution';
import { swapPaths } from './swap-paths';
import type { MaxTreeRelaxation, Purchase } from './max-tree-relaxation';
import { searchNear } from './near-assignments';

/** The share of a bound that is allowed for rounding. */
const ROUNDING = TOLERANCE / 10;
/** The first search looks this much nearer to the bound than the best set is, and each later one further. */
const FIRST_DEPTH = 1 / 256;
const DEEPENING = 4;

/** The search for one budget. Its set and its bound are true at every step. */
export class BudgetSearch {
  best: Purchase = { bought: [], value: -Infinity };
  bound = Infinity;

  constructor(readonly room: bigint) {}

  get isProved(): boolean {
    return this.bound <= this.best.value * (1 + TOLERANCE / 2);
  }

  /** Takes what the relaxation knows already. Swapping paths takes a pass over the network. */
  read(relaxation: MaxTreeRelaxation, shouldSwap = true): void {
    const { under, over, tightest } = relaxation.bracket(this.room);
    const found = over !== undefined && shouldSwap ? swapPaths(relaxation, under, over, this.room) : under;
    if (found.value > this.best.value) this.best = found;
    this.bound = Math.min(this.bound, relaxation.boundFrom(tightest, this.room) * (1 + ROUNDING));
  }

  /** Proves the best set, by searching ever further below the bound. */
  close(relaxation: MaxTreeRelaxation, clock: Clock, onProgress: () => void): void {
    const base = relaxation.bracket(this.room).tightest;
    const top = relaxation.boundFrom(base, this.room);
    for (let depth = (top - this.best.value) * FIRST_DEPTH; !this.isProved; depth *= DEEPENING) {
      onProgress();
      depth = Math.min(depth, top - this.best.value);
      searchNear(relaxation, base, this.room, depth + top * ROUNDING, clock, (value, purchase) => {
        if (value > this.best.value) this.best = purchase();
        return this.isProved;
      });
      this.bound = Math.min(this.bound, Math.max(this.best.value, top - depth) * (1 + ROUNDING));
    }
  }
}
