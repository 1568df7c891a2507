import { beforeAll, expect, test } from 'vitest';
import { targetsHeld } from '../../../src-core/analyse/sites/targets-held';
import { Clock } from '../../../src-core/base/clock';
import { createModel } from '../../../src-core/model/model';
import { allows, createProblem } from '../../../src-core/model/problem';
import { compileSites } from '../../../src-core/model/site-model';
import { score } from '../../../src-core/score/score';
import { curve } from '../../../src-core/solve/curve';
import { BudgetSolver } from '../../../src-core/solve/sites/budget-solver';
import { cheapestCover } from '../../../src-core/solve/sites/cover';
import { loadedHighs } from '../../../src-core/solve/sites/highs';
import { SiteChoice } from '../../../src-core/solve/sites/site-choice';
import { solveSites } from '../../../src-core/solve/sites/solve-sites';
import { loadSolver } from '../../../src-core/solve/solvers';
import { readReal, simulateSites, TARGET_CASES } from '../../bench/sites/cases';
import { hasShared } from '../../support/shared';
import { isClose } from './site-problems';

const patient = () => new Clock({ timeLimit: Infinity });
const THIRD = { rangeTarget: '30%' };
const simulated = (seed, reticulations = 0) =>
  simulateSites({ species: 24, reticulations, side: 7, radius: 1.5, seed });
const modelOf = ({ network, sites }, rules = THIRD, rows = []) =>
  compileSites(createModel(network, rows), sites, rules);

beforeAll(() => loadSolver(modelOf(simulated(0))));

/**
 * The optimum on a tree with 30% targets, by HiGHS and from the definition alone. A branch is kept with the chance
 * 1 - 0.2 ^ (the targets held below it), which lies under its tangents. They are added until no branch is overstated.
 */
function optimumByTangents({ network, sites: { sites, occurrences } }, { kind, amount }, kept) {
  const { start, species } = occurrences;
  const indices = [...sites.keys()];
  const held = network.labels.map(() => sites.map(() => 0));
  const rangeOf = (one) => species.filter((other) => other === one).length;
  for (const site of indices)
    for (const one of species.subarray(start[site], start[site + 1]))
      held[network.leafOf[one]][site] = 1 / (0.3 * rangeOf(one));
  for (let edge = network.edgeCount - 1; edge >= 0; edge--)
    for (const site of indices) held[network.parent[edge]][site] += held[network.child[edge]][site];

  return loadedHighs().withModel((program) => {
    program.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0 });
    const columns = sites.length + network.edgeCount;
    program.addVars(new Float64Array(columns), new Float64Array(columns).fill(1));
    for (const site of indices) program.changeColIntegrality(site, 1);
    network.length.forEach((length, edge) => program.changeColCost(sites.length + edge, -1000 * length));
    program.addRow(-Infinity, Number(amount), {
      indices,
      values: sites.map(({ cost }) => (kind === 'count' ? 1 : Number(cost))),
    });
    for (const one of kept)
      program.addRow(1 - 1e-9, Infinity, { indices, values: held[network.leafOf[one]] });
    const addTangent = (edge, at) => {
      const slope = Math.log(5) * 0.2 ** at;
      const values = [...held[network.child[edge]].map((share) => -slope * share), 1];
      program.addRow(-Infinity, 1 - 0.2 ** at - slope * at, {
        indices: [...indices, sites.length + edge],
        values,
      });
    };
    network.length.forEach((_, edge) => [0, 0.5, 1, 1.5, 2.5].forEach((at) => addTangent(edge, at)));
    for (const seen = new Set(); ;) {
      program.run();
      const { colValue } = program.getSolution();
      const chosen = indices.filter((site) => colValue[site] > 0.5);
      const below = Array.from(network.child, (node) =>
        chosen.reduce((sum, site) => sum + held[node][site], 0),
      );
      if (seen.has(String(chosen)))
        return below.reduce((sum, at, edge) => sum + network.length[edge] * (1 - 0.2 ** at), 0);
      seen.add(String(chosen));
      below.forEach(
        (at, edge) => colValue[sites.length + edge] > 1 - 0.2 ** at + 1e-7 && addTangent(edge, at),
      );
    }
  });
}

