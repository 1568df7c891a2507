import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contributions } from '../../src-core/analyse/answer/explain';
import { findReplacements } from '../../src-core/analyse/answer/replacements';
import { speciesScores } from '../../src-core/analyse/species-scores';
import { Swaps } from '../../src-core/analyse/swaps';
import { seededRandom } from '../../src-core/base/random';
import { simulateNetwork } from '../../src-core/generate/simulate/simulate-network';
import { createModel, withStatus } from '../../src-core/model/model';
import { costOf, createProblem } from '../../src-core/model/problem';
import { score } from '../../src-core/score/score';
import { solve } from '../../src-core/solve/solve';
import { isAllowed, optimum } from '../support/exhaustive-oracle';
import { parseNetwork } from '../support/parse-network';
import { problems, seeded } from '../support/random-problems';
import { selections, without } from './selections';

const UNHURRIED = { timeLimit: Infinity };

test("each species' score alone, gain, loss and contribution follow their definitions", () => {
  fc.assert(
    fc.property(selections, ({ model, selection }) => {
      const { alone, change } = speciesScores(model, selection);
      for (const one of model.traits.keys()) {
        const rest = without(selection, one);
        expect(alone[one]).toBeCloseTo(score(model, [one]), 9);
        expect(change[one]).toBeCloseTo(score(model, [...rest, one]) - score(model, rest), 9);
      }
      const rows = contributions(model, selection);
      const order = rows.map((row) => row.candidate);
      expect([...order].sort()).toEqual(selection);
      rows.forEach(({ candidate: species, adds, unique }, i) => {
        const gainOf = (one) => score(model, [...order.slice(0, i), one]) - score(model, order.slice(0, i));
        expect(adds).toBeCloseTo(gainOf(species), 9);
        if (adds > 0) expect(adds).toBeCloseTo(Math.max(...order.slice(i).map(gainOf)), 9);
        expect(unique).toBeCloseTo(change[species], 9);
      });
    }),
    seeded(300),
  );
});

test('losses, replacements and substitutes equal those of exhaustive search', () => {
  const verdicts = new Set();
  fc.assert(
    fc.property(fc.oneof(problems({ least: 4 }), problems({ least: 4, reticulations: 0 })), (problem) => {
      const { model } = problem;
      const current = solve(problem, UNHURRIED);
      const { rows } = findReplacements(problem, current, UNHURRIED);
      expect(rows.map((row) => row.candidate)).toEqual(current.chosen);
      for (const { candidate: species, verdict, status, loss, added, dropped, substitutes } of rows) {
        verdicts.add(verdict);
        expect(verdict === 'must-keep').toBe(problem.kept.includes(species));
        if (verdict === 'must-keep') continue;
        const barred = { ...problem, model: withStatus(model, [species], 'exclude') };
        const best = optimum(barred);
        expect(status).toBe('proved');
        expect(loss).toBeCloseTo(current.score - best, 7);
        expect(verdict === 'tied').toBe(best >= current.score * (1 - 1e-9));
        const instead = [...without(current.chosen, species, ...dropped), ...added];
        expect(isAllowed(barred, instead)).toBe(true);
        expect(score(model, instead)).toBeCloseTo(best, 7);
        const equals = without([...model.traits.keys()], ...current.chosen).filter((other) => {
          const set = [...without(current.chosen, species), other];
          return isAllowed(problem, set) && score(model, set) >= current.score * (1 - 1e-9);
        });
        expect([...substitutes].sort()).toEqual(equals);
      }
    }),
    seeded(600),
  );
  expect([...verdicts]).toEqual(expect.arrayContaining(['irreplaceable', 'tied', 'must-keep']));
});

test('on a dated tree sisters are tied, rounding is a near tie, and a lone lineage is irreplaceable', () => {
  const model = createModel(parseNetwork('((A:1,B:1):9,(C:2.0001,D:2):8,E:10);'));
  const problem = createProblem(model, { kind: 'count', amount: 3 });
  const { rows } = findReplacements(problem, solve(problem));
  expect(rows.map((row) => row.verdict)).toEqual(['tied', 'nearly-tied', 'irreplaceable']);
  expect(rows[2]).toMatchObject({ loss: expect.closeTo(8, 9), added: [3], substituteCount: 0 });
});

test('where the current set is not proved, the bounds on each loss hold', () => {
  fc.assert(
    fc.property(problems({ least: 4 }), (problem) => {
      const { rows } = findReplacements(problem, solve(problem, { method: 'greedy' }), UNHURRIED);
      for (const { candidate: species, lossAtLeast, lossAtMost } of rows.filter(
        (row) => row.verdict !== 'must-keep',
      )) {
        const truth =
          optimum(problem) - optimum({ ...problem, model: withStatus(problem.model, [species], 'exclude') });
        expect(lossAtLeast).toBeLessThanOrEqual(truth + 1e-7);
        expect(lossAtMost).toBeGreaterThanOrEqual(truth - 1e-7);
      }
    }),
    seeded(200),
  );
});

test.each(['network', 'all-paths'])(
  'in a large set, looking only near a dropped species finds its best swap (%s)',
  (measure) => {
    const network = simulateNetwork({ species: 150, reticulations: 25, seed: 4, locality: 3 });
    const model = createModel(network, [], measure);
    const shuffled = seededRandom(1).shuffle([...model.traits.keys()]);
    const [chosen, others] = [shuffled.slice(0, 60), shuffled.slice(60)];
    const swaps = new Swaps(model, chosen, 'count', costOf(model, 'count', chosen));
    for (const drop of chosen) {
      const { loss, offers } = swaps.vacancy(drop, 0);
      const best = Math.max(...others.map((other) => score(model, [...without(chosen, drop), other])));
      expect(score(model, chosen) - loss + offers[0].gain).toBeCloseTo(best, 9);
    }
  },
);
