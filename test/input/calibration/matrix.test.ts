import { utils, write } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { readDistanceData } from '../../../src-core/input/calibration/read-distance-data';
import { fileOf } from './support';

const read = (text) => readDistanceData([fileOf('d.txt', text)]);
const DISTANCES = [1.5, 2, 3, 4, 5, 6];

test.each([
  ['a header', 'A,B,C,D\n0,1.5,2,4\n1.5,0,3,5\n2,3,0,6\n4,5,6,0'],
  ['both names', ',A,B,C,D\nA,0,1.5,2,4\nB,1.5,0,3,5\nC,2,3,0,6\nD,4,5,6,0'],
  ['rows in another order', 'taxon,A,B,C,D\nD,4,5,6,0\nA,0,1.5,2,4\nB,1.5,0,3,5\nC,2,3,0,6'],
  ['row names', 'A,0,1.5,2,4\nB,1.5,0,3,5\nC,2,3,0,6\nD,4,5,6,0'],
  ['no corner', 'A B C D\nA 0 1.5 2 4\nB 1.5 0 3 5\nC 2 3 0 6\nD 4 5 6 0'],
  ['numbered rows', '"","A","B","C","D"\n"1",0,1.5,2,4\n"2",1.5,0,3,5\n"3",2,3,0,6\n"4",4,5,6,0'],
  ['numbered columns', ',V1,V2,V3,V4\nA,0,1.5,2,4\nB,1.5,0,3,5\nC,2,3,0,6\nD,4,5,6,0'],
  ['a title, a note and decimal commas', 'Distances\n;A;B;C;D\nA\nB;1,5\nC;2;3\nD;4;5;6\nFrom 12 genes'],
  ['a lower triangle under a header', 'A,B,C,D\n,,,\n1.5,,,\n2,3,,\n4,5,6,'],
  ['an upper triangle under a header', 'A,B,C,D\n,1.5,2,4\n,,3,5\n,,,6\n,,,'],
  ['a lower triangle with row names', 'A\nB,1.5\nC,2,3\nD,4,5,6'],
  ['an upper triangle with row names', 'A,,1.5,2,4\nB,,,3,5\nC,,,,6\nD,,,,'],
  ['an upper triangle with both', ',A,B,C,D\nA,-,1.5,2,4\nB,,-,3,5\nC,,,-,6\nD,,,,-'],
  ["R's triangle", ',A,B,C\nB,1.5,,\nC,2,3,\nD,4,5,6'],
  ['a half of zeros', 'A,B,C,D\n0,0,0,0\n1.5,0,0,0\n2,3,0,0\n4,5,6,0'],
  ['PHYLIP', ' 4\nA 0 1.5 2 4\nB 1.5 0 3 5\nC 2 3 0 6\nD 4 5 6 0\n'],
  ['wrapped PHYLIP', '4\nA 0 1.5\n 2 4\nB 1.5 0\n 3 5\nC 2 3\n 0 6\nD 4 5\n 6 0\n'],
  ['lower PHYLIP', '4\nA\nB 1.5\nC 2 3\nD 4 5 6\n'],
  ['lower PHYLIP with a diagonal', '4\nA 0\nB 1.5 0\nC 2 3 0\nD 4 5 6 0\n'],
  ['upper PHYLIP', '4\nA 1.5 2 4\nB 3 5\nC 6\nD\n'],
])('a matrix is read with %s', async (_, text) => {
  const { labels, distances } = await read(text);
  expect([labels, [...distances]]).toEqual([['A', 'B', 'C', 'D'], DISTANCES]);
});

test('names may be numbers, hold spaces or touch their distances, and pairs may be missing', async () => {
  expect((await read(',11,12,15\n11,0,1,2\n12,1,0,3\n15,2,3,0')).labels).toEqual(['11', '12', '15']);
  expect((await read(',A.b,C.d\nA b,0,1\nC d,1,0')).labels).toEqual(['A b', 'C d']);
  expect((await read('2\nHomo sapie0.0000 0.1000\nPan       0.1000 0.0000')).labels).toEqual([
    'Homo sapie',
    'Pan',
  ]);
  expect((await read('2\nsample_1230 0.0000 0.1000\nPan 0.1000 0.0000')).labels).toEqual([
    'sample_1230',
    'Pan',
  ]);
  expect([...(await read('A,B,C\n0,NA,2\n,0,3\n2,?,0')).distances]).toEqual([NaN, 2, 3]);
});

test('a workbook is searched for its matrix', async () => {
  const book = utils.book_new();
  utils.book_append_sheet(book, utils.aoa_to_sheet([['Notes'], ['Genes', 12]]), 'About');
  utils.book_append_sheet(
    book,
    utils.aoa_to_sheet([[], [null, null, 'A', 'B'], [null, 'A', 0, 0.25], [null, 'B', 0.25, 0]]),
    'K2P',
  );
  const bytes = new Uint8Array(write(book, { type: 'array', bookType: 'xlsx' }));
  const { labels, distances, notices } = await readDistanceData([{ name: 'd.xlsx', bytes }]);
  expect([labels, [...distances], notices[0].message]).toEqual([
    ['A', 'B'],
    [0.25],
    'The sheet "K2P" is read.',
  ]);
});

test.each([
  ['negative-distance', 3, 3, 'A,B,C\n0,1,2\n1,0,-3\n2,-3,0'],
  ['asymmetric-matrix', 4, 2, 'A,B,C\n0,1,2\n1,0,3\n2,4,0'],
  ['nonzero-diagonal', 2, 1, 'A,B,C\n1,0.9,0.8\n0.9,1,0.7\n0.8,0.7,1'],
  ['bad-distance', 4, 3, ',A,B,C\nA,0,1,2\nB,1,0,3\nC,2,x,0'],
  ['bad-distance', 2, 3, ',A,B,C\nA,0,x,2\nB,1,0,3\nC,2,3,0'],
  ['bad-distance', 2, 1, 'A,B,C\nx,1,2\n1,0,3\n2,3,0'],
  ['matrix-shape', 2, 4, 'A,B,C,note\n0,1,2,x\n1,0,3,y\n2,3,0,z'],
  ['repeated-name', 4, 1, 'A,B,A\n0,1,2\n1,0,3\n2,3,0'],
  ['matrix-shape', 1, 1, '0,1,2,4\n1,0,3,5\n2,3,0,6\n4,5,6,0'],
  ['matrix-shape', 4, 1, 'A,B,C,D\n0,1.5,2,4\n1.5,0,3,5\n2,3,0,6'],
  ['matrix-shape', 4, 1, ',A,B,C\nA,0,1,2\nB,1,0,3\nZ,2,3,0'],
  ['matrix-shape', 4, 1, 'A,B,C,D\n0\n1.5,0\n2,3,0'],
  ['matrix-shape', 3, 1, '3\nA 0 1 2\nB 1 3\nC 2 3 0'],
  ['matrix-shape', 1, 1, '4\nA 0 1 2\nB 1 0 3\nC 2 3 0'],
])('%s is placed at line %i, column %i', async (code, line, column, text) => {
  await expect(read(text)).rejects.toMatchObject({ fault: { code, place: { line, column } } });
});
