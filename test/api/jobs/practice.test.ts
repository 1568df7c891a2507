import { describe, expect, test } from 'vitest';
import { hasShared } from '../../support/shared';
import { Session, shared, text } from './session';

const practice = (...paths) => shared(...paths.map((path) => `practice/${path}`));
const count = (amount) => ({ budget: { kind: 'count', amount } });

describe.skipIf(!hasShared)('on published data', () => {
  test('the Red List of the cycads', async () => {
    const session = new Session(practice('cycads/tree.nwk'), count(20));
    await session.addTable(practice('cycads/redlist.csv'));
    expect(session.notes).toContain('redlist.csv several-category-columns');
    const { expectedLoss, species } = await session.run('ranking');
    expect(expectedLoss).toBeCloseTo(460.1931898647, 8);
    expect(species.find(({ name }) => name === 'Microcycas_calocoma')).toMatchObject({
      category: 'CR',
      edge2: expect.closeTo(28.5384185, 8),
    });

    const { averted, chosen, score } = await session.run('answer');
    expect(averted.share).toBeCloseTo(0.32, 2);
    const list = await session.run('topOfList', { chosen });
    expect(list.score + list.gain).toBeCloseTo(score, 6);
    const { points } = await session.run('comparison', { kind: 'count', budgets: ['20'] });
    expect(points[0].list).toBeCloseTo(list.score, 6);
    const verdicts = (await session.run('stability', { chosen })).map(({ verdict }) => verdict);
    expect(new Set(verdicts)).toEqual(new Set(['stable', 'unstable']));

    session.files.set('sample', practice('cycads/trees-10.nwk'));
    const sampled = await session.run('rankSample', { source: 'sample', draws: 3 });
    expect(sampled.runs).toBe(30);
    expect(sampled.expectedLoss.median / expectedLoss).toBeCloseTo(1, 0);
  });

  test('a short list against the mammals', async () => {
    const session = new Session(shared('networks/plain-trees/mammals-bininda-emonds2007.newick'));
    const list = 'Species\nPanthera leo\nPanthera pardus\nOrycteropus afer\nNo such\n';
    await session.addTable(text('park.txt', list), { onlyListed: true });
    expect(await session.species()).toHaveLength(3);
    expect(session.study.tables[0].unmatched).toEqual([{ row: { name: 'No such' } }]);
  });

  test('the sites of the mosses', async () => {
    const session = new Session(practice('california-mosses/tree.nwk'), count(3));
    const file = session.add(practice('california-mosses/sites-long.csv'));
    const { options } = await session.run('previewOccurrences', { files: file.id });
    const occurrences = { ...file, options };
    const cells = session.add(practice('california-mosses/cells.csv'));
    const table = {
      ...cells,
      options: (await session.run('previewSiteTable', { files: cells.id, sites: { occurrences } })).options,
    };
    await session.revise({ sites: { occurrences, table } });
    session.change({ choose: 'sites' });

    const { sites, map } = await session.run('sites');
    expect(map.geometry).toHaveLength(sites.sites.length);
    const answer = await session.run('answer');
    const { chosen, solution, gamma, protectedSpecies } = answer;
    expect(answer).toMatchObject({
      score: expect.closeTo(0.4680728972783, 10),
      reachable: expect.closeTo(0.8550578664652, 10),
    });
    const { network } = await session.run('read');
    expect(network.length.reduce((sum, length, edge) => sum + length * gamma[edge], 0)).toBeCloseTo(
      answer.score,
      10,
    );
    expect(
      await session.run('reviewSelection', { sites: undefined, kind: 'count', selection: protectedSpecies }),
    ).toMatchObject({
      score: expect.closeTo(answer.score, 10),
    });
    expect(Math.max(...(await session.run('siteScores')).score)).toBeCloseTo(0.2669438979823, 10);
    expect((await session.run('structure', { chosen })).blobs).toEqual([]);
    const { points } = await session.run('comparison', { kind: 'count', budgets: ['3'] });
    expect(points[0].richest).toBeLessThan(answer.score);

    const [lost] = (await session.run('replacements', { solution })).rows;
    const edits = [{ name: sites.sites[lost.candidate].name, status: 'exclude' }];
    session.change({ sites: { ...session.study.sites, edits } });
    expect((await session.run('answer')).score).toBeCloseTo(answer.score - lost.loss, 10);

    await session.revise({ onlyListed: true });
    expect((await session.run('answer')).total).toBeCloseTo(answer.reachable, 10);
  });

  test('the frogs of Queensland, by a table of names', async () => {
    const session = new Session(practice('queensland-frogs/aust_hylids_apr09.nex'), { choose: 'sites' });
    const names = session.add(practice('queensland-frogs/translate_hylid_names_aug08.csv'));
    const occurrences = {
      ...session.add(practice('queensland-frogs/modelled_hylids_sep08_NEQLD.csv')),
      options: { grid: 1 },
    };
    await session.revise({
      names: { table: await session.run('readNames', { table: names.id }) },
      sites: { occurrences },
    });
    expect(await session.species()).toContain('Cyclorana australis');
    expect((await session.run('answer')).reachable).toBeCloseTo(14.868321, 6);
  });

  test('the lengths of Polemonium outlive new names and the loss of the outgroup', async () => {
    const outgroup = ['I26282_JR137_Polemonium_micranthum'];
    const session = new Session(practice('polemonium/polemonium_network_fromSNaQ.phy'), count(5));
    const files = session.add(practice('polemonium/polemonium_geneticpairwisedistances.csv'));
    await expect(session.run('calibrate', { files })).rejects.toMatchObject({
      fault: { code: 'calibration-root' },
    });
    session.complete({ outgroup });
    expect((await session.run('lengthRules')).verdict).toBe('different');

    session.change({ completion: (await session.run('calibrate', { files })).completion });
    expect(session.study.completion.calibration.fit).toMatchObject({
      sumOfSquares: expect.closeTo(1.84702e-4, 9),
      rootAge: expect.closeTo(0.018177, 6),
    });
    const { total } = await session.run('answer');
    const morphs = session.add(practice('polemonium/tip_to_morph.csv'));
    await session.revise({ names: { table: await session.run('readNames', { table: morphs.id }) } });
    expect((await session.run('answer')).total).toBe(total);
    session.complete({ scope: { drop: ['micranthum'] } });
    expect((await session.run('answer')).total).toBeLessThan(total - 0.018);
    expect((await session.run('diagnostics')).points).toHaveLength((17 * 16) / 2);

    const genes = session.add(practice('polemonium/gene-trees'));
    expect((await session.run('previewDistances', { files: genes.id })).genes).toHaveLength(19);
    session.change({ completion: (await session.run('calibrate', { files: genes })).completion });
    const { chosen } = await session.run('answer');
    expect((await session.run('resample', { chosen, replicates: 5 })).replicates).toBe(5);
  });
});
