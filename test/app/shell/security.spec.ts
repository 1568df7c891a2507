import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test as base, expect, type App } from '../support/app';
import { expectStarAt, exportAs, saveAs, STAR, workOnStar } from './steps';

/** The only address that these tests name is that of this server, their own. */
const test = base.extend<{ server: { url: string; connections: number } }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async server({}, use) {
    const http = createServer((_request, response) => response.end('reached')).listen(0, '127.0.0.1');
    await once(http, 'listening');
    const server = { url: `http://127.0.0.1:${http.address().port}/`, connections: 0 };
    expect(await (await fetch(server.url)).text()).toBe('reached');
    http.on('connection', () => server.connections++);
    await use(server);
    http.close().closeAllConnections();
  },
});

/** Quits, and reads Chromium's own record of requests, name look-ups and sockets, failed ones included. */
async function networkEvents(app: App, log: string) {
  await app.quit();
  await app.exited;
  const { constants, events } = JSON.parse(readFileSync(log, 'utf8'));
  const names = new Map(Object.entries(constants.logEventTypes).map(([name, type]) => [type, name]));
  return events
    .map(({ type, params }) => `${names.get(type)} ${params?.url ?? params?.host ?? ''}`)
    .filter((event) => /^(URL_REQUEST|HOST_RESOLVER|TCP_|UDP_)/.test(event));
}

test('the window has no Node, and only the bridge', async ({ app }) => {
  const found = await app.page.evaluate(() => ({
    node: ['require', 'process', 'module', 'Buffer', 'global', 'ipcRenderer'].filter(
      (name) => name in window,
    ),
    bridge: Object.keys(window.netpd).sort(),
  }));
  expect(found).toEqual({ node: [], bridge: ['call', 'on', 'openDropped', 'run', 'stop'] });
  const preferences = await app.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
    allowRunningInsecureContent: false,
    experimentalFeatures: false,
    webviewTag: false,
  });
});

test('messages of the wrong shape are refused', async ({ app, write }) => {
  const path = write('star.nwk', STAR);
  const codes = await app.page.evaluate(async (path) => {
    const { call, run } = window.netpd;
    const replies = await Promise.all([
      call('readFile', { path }),
      call('constructor'),
      call('chooseFile', { kind: 'network', path }),
      call('exportFile', { name: 'a', format: 'exe', content: '' }),
      call('exportFile', { name: 'a', format: 'csv', content: '', path }),
      call('save', { study: {}, view: {}, as: false }),
      call('remember', { json: '{', dirty: true }),
      call('remember', { json: '{}', dirty: true }),
      run('read', {}, { slot: '' }),
      run('constructor', {}, { slot: 'test' }),
      run('read', { source: 1 }, { slot: 'other' }),
    ]);
    return replies.map(({ fault }) => fault?.code);
  }, path);
  expect(codes).toEqual(Array(11).fill('bad-message'));
});

test('the window cannot name a file of its own choosing', async ({ app, write, folder }) => {
  const path = write('star.nwk', STAR);
  const codes = await app.page.evaluate(async (path) => {
    const { call, run, openDropped } = window.netpd;
    return [
      (await call('openRecent', { id: path })).fault?.code,
      (await call('adopt', { sourceId: path })).fault?.code,
      (await run('read', { source: path, completion: {} }, { slot: 'test' })).fault?.code,
      await openDropped({ path }).catch(() => 'no-file'),
    ];
  }, path);
  expect(codes).toEqual(['not-recent', 'source-gone', 'source-gone', 'no-file']);

  await workOnStar(app, path);
  await app.page.evaluate(() =>
    window.netpd.call('exportFile', { name: '../up', format: 'csv', content: '' }),
  );
  expect(await app.dialogs.shown('save')).toMatchObject([{ defaultPath: join(folder, '..-up.csv') }]);
});

test('another page with the same preload script is not answered', async ({ app }) => {
  const reply = await app.electron.evaluate(async ({ app, BrowserWindow }) => {
    const preload = `${app.getAppPath()}/dist/preload/preload.cjs`;
    const other = new BrowserWindow({ show: false, webPreferences: { preload } });
    await other.loadURL('netpd://app/licences.txt');
    return other.webContents.executeJavaScript('netpd.call("readClipboard")');
  });
  expect(reply.fault.problem).toContain('unknown sender');
});

