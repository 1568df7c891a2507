import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, type App } from '../support/app';

/** Solves the sites of the open study in the utility process, and gives the score. */
const solveSites = (app: App, { sourceId, study }) =>
  app.page.evaluate(
    async ([source, study]) => {
      const end = await window.netpd.run('answer', { ...study, source, species: '[]' }, { slot: 'test' });
      return end.output?.score ?? end.fault;
    },
    [sourceId, study],
  );

test('a chosen folder becomes an attachment, which is solved, saved and opened again', async ({
  app,
  write,
  folder,
}) => {
  const sites = write('sites.csv', 'site,species\nnorth,A\nnorth,B\nsouth,C\neast,B\n');
  write('names.csv', 'tip,name\nA,Asp\nB,Bream\nC,Cod\n');
  await app.dialogs.willOpen(folder);
  const work = await app.page.evaluate(async () => {
    const { call, run } = window.netpd;
    const { sourceId } = (await call('openText', { name: 'n.nwk', text: '(A:2,B:3,C:4);' })).value;
    await call('adopt', { sourceId });
    const files = (await call('chooseFiles', { folder: true })).value.sourceId;
    const subject = { networkIndex: 0, completion: {} };
    const groups = (await run('recognise', { ...subject, source: sourceId, files }, { slot: 'test' })).output;
    const { members } = groups.find(({ kind }) => kind === 'occurrences');
    const picked = (await call('pickFiles', { sourceId: files, members })).value;
    const study = {
      ...subject,
      species: [],
      selection: [],
      measure: 'network',
      budget: { kind: 'count', amount: 1 },
      sites: { occurrences: { id: picked.sourceId, name: picked.name } },
      choose: 'sites',
    };
    return { sourceId, study };
  });
  expect(await solveSites(app, work)).toBe(5);

  const path = join(folder, 'sites.netpd');
  await app.dialogs.willSave(path);
  await app.page.evaluate((study) => window.netpd.call('save', { study, view: {}, as: true }), work.study);
  expect(JSON.parse(readFileSync(path, 'utf8')).attachments).toMatchObject([
    { files: [{ name: 'sites.csv' }] },
  ]);

  rmSync(sites);
  await app.dialogs.willOpen(path);
  const reopened = await app.page.evaluate(async () => {
    const { sourceId, work } = (await window.netpd.call('chooseFile', { kind: 'network' })).value;
    await window.netpd.call('adopt', { sourceId });
    return { sourceId, study: work.study };
  });
  expect(await solveSites(app, reopened)).toBe(5);
});
