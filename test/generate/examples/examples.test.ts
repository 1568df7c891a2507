import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { speciesBelow } from '../../../src-core/analyse/blob-shares';
import { speciesScores } from '../../../src-core/analyse/species-scores';
import { EXAMPLES } from '../../../src-core/generate/examples/examples';
import { complete, requireSolvable } from '../../../src-core/input/completion/complete';
import { previewTable } from '../../../src-core/input/species/preview-table';
import { createModel, withStatus } from '../../../src-core/model/model';
import { findStructure } from '../../../src-core/model/network/structure';
import { createProblem } from '../../../src-core/model/problem';
import { score, totalDiversity } from '../../../src-core/score/score';
import { affordableSets } from '../../../src-core/solve/common/affordable-sets';
import { solveExhaustively } from '../../../src-core/solve/exhaustive';
import { solve } from '../../../src-core/solve/solve';
import { Session } from '../../api/jobs/session';
import { optimum } from '../../support/exhaustive-oracle';
import { readSource } from '../../support/read-source';

const fileOf = ({ fileName, text }) => ({ name: fileName, bytes: new TextEncoder().encode(text) });

async function problemsOf(id) {
  const example = EXAMPLES.find((one) => one.id === id);
  const networks = readSource([fileOf(example)]).entries.map((entry) =>
    requireSolvable(complete(entry.read(), {})),
  );
  const rows = example.table ? (await previewTable(fileOf(example.table), networks[0].species)).rows : [];
  const budget = example.budget
    ? { kind: 'money', amount: example.budget }
    : { kind: 'count', amount: example.k };
  return networks.map((network) => createProblem(createModel(network, rows), budget));
}
const namesOf = ({ model }, chosen) => chosen.map((species) => model.network.species[species]);
const bestNames = (problem) => namesOf(problem, solveExhaustively(problem).chosen);
const mostDistinct = ({ model }) => {
  const { alone } = speciesScores(model, []);
  return alone.indexOf(Math.max(...alone));
};

test('every file in examples/ is bundled, and each network says that it is illustrative', () => {
  const files = EXAMPLES.flatMap((example) =>
    [example, example.table, example.genes, example.sites].flatMap((file) => file?.fileName ?? []),
  );
  expect(files.sort()).toEqual(
    readdirSync('examples')
      .filter((name) => !name.endsWith('.md'))
      .sort(),
  );
  for (const { text } of EXAMPLES) expect(text).toMatch(/^\[Illustrative: /);
});

test('with two hybrids, 5 of 16 daisies keep over half of the diversity', async () => {
  const [problem] = await problemsOf('first-look');
  const { network } = problem.model;
  expect([findStructure(network).reticulations, problem.budget.amount, network.species.length]).toEqual([
    2, 5, 16,
  ]);
  expect(optimum(problem)).toBeGreaterThan(totalDiversity(problem.model) / 2);
});

test('greedy choice starts with the hybrid grass, which no best set of four holds', async () => {
  const [problem] = await problemsOf('greedy-misses');
  const first = mostDistinct(problem);
  expect(namesOf(problem, [first])).toEqual(['Giant hybrid fescue']);
  const withHybrid = createProblem(withStatus(problem.model, [first], 'keep'), { kind: 'count', amount: 4 });
  expect(optimum(withHybrid)).toBeLessThan(optimum(problem) - 0.1);
  expect(solve(problem, { method: 'greedy' }).score).toBeLessThan(optimum(problem) - 0.1);
});

test('the most distinct frog is affordable but not chosen', async () => {
  const [problem] = await problemsOf('costs-and-survival');
  const { network } = problem.model;
  const { change } = speciesScores(createModel(network), [...network.species.keys()]);
  const distinct = change.indexOf(Math.max(...change));
  expect([...affordableSets(problem)].some((set) => set.includes(distinct))).toBe(true);
  expect(bestNames(problem)).not.toContain(network.species[distinct]);
});

test('the cave barb is the only species that all twelve networks choose', async () => {
  const sets = (await problemsOf('several-networks')).map(bestNames);
  expect(sets).toHaveLength(12);
  expect(sets[0].filter((name) => sets.every((set) => set.includes(name)))).toEqual(['Blind cave barb']);
});

test('the best butterflies of each blob alone do not make the best set, however the budget is shared', async () => {
  const [problem] = await problemsOf('blobs-interact');
  const { network } = problem.model;
  const { blobs, level } = findStructure(network);
  expect([blobs.length, level]).toEqual([2, 1]);
  /** The best set of a blob when only the branches below its top count. */
  const bestAlone = ({ root }, amount) => {
    const nodes = new Set([root]);
    const length = network.length.map((own, edge) =>
      nodes.has(network.parent[edge]) && nodes.add(network.child[edge]) ? own : 0,
    );
    const outside = [...network.species.keys()].filter((one) => !speciesBelow(network, root).includes(one));
    const model = withStatus(createModel({ ...network, length }), outside, 'exclude');
    return solveExhaustively(createProblem(model, { kind: 'count', amount })).chosen;
  };
  expect(namesOf(problem, bestAlone(blobs[0], 1))).toEqual(['Pass ringlet']);
  expect(bestNames(problem)).toContain('Glacier ringlet');
  for (const first of [0, 1, 2]) {
    const joined = [...bestAlone(blobs[0], first), ...bestAlone(blobs[1], 2 - first)];
    expect(score(problem.model, joined)).toBeLessThan(optimum(problem) - 0.1);
  }
});

test('the EDGE2 list takes both sister cycads, and the best four avert more', async () => {
  const example = EXAMPLES.find(({ id }) => id === 'red-list');
  const session = new Session([fileOf(example)], { budget: { kind: 'count', amount: example.k } });
  await session.addTable([fileOf(example.table)]);
  const { chosen, averted } = await session.run('answer');
  const list = await session.run('topOfList', { chosen });
  const names = await session.species();
  expect(list.chosen.map((one) => names[one])).toEqual(
    expect.arrayContaining(['Gorge cycad', 'Ravine cycad']),
  );
  expect(averted.share).toBeGreaterThan(list.share + 0.03);
});

test('the sedges are solved once their gene trees have given them lengths', async () => {
  const { genes, ...example } = EXAMPLES.find(({ id }) => id === 'gene-trees');
  const session = new Session([fileOf(example)], { completion: { outgroup: [genes.outgroup] } });
  await expect(session.run('answer')).rejects.toMatchObject({ fault: { code: 'missing-lengths' } });
  const { completion } = await session.run('calibrate', { files: session.add([fileOf(genes)]) });
  expect(completion.calibration.fit.genes).toMatchObject({ used: 29, leftOut: [{ reason: 'slow' }] });
  session.change({ completion });
  expect((await session.run('answer')).solution.status).toBe('optimal');
});
