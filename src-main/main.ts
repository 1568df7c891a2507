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

async function bringUp(started: Promise<Services>, paths: readonly string[]): Promise<void> {
  const services = await started;
  if (services.window.isDestroyed()) return;
  if (services.window.isMinimized()) services.window.restore();
  services.window.focus();
  if (paths.length > 0) await services.openPaths(paths);
}

const pathsIn = (argv: readonly string[], folder: string): string[] =>
  launchPaths(argv, folder, process.defaultApp === true);

/** macOS hands over files one by one. Those that follow within this time were opened together. */
const TOGETHER_MILLISECONDS = 50;

if (app.requestSingleInstanceLock()) {
  lockDownApp();
  const started = start();
  void bringUp(started, pathsIn(process.argv, process.cwd()));
  app.on('second-instance', (_event, argv, folder) => void bringUp(started, pathsIn(argv, folder)));
  const handedOver: string[] = [];
  app.on('open-file', (event, path) => {
    event.preventDefault();
    if (handedOver.push(path) === 1)
      setTimeout(() => void bringUp(started, handedOver.splice(0)), TOGETHER_MILLISECONDS);
  });
} else {
  app.quit();
}