test('the window cannot navigate or open another', async ({ app, write, server }) => {
  await workOnStar(app, write('star.nwk', STAR));
  const targets = [server.url, pathToFileURL(write('page.html', 'away')).href, 'netpd://app/licences.txt'];
  for (const url of targets) {
    expect(await app.page.evaluate((url) => window.open(url) === null, url)).toBe(true);
    await app.page.evaluate((url) => void (location.href = url), url);
    await app.page.waitForTimeout(300);
  }
  const pages = await app.electron.evaluate(({ webContents }) =>
    webContents.getAllWebContents().map((one) => one.getURL()),
  );
  expect(pages).toEqual(['netpd://app/index.html']);
  expect(server.connections).toBe(0);
});

test('the page runs no script but its own, and gets no permission', async ({ app }) => {
  const found = await app.page.evaluate(async () => {
    const refused = new Promise((resolve) =>
      addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective)),
    );
    document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
    return [await refused, 'ran' in window, await Notification.requestPermission()];
  });
  expect(found).toEqual(['script-src-elem', false, 'denied']);
});

test("the app's own scheme serves nothing outside the built window", async ({ app }) => {
  const paths = ['index.html', '..%2F..%2Fsrc-renderer%2Findex.html', '%'];
  const statuses = await app.electron.evaluate(
    ({ net }, paths) =>
      Promise.all(paths.map(async (path) => (await net.fetch(`netpd://app/${path}`)).status)),
    paths,
  );
  expect(statuses).toEqual([200, 404, 404]);
});

test('neither the page, nor main, nor a printed report reaches a server', async ({ app, server, folder }) => {
  await app.dialogs.willSave(join(folder, 'a.pdf'));
  const fromPage = await app.page.evaluate(async (url) => {
    const html = `<img src="${url}"><link rel="stylesheet" href="${url}"><script src="${url}"></script>`;
    const { ok } = await window.netpd.call('exportPdf', { name: 'a', html });
    return [ok, await fetch(url, { mode: 'no-cors' }).then(String, () => 'blocked')];
  }, server.url);
  const fromMain = await app.electron.evaluate(
    ({ net }, url) => net.fetch(url).then(String, () => 'blocked'),
    server.url,
  );
  expect([...fromPage, fromMain, server.connections]).toEqual([true, 'blocked', 'blocked', 0]);
});

test('a whole run makes no network request, not even for a dictionary', async ({ launch, write, folder }) => {
  const log = join(folder, 'net-log.json');
  const app = await launch({ args: [`--log-net-log=${log}`] });
  await app.menu('paste-network');
  await app.page.getByRole('dialog').getByRole('textbox').pressSequentially('mispeled wrods ');
  await app.page.keyboard.press('Escape');
  await workOnStar(app, write('star.nwk', STAR));
  await app.dialogs.willSave(join(folder, 'star.pdf'));
  await exportAs(app.page, 'PDF report');
  await expect(app.page.getByText('Saved star.pdf')).toBeVisible();
  await saveAs(app, join(folder, 'star.netpd'));
  await expectStarAt(app.page, 2);
  await app.menu('guide');
  await expect(app.page.getByRole('dialog')).toBeVisible();
  expect(await app.electron.evaluate(({ session }) => session.defaultSession.spellCheckerEnabled)).toBe(
    false,
  );
  expect(await networkEvents(app, log)).toEqual([]);
});

test('a request that gets past the filter finds no host, and shows in the log', async ({
  launch,
  server,
  folder,
}) => {
  const log = join(folder, 'net-log.json');
  const app = await launch({ args: [`--log-net-log=${log}`] });
  const outcome = await app.electron.evaluate(({ net, session }, url) => {
    session.defaultSession.webRequest.onBeforeRequest(null);
    return net.fetch(url).then(String, String);
  }, server.url);
  expect(outcome).toContain('ERR_NAME_NOT_RESOLVED');
  expect(server.connections).toBe(0);
  expect(await networkEvents(app, log)).toContainEqual(expect.stringContaining(server.url));
});
