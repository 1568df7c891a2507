import { mkdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Pipeline } from '../../src-core/input/project/pipeline';
import { writeProject } from '../../src-core/input/project/project';
import { fileOf, WORKED } from '../input/networks/support';
import { codesOf, json, netpd, pathOf, refusal, write } from './support';

describe('--calibrate', () => {
  mkdirSync(pathOf('genes'));
  const raw = write('genes/raw.nwk', '((A,B):0.3,C);');
  const matrix = write('distances.csv', 'A,B,C\n0,2,6\n2,0,6\n6,6,0\n');
  const genes = ['((A:1,B:1):2,C:3);', '((A:2,B:2):1,C:3);'].map((gene, i) => write(`genes/g${i}.tre`, gene));
  const converted = async (...args) => (await json('convert', ...args)).content.trim();

  test('fits a matrix, in convert, inspect and solve', async () => {
    const calibration = { sumOfSquares: expect.closeTo(0, 12), rootAge: expect.closeTo(3, 9), explained: 1 };
    expect(await json('convert', raw, '--calibrate', matrix)).toMatchObject({
      content: '((A:1,B:1):2,C:3);\n',
      calibration,
    });
    expect(await json('inspect', raw, '--calibrate', matrix)).toMatchObject({
      calibration,
      networks: [{ solvable: true }],
    });
    expect(await json('solve', raw, '--calibrate', matrix, '-k', 2)).toMatchObject({
      score: 6,
      calibration,
      assumptions: [],
    });
  });

  test('scales to --root-age, under any --set-length', async () => {
    const scaled = [raw, '--calibrate', matrix, '--root-age', 30];
    expect((await json('convert', ...scaled)).calibration).toMatchObject({
      rootAge: 30,
      fittedRootAge: expect.closeTo(3, 9),
    });
    const { edge } = (await json('inspect', raw, '--edges')).networks[0].edges.find(
      ({ child }) => child === 'C',
    );
    expect(await converted(...scaled, '--set-length', `${edge}=7`)).toBe('((A:10,B:10):20,C:7);');
  });

  test('takes files, or their folder without the network in it', async () => {
    const mean = '((A:1.5,B:1.5):1.5,C:3);';
    expect(await converted(raw, '--calibrate', ...genes)).toBe(mean);
    expect(await converted(raw, '--calibrate', genes[0], '--calibrate', genes[1])).toBe(mean);
    const fromFolder = await json('convert', raw, '--calibrate', pathOf('genes'));
    expect(fromFolder).toMatchObject({
      content: `${mean}\n`,
      calibration: { genes: { used: 2, leftOut: [] } },
    });
    expect(await converted(raw, '--calibrate', ...genes, '--drop-genes', 'g1.tre')).toBe(
      '((A:1,B:1):2,C:3);',
    );
  });

  test("flags lie over a project's fit, which is made again from its own files", async () => {
    const source = [fileOf('((A,B):0.3,C);')];
    const files = [fileOf(readFileSync(matrix), 'distances.csv')];
    const pipeline = new Pipeline((id) => (id === 'data' ? files : source));
    const subject = { source: 'network', networkIndex: 0, completion: {} };
    const { completion } = await pipeline.calibrate(subject, {
      files: { id: 'data', name: 'distances.csv' },
      rootAge: '6',
    });
    const study = {
      networkIndex: 0,
      completion,
      species: [],
      measure: 'network',
      selection: [],
      budget: { kind: 'count', amount: 1 },
    };
    const project = write(
      'fit.netpd',
      writeProject({ source, study, view: {}, attachments: new Map([['data', files]]) }),
    );
    expect(await converted(project)).toBe('((A:2,B:2):4,C:6);');
    expect(await converted(project, '--root-age', 3)).toBe('((A:1,B:1):2,C:3);');
    expect((await netpd('solve', project, '--drop', 'C')).out).toMatch(
      /^Network-PD 2,[^]*before any tip is left out, is 6/,
    );
  });

  test('may stand before FILE, but the last of many files is never taken for it', async () => {
    expect(await converted('--calibrate', matrix, raw)).toBe('((A:1,B:1):2,C:3);');
    expect(await refusal('convert', '--calibrate', ...genes, raw)).toContain('Put it before --calibrate');
  });

  test('genes are resampled, and placeholders stand beside the answer', async () => {
    expect((await netpd('inspect', raw, '--calibrate', ...genes, '--drop-genes', 'g1.tre')).out).toContain(
      '1 gene is not used: "g1.tre"',
    );
    const { resampling } = await json('solve', raw, '--calibrate', ...genes, '-k', 2, '--resample', 5);
    expect(resampling).toMatchObject({ replicates: 5, currentOptimal: 5 });
    const { out } = await netpd('solve', raw, '--missing-lengths', 'extend', '-k', 3, '--all-length-rules');
    expect(out).toMatch(/three rules for missing lengths[^]*placeholders/);
  });

  test.each([
    [[], '--calibrate'],
    [['--root-age', 5], '--root-age needs'],
    [['--calibrate', matrix, '--root-age', 0], 'above 0'],
    [['--calibrate', matrix, '--resample', 5], 'gene trees'],
    [['--calibrate', ...genes, '--drop-genes', 'g9.tre'], 'unknown-gene'],
    [['--calibrate', pathOf('absent.tre')], 'absent.tre'],
  ])('refuses with a remedy, case %#', async (flags, words) => {
    expect(await refusal('solve', raw, '-k', 1, ...flags)).toContain(words);
  });
});

describe('--measure', () => {
  const network = write('worked.nwk', WORKED);
  // B lies 3 from the root by its major parent, at 0.6, and 4 by the other.
  const OF_B = { 'max-tree': 4, 'average-tree': 3.4, 'min-tree': 3 };

  test.each(Object.entries(OF_B))('scores under %s', async (measure, score) => {
    const scored = await json('score', network, '--taxa', 'B', '--measure', measure);
    expect(scored).toMatchObject({ score: expect.closeTo(score, 12), exactScore: null });
    expect(codesOf(scored)).toEqual([]);
  });

  test('solves and draws the curve', async () => {
    const flags = ['--measure', 'max-tree', '--exclude', 'C'];
    expect(await json('solve', network, '-k', 2, ...flags)).toMatchObject({ score: 7, status: 'optimal' });
    expect((await json('curve', network, ...flags)).points.map(({ score }) => score)).toEqual([0, 4, 7]);
  });

  test('--all-measures holds a set against the best under each', async () => {
    const { allMeasures } = await json('score', network, '--taxa', 'B', '--all-measures');
    const rows = Object.fromEntries(allMeasures.map((row) => [row.measure, row]));
    expect(rows['average-tree']).toMatchObject({
      best: { taxa: ['C'], score: 4 },
      shortfall: { most: expect.closeTo(0.15, 12) },
    });
    expect(rows['min-tree'].score).toBe(3);
    expect((await netpd('solve', network, '-k', 1, '--all-measures')).out).toMatch(
      /all-paths PD +4 +6 +3[34]%/,
    );
  });

  test.each([
    ['solve', '-k', 1, '--measure', 'min-tree'],
    ['solve', '-k', 1, '--measure', 'max-tree', '--set-survival', 'A=0.5'],
    ['decide', '-k', 1, '--target', 1, '--measure', 'max-tree'],
    ['score', '--taxa', 'A', '--exact', '--measure', 'average-tree'],
    ['rank', '--measure', 'max-tree'],
  ])('refuses what a measure cannot do, case %#', async (command, ...flags) => {
    expect(await refusal(command, network, ...flags)).toMatch(/^error \[measure-/);
  });
});
