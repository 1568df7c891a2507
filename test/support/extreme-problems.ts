import fc from 'fast-check';
import { toNumeral } from '../../src-core/base/arithmetic/numeral';
import { seededRandom } from '../../src-core/base/random';
import { createModel } from '../../src-core/model/model';
import { buildNetwork } from '../../src-core/model/network/build-network';
import { costOf, createProblem, keptCandidates } from '../../src-core/model/problem';
import { networks } from './random-problems';

const POWERS = [6, 8, 9, 10, 11, 12, 13, 14, 15, 17, 20, 40, 110, 300];

/** Small problems in which a few lengths, costs or chances are 1e6 to 1e300 times the others, or as much smaller. */
export function extremeProblems(species = 7) {
  return fc
    .noShrink(fc.tuple(networks({ species, least: 4, reticulations: 3 }), fc.noBias(fc.nat(1e9))))
    .map(([plain, seed]) => {
      const { integer, share } = seededRandom(seed);
      const pick = (...values) => values[integer(0, values.length - 1)];
      const common = pick(...POWERS);
      const power = () => pick(common, common, common, pick(...POWERS));
      const [huge, tiny] = [() => `${integer(1, 9)}e${power()}`, () => `${integer(1, 9)}e-${power()}`];
      const [rare, uncertain, follows] = [pick(0, 0, 0.15, 0.5), pick(0, 0.5), pick(true, true, false)];

      const rows = plain.species.map((name) => {
        const role = pick('far', 'kept', 'dear', 'cheap', ...Array(6).fill('plain'));
        const costs = { far: pick(huge(), '30'), kept: huge(), dear: huge(), cheap: tiny() };
        return {
          name,
          role,
          cost: costs[role] ?? String(integer(1, 9)),
          status: role === 'kept' ? 'keep' : undefined,
          survival:
            share() < rare ? tiny() : share() < uncertain ? pick('0.5', '0.9', '0.999999999999') : '1',
          baseline: share() < uncertain / 2 ? pick('0.25', tiny(), '0.999999999') : '0',
        };
      });
      const edges = Array.from(plain.child, (child, edge) => {
        const { role, cost } = rows[plain.speciesAt[child]] ?? {};
        // Where lengths follow costs, greedy choice is often wrong.
        const usual =
          follows && role === 'plain' ? String(10 * cost + integer(0, 9)) : plain.exactLength[edge];
        const isLong = role === 'far' || (role === 'dear' && share() < 0.5) || share() < rare / 2;
        const probability = plain.exactProbability[edge];
        return {
          parent: plain.parent[edge],
          child,
          length: isLong ? huge() : share() < rare ? tiny() : usual,
          probability: probability !== '1' && share() < rare ? tiny() : probability,
        };
      });
      const model = createModel(buildNetwork(plain.labels, edges), rows);
      const roleOf = new Map(rows.map(({ name, role }) => [name, role]));
      const some = [...model.traits.keys()].filter(
        (one) => roleOf.get(model.network.species[one]) !== 'far' && share() < 0.4,
      );
      const kind = pick('money', 'money', 'money', 'count');
      const cost = costOf(model, kind, [...new Set([...keptCandidates(model), ...some])]);
      return createProblem(model, {
        kind,
        amount: kind === 'count' ? cost.valueOf() : toNumeral(cost.add(pick(0, 0, 1, 3))),
      });
    });
}
