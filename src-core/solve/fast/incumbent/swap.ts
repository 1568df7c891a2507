import type { Clock } from '../../../base/clock';
import { TOLERANCE } from '../../../model/solution';
import type { Selection } from '../../../score/circuit/selection';

/** Exchanges one item for another while that gains, until the clock's work reaches `until`. */
export function improveBySwaps(selection: Selection, budget: number, clock: Clock, until: number): void {
  const { itemCount, size, cost } = selection.circuit;
  const slopes = new Float64Array(size);
  const items = selection.items();
  for (
    let place = 0, failed = 0;
    failed < items.length && clock.work < until;
    place = (place + 1) % items.length
  ) {
    const { steps } = selection;
    const dropped = items[place];
    let most = TOLERANCE * selection.score - selection.effect(dropped);
    selection.flip(dropped);
    selection.slopes(slopes);
    for (let item = 0; item < itemCount; item++) {
      if (slopes[item] <= most || selection.values[item] === 1 || selection.cost + cost[item] > budget)
        continue;
      const gain = selection.effect(item);
      if (gain > most) {
        items[place] = item;
        most = gain;
      }
    }
    selection.flip(items[place]);
    failed = items[place] === dropped ? failed + 1 : 0;
    clock.spend(3 * size + 6 * (selection.steps - steps));
  }
}
