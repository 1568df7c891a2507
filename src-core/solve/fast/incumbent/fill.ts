import TinyQueue from 'tinyqueue';
import type { Clock } from '../../../base/clock';
import type { Selection } from '../../../score/circuit/selection';

const SAMPLE_SIZE = 256;
const SHORTLIST_SHARE = 1 / 16;

/** A rate that only the best of many items reach; 0 among few. Queueing the rest would cost more than a sweep. */
function shortlistRate(items: Int32Array, rate: Float64Array): number {
  if (items.length < 4 * SAMPLE_SIZE) return 0;
  const sample = new Float64Array(SAMPLE_SIZE).map(
    (_, i) => rate[items[Math.floor((i * items.length) / SAMPLE_SIZE)]],
  );
  return sample.sort()[SAMPLE_SIZE * (1 - SHORTLIST_SHARE)];
}

/** Lowers each item's rate to its slope for its cost, and moves those that may still be taken to the front. */
function openItems(
  selection: Selection,
  budget: number,
  items: Int32Array,
  rate: Float64Array,
  slopes: Float64Array,
): Int32Array {
  const { values, circuit } = selection;
  const room = budget - selection.cost;
  let count = 0;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    const cost = circuit.cost[item];
    rate[item] = Math.min(rate[item], slopes[item] / cost);
    if (values[item] === 0 && rate[item] > 0 && cost <= room) items[count++] = item;
  }
  return items.subarray(0, count);
}

function lowest(values: Float64Array): number {
  let least = Infinity;
  for (let i = 0; i < values.length; i++) if (values[i] < least) least = values[i];
  return least;
}

function reaching(least: number, items: Int32Array, rate: Float64Array): number[] {
  const found: number[] = [];
  for (let i = 0; i < items.length; i++) if (rate[items[i]] >= least) found.push(items[i]);
  return found;
}

/**
 * Greedy choice: adds the affordable item with the most gain for its cost, until none gains. Returns the last
 * gain per cost. Gains only fall as the set grows, so only the item on top of the queue is ever measured again.
 */
export function addItemsGreedily(
  selection: Selection,
  budget: number,
  clock: Clock,
  onPick?: (item: number) => void,
): number {
  const { itemCount, size, cost } = selection.circuit;
  const cheapest = lowest(cost);
  if (cheapest > budget - selection.cost) {
    clock.spend(3 * size);
    return 0;
  }
  const rate = new Float64Array(itemCount).fill(Infinity);
  const order = (a: number, b: number): number => (rate[a] > rate[b] ? -1 : rate[a] < rate[b] ? 1 : a - b);
  let items: Int32Array = new Int32Array(itemCount);
  for (let item = 0; item < itemCount; item++) items[item] = item;
  const slopes = new Float64Array(size);
  let lastRate = 0;
  for (;;) {
    // One sweep bounds every gain, for less than it costs to measure a few in a deep network.
    clock.spend(3 * size);
    selection.slopes(slopes);
    items = openItems(selection, budget, items, rate, slopes);
    if (items.length === 0) return lastRate;
    const least = shortlistRate(items, rate);
    const shortlist = reaching(least, items, rate);

    const queue = new TinyQueue(shortlist, order);
    const sweptAt = selection.steps;
    const costBefore = selection.cost;
    for (let item = queue.pop(); item !== undefined; item = queue.pop()) {
      if (selection.cost + cost[item] > budget) continue;
      const steps = selection.steps;
      rate[item] = selection.effect(item) / cost[item];
      const rival = queue.peek();
      if (rate[item] > 0 && rate[item] >= least) {
        if (rival !== undefined && order(item, rival) > 0) queue.push(item);
        else {
          selection.flip(item);
          lastRate = rate[item];
          onPick?.(item);
          if (selection.cost + cheapest > budget) return lastRate;
        }
      }
      clock.spend(30 + 6 * (selection.steps - steps));
      if (selection.cost > costBefore && selection.steps - sweptAt > size / 4) break;
    }
  }
}
