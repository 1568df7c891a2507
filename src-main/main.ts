import { app } from 'electron';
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
  parts.page.load(parts.window.webContents);
  return parts;
}

async function bringUp(started: Promise<Parts>, path: string | undefined): Promise<void> {
  const parts = await started;
  if (parts.window.isDestroyed()) return;
  if (parts.window.isMinimized()) parts.window.restore();
  parts.window.focus();
  if (path !== undefined) await parts.openPath(path);
}

/** One window holds one file, so of several the first is opened. */
function firstPath(argv: readonly string[], folder: string): string | undefined {
  return launchPaths(argv, folder, process.defaultApp === true)[0];
}

if (app.requestSingleInstanceLock()) {
  lockDownApp();
  const started = start();
  void bringUp(started, firstPath(process.argv, process.cwd()));
  app.on('second-instance', (_event, argv, folder) => void bringUp(started, firstPath(argv, folder)));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void bringUp(started, path);
  });
} else {
  app.quit();
}
