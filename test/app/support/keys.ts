import { execFileSync } from 'node:child_process';
import { expect, type App } from './app';

/**
 * Presses keys as a keyboard does, through the X server, in xdotool's names: `ctrl+z`, `Return`.
 * Playwright's own keys go straight to the page, and never reach a menu's shortcuts.
 */
export async function realKeys(app: App) {
  const id = await app.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].getNativeWindowHandle().readUInt32LE(),
  );
  await expect(() => execFileSync('xdotool', ['windowfocus', '--sync', `${id}`])).toPass();
  await expect
    .poll(() => app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].isFocused()))
    .toBe(true);
  return (...keys: string[]) => void execFileSync('xdotool', ['key', ...keys]);
}
