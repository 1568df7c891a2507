import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../src-core/base/input-error';
import { isProject } from '../../../src-core/input/project/is-project';
import { readProject, writeProject } from '../../../src-core/input/project/project';

const encode = (text) => new TextEncoder().encode(text);
const decode = (bytes) => new TextDecoder().decode(bytes);

// Saved by the first release. Never regenerate it: every later release must open it as it is.
const VERSION_1 = readFileSync(new URL('fixtures/version-1.netpd', import.meta.url));
const PROJECT = {
  source: [
    {
      name: 'Überblick 网络.nwk',
      bytes: encode('(A:1,B:1);\r\n((A:2,(B:1)#H1:1::0.6):1,(#H1:1::0.4,C:2):1,(D,E:1/3):2);\r\n'),
    },
  ],
  study: {
    networkIndex: 1,
    completion: { missingLengths: 'one', outgroup: ['D', 'E'], edits: [{ edge: 0, length: '2.5' }] },
    species: [
      { name: 'A', cost: '1.5', survival: '0.9', baseline: '0.1' },
      { name: 'C', status: 'exclude' },
      { name: 'E', cost: '0.5', status: 'keep' },
    ],
    speciesNotices: [{ code: 'unmatched-names', message: 'F is not in the network.' }],
    missingCosts: 'assumed',
    measure: 'all-paths',
    budget: { kind: 'money', amount: '3' },
    selection: ['A', 'B'],
  },
  view: { branches: 'cladogram', minorEdges: 'all', minProbability: 0.05 },
};

function faultOf(bytes) {
  try {
    readProject(bytes);
  } catch (error) {
    if (error instanceof InputError) return error.fault;
    throw error;
  }
}

const altered = (from, to) => encode(decode(VERSION_1).replace(from, to));

describe('a project', () => {
  test('of format 1 opens with everything in it', () => {
    expect(isProject(VERSION_1)).toBe(true);
    expect(readProject(VERSION_1)).toEqual(PROJECT);
  });

  test('of format 1 that counts species is asked about missing costs like any other', () => {
    const counting = altered(/"money",\s*"amount": "3"/, '"count", "amount": 3');
    expect(readProject(counting).study).not.toHaveProperty('missingCosts');
  });

  test.each([undefined, 'exclude', 'median', '12.5'])(
    'of the current format keeps missing costs as %s',
    (missingCosts) => {
      const project = { ...PROJECT, study: { ...PROJECT.study, missingCosts } };
      expect(JSON.parse(decode(writeProject(project))).version).toBe(3);
      expect(readProject(writeProject(project))).toEqual(project);
    },
  );

  test('gives back the very bytes of its files, text or not', () => {
    const text = fc.string({ unit: 'binary' }).map((rest) => encode(`\uFEFF${rest}`));
    const file = fc.record({ name: fc.string(), bytes: fc.oneof(fc.uint8Array(), text) });
    const property = fc.property(fc.array(file, { minLength: 1, maxLength: 3 }), (source) => {
      expect(readProject(writeProject({ ...PROJECT, source }))).toEqual({ ...PROJECT, source });
    });
    fc.assert(property, { seed: 1 });
  });

  test.each([
    { kind: 'count', amount: 4 },
    { kind: 'goal', percent: 92.5, spend: 'money' },
  ])('keeps a $kind budget', (budget) => {
    const project = { ...PROJECT, study: { ...PROJECT.study, budget } };
    expect(readProject(writeProject(project))).toEqual(project);
  });

  test('survives a byte-order mark and Windows line ends', () => {
    const resaved = encode(`\uFEFF${decode(VERSION_1).replaceAll('\n', '\r\n')}`);
    expect(isProject(resaved)).toBe(true);
    expect(readProject(resaved)).toEqual(PROJECT);
  });

  test('from a newer version is refused, whatever else it holds', () => {
    const fault = faultOf(encode('{"format": "netpd-project", "version": 4, "unknown": []}'));
    expect(fault).toMatchObject({ code: 'project-too-new', remedy: expect.stringContaining('latest') });
  });

  test('cut short anywhere is called damaged', () => {
    for (let length = 0; length < VERSION_1.length - 1; length++) {
      expect(faultOf(VERSION_1.subarray(0, length))?.code).toBe('project-damaged');
    }
  });

  test.each([
    ['source.0', 'C:2', 'C:3'],
    ['study.species.0.cost', '"1.5"', '"much"'],
    ['study.measure', 'all-paths', 'some-paths'],
    ['version', '"version": 1', '"version": 0'],
  ])('with an altered %s names that part', (part, from, to) => {
    expect(faultOf(altered(from, to)).problem).toContain(`"${part}"`);
  });

  test('damaged in its first bytes is still known for a project', () => {
    for (let at = 0; at < decode(VERSION_1).indexOf('"version"'); at++) {
      const damaged = Uint8Array.from(VERSION_1).fill(0, at, at + 1);
      expect([isProject(damaged), faultOf(damaged)?.code]).toEqual([true, 'project-damaged']);
    }
  });

  test('is not mistaken for a network or for other JSON', () => {
    expect(['(A,B);', '{"format": "other"}', ''].map(encode).some(isProject)).toBe(false);
  });
});
