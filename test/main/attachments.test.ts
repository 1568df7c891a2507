import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { readProject } from '../../src-core/input/project/project';
import { OpenDocument } from '../../src-main/document/open-document';
import { Recovery } from '../../src-main/document/recovery';
import { SourceRegistry } from '../../src-main/document/source-registry';
import { Session, text } from '../api/jobs/session';

let folder;
const opened = [];
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'netpd-'))));
afterEach(async () => {
  for (const { document, recovery } of opened.splice(0)) await document.close().then(() => recovery.written);
  rmSync(folder, { recursive: true });
});

function write(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** Main without Electron, with jobs run on the sources that it holds. */
function start() {
  const session = new Session([]);
  const troubles = [];
  const sources = new SourceRegistry({
    hold: (id, source) => session.files.set(id, source),
    release: (id) => session.files.delete(id),
  } as never);
  const recovery = new Recovery(join(folder, 'recovery'), ({ code }) => troubles.push(code));
  const dialogs = { chooseTarget: async () => join(folder, 'saved.netpd'), ask: async () => "Don't Save" };
  const around = { sources, recovery, dialogs, recent: { add() {} }, onTitle() {}, onSourceChanged() {} };
  const document = new OpenDocument(around as never);
  const show = async ({ sourceId, work }) => {
    await document.adopt(sourceId);
    session.files.set('source', session.files.get(sourceId));
    if (work) session.study = work.study;
  };
  opened.push({ document, recovery });
  return { session, sources, recovery, document, show, troubles };
}

async function startFullStudy() {
  const app = start();
  const { session, sources, document } = app;
  await app.show((await sources.addFiles([write('net.nwk', '(((a,B):1,C):1,(D,Out):1);')])) as never);
  const attach = async (...paths) => {
    const { sourceId, name } = await sources.addFiles(paths);
    return { id: sourceId, name };
  };
  mkdirSync(join(folder, 'genes'));
  for (const gene of [1, 2]) write(`genes/${gene}.tre`, `(((a:1,B:1):${gene},C:3):1,(D:2,Out:2):2);`);
  const records = `site,species\n${'north,a\nnorth,D\nsouth,B\neast,C\n'.repeat(2000)}`;
  await session.revise({
    names: { table: [{ tip: 'a', name: 'A' }] },
    sites: {
      occurrences: await attach(write('sites.csv', records)),
      edits: [{ name: 'east', status: 'keep' }],
    },
  });
  await session.addTable(text('rl.csv', 'species,category,family\nA,CR,Aidae\nD,EN,Didae\nE,LC,Eidae\n'));
  session.complete({ scope: { drop: ['Out'] } });
  const { completion } = await session.run('calibrate', {
    files: await attach(join(folder, 'genes')),
    rootAge: '10',
  });
  const report = { title: 'T', author: 'A', note: 'N' };
  session.change({
    completion,
    report,
    unit: 'Myr',
    choose: 'sites',
    siteSelection: ['south'],
    budget: { kind: 'count', amount: 2 },
  });
  document.remember({ study: session.study, view: {} }, true);
  return app;
}

const outcome = async ({ session }) => {
  const { score, chosen } = await session.run('answer');
  const study = JSON.stringify(session.study, (key, value) => (key === 'id' ? undefined : value));
  return { score, chosen, study: JSON.parse(study), fit: await session.run('diagnostics') };
};

test('a project holds the added files, compressed, and gives the same answer', async () => {
  const first = await startFullStudy();
  await first.document.save({ study: first.session.study, view: {} }, true);
  const second = start();
  await second.show((await second.sources.addFiles([join(folder, 'saved.netpd')])) as never);
  expect(await outcome(second)).toEqual(await outcome(first));

  const bytes = readFileSync(join(folder, 'saved.netpd'));
  expect(bytes.length).toBeLessThan(10_000);
  const project = JSON.parse(new TextDecoder().decode(bytes));
  const reopen = () => readProject(new TextEncoder().encode(JSON.stringify(project)));
  project.attachments[0].files[0].content = project.attachments[1].files[0].content;
  expect(reopen).toThrow('damaged');
  project.attachments.shift();
  expect(reopen).toThrow('a file that was added to it is missing');
});

test('added files come back after a crash, and without them the rest does', async () => {
  const first = await startFullStudy();
  await first.recovery.written;
  const second = start();
  await second.document.recover();
  await second.show(second.document.toRestore() as never);
  expect(await outcome(second)).toEqual(await outcome(first));

  await second.recovery.written;
  for (const name of readdirSync(join(folder, 'recovery')))
    if (name.startsWith('attachment-')) write(`recovery/${name}`, 'cut');
  const third = start();
  await third.document.recover();
  const { study } = third.document.toRestore().work;
  expect([third.troubles, study.sites, study.unit]).toEqual([['recovery-damaged'], undefined, 'Myr']);
});

test('files that undo can reach outlive any number of previews, and go with their study', async () => {
  const { session, sources, document } = await startFullStudy();
  const { id } = session.study.sites.occurrences;
  document.remember({ study: { ...session.study, sites: undefined }, view: {} }, true);
  const { sourceId: previewed } = await sources.addFiles(text('0.csv', ''));
  for (let i = 0; i < 100; i++) await sources.addFiles(text('more.csv', ''));
  expect([id, previewed].map((one) => session.files.has(one))).toEqual([true, false]);
  await document.close();
  expect(session.files.has(id)).toBe(false);
});

test('a chosen file brings its companions, and a part of a choice can stand alone', async () => {
  const { session, sources } = start();
  const paths = ['a.shp', 'a.dbf', 'b.csv'].map((name) => write(name, 'x'));
  const namesIn = ({ sourceId }) => session.files.get(sourceId).map(({ name }) => name);
  const all = await sources.addFiles([paths[0], paths[2]]);
  expect([all.name, namesIn(all)]).toEqual(['a.shp and 1 more file', ['a.shp', 'b.csv', 'a.dbf']]);
  expect(namesIn(await sources.pick({ sourceId: all.sourceId, members: [0, 2] }))).toEqual([
    'a.shp',
    'a.dbf',
  ]);
  mkdirSync(join(folder, 'empty'));
  await expect(sources.addFiles([join(folder, 'empty')])).rejects.toThrow('holds no files');
});