test('agrees on trees with an integer program solved by HiGHS', () => {
  for (let seed = 0; seed < 3 * Number(process.env.NETPD_RUNS ?? 1); seed++) {
    const data = simulated(seed);
    const budget = seed % 2 === 0 ? { kind: 'count', amount: 10 } : { kind: 'money', amount: '25' };
    const kept = seed % 3 === 2 ? [data.sites.occurrences.species[0]] : [];
    const model = modelOf(
      data,
      THIRD,
      kept.map((one) => ({ name: data.network.species[one], status: 'keep' })),
    );
    const { chosen, unproved } = solveSites(model, budget, patient());
    expect(unproved).toBeUndefined();
    expect(isClose(score(model, chosen), optimumByTangents(data, budget, kept), 1e-6)).toBe(true);
  }
});

test('agrees on networks with the Lagrangian search, and a curve for a chart has true bounds', () => {
  for (let seed = 0; seed < 3 * Number(process.env.NETPD_RUNS ?? 1); seed++) {
    const data = simulated(seed, 5);
    const rows = data.network.species.map((name, i) => ({
      name,
      survival: i % 3 ? '1' : '0.7',
      baseline: String((i % 4) / 8),
    }));
    const model = modelOf(data, THIRD, rows);
    const amount = 4 + (seed % 4);
    const other = new BudgetSolver(new SiteChoice(model, 'count'), BigInt(amount), []);
    other.begin(patient());
    other.prove(patient());
    expect(
      isClose(score(model, solveSites(model, { kind: 'count', amount }, patient()).chosen), other.best.score),
    ).toBe(true);
    if (seed > 0) continue;
    const point = curve(model, 'count').points[amount];
    expect(
      point.score / (1 + 1e-9) <= other.best.score && other.best.score <= point.upperBound * (1 + 1e-9),
    ).toBe(true);
  }
});

test('stopped anywhere it has an allowed set and a true bound', () => {
  const data = simulated(4, 5);
  const rows = [{ name: data.network.species[data.sites.occurrences.species[0]], status: 'keep' }];
  const model = modelOf(data, THIRD, rows);
  const budget = { kind: 'count', amount: 9 };
  const whole = patient();
  const best = score(model, solveSites(model, budget, whole).chosen);
  for (const share of [0.001, 0.05, 0.3, 0.6]) {
    const clock = new Clock({ timeLimit: Infinity, shouldStop: () => clock.work > share * whole.work }, 1);
    const { chosen, unproved } = solveSites(model, budget, clock);
    expect([allows(createProblem(model, budget), chosen), unproved.upperBound >= best]).toEqual([true, true]);
  }
});

test.skipIf(!hasShared).each(TARGET_CASES.filter(({ count }) => count < 50))(
  'proves the known score of $name at $rangeTarget with $count sites',
  ({ name, rangeTarget, count, known }) => {
    const model = modelOf(readReal(name), { rangeTarget });
    const { chosen, unproved } = solveSites(model, { kind: 'count', amount: count }, patient());
    expect([unproved, isClose(score(model, chosen), known)]).toEqual([undefined, true]);
  },
);

test.skipIf(!hasShared).each([
  ['california-mosses', '30%', 72],
  ['california-mosses', '3', 102],
  ['southern-africa-trees', '3', 90],
])('meeting every target of %s at %s takes %i sites', (name, rangeTarget, count) => {
  const model = modelOf(readReal(name), { rangeTarget, everyTarget: true });
  const { sites, isLeast } = cheapestCover(new SiteChoice(model, 'count'), patient(), Infinity);
  const { met, total } = targetsHeld(model, sites);
  expect([sites.length, isLeast, met]).toEqual([count, true, total]);
});
