/** The nearest amounts from 0 to 1 that spend the room: all are shifted alike, by Newton steps kept in a bracket. */
export function project(cost: Float64Array, room: number, wanted: (item: number) => number): Float64Array {
  const amounts = cost.map((_, item) => wanted(item));
  let low = amounts.reduce((least, amount) => Math.min(least, amount - 1), Infinity);
  let high = amounts.reduce((most, amount) => Math.max(most, amount), -Infinity);
  let shift = (low + high) / 2;
  for (let step = 0; step < 50; step++) {
    let excess = -room;
    let movable = 0;
    for (let item = 0; item < cost.length; item++) {
      const amount = amounts[item] - shift;
      if (amount >= 1) excess += cost[item];
      else if (amount > 0) {
        excess += cost[item] * amount;
        movable += cost[item];
      }
    }
    if (Math.abs(excess) <= 1e-9 * room) break;
    if (excess > 0) low = shift;
    else high = shift;
    shift += excess / movable;
    if (!(shift > low && shift < high)) shift = (low + high) / 2;
  }
  return amounts.map((amount) => Math.min(1, Math.max(0, amount - shift)));
}
