import { Stopped, type Clock } from '../../base/clock';
import { joinPicks, type Picks } from '../../base/picks';

/** Other options for some rows of an assignment, and what they add to its cost, its value and its loss. */
export interface Change {
  readonly cost: bigint;
  readonly value: number;
  readonly loss: number;
  readonly picks: Picks;
}

/**
 * Changes in order of rising cost and value. One that costs no less than another and is worth no more is dropped.
 */
export type Changes = readonly Change[];

export const NO_CHANGE: Change = { cost: 0n, value: 0, loss: 0, picks: undefined };

const MAX_CHANGES = 1_000_000;
const STEPS_PER_CHANGE = 20;

export function eitherChange(a: Changes, b: Changes): Changes {
  const merged: Change[] = [];
  for (let i = 0, j = 0, best = -Infinity; i < a.length || j < b.length;) {
    const isFirst =
      j === b.length ||
      (i < a.length && (a[i].cost < b[j].cost || (a[i].cost === b[j].cost && a[i].value >= b[j].value)));
    const next = isFirst ? a[i++] : b[j++];
    if (next.value <= best) continue;
    best = next.value;
    merged.push(next);
  }
  return merged;
}

/** Each change of one list together with each of the other, as far as they lose at most `allowed`. */
export function bothChanges(a: Changes, b: Changes, allowed: number, clock: Clock): Changes {
  const [few, many] = a.length < b.length ? [a, b] : [b, a];
  let all: Changes = [];
  for (const one of few) {
    clock.spend(STEPS_PER_CHANGE * (many.length + all.length));
    const sums: Change[] = [];
    for (const { cost, value, loss, picks } of many) {
      if (loss + one.loss > allowed) continue;
      sums.push({
        cost: cost + one.cost,
        value: value + one.value,
        loss: loss + one.loss,
        picks: joinPicks(picks, one.picks),
      });
    }
    all = eitherChange(all, sums);
    if (all.length > MAX_CHANGES) throw new Stopped('memory');
  }
  return all;
}
