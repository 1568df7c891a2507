import { Menu, type BaseWindow, type MenuItemConstructorOptions as Item } from 'electron';
import type { RecentFile } from '../../src-core/api/bridge/bridge';
import { THEMES, type Command, type Theme } from '../../src-core/api/bridge/vocabulary';

interface MenuState {
  readonly enabled: readonly Command[];
  readonly recent: readonly RecentFile[];
  readonly theme: Theme;
}

interface MenuActions {
  /** `from` is the window that has the focus, if one has. */
  command(command: Command, from: BaseWindow | undefined): void;
  openRecent(id: string): void;
  clearRecent(): void;
  setTheme(theme: Theme): void;
  showLicences(): void;
}

/** The commands that need no open study. Undo and redo also serve text fields. */
const ALWAYS_ENABLED: readonly Command[] = ['open', 'paste-network', 'guide', 'undo', 'redo'];
const THEME_LABELS = { system: 'Same as System', light: 'Light', dark: 'Dark' };
const isMac = process.platform === 'darwin';
const separator: Item = { type: 'separator' };

export function installMenu({ enabled, recent, theme }: MenuState, actions: MenuActions): void {
  const item = (command: Command, label: string, accelerator?: string): Item => ({
    id: command,
    label,
    accelerator,
    enabled: ALWAYS_ENABLED.includes(command) || enabled.includes(command),
    click: (_item, from) => actions.command(command, from),
  });
  const recentItems = recent.map(({ id, name, folder }, index): Item => ({
    id: `recent-${index}`,
    // A lone ampersand would mark the next letter as a shortcut.
    label: `${name} — ${folder}`.replaceAll('&', '&&'),
    click: () => actions.openRecent(id),
  }));
  const themeItems = THEMES.map((one): Item => ({
    id: `theme-${one}`,
    label: THEME_LABELS[one],
    type: 'radio',
    checked: one === theme,
    click: () => actions.setTheme(one),
  }));

  const file: Item[] = [
    item('open', '&Open…', 'CmdOrCtrl+O'),
    {
      label: 'Open &Recent',
      enabled: recent.length > 0,
      submenu: [
        ...recentItems,
        separator,
        { id: 'clear-recent', label: 'Clear List', click: actions.clearRecent },
      ],
    },
    item('paste-network', '&Paste a Network…', 'CmdOrCtrl+Shift+V'),
    item('import-species', '&Add Data…'),
    separator,
    item('save', '&Save Project', 'CmdOrCtrl+S'),
    item('save-as', 'Save Project &As…', 'CmdOrCtrl+Shift+S'),
    item('export', '&Export…', 'CmdOrCtrl+E'),
    separator,
    item('close', '&Close', 'CmdOrCtrl+W'),
    ...(isMac ? [] : [{ role: 'quit' } as const]),
  ];
  const edit: Item[] = [
    item('undo', '&Undo', 'CmdOrCtrl+Z'),
    item('redo', '&Redo', process.platform === 'win32' ? 'Ctrl+Y' : 'CmdOrCtrl+Shift+Z'),
    separator,
    { role: 'cut' },
    { role: 'copy' },
    { role: 'paste' },
    { role: 'selectAll' },
    separator,
    item('find', '&Find Species', 'CmdOrCtrl+F'),
  ];
  const view: Item[] = [
    item('zoom-in', 'Zoom &In', 'CmdOrCtrl+='),
    item('zoom-out', 'Zoom &Out', 'CmdOrCtrl+-'),
    item('zoom-fit', '&Fit Network', 'CmdOrCtrl+0'),
    separator,
    { label: '&Theme', submenu: themeItems },
    { role: 'togglefullscreen' },
  ];
  const help: Item[] = [
    item('guide', 'NetPD &Guide', 'F1'),
    { id: 'licences', label: '&Licences', click: actions.showLicences },
    ...(isMac ? [] : [{ role: 'about', label: '&About NetPD' } as const]),
  ];
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(isMac ? [{ role: 'appMenu' } as const] : []),
      { label: '&File', submenu: file },
      { label: '&Edit', submenu: edit },
      { label: '&View', submenu: view },
      ...(isMac ? [{ role: 'windowMenu' } as const] : []),
      { label: '&Help', role: 'help', submenu: help },
    ]),
  );
}
