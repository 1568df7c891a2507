import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { seededRandom } from '../../../src-core/base/random';
import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { calibrate } from '../../../src-core/input/calibration/calibrate';
import { describeCalibration } from '../../../src-core/input/calibration/describe-calibration';
import { readDistanceData } from '../../../src-core/input/calibration/read-distance-data';
import { complete } from '../../../src-core/input/completion/complete';
import { hasShared, SHARED } from '../../support/shared';
import { agesOf, draftOf, fileOf, networkOf, simulateGene } from './support';

const read = (texts) => readDistanceData(Object.entries(texts).map(([name, text]) => fileOf(name, text)));
const observedOf = ({ diagnostics }) =>
  Object.fromEntries(
    diagnostics.points.map(({ species, observed }) => [[...species].sort().join(''), observed]),
  );
const closeTo = (values, digits = 12) =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [key, expect.closeTo(value, digits)]));
const TREE = networkOf('(O,(A,B));');

test('genes are brought to their mean rate, and each pair is averaged over the genes that have it', async () => {
  const data = await read({ genes: '(O:3,A:1,B:1);\n(O:4,(A:3,B:3):1);\n(O:5,A:1);' });
  expect(observedOf(calibrate(TREE, data, { outgroup: ['O'] }))).toEqual(
    closeTo({ AO: 6, BO: 6, AB: (3 + 4.5) / 2 }),
  );
  const uneven = await read({ genes: '(O:1,A:2,B:6);' + '\n(O:2,A:6,B:1);' });
  expect(observedOf(calibrate(TREE, uneven))).toEqual(closeTo({ AO: 5.5, BO: 5, AB: 7.5 }));
});

test('individuals of one species are averaged, in trees and in a matrix', async () => {
  const speciesOf = (label) => label[0];
  const trees = await read({ gene: '((A1:1,B1:1):1,A2:4,(O1:5,X1:1):1);' });
  expect(observedOf(calibrate(TREE, trees, { speciesOf }))).toEqual({ AB: 4, AO: 9, BO: 8 });
  const matrix = await read({ matrix: '4\nA1\nA2 6\nB1 2 6\nO1 8 10 8' });
  expect(observedOf(calibrate(TREE, matrix, { speciesOf }))).toEqual({ AB: 4, AO: 9, BO: 8 });
});

test('each file and gene that is left out is named, with its reason', async () => {
  const good = '(O:3,A:1,B:1);';
  const data = await read({
    'a.tre': [good, good, good, '(O:3,A:1,A:1);', '(O,A,B);'].join('\n'),
    'b.tre': '(O:0.03,A:0.01,B:0.01);',
    'c.tre': '(A:1,B:1);',
    'd.tre': '(A:1,X:1,Y:1);',
    'e.tre': '((O:1,#H1:1):1,(A:1,(B:1)#H1:1):1);',
    'notes.txt': 'Run again with more genes.',
    'a.fasta': '>A\nACGT\n>B\nACGA\n',
    'a.mldist': '2\nA 0 1\nB 1 0\n',
  });
  const { calibration } = calibrate(TREE, data, { outgroup: ['O'], leaveOut: ['a.tre:2'] });
  expect(calibration.genes.used).toBe(2);
  expect(calibration.genes.leftOut.map(({ name, reason }) => `${name} ${reason}`).sort()).toEqual([
    'a.tre:2 named',
    'a.tre:4 unreadable',
    'a.tre:5 no-lengths',
    'b.tre slow',
    'c.tre no-outgroup',
    'd.tre too-few-species',
    'e.tre network',
  ]);
  expect(calibration.notices[0].message).toMatch(
    /3 files are left out.*"notes.txt", "a.fasta" and "a.mldist"/,
  );
  expect(describeCalibration(calibration).join(' ')).toContain('under a tenth of the median: "b.tre"');
  expect(() => calibrate(TREE, data, { leaveOut: ['z'] })).toThrow('There is no gene "z"');
});

test('data that can give no distances are refused with the cause', async () => {
  await expect(read({ a: '(A,B,C);', b: '(A,(B,C):1);' })).rejects.toThrow(/lengths.*"a" and "b"/);
  await expect(read({ a: 'Nothing here.' })).rejects.toThrow('In "a": Neither trees nor a distance matrix');
  await expect(read({ a: '(A:1,B:1' })).rejects.toMatchObject({ fault: { place: { line: 1 } } });
  await expect(read({ a: 'A,B\n0,1\n1,0', b: 'A,B\n0,2\n2,0' })).rejects.toThrow('several distance matrices');
  const data = await read({ a: '(O:1,A:1);', b: '(O:1,B:1);' });
  expect(() => calibrate(TREE, data, { leaveOut: ['b'] })).toThrow(/no distance.*"B".*left out: "b"/);
  expect(await readDistanceData([fileOf('a', '(A:1,B:1);')], { shouldStop: () => true })).toBeUndefined();
});

test('many simulated genes give the ages of their network', async () => {
  const network = simulateNetwork({ species: 12, reticulations: 2, seed: 3 });
  const random = seededRandom(1);
  const genes = Array.from({ length: 400 }, () => simulateGene(network, random, { loss: 0.02 })).join('\n');
  const truth = agesOf(network);
  const { calibration } = calibrate(network, await read({ genes }), { rootAge: String(truth[0]) });
  const misses = truth.map((age, node) =>
    calibration.undetermined.includes(node) ? 0 : age - calibration.ages[node],
  );
  expect(Math.max(...misses.map(Math.abs)) / truth[0]).toBeLessThan(0.08);
});

test('the simulated example is calibrated from its gene trees', async () => {
  const outgroup = ['Stone_sedge'];
  const { network, pending } = complete(draftOf(readFileSync('examples/simulated-sedges.nwk', 'utf8')), {
    outgroup,
  });
  const data = await read({ genes: readFileSync('examples/simulated-sedge-genes.tre', 'utf8') });
  const { calibration } = calibrate(network, data, { outgroup });
  expect(pending.length).toBeGreaterThanOrEqual(10);
  expect(calibration.genes).toMatchObject({ used: 29, leftOut: [{ reason: 'slow' }] });
  expect(calibration.explained).toBeGreaterThan(0.9);
});

test.skipIf(!hasShared)(
  'Polemonium gives the published fit, and its gene trees the published averages',
  async () => {
    const folder = join(SHARED, 'practice', 'polemonium');
    const open = (...names) =>
      readDistanceData(names.map((name) => ({ name, bytes: readFileSync(join(folder, name)) })));
    const outgroup = ['I26282_JR137_Polemonium_micranthum'];
    const raw = readFileSync(join(folder, 'polemonium_network_fromSNaQ.phy'), 'utf8');
    const { network } = complete(draftOf(raw), { outgroup });
    const { calibration } = calibrate(network, await open('polemonium_geneticpairwisedistances.csv'));
    expect(calibration.sumOfSquares.toPrecision(6)).toBe('0.000184702');
    expect(calibration.rootAge.toPrecision(5)).toBe('0.018177');
    expect([calibration.explained.toFixed(2), calibration.undetermined.length]).toEqual(['0.93', 3]);

    const genes = await open(...readdirSync(join(folder, 'gene-trees')).map((name) => `gene-trees/${name}`));
    const fromGenes = calibrate(network, genes, { outgroup });
    expect(fromGenes.calibration.genes).toMatchObject({ used: 18, leftOut: [{ reason: 'slow' }] });
    expect(observedOf(fromGenes)).toEqual(
      closeTo(observedOf(calibrate(network, await open('averagedist_sample.csv')))),
    );
  },
);
