import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fillLengths, findGaps, zeroNegatives } from '../../../src-core/input/completion/fill-lengths';
import { outlineOf } from '../../../src-core/input/completion/outline';
import { restrictScope } from '../../../src-core/input/completion/scope';
import { createModel } from '../../../src-core/model/model';
import { buildFromColumns } from '../../../src-core/model/network/build-network';
import { evaluate, score } from '../../../src-core/score/score';
import { networks, seeded } from '../../support/random-problems';
import { readSource } from '../../support/read-source';

const outlineFrom = (text) =>
  outlineOf(readSource([{ name: 'text', bytes: new TextEncoder().encode(text) }]).entries[0].read());
function speciesIn(text, scope) {
  const outline = outlineFrom(text);
  restrictScope(outline, scope);
  return buildFromColumns(outline.labels, outline).species.toSorted().join('');
}

test('a set scores as in the whole network, less the stem that pruning leaves', () => {
  const cases = networks({ least: 2 }).chain((network) =>
    fc.tuple(
      fc.constant(network),
      fc.subarray(network.species, { minLength: 2 }),
      fc.subarray(network.species),
    ),
  );
  const check = ([whole, only, set]) => {
    const { labels, parent, child, exactLength: length } = whole;
    const outline = outlineOf({
      labels,
      edges: { parent, child, length, probability: new Map(whole.exactProbability.entries()) },
      notices: [],
    });
    restrictScope(outline, { only });
    const part = buildFromColumns(outline.labels, outline);
    expect(part.species.toSorted()).toEqual(only.toSorted());
    const places = ({ species }, names) =>
      names.filter((name) => only.includes(name)).map((name) => species.indexOf(name));
    const leads = evaluate(createModel(whole, [], 'all-paths'), places(whole, only)).gamma;
    const { gamma, score: inWhole } = evaluate(createModel(whole), places(whole, set));
    let stem = 0;
    for (let node = 0; only.length < whole.species.length;) {
      const out = [...parent.keys()].filter((edge) => parent[edge] === node && leads[edge] > 0);
      if (out.length !== 1) break;
      stem += whole.length[out[0]] * gamma[out[0]];
      node = child[out[0]];
    }
    expect(score(createModel(part), places(part, set))).toBeCloseTo(inWhole - stem, 10);
    expect(Array.from(outline.id, (id) => length[id])).toEqual(outline.length);
  };
  fc.assert(fc.property(cases, check), seeded(200));
});

test('a clade is all that descends from the lowest stable ancestor', () => {
  const text = '((((a:1,b:1):1,(h:1)#H1:1::0.4):1,(c:1,#H1:1::0.6):1):1,(o:1,p:1):1);';
  expect(speciesIn(text, { clade: ['a', 'b'] })).toBe('ab');
  expect(speciesIn(text, { clade: ['a', 'h'] })).toBe('abch');
  expect(speciesIn(text, { clade: ['a', 'h'], drop: ['B'] })).toBe('ach');
  expect(speciesIn(text, { only: ['a', 'elsewhere'] })).toBe('a');
  expect(() => speciesIn(text, { drop: ['nobody'] })).toThrow(/nobody/);
  expect(() => speciesIn(text, { only: [] })).toThrow(/No species is left/);
});

test('gaps and notices in the pruned part go with it', () => {
  const after = (drop) => {
    const outline = outlineFrom('((a:1,b:2),(o,p:-1):1);');
    const gaps = findGaps(outline);
    zeroNegatives(outline);
    restrictScope(outline, { drop });
    return [fillLengths(outline, gaps, undefined).pending.length, outline.notices.map(({ code }) => code)];
  };
  expect(after(['o', 'p'])).toEqual([0, ['stem', 'scope']]);
  expect(after(['o'])).toEqual([1, ['negative-length', 'scope', 'missing-lengths']]);
});
