import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { candidatesOf } from '../../../src-core/analyse/answer/candidates-of';
import { contributions } from '../../../src-core/analyse/answer/explain';
import { findReplacements } from '../../../src-core/analyse/answer/replacements';
import { compareSiteChoices } from '../../../src-core/analyse/sites/site-comparison';
import { reachableDiversity, siteScores } from '../../../src-core/analyse/sites/site-scores';
import { createModel } from '../../../src-core/model/model';
import { createProblem } from '../../../src-core/model/problem';
import { compileSites } from '../../../src-core/model/site-model';
import { score } from '../../../src-core/score/score';
import { solve } from '../../../src-core/solve/solve';
import { loadSolver } from '../../../src-core/solve/solvers';
import { readReal, rowsOf, sitesOf } from '../../bench/sites/cases';
import {
  isAllowed,
  isClose,
  optimum,
  presenceOf,
  scoreByDefinition,
  siteCases,
} from '../../solve/sites/site-problems';
import { parseNetwork } from '../../support/parse-network';
import { seeded } from '../../support/random-problems';
import { hasShared } from '../../support/shared';

beforeAll(() => loadSolver(example(['A'])));

const tree = parseNetwork('(((A:1,B:1):1,C:2):6,(D:5,E:5):3);');
function example(lists, rows = [], costs = []) {
  const held = lists.map((list) => [...list].map((name) => [tree.species.indexOf(name), '1']));
  return compileSites(
    createModel(tree, rows),
    sitesOf(
      lists.map((name, i) => ({ name, cost: costs[i] })),
      held,
    ),
  );
}
const sum = (values) => values.reduce((a, b) => a + b, 0);

test('endemism divides each branch among the sites that hold it, whatever the baselines', () => {
  const scores = siteScores(example(['ABC', 'AB', 'CD', ''], [{ name: 'E', baseline: '1' }]));
  expect(Object.values(scores).map((values) => [...values])).toEqual([
    [3, 2, 2, 0],
    [11, 9, 16, 0],
    [4.5, 3.5, 11, 0],
    [19, 17, 21, 8],
  ]);
});

test.skipIf(!hasShared).each(['phylocom', 'california-mosses', 'southern-africa-trees'])(
  'site scores match the reference values: %s',
  (name) => {
    const { network, sites } = readReal(name);
    const scores = siteScores(compileSites(createModel(network), sites));
    const place = new Map(sites.sites.map((site, i) => [site.name, i]));
    const rows = rowsOf(`practice/${name}/reference-sites.tsv`, '\t').slice(1);
    const differs = ([site, diversity, species]) =>
      !isClose(scores.score[place.get(site)], Number(diversity)) ||
      scores.richness[place.get(site)] !== Number(species);
    expect(rows).toHaveLength(place.size);
    expect(rows.filter(differs)).toEqual([]);
  },
);

test('scores, contributions and protected species follow the definition', () => {
  fc.assert(
    fc.property(siteCases(), (task) => {
      const model = compileSites(task.species, task.given);
      const all = [...model.sites.keys()];
      const value = (set) => scoreByDefinition(task, set);
      const plain = { ...task, species: createModel(task.species.given, [], task.species.measure) };
      const scores = siteScores(model);
      expect(all.every((site) => isClose(scores.score[site], value([site])))).toBe(true);
      expect(all.every((site) => isClose(scores.diversity[site], scoreByDefinition(plain, [site])))).toBe(
        true,
      );
      expect(isClose(sum(scores.endemism), scoreByDefinition(plain, all))).toBe(true);
      expect(
        isClose(
          reachableDiversity(model),
          value(all.filter((site) => model.sites[site].status !== 'exclude')),
        ),
      ).toBe(true);

      const chosen = all.filter((site) => site % 3 !== 1);
      const held = (set) =>
        [...task.species.traits.keys()].filter(
          (one) =>
            task.species.traits[one].status !== 'exclude' &&
            set.some((site) => presenceOf(task.given, site, one) > 0),
        );
      expect(candidatesOf(model).protectedSpecies(chosen)).toEqual(held(chosen));
      expect(isClose(score(candidatesOf(model).asSpecies(chosen).model, []), value(chosen))).toBe(true);
      const rows = contributions(model, chosen);
      expect(value([]) + sum(rows.map(({ adds }) => adds))).toBeCloseTo(value(chosen), 9);
      const keptCount = chosen.filter((site) => model.traits[site].status === 'keep').length;
      rows.forEach(({ candidate: site, adds, unique, onlyHere }, i) => {
        const rest = chosen.filter((other) => other !== site);
        expect(model.traits[site].status === 'keep').toBe(i < keptCount);
        if (i > 0 && i !== keptCount) expect(adds).toBeLessThanOrEqual(rows[i - 1].adds + 1e-12);
        expect(unique).toBeCloseTo(value(chosen) - value(rest), 9);
        expect(onlyHere).toEqual(held(chosen).filter((one) => !held(rest).includes(one)));
      });
    }),
    seeded(100),
  );
});

