import { describe, expect, test } from 'vitest';
import { complete } from '../../../src-core/input/completion/complete';
import { faultOf, headsOf, open, shape, WORKED } from '../networks/support';

const threeParents = (a, b, c) => `((A:1,(B:1)#H1:1::${a}):1,((C:2,#H1:1::${b}):1,(D:1,#H1:1::${c}):1):1);`;

test.each([
  ['no probabilities', threeParents('', '', ''), threeParents('1/3', '1/3', '1/3'), ['equal-probabilities']],
  [
    'some probabilities',
    threeParents('', '0.1', ''),
    threeParents('0.45', '0.1', '0.45'),
    ['completed-probabilities'],
  ],
  [
    'nothing left to share',
    threeParents('0.8', '0.7', ''),
    threeParents('0.8', '0.7', '0'),
    ['completed-probabilities', 'probability-sum'],
  ],
  ['a probability on a tree edge', '(A:1::0.5,B:2::1);', '(A:1,B:2);', ['probability-ignored']],
  ['no lengths', '((A,B),C);', '((A:1,B:1):1,C:1);', ['no-lengths']],
  [
    'no lengths into hybrids',
    WORKED.replaceAll('#H1:1', '#H1:'),
    WORKED.replaceAll('#H1:1', '#H1:0'),
    ['hybrid-lengths'],
  ],
  ['a length of -0', '(A:-0.0,B:2);', '(A:0,B:2);', []],
  ['a stem', '(((A:1,B:2):5):6):7;', '(A:1,B:2);', ['stem']],
  ['a stem without a length', '((A:1,B:2));', '(A:1,B:2);', ['stem']],
  ['a length above the root', '(A:1,B:2):7;', '(A:1,B:2);', ['stem']],
])('completes %s', async (_, text, expected, codes) => {
  expect(await open(text)).toMatchObject({ shape: await shape(expected), codes, pending: [] });
});

test.each([
  [threeParents('0.2', '0.2', '0.2'), ['probability-sum']],
  [threeParents('0.333333', '0.333333', '0.333333'), []],
  ['((A:1.0,B:1.0):0.37,C:1.0);', ['placeholder-tips']],
  ['((A:0,B:0):0.0,C:0);', ['all-lengths-zero']],
  ['(A:1,B:2,C:3);', ['three-way-root']],
  ['[&U]((A:1,B:2):1,C:3);', ['unrooted']],
  ['(A:2);', []],
])('uses %s as written, with the notes %j', async (text, codes) => {
  expect(await open(text)).toMatchObject({ codes, assumed: { length: [], probability: [] } });
});

describe('missing lengths', () => {
  const RAW = '((A,(B,(C)#H1:::0.7):0.1):0.2,((D:0.25,#H1:0.5::0.3),E):0.4);';

  test('wait for a choice', async () => {
    const { network, pending, offersLengthRule } = await open(RAW);
    expect([headsOf(network, pending), offersLengthRule]).toEqual([['-', '-', 'A', 'B', 'C', 'E'], true]);
  });

  test.each([
    ['zero', '((A:0,(B:0,(C:0)#H1:0::0.7):0.1):0.2,((D:0.25,#H1:0.5::0.3):0,E:0):0.4);'],
    ['one', '((A:1,(B:1,(C:1)#H1:1::0.7):0.1):0.2,((D:0.25,#H1:0.5::0.3):1,E:1):0.4);'],
    ['extend', '((A:0.7,(B:0.6,(C:0)#H1:0::0.7):0.1):0.2,((D:0.25,#H1:0.5::0.3):0,E:0.5):0.4);'],
  ])('are filled by the rule %s', async (missingLengths, expected) => {
    const opened = await open(RAW, { missingLengths });
    expect(opened).toMatchObject({ shape: await shape(expected), pending: [], offersLengthRule: true });
    expect([opened.assumed.length.length, opened.changes.length]).toEqual([6, 1]);
  });

  test('keep their own rule where the file has none at all, and say that the choice is unused', async () => {
    const opened = await open('(A,B);', { missingLengths: 'zero' });
    expect([opened.shape, opened.notice('no-lengths').message]).toEqual([
      '(A:1,B:1)',
      expect.stringContaining('"zero"'),
    ]);
  });
});

describe('edits', () => {
  /** The number of the first edge that has this length or probability. */
  async function edgeWith(text, value, completion = {}) {
    const { network, draftEdge } = await open(text, completion);
    return draftEdge[Math.max(network.exactLength.indexOf(value), network.exactProbability.indexOf(value))];
  }

  test('change values, the later one holds, and each is told in words', async () => {
    const edge = await edgeWith(WORKED, '0.4');
    const opened = await open(WORKED, {
      edits: [
        { edge, length: '9', probability: '1/3' },
        { edge, length: '5' },
      ],
    });
    expect(opened.shape).toBe(await shape(WORKED.replace('1::0.4', '5::1/3')));
    expect(opened.codes).toEqual(['probability-sum']);
    expect(opened.changes[0]).toBe(
      'The length of the branch from the side of C into the hybrid ancestor of B was set to 5 (it was 1).',
    );
    expect(opened.edited.length.map((one) => opened.network.length[one])).toEqual([5]);
  });

  test('leave the draft as it was, so that they can be undone', async () => {
    const { draft, network } = await open('((A:1,(B)#H1:-1):1,(#H1,(C:2,D:1):1):2);');
    const before = structuredClone(draft);
    complete(draft, { edits: [{ edge: 0, length: '7' }], outgroup: ['D'], missingLengths: 'extend' });
    expect(draft).toEqual(before);
    expect(complete(draft).network).toEqual(network);
  });

  test('can fill the last missing length', async () => {
    const { draftEdge, pending } = await open('(A,B:2);');
    expect(await open('(A,B:2);', { edits: [{ edge: draftEdge[pending[0]], length: '3' }] })).toMatchObject({
      shape: '(A:3,B:2)',
      notices: [],
    });
  });

  test('outlive a change of root, and reach the branches that it makes', async () => {
    const text = '(A:2,B:3,C:8);';
    const edits = [
      { edge: await edgeWith(text, '2'), length: '7' },
      { edge: await edgeWith(text, '4', { outgroup: ['C'] }), length: '1' },
    ];
    expect((await open(text, { edits, outgroup: ['C'] })).shape).toBe('((A:7,B:3):4,C:1)');
    expect(await open(text, { edits, outgroup: ['B'] })).toMatchObject({
      shape: '((A:7,C:8):3/2,B:3/2)',
      codes: ['outgroup', 'unused-edits'],
    });
  });

  test.each([
    ['0.4', { length: '-1' }, 'bad-length'],
    ['0.4', { length: 'long' }, 'bad-length'],
    ['0.4', { probability: '1.5' }, 'bad-probability'],
    ['2', { probability: '0.5' }, 'bad-probability'],
  ])('refuse, on the edge with %s, %j', async (value, edit, code) => {
    expect(
      (await faultOf(open(WORKED, { edits: [{ edge: await edgeWith(WORKED, value), ...edit }] }))).code,
    ).toBe(code);
  });
});

test('a note points at its own edges after a stem is dropped and the root is moved', async () => {
  const { network, notice } = await open('(((A:-1,B:2):1,(C:-3,D:1):1,E:4):9);', { outgroup: ['C'] });
  expect(headsOf(network, notice('negative-length').edges)).toEqual(['-', 'A', 'C']);
  expect(notice('negative-length').edges.map((edge) => network.length[edge])).toEqual([0, 0, 0]);
});
