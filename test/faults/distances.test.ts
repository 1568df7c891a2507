import { describe, expect, test } from 'vitest';
import { readMatrix } from '../../src-core/input/calibration/read-matrix';
import { codesOf, json, netpd, refusal, write } from '../cli/support';
import { fileOf } from '../input/calibration/support';
import { faultFile } from './fault-file';

const read = (text) => readMatrix(fileOf('distances', text));
const solve = (tree, data, ...flags) =>
  json('solve', faultFile(tree), '--calibrate', faultFile(data), '-k', 2, ...flags);
const FOUR = { labels: ['A', 'B', 'C', 'D'], distances: Float64Array.of(1.5, 2, 3, 4, 5, 6) };

test.each(['12a-nexus-distances.nex', '12b-pair-list.csv'])(
  '%s gives the lengths of the tree',
  async (name) => {
    expect(await solve('sheets/tree.nwk', `sheets/${name}`)).toMatchObject({
      score: expect.closeTo(10, 9),
      calibration: { rootAge: expect.closeTo(5, 9) },
    });
  },
);

describe('a DISTANCES block', () => {
  const nexus = (format, matrix) =>
    `#NEXUS\nbegin taxa; dimensions ntax=4; taxlabels A B C D; end;\nbegin distances;\nformat ${format};\nmatrix\n${matrix}\n;\nend;`;

  test.each([
    ['', "[1] 'A' 0\n[2] 'B' 1.5 0\nC 2 3 0\nD 4 5 6e+0 0"],
    ['nodiagonal', 'A\nB 1.5\nC 2 3\nD 4 5 6'],
    ['triangle=upper nodiagonal nolabels', '1.5 2 4\n3 5\n6'],
    ['labels=no diagonal triangle=both', '0 1.5 2 4 1.5 0 3 5 2 3 0 6 4 5 6 0'],
    ['triangle=both missing=x', 'A 0 x 2 4\nB 1.5 0 3 5\nC 2 3 0 6\nD 4 5 6 0'],
    ['interleave', 'A 0\nB 1.5 0\nC 2 3\nD 4 5\n\nC 0\nD 6 0'],
  ])('is read in the format "%s"', async (format, matrix) => {
    expect(await read(nexus(format, matrix))).toMatchObject(FOUR);
  });

  test('with a distance too few is refused at a line', async () => {
    await expect(read(nexus('', 'A 0\nB 1.5 0\nC 2 3 0\nD 4 5 0'))).rejects.toMatchObject({
      fault: { code: 'matrix-shape', place: { line: 9 } },
    });
  });
});

describe('a list of pairs', () => {
  const PAIRS = ['A,B,1.5', 'A,C,2', 'B,C,3', 'D,A,4', 'B,D,5', 'C,D,6'];

  test.each([
    ['no header', PAIRS],
    ['both orders and the diagonal', ['Var1,Var2,value', 'A,A,0', ...PAIRS, 'B,A,1.5']],
    ['numbered rows', [',a,b,d', ...PAIRS.map((row, i) => `${i + 1},${row}`)]],
    [
      'other numbers',
      ['one,two,sites,Dist,SE', ...PAIRS.map((row) => `${row.slice(0, 4)}900,${row.slice(4)},0.1`)],
    ],
  ])('is read with %s', async (_, rows) => {
    expect(await read(rows.join('\n'))).toMatchObject(FOUR);
  });

  test('may not give a pair two distances', async () => {
    await expect(read([...PAIRS, 'A,B,7'].join('\n'))).rejects.toMatchObject({
      fault: { code: 'repeated-pair' },
    });
    await expect(read([...PAIRS, 'B,A,7'].join('\n'))).rejects.toMatchObject({
      fault: { code: 'asymmetric-matrix' },
    });
  });

  test.each([
    ['branches', 'parent,child,length\nr,u,1\nr,C,2\nu,A,1\nu,B,1'],
    [
      'occurrences',
      [
        'site,species,count',
        ...[...'PQRS'].flatMap((site) => [...'ABCD'].map((one) => `${site},${one},1`)),
      ].join('\n'),
    ],
  ])('is not seen in a table of %s', async (_, text) => {
    expect(await read(text).catch(() => undefined)).toBeUndefined();
  });
});

test('an Fst a little below 0 counts as 0, with a note', async () => {
  const result = await solve('sheets/tree.nwk', 'sheets/13-negative-fst.csv');
  expect(result.calibration).toMatchObject({ pairs: 10, sumOfSquares: expect.closeTo(0, 12) });
  expect(codesOf(result)).toContain('negative-distances');
  expect([...(await read('A,B,C\n0,-0.01,1\n-0.01,0,1\n1,1,0')).distances]).toEqual([0, 1, 1]);
});

describe('PHYLIP', () => {
  test('has names that fill ten columns, and may end in a number', async () => {
    expect((await solve('exports/spaced.nwk', 'exports/spaced.dist')).calibration.pairs).toBe(66);
    const { labels } = await read('3\nPop 1     \nPop 2      0.1000\n3 b        0.2000 0.3000\n');
    expect(labels).toEqual(['Pop 1', 'Pop 2', '3 b']);
  });

  test('has -1 for a pair that is too far apart to measure', async () => {
    const matrix = await read('3\nA 0 1 -1\nB 1 0 3\nC -1 3 0');
    expect([[...matrix.distances], codesOf(matrix)]).toEqual([[1, NaN, 3], ['saturated-pairs']]);
  });

  test('puts a species with no other distance as far as any, with a warning', async () => {
    const { calibration, assumptions } = await solve('exports/sat.nwk', 'exports/sat.dist');
    expect(calibration.rootAge).toBeCloseTo(0.150515 / 2, 9);
    expect(assumptions).toMatchObject([{ isWarning: true, message: expect.stringContaining('too large') }]);
  });
});

test("PhyloNet's input says which individuals are one species", async () => {
  const result = await solve('sheets/15-species.nwk', 'sheets/15-phylonet-input.nex');
  expect(codesOf(result)).toEqual(expect.arrayContaining(['phylonet-individuals', 'several-individuals']));
  expect(result).toMatchObject({ taxa: expect.arrayContaining(['C']), calibration: { pairs: 3 } });
  const genes = ['--calibrate', faultFile('sheets/15-phylonet-input.nex'), '-k', 2];
  const ofIndividuals = await json('solve', write('individuals.nwk', '(((x1,x2),y1),z1);'), ...genes);
  expect(ofIndividuals.calibration.pairs).toBe(6);
  expect(await refusal('solve', write('others.nwk', '((A,B),Z);'), ...genes)).toContain('"Z"');
});

test('a warning about estimated lengths does not recommend estimating them', async () => {
  const flags = ['--calibrate', faultFile('other/tiny-gamma.csv'), '-k', 2];
  const { out, err } = await netpd('solve', faultFile('other/tiny-gamma.nwk'), ...flags);
  expect(out).toContain('Warning: The estimated');
  expect(out + err).not.toMatch(/--calibrate|more and \d+ more/);
});
