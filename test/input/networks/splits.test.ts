import { expect, test } from 'vitest';
import { distanceBetween } from '../../../src-core/output/layout/geometry';
import { layOutOutline } from '../../../src-core/output/layout/split-outline';
import { simulateSplits, splitsNexus } from '../../support/simulated-splits';
import { SPLIT_DIALECTS } from './samples';
import { faultOf, open } from './support';

const TAXA = '#NEXUS\nbegin taxa; dimensions ntax=4; taxlabels Ash Elm Oak Yew; end;\n';
const block = (commands) => `${TAXA}begin splits;\n${commands}\nend;`;

test.each(Object.entries(SPLIT_DIALECTS))('the splits of %s are read', async (_, text) => {
  const { shape, network } = await open(text, { outgroup: ['Ash'] });
  // The clusters Elm + Oak and Oak + Yew overlap, so the second hangs from the root.
  expect(shape).toBe('((((Oak:3):0*1,Elm:2):5,(Yew:4):0*1):1/2,((Oak:3):0*1,(Yew:4):0*1):6,Ash:1/2)');
  expect(network.splits.count).toBe(6);
});

test('labels and confidences stay with their splits', async () => {
  const { network } = await open(block("format labels confidences; matrix 'the pair' 2 0.95 1 2, 7 1 80 1;"));
  const details = [...network.splits.details].map(([edge, one]) => [network.length[edge], one]);
  expect(details).toContainEqual([2, { label: 'the pair', confidence: '0.95' }]);
  expect(details).toContainEqual([0.5, { confidence: '80' }]);
});

test.each([
  ['format weights=no; matrix 1, 1 2,;', 'no-lengths'],
  ['matrix 1 1, -0.5 1 2,;', 'negative-splits'],
  ['matrix 1 1, 0.0 1 2,;', 'zero-splits'],
  ['matrix 1 1, 2 1 2 3 4,;', 'one-sided-splits'],
  ['cycle 1 2 3 4; matrix 1 1, 2 1 3,;', 'no-cycle'],
])('%s is read with a note', async (commands, code) => {
  expect((await open(block(commands))).codes).toContain(code);
});

test.each([
  ['matrix 1 1 5,;', '"5" is not the number of a taxon'],
  ['matrix x 1,;', '"x" cannot be the weight'],
  ['matrix 1 1 2 1,;', 'lists taxon 1 twice'],
  ['matrix 1 1 | 2 3,;', 'leave out some taxa'],
  ['dimensions nsplits=3; matrix 1 1, 1 2;', 'but NSPLITS is 3'],
  ['dimensions ntax=3; matrix 1 1;', 'the TAXA block names 4'],
  ['cycle 1 2 3 3; matrix 1 1;', 'each taxon once'],
  ['matrix 0 1;', 'No split has a weight'],
])('%s is refused at its place', async (commands, problem) => {
  const fault = await faultOf(open(block(commands)));
  expect(fault).toMatchObject({ problem: expect.stringContaining(problem), place: { line: 4 } });
});

test('a network past the limit is refused before its matrix is read, or as soon as it shows', async () => {
  for (const commands of [
    'dimensions ntax=2001;',
    'dimensions nsplits=10001;',
    `matrix ${'1 1,'.repeat(10_001)} x`,
  ])
    expect((await faultOf(open(block(commands)))).code).toBe('split-network-too-large');
});

test.each([1, 2, 3, 4])(
  'the outline closes, and crosses each split twice in parallel, seed %i',
  async (seed) => {
    const system = simulateSplits(12, 30, seed);
    const completion = { outgroup: [`t${seed}`], scope: { drop: ['t4', 't9'] } };
    const { network } = await open(splitsNexus(system), completion);
    const { steps, tips } = layOutOutline(network, network.splits.cycle);
    expect(distanceBetween(steps[0].from, steps.at(-1).to)).toBeCloseTo(0, 10);
    expect(tips.map(({ species }) => network.species[species])).toEqual(
      system.cycle.map((taxon) => system.taxa[taxon]).filter((name) => !completion.scope.drop.includes(name)),
    );
    network.length.forEach((length, edge) => {
      const sides = steps.filter((step) => step.edge === edge);
      expect(sides).toHaveLength(length > 0 ? 2 : 0);
      if (length === 0) return;
      const [out, back] = sides;
      expect(distanceBetween(out.from, out.to)).toBeCloseTo(length, 10);
      expect(out.to.x - out.from.x).toBeCloseTo(back.from.x - back.to.x, 10);
      expect(out.to.y - out.from.y).toBeCloseTo(back.from.y - back.to.y, 10);
    });
  },
);
