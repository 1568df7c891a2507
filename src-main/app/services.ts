import { app, nativeTheme, type BaseWindow, type BrowserWindow } from 'electron';
import { join } from 'node:path';
import type { Command, Theme } from '../../src-core/api/bridge/vocabulary';
import type { Fault } from '../../src-core/base/input-error';
import { OpenDocument } from '../document/open-document';
import { Recovery } from '../document/recovery';
import { SourceRegistry } from '../document/source-registry';
import { EngineProcess } from '../engine/engine-process';
import { createWindow, showLicences } from '../window/create-window';
import { Dialogs } from '../window/dialogs';
import { toReply } from '../window/listen';
import { Page } from '../window/page';
import { installMenu } from './menu';
import { RecentFiles } from './recent-files';
import { Settings } from './settings';

/** The composition root: the services of a running app, wired to each other. */
export class Services {
  readonly page = new Page();
  private readonly onTrouble = (fault: Fault): void => this.page.tell('trouble', fault);
  readonly engine = new EngineProcess(this.onTrouble);
  readonly sources = new SourceRegistry(this.engine);
  readonly settings = new Settings(join(app.getPath('userData'), 'settings.json'), this.onTrouble);
  readonly recovery = new Recovery(join(app.getPath('userData'), 'recovery'), this.onTrouble);
  readonly recent = new RecentFiles(this.settings, () => {
    this.page.tell('recent', this.recent.list());
    this.refreshMenu();
  });
  readonly window: BrowserWindow;
  readonly dialogs: Dialogs;
  readonly document: OpenDocument;
  private enabled: readonly Command[] = [];

  constructor() {
    nativeTheme.themeSource = this.settings.values.theme;
    this.refreshMenu();
    this.window = createWindow(this.settings);
    this.dialogs = new Dialogs(this.window);
    this.document = new OpenDocument({
      sources: this.sources,
      dialogs: this.dialogs,
      recent: this.recent,
      recovery: this.recovery,
      onSourceChanged: (event) => this.page.tell('sourceChanged', event),
      onTitle: (name, dirty) => {
        this.window.setTitle(name === undefined ? 'NetPD' : `${dirty ? '• ' : ''}${name} — NetPD`);
        this.window.setDocumentEdited(dirty);
      },
    });
  }

  async openPaths(paths: readonly string[]): Promise<void> {
    this.page.tell('opened', await toReply(() => this.sources.addFiles(paths)));
  }

  /** On macOS all windows share one menu, so a command may come from the Licences window. */
  private forwardCommand(command: Command, from: BaseWindow | undefined): void {
    const isFromOther = from != null && from !== this.window;
    if (isFromOther && command === 'close') return from.close();
    if (isFromOther) this.window.focus();
    this.page.tell('command', command);
  }

  /** The page follows through `prefers-color-scheme`. */
  private setTheme(theme: Theme): void {
    nativeTheme.themeSource = theme;
    this.settings.change({ theme });
    this.refreshMenu();
  }

  /** Rebuilding the menu closes it under the user's pointer, so it is done only for a real change. */
  enableCommands(enabled: readonly Command[]): void {
    if (enabled.join() === this.enabled.join()) return;
    this.enabled = enabled;
    this.refreshMenu();
  }

  private refreshMenu(): void {
    installMenu(
      { enabled: this.enabled, recent: this.recent.list(), theme: this.settings.values.theme },
      {
        command: (command, from) => this.forwardCommand(command, from),
        openRecent: (id) => void this.openPaths([this.recent.pathOf(id)]),
        clearRecent: () => this.recent.clear(),
        setTheme: (theme) => this.setTheme(theme),
        showLicences: () => showLicences(this.window),
      },
    );
  }
}
