import { app } from 'electron';
import { z } from 'zod';
import { answerWindow } from './app/answer-window';
import { guardCrash, guardQuit } from './app/guard-work';
import { launchPaths } from './app/launch-paths';
import { Parts } from './app/parts';
import { lockDownApp } from './window/security';
import { servePages } from './window/serve-pages';

async function start(): Promise<Parts> {
  await app.whenReady();
  app.setAboutPanelOptions({
    applicationName: 'NetPD',
    applicationVersion: app.getVersion(),
    copyright: 'Free software under the MIT licence',
  });
  servePages();
  const parts = new Parts();
  answerWindow(parts);
  guardQuit(parts);
  guardCrash(parts);
  await parts.document.recover();
  parts.page.load(parts.window.webContents);
  return parts;
}

/** One window holds one file, so of several the first is opened. */
async function bringUp(started: Promise<Parts>, path: string | undefined): Promise<void> {
  const parts = await started;
  if (parts.window.isDestroyed()) return;
  if (parts.window.isMinimized()) parts.window.restore();
  parts.window.focus();
  if (path !== undefined) await parts.openPath(path);
}

// The second instance resolves its own paths: Chromium reorders the arguments that it passes on.
const paths = launchPaths(process.argv, process.defaultApp === true);
if (app.requestSingleInstanceLock({ paths })) {
  lockDownApp();
  const started = start();
  void bringUp(started, paths[0]);
  app.on('second-instance', (_event, _argv, _folder, data) => {
    void bringUp(started, z.object({ paths: z.array(z.string()) }).safeParse(data).data?.paths[0]);
  });
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void bringUp(started, path);
  });
} else {
  app.quit();
}
