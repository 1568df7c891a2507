import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { STEP, unpack } from '../../../src-core/input/text/unpack';

const textOf = async (bytes) => Buffer.from((await unpack({ name: 'a.gz', bytes })).bytes).toString();
const packed = (parts, level = 6) => Buffer.concat(parts.map((part) => gzipSync(part, { level })));

test('a gzip file of several members is read whole, wherever one ends', async () => {
  for (let length = STEP - 40; length <= STEP; length++) {
    // bgzip ends a file with an empty member.
    const parts = ['a'.repeat(length), 'b'.repeat(100), ''];
    expect(await textOf(packed(parts, 0))).toBe(parts.join(''));
  }
});

test('a later member that is cut short or damaged is refused', async () => {
  const bytes = packed(['(A:1,', 'B:2);']);
  const damaged = Buffer.from(bytes);
  damaged[damaged.length - 6] ^= 1;
  for (const bad of [damaged, bytes.subarray(0, -3), bytes.subarray(0, -12), bytes.subarray(0, -20)]) {
    await expect(textOf(bad)).rejects.toThrow('damaged or was cut short');
  }
});
