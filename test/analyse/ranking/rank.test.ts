import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rankSpecies } from '../../../src-core/analyse/ranking/rank';
import { rankSample } from '../../../src-core/analyse/ranking/rank-sample';
import { Reservoir } from '../../../src-core/analyse/ranking/spread';
import { stabilityAcrossTables } from '../../../src-core/analyse/ranking/stability';
import { compareWithList, listCurve } from '../../../src-core/analyse/ranking/top-of-list';
import { avertedLoss, scaleOf } from '../../../src-core/analyse/scale';
import { seededRandom } from '../../../src-core/base/random';
import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { applyRedList } from '../../../src-core/model/apply-red-list';
import { createModel } from '../../../src-core/model/model';
import { allows, createProblem } from '../../../src-core/model/problem';
import { EXTINCTION, RED_LIST_TABLES, RISKS } from '../../../src-core/model/red-list';
import { evaluateChances, score, totalDiversity } from '../../../src-core/score/score';
import { solve } from '../../../src-core/solve/solve';
import { ladder } from '../../support/deep-networks';
import { parseNetwork } from '../../support/parse-network';
import { models, networks, problems, seeded } from '../../support/random-problems';
import { NO_LIMIT } from '../../support/scores';
import { hasShared, SHARED } from '../../support/shared';

const near = (actual, expected, slack = 0) =>
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(
    1e-9 * Math.abs(expected) + slack,
  );
const inTurn = ({ species }) => species.map((name, i) => ({ name, category: RISKS[(i * i + (i >> 1)) % 5] }));
const modelOf = (network, rows, table = 'edge2', measure = 'network') =>
  createModel(network, applyRedList(network.species, rows, { table }).rows, measure);

function expectDefinition(model, step = 1) {
  const withChance = (species, chance) =>
    evaluateChances(model, model.baseline.slice().fill(chance, species, species + 1)).score;
  const slack = 1e-14 * totalDiversity(model);
  rankSpecies(model).species.forEach(({ ed2, edge2 }, i) => {
    if (i % step !== 0) return;
    near(ed2, withChance(i, 1) - withChance(i, 0), slack);
    near(edge2, withChance(i, 1) - score(model, []), slack);
  });
}

test('ED2 and EDGE2 equal their definitions on awkward networks', () => {
  fc.assert(fc.property(models({ reticulations: 7 }), expectDefinition), seeded(400));
});

test('and on deep and tangled ones', () => {
  const tangled = simulateNetwork({ species: 100, reticulations: 60, seed: 1 });
  for (const network of [ladder(300, 'below'), ladder(300, 'beside'), tangled]) {
    for (const measure of ['network', 'all-paths']) {
      expectDefinition(modelOf(network, inTurn(network), 'iucn500', measure));
      expectDefinition(createModel(network, [], measure));
    }
  }
});

test('and below a thousand stacked hybrids, where a change hardly fades', () => {
  const network = ladder(2000, 'below');
  expectDefinition(createModel(network), 37);
  const rows = network.species.map((name, i) => ({ name, baseline: i % 400 === 0 ? '0.02' : '0.00001' }));
  expectDefinition(createModel(network, rows), 40);
});

test('under all-paths PD, ED shares each branch equally among the species below it', () => {
  const check = (network) => {
    const below = Array.from(network.speciesAt, (one) => new Set(one < 0 ? [] : [one]));
    const ed = network.species.map(() => 0);
    for (let edge = network.edgeCount - 1; edge >= 0; edge--) {
      for (const one of below[network.child[edge]]) {
        below[network.parent[edge]].add(one);
        ed[one] += network.length[edge] / below[network.child[edge]].size;
      }
    }
    rankSpecies(createModel(network, [], 'all-paths')).species.forEach((one, i) => near(one.ed, ed[i]));
  };
  fc.assert(fc.property(networks(), check), seeded(100));
});

test('the top of the list fits the budget, lies on its curve and never beats the optimum', () => {
  const check = (problem) => {
    const { model, budget } = problem;
    const ranking = rankSpecies(model);
    const top = compareWithList(problem, ranking, solve(problem, NO_LIMIT).chosen);
    expect(allows(problem, top.chosen)).toBe(true);
    expect(top.gain).toBeGreaterThanOrEqual(0);
    near(listCurve(model, ranking, budget.kind, [String(budget.amount)])[0], top.score, 1e-12);
  };
  fc.assert(fc.property(problems(), check), seeded(60));
});

test('the list takes two close relatives where the optimum takes one', () => {
  const model = createModel(parseNetwork('((a:1,b:1):9,c:6);'));
  const top = compareWithList(createProblem(model, { kind: 'count', amount: 2 }), rankSpecies(model), [0, 2]);
  expect(top).toMatchObject({ chosen: [0, 1], gain: 5, missed: [2], averted: 11, expectedLoss: 17 });
});

test('a species is dropped by a table only if no best set holds it', () => {
  const check = (network, amount) => {
    const rows = inTurn(network);
    const problem = createProblem(modelOf(network, rows), { kind: 'count', amount });
    const all = [...network.species.keys()];
    const sets = Array.from({ length: 2 ** all.length }, (_, bits) => all.filter((i) => (bits >> i) & 1));
    const bestWith = (table, species) => {
      const model = modelOf(network, rows, table);
      const allowed = sets.filter((set) => set.length <= amount && species.every((one) => set.includes(one)));
      return Math.max(...allowed.map((set) => score(model, set)));
    };
    const { chosen } = solve(problem, NO_LIMIT);
    for (const one of stabilityAcrossTables(
      problem,
      chosen,
      { species: rows, redList: { table: 'edge2' } },
      NO_LIMIT,
    )) {
      const dropping = RED_LIST_TABLES.filter(
        (table) => bestWith(table, [one.species]) < bestWith(table, []) * (1 - 1e-9),
      );
      expect(one).toMatchObject({ droppedBy: dropping, undecided: [] });
    }
  };
  fc.assert(fc.property(networks({ species: 6 }), fc.integer({ min: 1, max: 3 }), check), seeded(40));
});

