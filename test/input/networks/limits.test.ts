import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { complete } from '../../../src-core/input/completion/complete';
import { MAX_FILE_BYTES } from '../../../src-core/input/text/limits';
import { findStructure } from '../../../src-core/model/network/structure';
import { writeNewick } from '../../../src-core/output/write/write-newick';
import { parseNetwork } from '../../support/parse-network';
import { readSource } from '../../support/read-source';
import { caterpillar, faultOf, fileOf, open } from './support';

const MB = 1024 * 1024;
const star = (species) => `(${Array.from({ length: species }, (_, i) => `t${i}:1`).join(',')});`;

test('a caterpillar of 100,000 species is read, rerooted, extended and written', () => {
  const text = caterpillar(100_000);
  const network = parseNetwork(text);
  expect([network.species.length, findStructure(network).level]).toEqual([100_000, 0]);
  expect(writeNewick(network) === text).toBe(true);

  const draft = readSource([fileOf(text.replace('t5:1', 't5'))]).entries[0].read();
  const rerooted = complete(draft, { outgroup: ['t0'], missingLengths: 'extend' }).network;
  expect(rerooted.labels[rerooted.child[0]]).toBe('t0');
  expect(rerooted.exactLength[rerooted.child.indexOf(rerooted.leafOf[5])]).toBe('99995');
});

test('a network may have 1,000,000 nodes and no more', async () => {
  expect(parseNetwork(star(999_999)).nodeCount).toBe(1_000_000);
  for (const text of [star(1_000_000), '('.repeat(3 * MB)]) {
    expect(await faultOf(open(text))).toMatchObject({
      code: 'network-too-large',
      problem: expect.stringContaining('1,000,000'),
    });
  }
});

test('a file past 200 MB is refused, also when it is packed', async () => {
  const zeros = new Uint8Array(MAX_FILE_BYTES + 1);
  const honest = gzipSync(zeros, { level: 1 });
  const inParts = Buffer.concat(Array(21).fill(gzipSync(zeros.subarray(0, 10 * MB))));
  const zip = Buffer.from(zipSync({ 'xl/sheet.xml': zeros.subarray(0, 100) }));
  zip.writeUInt32LE(300 * MB, zip.indexOf('PK\x01\x02') + 24);
  for (const bytes of [zeros, honest, inParts, zip]) {
    expect(await faultOf(open(bytes))).toMatchObject({
      code: 'file-too-large',
      problem: expect.stringContaining('200 MB'),
    });
  }
});

test('the first network of a sample opens without the others being parsed', async () => {
  const { reading, shape, codes } = await open(`(A:1,B:2);\n${'(A:x,A:y);\n'.repeat(50_000)}`);
  expect([shape, reading.entries.length, codes]).toEqual(['(A:1,B:2)', 50_001, ['several-networks']]);
});
