// Kinds of input that have broken other programs, each tried in many places and spellings.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { requireSolvable } from '../../../src-core/input/completion/complete';
import { requireSpecies } from '../../../src-core/input/names/name-lists';
import { createModel } from '../../../src-core/model/model';
import { majorEdge } from '../../../src-core/model/network/network';
import { writeNewick } from '../../../src-core/output/write/write-newick';
import { exactScoreText } from '../../../src-core/score/exact-score';
import { seeded } from '../../support/random-problems';
import { faultOf, headsOf, open, shape } from './support';

/** Fir's side and Box's side are the parents of the hybrid above Bay. Either may carry Bay, and either come first. */
function spellings(fromFir, fromBox, name = '') {
  return [true, false].flatMap((firCarries) => {
    const hybrid = (carries, fields) => `${carries ? '(Bay:1)' : ''}${name}#H4${fields}`;
    const sides = [`(Fir:3,${hybrid(firCarries, fromFir)}):1`, `(${hybrid(!firCarries, fromBox)},Box:2):2`];
    return [`(${sides.join(',')});`, `(${sides.toReversed().join(',')});`];
  });
}

/** The length and probability of the edge into the hybrid from the parent of this species. */
function edgeBeside(network, name) {
  const leaf = network.leafOf[network.species.indexOf(name)];
  const parent = network.parent[network.child.indexOf(leaf)];
  const edge = [...network.parent.keys()].find(
    (one) => network.parent[one] === parent && network.child[one] !== leaf,
  );
  return [network.exactLength[edge], network.exactProbability[edge]];
}

const scoreOf = (network, ...names) =>
  exactScoreText(createModel(network), requireSpecies(names, network.species));

describe('each length and probability stays on the edge that it is written on', () => {
  test.each([
    ['in three fields after a named hybrid', ['1', '0.7'], ['1', '0.3'], 'Inner7'],
    ['with a length of 0', ['1', '0.55'], ['0', '0.45']],
    ['with the larger probability on either occurrence', ['2', '0.05'], ['0.25', '0.95']],
    ['with probabilities of 0 and 1', ['2', '0'], ['3', '1']],
    ['in a tie', ['1', '0.5'], ['2', '0.5']],
  ])('%s, also after saving', async (_, fir, box, name = '') => {
    for (const text of spellings(`:${fir.join('::')}`, `:${box.join('::')}`, name)) {
      const { network, notices } = await open(text);
      expect([network.species.toSorted(), notices]).toEqual([['Bay', 'Box', 'Fir'], []]);
      for (const one of [network, (await open(writeNewick(network))).network]) {
        expect([edgeBeside(one, 'Fir'), edgeBeside(one, 'Box')]).toEqual([fir, box]);
      }
    }
  });
});

test('of two equal parents the first in the file is the major one, also after saving', async () => {
  for (const text of spellings(':1::0.5', ':2::0.5')) {
    const { network } = await open(text);
    for (const one of [network, (await open(writeNewick(network))).network]) {
      const hybrid = one.parent[one.child.indexOf(one.leafOf[one.species.indexOf('Bay')])];
      expect(one.exactLength[majorEdge(one, hybrid)]).toBe(text.startsWith('((Fir') ? '1' : '2');
    }
  }
});

test.each([
  ['((Fir:-1,Bay:2):1,Box:3);', 'the branch to Fir'],
  ['((Fir:1,Bay:2):-2.5e-3,Box:3);', 'the branch to the ancestor of Fir and Bay'],
  [spellings(':1::0.5', ':-1/3::0.5')[0], 'the branch from the side of Box into the hybrid ancestor of Bay'],
])('the negative length in %s makes no tip, is named, and counts 0', async (text, name) => {
  const { network, notice, shape: read } = await open(text);
  expect(read).toBe(await shape(text.replace(/:-[^,:)]+/, ':0')));
  expect(notice('negative-length').message).toMatch(new RegExp(`counts as 0: .* on ${name}\\.$`));
  expect(notice('negative-length').edges.map((edge) => network.length[edge])).toEqual([0]);
});