test('either of two tied species is stable, and none is judged without time', () => {
  const network = parseNetwork('(a:9,b:9,c:9,d:40);');
  const rows = [...'abcd'].map((name) => ({ name, category: name === 'd' ? 'VU' : 'CR' }));
  const problem = createProblem(modelOf(network, rows), { kind: 'count', amount: 2 });
  const verdicts = (chosen, limits) =>
    stabilityAcrossTables(problem, chosen, { species: rows, redList: { table: 'edge2' } }, limits).map(
      ({ verdict }) => verdict,
    );
  for (const tied of [0, 1, 2]) expect(verdicts([tied, 3], NO_LIMIT)).toEqual(['stable', 'unstable']);
  expect(verdicts([0, 3], { timeLimit: 0 })).toEqual(['unknown', 'unknown']);
});

describe('samples', () => {
  const trees = ['(a:1,b:2);', '(b:2,a:7);', '(a:3,c:1);'].map((text) => parseNetwork(text));
  const rows = [
    { name: 'a', category: 'EN' },
    { name: 'c', baseline: '0.5' },
  ];
  const sample = {
    networkCount: 3,
    networkAt: (i) => trees[i],
    measure: 'network',
    rows,
    redList: { table: 'edge2' },
  };

  test('species are followed by name from tree to tree', () => {
    const [a, b] = rankSample(sample, NO_LIMIT).species;
    expect(a.ed).toEqual({ median: 3, least: 1, most: 7 });
    near(a.edge2.median, 3 * 0.485);
    expect(b).toMatchObject({ runs: 2, edge1: null });
    expect(rankSample(sample, { timeLimit: 0 }).method).toContain('stopped after 1 run of 3');
  });

  test('draws are seeded, stay within the category and leave a given baseline alone', () => {
    const draw = (seed) => rankSample({ ...sample, draws: 300, seed }, NO_LIMIT).species;
    const [a, b, c] = draw(1);
    expect(a.extinction.median).toBeCloseTo(EXTINCTION.edge2.EN, 1);
    expect([a.extinction.least > 0.338, a.extinction.most < 0.695, b.extinction.most]).toEqual([
      true,
      true,
      0.9999,
    ]);
    expect(c.extinction).toEqual({ median: 0.5, least: 0.5, most: 0.5 });
    expect(draw(1)[0]).toEqual(a);
    expect(draw(2)[0]).not.toEqual(a);
  });

  test('past its capacity a reservoir keeps exact ranges and a fair median', () => {
    const [reservoir, random] = [new Reservoir(1, 400), seededRandom(1)];
    for (let run = 0; run <= 10_000; run++) reservoir.add([run], random);
    expect(reservoir.spread(0)).toEqual({ least: 0, most: 10_000, median: expect.closeTo(5000, -3) });
  });
});

describe.skipIf(!hasShared)('reference values', () => {
  const text = (path) => readFileSync(`${SHARED}/${path}`, 'utf8');
  const tsv = (path) => {
    const [header, ...lines] = text(path)
      .trim()
      .split('\n')
      .map((line) => line.split('\t'));
    return lines.map((cells) => Object.fromEntries(header.map((key, i) => [key, cells[i]])));
  };

  test.each(['monotremes/tree', 'cycads/tree', 'edge2-mammals/artiodactyla', 'southern-africa-trees/tree'])(
    '%s',
    (path) => {
      const [folder] = path.split('/');
      const network = parseNetwork(text(`practice/${path}.nwk`));
      const reference = new Map(
        tsv(`practice/${folder}/reference-species.tsv`).map((row) => [row.species, row]),
      );
      const rows = [...reference].map(([name, { category }]) => ({ name, category }));
      for (const table of RED_LIST_TABLES) {
        const model = modelOf(network, rows, table);
        const { expectedLoss, species } = rankSpecies(model, rows);
        const loss = tsv('practice/reference.tsv').find(
          (row) =>
            row.case === folder &&
            row.quantity === 'expected PD loss' &&
            row.setting.endsWith(table.toUpperCase()),
        );
        near(expectedLoss, Number(loss.value));
        for (const one of species) {
          const row = reference.get(one.name);
          near(one.edge2, Number(row[table === 'edge2' ? 'EDGE2' : `HEDGE_${table.toUpperCase()}`]));
          if (table !== 'edge2') continue;
          near(one.ed, Number(row.fair_proportion));
          near(one.ed2, Number(row.ED2));
          expect(one.extinction).toBe(Number(row.pext));
          if (row.EDGE1 === 'NA') expect(one.edge1).toBeNull();
          else near(one.edge1, Number(row.EDGE1));
        }
        if (folder !== 'cycads' || table !== 'edge2') continue;
        const { chosen } = solve(createProblem(model, { kind: 'count', amount: 20 }), NO_LIMIT);
        expect(avertedLoss(scaleOf(model), score(model, chosen)).share).toBeCloseTo(0.32, 2);
      }
    },
  );

  test('network fair proportion of Xiphophorus', () => {
    const third = text('networks/phylonetworks/xiphophorus-calibrated-h0-h1-h3.tre')
      .trim()
      .split('\n')
      .at(-1);
    const { species } = rankSpecies(createModel(parseNetwork(third)));
    for (const row of tsv('practice/xiphophorus/reference-species.tsv')) {
      near(species.find(({ name }) => name === row.species).ed, Number(row.network_fair_proportion));
    }
  });
});