function replacements(model, budget) {
  const problem = createProblem(model, budget);
  const current = solve(problem, { timeLimit: Infinity });
  return { ...current, ...findReplacements(problem, current, { timeLimit: Infinity }) };
}

test('the loss without a site, and its substitutes, equal those from every subset', () => {
  const verdicts = new Set();
  fc.assert(
    fc.property(siteCases({ sites: 7 }), (task) => {
      const best = optimum(task);
      fc.pre(best > 1e-6);
      const { chosen, rows } = replacements(compileSites(task.species, task.given), task.budget);
      expect(rows.map(({ candidate }) => candidate)).toEqual(chosen);
      for (const { candidate: site, verdict, status, loss, added, dropped, substitutes } of rows) {
        verdicts.add(verdict);
        expect([status, verdict === 'must-keep']).toEqual([
          'proved',
          task.given.sites[site].status === 'keep',
        ]);
        if (verdict === 'must-keep') continue;
        const without = optimum(task, (set) => !set.includes(site));
        expect(loss).toBeCloseTo(best - without, 6);
        expect(verdict).toBe(without < 0 ? 'needed' : isClose(best, without) ? 'tied' : 'irreplaceable');
        const rest = chosen.filter((other) => other !== site);
        const isAsGood = (set, value) => isAllowed(task, set) && isClose(scoreByDefinition(task, set), value);
        expect(isAsGood([...rest.filter((other) => !dropped.includes(other)), ...added], without)).toBe(
          without >= 0,
        );
        const equals = [...task.given.sites.keys()].filter(
          (other) => !chosen.includes(other) && isAsGood([...rest, other], best),
        );
        if (!isAsGood(rest, best)) expect([...substitutes].sort()).toEqual(equals);
      }
    }),
    seeded(150),
  );
  expect([...verdicts].sort()).toEqual(['irreplaceable', 'must-keep', 'needed', 'tied']);
});

test('a dominated site is a substitute where the rest of the set makes up for it', () => {
  const { chosen, rows } = replacements(example(['ABC', 'CDE', 'AB'], [], ['1', '1', '1.5']), {
    kind: 'money',
    amount: '2.5',
  });
  expect([chosen, rows[0].verdict, rows[0].substitutes]).toEqual([[0, 1], 'tied', [2]]);
});

test('compares greedy choice, the richest sites and random ones', () => {
  const lists = ['ABC', 'AB', 'CD', 'E'];
  const { points } = compareSiteChoices(example(lists), 'count', ['0', '1', '2', '4'], {
    timeLimit: Infinity,
  });
  expect(points.map(({ greedy, richest }) => [greedy, richest])).toEqual([
    [0, 0],
    [16, 11],
    [21, 11],
    [24, 24],
  ]);
  expect(Math.abs(points[1].random - (11 + 9 + 16 + 8) / 4)).toBeLessThan(0.7);

  const priced = example(lists, [{ name: 'E', status: 'keep' }], ['5', '1', '3', '1']);
  const money = compareSiteChoices(priced, 'money', ['1', '3', '5', '6'], { timeLimit: Infinity }).points;
  expect(money.map(({ greedy, richest }) => [greedy, richest])).toEqual([
    [8, 8],
    [17, 17],
    [24, 24],
    [24, 19],
  ]);
});
