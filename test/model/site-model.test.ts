import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fractionToNumber } from '../../src-core/base/arithmetic/numeral';
import { createModel } from '../../src-core/model/model';
import { compileSites } from '../../src-core/model/site-model';
import { score, totalDiversity } from '../../src-core/score/score';
import { sitesOf } from '../bench/sites/cases';
import { isClose, scoreByDefinition, siteCases, subsets } from '../solve/sites/site-problems';
import { evaluateExactly } from '../support/exact-score';
import { parseNetwork } from '../support/parse-network';
import { seeded } from '../support/random-problems';

const twoPaths = parseNetwork('(((A:1,(B:1)#H1:0::0.5):1,(#H1:0::0.5,C:1):1):10,D:12);');
const onlyB = (site, chance = '1') =>
  sitesOf([{ name: 'Marsh', ...site }], [[[twoPaths.species.indexOf('B'), chance]]]);

test('every set of sites scores what the definition gives, in doubles and exactly', () => {
  fc.assert(
    fc.property(siteCases({ sites: 4 }), (task) => {
      const model = compileSites(task.species, task.given);
      expect(model.names).toEqual(model.sites.map(({ name }) => name));
      expect(model.network.parent.every((node, edge) => node < model.network.child[edge])).toBe(true);
      for (const set of subsets(task.given)) {
        const expected = scoreByDefinition(task, set);
        expect(isClose(score(model, set), expected, 1e-12)).toBe(true);
        expect(isClose(fractionToNumber(evaluateExactly(model, set).score), expected, 1e-12)).toBe(true);
      }
    }),
    seeded(150),
  );
});

test('all-paths PD counts a species once when only its presence is in doubt', () => {
  expect(score(compileSites(createModel(twoPaths, [], 'all-paths'), onlyB({}, '0.5')), [0])).toBe(6.5);
});

test('shares are of all the species, also those in no site', () => {
  const species = createModel(twoPaths, [
    { name: 'B', survival: '0.5' },
    { name: 'D', status: 'exclude' },
  ]);
  expect(totalDiversity(compileSites(species, onlyB({}, '0.5')))).toBe(totalDiversity(species));
});

test('assumptions are stated', () => {
  const rows = [{ name: 'B', survival: '0.2', baseline: '0.6', status: 'keep' }];
  const { notices } = compileSites(createModel(twoPaths, rows), onlyB({}, '0.5'));
  expect(notices.map(({ code }) => code)).toEqual(['site-baseline-above-survival', 'covered-by-chance']);
  expect(compileSites(createModel(twoPaths), onlyB({}, '0.5')).notices).toEqual([]);
});

test('a bad cost, and a species to keep that is in no site, are named', () => {
  expect(() => compileSites(createModel(twoPaths), onlyB({ cost: '-2' }))).toThrow('site "Marsh" is -2');
  const keepD = createModel(twoPaths, [{ name: 'D', status: 'keep' }]);
  expect(() => compileSites(keepD, onlyB({}))).toThrow('D must be kept, but no site holds it');
});
