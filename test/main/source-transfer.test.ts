import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { addPiece, piecesOf, unshared } from '../../src-main/engine/source-transfer';

const MB = 2 ** 20;

test('files of any size arrive whole, in small messages', () => {
  const source = [2.5 * MB, 0, MB, 1].map((size, i) => ({ name: `file ${i}`, bytes: randomBytes(size) }));
  const pieces = [...piecesOf(source)];
  expect(Math.max(...pieces.map(({ bytes }) => bytes.buffer.byteLength))).toBeLessThan(MB);
  const arrived = unshared(pieces.reduce(addPiece, undefined));
  expect(arrived.map(({ name }) => name)).toEqual(source.map(({ name }) => name));
  arrived.forEach(({ bytes }, i) => {
    expect(bytes.buffer).toBeInstanceOf(ArrayBuffer);
    expect(source[i].bytes.equals(bytes)).toBe(true);
  });
});
