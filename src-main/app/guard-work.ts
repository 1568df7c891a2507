import { app } from 'electron';
import type { Services } from './services';

/** Closing the window or quitting waits for the unsaved prompt, and then for the disk. */
export function guardQuit({ document, engine, recovery, settings, window }: Services): void {
  let isAsking = false;
  window.on('close', async (event) => {
    event.preventDefault();
    if (isAsking) return;
    isAsking = true;
    if (await document.close()) {
      engine.quit();
      await Promise.all([settings.written, recovery.written]);
      window.destroy();
      app.quit();
    }
    isAsking = false;
  });
}

const CRASH_LOOP = { count: 3, milliseconds: 60_000 };

/** A window that crashes is loaded again, and gets its work back from main. */
export function guardCrash(services: Services): void {
  const { dialogs, document, engine, page, window } = services;
  let crashes: number[] = [];
  window.webContents.on('render-process-gone', async (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    engine.stopAll();
    services.enableCommands([]);
    crashes = [...crashes.filter((time) => Date.now() - time < CRASH_LOOP.milliseconds), Date.now()];
    if (crashes.length >= CRASH_LOOP.count) {
      const detail = 'This network may be too much for the memory of this computer.';
      const answer = await dialogs.ask('The window keeps stopping.', detail, ['Close the File', 'Quit']);
      if (answer === 'Quit') window.close();
      else await document.close();
    }
    // Loading from within this event crashes some versions of Electron.
    setImmediate(() => {
      if (window.isDestroyed()) return;
      page.load(window.webContents);
      page.tell('trouble', {
        code: 'window-restarted',
        problem: 'The window stopped unexpectedly and was restarted.',
        remedy: 'Your work is unchanged.',
      });
    });
  });
}
