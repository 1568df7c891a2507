import { BrowserWindow, Menu, nativeImage, nativeTheme, screen, type Rectangle } from 'electron';
import { join } from 'node:path';
import type { Settings } from '../app/settings';
import icon from '../icon/icon.png?inline';
import { SAFE_PAGE, SCHEME } from './security';

/** A window last seen on a monitor that is now unplugged comes back whole on one that is there. */
function placement(saved: Rectangle | undefined): Partial<Rectangle> {
  const area = (saved === undefined ? screen.getPrimaryDisplay() : screen.getDisplayMatching(saved)).workArea;
  const width = Math.min(saved?.width ?? 1400, area.width);
  const height = Math.min(saved?.height ?? 880, area.height);
  if (saved === undefined) return { width, height };
  const x = Math.max(area.x, Math.min(saved.x, area.x + area.width - width));
  const y = Math.max(area.y, Math.min(saved.y, area.y + area.height - height));
  return { x, y, width, height };
}

export function createWindow(settings: Settings): BrowserWindow {
  const window = new BrowserWindow({
    ...placement(settings.values.bounds),
    minWidth: 960,
    minHeight: 560,
    title: 'NetPD',
    icon: nativeImage.createFromDataURL(icon).resize({ width: 128 }),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14181c' : '#f6f7f8',
    webPreferences: { ...SAFE_PAGE, preload: join(__dirname, '../preload/preload.cjs') },
  });
  if (settings.values.maximized) window.maximize();
  window.on('page-title-updated', (event) => event.preventDefault());
  window.on('close', () =>
    settings.change({ bounds: window.getNormalBounds(), maximized: window.isMaximized() }),
  );
  window.webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
    if (!isEditable && selectionText === '') return;
    const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const);
    Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window });
  });
  return window;
}

export function showLicences(parent: BrowserWindow): void {
  const window = new BrowserWindow({
    parent,
    title: 'Licences',
    webPreferences: { ...SAFE_PAGE, javascript: false },
  });
  window.removeMenu();
  void window.loadURL(`${SCHEME}://app/licences.txt`);
}
