import { app } from 'electron';
import { handleWindowMessages } from './app/window-messages';
import { guardCrash, guardQuit } from './app/guard-work';
import { launchPaths } from './app/launch-paths';
import { Services } from './app/services';
import { lockDownApp } from './window/security';
import { servePages } from './window/serve-pages';

async function start(): Promise<Services> {
  await app.whenReady();
  app.setAboutPanelOptions({
    applicationName: 'NetPD',
    applicationVersion: app.getVersion(),
    copyright: 'Free software under the MIT licence',
  });
  servePages();
  const services = new Services();
  handleWindowMessages(services);
  guardQuit(services);
  guardCrash(services);
  services.page.load(services.window.webContents);
  return services;
}

async function bringUp(started: Promise<Services>, path: string | undefined): Promise<void> {
  const services = await started;
  if (services.window.isDestroyed()) return;
  if (services.window.isMinimized()) services.window.restore();
  services.window.focus();
  if (path !== undefined) await services.openPath(path);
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
