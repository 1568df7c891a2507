import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { json, netpd, pathOf, write } from '../cli/support';

const fault = (name) => join(import.meta.dirname, name);

async function reportOf(format, ...args) {
  await json('report', ...args, '--out', pathOf(`report.${format}`));
  return readFileSync(pathOf(`report.${format}`), 'utf8');
}
const headerOf = async (...args) => /<header[ >][^]*<\/header>/.exec(await reportOf('html', ...args))[0];

describe('a species at survival 1/2 that reaches a branch by two paths', () => {
  const study = [fault('two-paths.nwk'), '--species', fault('two-paths.csv')];
  const onlyB = [...study, '-k', 1, '--keep', 'B'];

  test('counts once in all-paths PD', async () => {
    const measure = ['--measure', 'all-paths'];
    const scored = await json('score', ...study, '--taxa', 'B', ...measure);
    expect([scored.score, scored.exactScore, scored.expectation]).toEqual([6.5, '13/2', undefined]);
    expect((await json('decide', ...onlyB, ...measure, '--target', '6.51')).answer).toBe(false);
    expect(JSON.parse(await reportOf('json', ...onlyB, ...measure))).toMatchObject({
      score: 6.5,
      structure: { reticulations: 1, level: 1 },
    });
  });

  test('keeps the rule in Network-PD, with the expectation beside it', async () => {
    const found = { score: 5.375, expectation: { method: 'exact', value: 4.75 } };
    expect(await json('score', ...study, '--taxa', 'B')).toMatchObject(found);
    expect(await json('solve', ...onlyB)).toMatchObject(found);
    expect((await netpd('solve', ...onlyB)).out).toContain('true expectation of this set is 4.75');
    expect(await headerOf(...onlyB)).toContain('true expectation of this set is 4.75');
  });
});

describe('a species with no cost among others that cost 100', () => {
  const study = [fault('plain.nwk'), '--species', fault('renamed.csv')];
  const warning = { code: 'missing-costs', isWarning: true };

  test('costs 1 unless told otherwise, with a warning beside every answer in money', async () => {
    expect(await json('solve', ...study, '--budget', 101)).toMatchObject({ score: 9, cost: 101 });
    for (const command of [
      ['solve', '--budget', 101],
      ['solve', '--goal', 50],
      ['curve'],
      ['decide', '--budget', 101, '--target', 9],
    ]) {
      expect((await json(...command, ...study)).assumptions).toMatchObject([warning]);
      expect((await netpd(...command, ...study)).out).toMatch(
        /Warning: No cost is given for Dus.eus.*--missing-costs/,
      );
    }
    expect(await headerOf(...study, '--budget', 101)).toMatch(/Warning.*No cost is given for Dus.eus/);
  });

  test.each([
    ['exclude', 300, 6, 'left out'],
    ['median', 199, 5, 'the median, 100'],
    ['60', 160, 9, 'counted at 60'],
    ['61', 160, 5, 'counted at 61'],
  ])('with --missing-costs %s and a budget of %i scores %i', async (choice, budget, score, words) => {
    expect(await json('solve', ...study, '--budget', budget, '--missing-costs', choice)).toMatchObject({
      score,
      assumptions: [{ isWarning: false, message: expect.stringContaining(words) }],
    });
  });

  test('is not left out of a count, or if it must be kept', async () => {
    const left = [...study, '--missing-costs', 'exclude'];
    expect(await json('solve', ...left, '-k', 2)).toMatchObject({ score: 9, assumptions: [] });
    const kept = await json('solve', ...left, '--budget', 101, '--keep', 'Dus eus');
    expect(kept).toMatchObject({ score: 9, assumptions: [warning] });
  });

  test('is not shown in a report as if its cost were known', async () => {
    const withChoice = (choice) =>
      reportOf('html', ...study, '--budget', 200, '--missing-costs', choice, '--appendices');
    expect(await withChoice('median')).toContain('>assumed 100<');
    expect(await withChoice('exclude')).toContain('>missing<');
  });

  test('raises no warning once it is excluded', async () => {
    expect((await json('solve', ...study, '--budget', 101, '--exclude', 'Dus eus')).assumptions).toEqual([]);
  });

  test('gets the choice in every network of a file', async () => {
    const sample = write('sample.nwk', '(Aus_bus:1,Aus_cus:2);\n(Aus_bus:1,Aus_cus:2,Dus_eus:4);');
    const flags = ['--species', fault('renamed.csv'), '--budget', 101, '--missing-costs', 'exclude'];
    const { allNetworks } = await json('solve', sample, ...flags, '--all-networks');
    expect(allNetworks.networks.map(({ score }) => score)).toEqual([2, 2]);
  });

  test.each(['-1', 'mean', 'assumed', '1e999'])('cannot be given %s', async (choice) => {
    const { code, err } = await netpd('solve', ...study, '--budget', 1, `--missing-costs=${choice}`);
    expect([code, err]).toEqual([2, expect.stringContaining('"median"')]);
  });
});

test('a project of format 1 with missing costs is solved at a cost of 1, and warns', async () => {
  const project = join(import.meta.dirname, '../input/project/fixtures/version-1.netpd');
  const { assumptions, ...saved } = await json('solve', project);
  expect(assumptions).toMatchObject([
    { code: 'uncertain-lengths' },
    { code: 'missing-costs', isWarning: true },
  ]);
  const { score, taxa, cost } = await json('solve', project, '--missing-costs', 1);
  expect(saved).toMatchObject({ score, taxa, cost });
});