test('a length in any scientific notation is read exactly', async () => {
  const forms = fc.tuple(
    fc.integer({ min: 1, max: 999 }),
    fc.constantFrom('e', 'E', '.e', '.0E'),
    fc.constantFrom('', '+', '-', '+0', '-0'),
    fc.nat(400),
  );
  const property = fc.asyncProperty(forms, async ([digits, e, sign, power]) => {
    const { network } = await open(`(Fir:${digits}${e}${sign}${power},Box:1);`);
    const [top, bottom = '1'] = scoreOf(network, 'Fir').split('/');
    const scale = 10n ** BigInt(power);
    const [left, right] = sign.startsWith('-') ? [scale, 1n] : [1n, scale];
    expect(BigInt(top) * left).toBe(BigInt(digits) * BigInt(bottom) * right);
  });
  await fc.assert(property, seeded(200));
});

test.each(['', '\n', '\r\n', ';', ';\n', ' ;\n\n', ':0;', '\n;'])(
  'a named root is no species when %j follows it',
  async (end) => {
    expect((await open(`((Fir:1,Bay:1)inner:1,Box:2)top${end}`)).network.species).toEqual([
      'Fir',
      'Bay',
      'Box',
    ]);
  },
);

test('a missing length into a hybrid is named and counts 0, whatever the ages imply', async () => {
  for (const text of spellings(':2::0.7', ':::0.3')) {
    const { network, notice, assumed } = await open(text);
    expect(edgeBeside(network, 'Box')).toEqual(['0', '0.3']);
    expect(notice('hybrid-lengths')).toMatchObject({
      edges: assumed.length,
      message: expect.stringContaining('from the side of Box'),
    });
    expect(assumed.length).toHaveLength(1);
  }
});

test('any other missing length is named, and nothing is solved until a rule is chosen', async () => {
  const whole = '((Fir:1,Bay:2):3,(Box:4,Gum:5):6);';
  const names = ['Fir', 'Bay', 'the ancestor of Fir and Bay', 'Box', 'Gum', 'the ancestor of Box and Gum'];
  for (const [i, name] of names.entries()) {
    const opened = await open(whole.replace(`:${i + 1}`, ''));
    expect(headsOf(opened.network, opened.pending)).toEqual([name.length > 3 ? '-' : name]);
    expect((await faultOf(() => requireSolvable(opened))).problem).toContain(`the branch to ${name}.`);
  }
});

test.each([['Bay'], ['Gum'], ['Bay', 'Gum']])(
  'rooting a raw SNaQ network below its hybrid, on %s, is explained',
  async (...outgroup) => {
    const text = '(Fir,(Box,#H2:::0.1):0.4,(Lime,((Bay,Gum):1)#H2:::0.9):0.6);';
    expect((await open(text)).codes).toEqual(['three-way-root', 'missing-lengths']);
    const { code, remedy } = await faultOf(open(text, { outgroup }));
    expect(code).toBe('outgroup-below-hybrid');
    expect(remedy).toContain('Fir, Box and Lime.');
  },
);

test.each([
  ['(#H1:2::0.25,(Fir:2,(Bay:1)#H1:1::0.75):1);', '3'],
  ['((Bay:1)#H1:2::0.25,(Fir:2,#H1:1::0.75):1);', '3'],
  ['(#H1:2::0.25,Fir:2,(Bay:1)#H1:1::0.75);', '9/4'],
])('the root may be a parent of the hybrid in %s', async (text, bay) => {
  expect(scoreOf((await open(text)).network, 'Bay')).toBe(bay);
});

test('a taxon that has no split of its own lies within the split network', async () => {
  const text = '#NEXUS begin taxa; taxlabels Fir Box Bay; end; begin splits; matrix 0.4 1, 0.6 1 2,; end;';
  expect((await open(text, { outgroup: ['Fir'] })).shape).toBe('((Bay:3/5,Box:0):1/5,Fir:1/5)');
});

test('a list of species never scores 0 for want of a match, and the path to the root counts', async () => {
  const { network } = await open('((Abies_alba:1,Buxus_sp:1):1,Tilia:2);');
  expect(scoreOf(network, 'abies alba')).toBe('2');
  const { problem } = await faultOf(() => scoreOf(network, 'Abies alba', 'Buxus spp', 'Pinus'));
  expect(problem).toContain('"Buxus spp" (did you mean Buxus_sp?) and "Pinus".');
});
