import type { CostUnits } from '../model/cost-units';
import type { Model } from '../model/model';
import { keptCandidates } from '../model/problem';
import { TOLERANCE } from '../model/solution';
import { RunningScore } from '../score/running-score';

/** The shares of the greedy set that gains are measured from. Each gives a true floor. */
const SHARES = [0, 1 / 16, 1 / 4, 1 / 2];

/** What it costs to add `needed` to a set, if gains never fell and a species could be bought in part. */
function leastToAdd(model: Model, units: CostUnits, gains: Float64Array, needed: number): number {
  const offers = [...gains.keys()]
    .filter((species) => gains[species] > 0 && model.traits[species].status === undefined)
    .map((species) => ({
      gain: gains[species],
      costPerGain: Number(units.costs[species]) / gains[species],
    }))
    .sort((a, b) => a.costPerGain - b.costPerGain || 0);
  let cost = 0;
  for (const { gain, costPerGain } of offers) {
    if (needed <= 0 || costPerGain === Infinity) break;
    cost += Math.min(gain, needed) * costPerGain;
    needed -= gain;
  }
  return Math.min(cost, Number.MAX_VALUE);
}

/**
 * No set that costs fewer units reaches the target. It takes a few sweeps and no search: gains only fall as a set
 * grows, so a set scores at most what any other does, plus the gains of its species against that other.
 */
export function goalFloor(model: Model, units: CostUnits, target: number, greedy: readonly number[]): bigint {
  const kept = keptCandidates(model);
  const picks = greedy.filter((species) => model.traits[species].status !== 'keep');
  const floors = SHARES.map((share) => {
    const running = new RunningScore(model, [...kept, ...picks.slice(0, share * picks.length)]);
    return leastToAdd(model, units, running.effects(), target * (1 - TOLERANCE) - running.score);
  });
  return units.sum(kept) + BigInt(Math.ceil(Math.max(...floors) * (1 - TOLERANCE)));
}
