import { seededRandom } from '../../../src-core/base/random';
import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { createModel } from '../../../src-core/model/model';
import { buildNetwork } from '../../../src-core/model/network/build-network';
import { allows } from '../../../src-core/model/problem';
import { everySwitching, scoresByDefinition } from '../../score/switchings/every-switching';

export const MEASURES = ['max-tree', 'average-tree'];

export function optimaByDefinition(problem) {
  const species = [...problem.model.traits.keys()];
  const switchings = everySwitching(problem.model.given);
  const best = { 'max-tree': 0, 'average-tree': 0 };
  for (let bits = 0; bits < 2 ** species.length; bits++) {
    const set = species.filter((one) => (bits >> one) & 1);
    if (!allows(problem, set)) continue;
    const scores = scoresByDefinition(problem.model, set, switchings);
    for (const measure of MEASURES) best[measure] = Math.max(best[measure], scores[measure]);
  }
  return best;
}

/** A simulated network with unrelated lengths, and costs that follow the species' own branches if `isClose`. */
export function pricedModel(species, reticulations, seed, isClose, cheapest = 1) {
  const shape = simulateNetwork({ species, reticulations, seed });
  const { integer } = seededRandom(seed);
  const costs = shape.species.map(() => integer(cheapest, 12));
  const edges = Array.from(shape.child, (child, edge) => ({
    parent: shape.parent[edge],
    child,
    length: String(integer(0, 300) / 100 + (isClose ? (costs[shape.speciesAt[child]] ?? 0) : 0)),
    probability: shape.exactProbability[edge],
  }));
  const rows = shape.species.map((name, i) => ({ name, cost: String(costs[i]) }));
  return createModel(buildNetwork(shape.labels, edges), rows);
}

/** By budget: the best over all switchings of a knapsack on that tree. */
export function maxTreeByKnapsacks({ given, traits }, most) {
  const best = Array(most + 1).fill(0);
  for (const { into } of everySwitching(given)) {
    const tables = Array.from(given.speciesAt, (one) =>
      best.map((_, budget) => (one >= 0 && budget >= Number(traits[one].cost) ? 0 : -Infinity)),
    );
    for (let node = given.nodeCount - 1; node > 0; node--) {
      const above = tables[given.parent[into[node]]];
      for (let budget = most; budget > 0; budget--)
        for (let own = 1; own <= budget; own++) {
          const sum = tables[node][own] + given.length[into[node]] + Math.max(0, above[budget - own]);
          if (sum > above[budget]) above[budget] = sum;
        }
    }
    tables[0].forEach((value, budget) => (best[budget] = Math.max(best[budget], value)));
  }
  return best;
}
