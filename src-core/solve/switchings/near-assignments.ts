import { Stopped, type Clock } from '../../base/clock';
import { Frontier } from '../../score/switchings/frontier';
import { listPicks } from '../../base/picks';
import { bothChanges, eitherChange, NO_CHANGE, type Change, type Changes } from './changes';
import type { MaxTreeRelaxation, PricedAssignment, Purchase } from './max-tree-relaxation';
import { lossesOf, openOptions } from './open-options';

const MAX_STATES = 300_000;
const STEPS_PER_STATE = 100;

/** The changes that lose at most `allowed`, for each group of rows that shares no column with another. */
function changesByGroup(
  relaxation: MaxTreeRelaxation,
  base: PricedAssignment,
  allowed: number,
  clock: Clock,
): Changes[] {
  const { assignment } = relaxation;
  const { column, weight } = assignment;
  const loss = lossesOf(assignment, relaxation.weightsAt(base.price), base.dual);
  const open = openOptions(assignment, base, loss, allowed);
  clock.spend(10 * loss.length);
  const lastRow = new Map<number, number>();
  for (const { row, options } of open) for (const option of options) lastRow.set(column[option], row);

  const both = (a: Changes, b: Changes): Changes | undefined => {
    const changes = bothChanges(a, b, allowed, clock);
    return changes.length > 0 ? changes : undefined;
  };
  const spend = (states: number): void => {
    if (states > MAX_STATES) throw new Stopped('memory');
    clock.spend(STEPS_PER_STATE * states);
  };
  // A state says which columns are taken, of those that a later row could still take.
  const frontier = new Frontier<Changes>({ one: [NO_CHANGE], both, either: eitherChange, spend });
  for (const { row, options } of open) {
    const held = base.taken[row];
    const columns = options.map((option) => column[option]);
    const closing = [...new Set(columns)].filter((one) => lastRow.get(one) === row);
    frontier.step(columns, closing, (state, changes, bits, emit) => {
      options.forEach((option, i) => {
        if ((state & bits[i]) !== 0n) return;
        const next = state | bits[i];
        let lost = loss[option];
        for (const one of closing) if ((next & bits[columns.indexOf(one)]) === 0n) lost += base.dual[one];
        const cost = relaxation.costOf(option) - relaxation.costOf(held);
        const picks = option === held ? undefined : ([row, option] as const);
        emit(next, both(changes, [{ cost, value: weight[option] - weight[held], loss: lost, picks }]));
      });
    });
  }
  return frontier.finished.filter((changes) => changes !== undefined);
}

/**
 * Searches the assignments that fit and whose value is within `allowed` of the bound from `base`. It offers the best
 * of them, if there is one, and may offer others. It ends early once `offer` returns true.
 */
export function searchNear(
  relaxation: MaxTreeRelaxation,
  base: PricedAssignment,
  room: bigint,
  allowed: number,
  clock: Clock,
  offer: (value: number, purchase: () => Purchase) => boolean,
): void {
  const { scaled } = relaxation;
  // A group's rate is the least that it loses for each unit by which it changes the cost.
  const rateOf = ({ cost, loss }: Change): number =>
    cost === 0n ? Infinity : loss / Math.max(Number.MIN_VALUE, scaled(cost < 0n ? -cost : cost));
  const groups = changesByGroup(relaxation, base, allowed, clock)
    .filter((changes) => changes.some(({ picks }) => picks !== undefined))
    .map((changes) => ({
      changes,
      rate: changes.reduce((least, one) => Math.min(least, rateOf(one)), Infinity),
    }))
    .sort((a, b) => a.rate - b.rate || 0);

  const purchaseWith = ({ picks }: Change): Purchase => {
    const taken = base.taken.slice();
    const pairs = listPicks(picks);
    for (let i = 0; i < pairs.length; i += 2) taken[pairs[i + 1]] = pairs[i];
    return relaxation.purchaseOf(taken);
  };
  const spare = room - base.cost;
  let changes: Changes = [NO_CHANGE];
  for (let i = 0; i < groups.length && changes.length > 0; i++) {
    changes = bothChanges(changes, groups[i].changes, allowed, clock);
    const best = changes.filter(({ cost }) => cost <= spare).at(-1);
    if (best !== undefined && offer(base.value + best.value, () => purchaseWith(best))) return;
    // Money that is overspent must be won back from later groups; what is unspent goes to them or loses its price.
    const rate = Math.min(groups[i + 1]?.rate ?? Infinity, Number.MAX_VALUE);
    changes = changes.filter(({ cost, loss }) => {
      const toCome =
        cost > spare ? rate * scaled(cost - spare) : Math.min(rate, base.price) * scaled(spare - cost);
      return loss + toCome <= allowed;
    });
  }
}
