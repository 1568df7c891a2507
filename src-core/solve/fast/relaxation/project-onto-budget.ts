/**
 * Projects amounts, in place, onto those from 0 to 1 that spend the room. Each is lowered by its own step times a
 * common shift, which Newton's method finds within a bracket.
 */
export function projectOntoBudget(
  amounts: Float64Array,
  steps: Float64Array,
  cost: Float64Array,
  room: number,
): void {
  let low = Infinity;
  let high = -Infinity;
  for (let item = 0; item < cost.length; item++) {
    low = Math.min(low, (amounts[item] - 1) / steps[item]);
    high = Math.max(high, amounts[item] / steps[item]);
  }
  let shift = 0;
  for (let round = 0; round < 50; round++) {
    let excess = -room;
    let movable = 0;
    for (let item = 0; item < cost.length; item++) {
      const amount = amounts[item] - shift * steps[item];
      if (amount >= 1) excess += cost[item];
      else if (amount > 0) {
        excess += cost[item] * amount;
        movable += cost[item] * steps[item];
      }
    }
    if (Math.abs(excess) <= 1e-6 * room) break;
    if (excess > 0) low = shift;
    else high = shift;
    shift += excess / movable;
    if (!(shift > low && shift < high)) shift = (low + high) / 2;
  }
  for (let item = 0; item < cost.length; item++)
    amounts[item] = Math.min(1, Math.max(0, amounts[item] - shift * steps[item]));
}
