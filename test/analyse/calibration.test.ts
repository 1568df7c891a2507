import { expect, test } from 'vitest';
import { compareLengthRules } from '../../src-core/analyse/compare-length-rules';
import { resampleGenes } from '../../src-core/analyse/resample-genes';
import { seededRandom } from '../../src-core/base/random';
import { readDistanceData } from '../../src-core/input/calibration/read-distance-data';
import { complete } from '../../src-core/input/completion/complete';
import { createModel } from '../../src-core/model/model';
import { createProblem } from '../../src-core/model/problem';
import { score } from '../../src-core/score/score';
import { draftOf, fileOf, networkOf } from '../input/calibration/support';

const problemOf =
  (amount, rows = []) =>
  (network) =>
    createProblem(createModel(network, rows), { kind: 'count', amount });
const genesOf = (...trees) => readDistanceData([fileOf('genes', trees.join('\n'))]);
const gene = (ab, cd) => `((A:${ab},B:${ab}):${10 - ab},(C:${cd},D:${cd}):${10 - cd});`;
const PAIRS = networkOf('((A,B),(C,D));');
const timesOf = ({ frequencies }) =>
  Object.fromEntries(frequencies.map(({ name, chosen }) => [name, chosen]));

test('a species stays chosen as often as the draws favour it, and never loses a mere tie', async () => {
  // Three species take both of the older pair. That is A and B unless both draws are the second gene.
  const data = await genesOf(gene(8, 2), gene(3, 4));
  for (const [current, sister] of [
    [[0, 1, 2], 'C'],
    [[0, 1, 3], 'D'],
  ]) {
    const run = (seed) =>
      resampleGenes(problemOf(3)(PAIRS), current, data, { replicates: 200, seed, timeLimit: Infinity });
    const result = run(1);
    expect([result.replicates, timesOf(result)[sister]]).toEqual([200, 200]);
    expect(Math.abs(result.currentOptimal / 200 - 3 / 4)).toBeLessThan(0.08);
    expect(timesOf(result).A + timesOf(result).B).toBe(200 + result.currentOptimal);
    expect(result.leastShare).toBeCloseTo(23 / 24, 6);
    expect(run(1)).toEqual(result);
    expect(run(2)).not.toEqual({ ...result, seed: 2 });
  }
});

test('resampling keeps the species table, skips draws that lack a species, and can be stopped', async () => {
  const data = await genesOf(gene(8, 2), '((A:8,B:8):2,C:10);');
  const problem = problemOf(3, [{ name: 'A', status: 'exclude' }])(PAIRS);
  const result = resampleGenes(problem, [1, 2, 3], data, { replicates: 40, timeLimit: Infinity });
  expect(result.skipped).toBeGreaterThan(0);
  expect(timesOf(result)).toEqual({ B: 40 - result.skipped, C: result.replicates, D: result.replicates });
  let reports = 0;
  const watch = { onProgress: () => reports++, shouldStop: () => reports > 0, timeLimit: Infinity };
  const stopped = resampleGenes(problem, [1, 2, 3], data, watch);
  expect(stopped.replicates + stopped.skipped).toBe(1);
  expect(resampleGenes(problem, [1, 2, 3], data, { timeLimit: 0 }).replicates).toBe(0);
});

test('the rules for missing lengths are compared by what their sets keep', () => {
  const compare = (text, amount, limits = { timeLimit: Infinity }) =>
    compareLengthRules(draftOf(text), {}, problemOf(amount), limits);
  expect(compare('((A:1,B:2):1,C:3);', 1)).toBeUndefined();
  expect(compare('((A:9,B:1):1,(C:8,D:1));', 2).verdict).toBe('same');
  const different = compare('((A:3,B:2.5):1,C);', 2);
  expect(different.verdict).toBe('different');
  expect(different.choices[2]).toEqual({ rule: 'extend', chosen: ['A', 'C'], leastShare: 4 / 6.5 });
  // The solver breaks a tie the same way each time, so here it is made to take either sister.
  const sisters = ['A', 'B', 'B'];
  const eitherSister = (network) => problemOf(1, [{ name: sisters.pop(), status: 'exclude' }])(network);
  const tied = compareLengthRules(draftOf('((A:3,B:3):1,(C:1,D:1));'), {}, eitherSister, {
    timeLimit: Infinity,
  });
  expect(tied.verdict).toBe('equally-good');
});

test('the verdict on the rules agrees with scoring every set', () => {
  const verdicts = new Set();
  const random = seededRandom(1);
  for (let round = 0; round < 60; round++) {
    const shape = '(((A:?,B:?):?,C):?,((D:?,E:?):?,F:?):1);';
    const draft = draftOf(shape.replaceAll(':?', () => ['', ':1', ':1', ':2'][random.integer(0, 3)]));
    const k = random.integer(1, 4);
    const { verdict, choices } = compareLengthRules(draft, {}, problemOf(k), { timeLimit: Infinity });
    const sets = Array.from({ length: 64 }, (_, bits) =>
      [0, 1, 2, 3, 4, 5].filter((one) => (bits >> one) & 1),
    );
    const areAllBest = choices.every(({ rule }) => {
      const model = createModel(complete(draft, { missingLengths: rule }).network);
      const best = Math.max(...sets.filter((set) => set.length === k).map((set) => score(model, set)));
      return choices.every(
        ({ chosen }) =>
          score(
            model,
            chosen.map((name) => 'ABCDEF'.indexOf(name)),
          ) === best,
      );
    });
    const areSame = new Set(choices.map(({ chosen }) => String(chosen))).size === 1;
    expect(verdict).toBe(areSame ? 'same' : areAllBest ? 'equally-good' : 'different');
    verdicts.add(verdict);
  }
  expect([...verdicts].sort()).toEqual(['different', 'same']);
});
