import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Clock } from '../../../src-core/base/clock';
import { exactBudget } from '../../../src-core/model/problem';
import { speciesOf } from '../../../src-core/score/circuit/circuit';
import { Selection } from '../../../src-core/score/circuit/selection';
import { score } from '../../../src-core/score/score';
import { choiceSpace } from '../../../src-core/solve/fast/choice-space';
import { relaxByDescent } from '../../../src-core/solve/fast/relaxation/relax-by-descent';
import { loneHazards } from '../../../src-core/solve/fast/relaxation/lone-hazards';
import { relax, relaxRoughly } from '../../../src-core/solve/fast/relaxation/relax';
import { relaxByTangents } from '../../../src-core/solve/fast/relaxation/relax-by-tangents';
import { problems, seeded, tangledProblems } from '../../support/random-problems';
import { NO_LIMIT } from '../../support/scores';

const anyProblem = fc.oneof(problems(), tangledProblems(8));

function everySet(circuit) {
  const items = [...circuit.cost.keys()];
  return Array.from(
    { length: 2 ** items.length },
    (_, bits) =>
      new Selection(
        circuit,
        items.filter((item) => (bits >> item) & 1),
      ),
  );
}

describe('a circuit', () => {
  it('never scores a set above its true score', () => {
    const property = fc.property(anyProblem, ({ model, budget }) => {
      const { root } = choiceSpace(model, budget.kind, exactBudget(budget));
      const excess = everySet(root).map((set) => set.score - score(model, speciesOf(root, set.items())));
      expect(Math.max(...excess)).toBeLessThan(1e-10);
    });
    fc.assert(property, seeded(200));
  });
});

describe.each([
  ['linear', (root, room) => relax(root, room, 0, 0, new Clock(NO_LIMIT))],
  [
    'descending',
    (root, room) => relaxByDescent(root, room, 0, relaxRoughly(root, room), new Clock(NO_LIMIT)),
  ],
  [
    'tangent',
    (root, room) => {
      const clock = new Clock(NO_LIMIT);
      const task = { room, target: 0, known: Infinity, warmStart: { amounts: root.cost.map(() => 0) } };
      return relaxByTangents(root, loneHazards(root, clock), task, clock);
    },
  ],
])('the %s relaxation', (_, relaxation) => {
  it('bounds every affordable set, less the profit of each item that the set goes against', () => {
    const property = fc.property(anyProblem, ({ model, budget }) => {
      const space = choiceSpace(model, budget.kind, exactBudget(budget));
      const { root } = space;
      const amount = space.budget(exactBudget(budget));
      const sets = everySet(root);
      fc.pre(amount > root.baseCost && sets.at(-1).cost > amount);
      const { bound, profit } = relaxation(root, amount - root.baseCost);
      const forgone = (set) =>
        profit.reduce((sum, own, item) => sum + Math.max(0, set.values[item] ? -own : own), 0);
      const excess = sets.filter(({ cost }) => cost <= amount).map((set) => set.score + forgone(set) - bound);
      expect(Math.max(...excess)).toBeLessThan(1e-10);
    });
    fc.assert(property, seeded(200));
  });
});
