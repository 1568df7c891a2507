import { dialog, type BrowserWindow, type FileFilter } from 'electron';
import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import type { ExportFormat } from '../../src-core/api/bridge/vocabulary';
import { startFolder } from './start-folder';

export type SaveFormat = ExportFormat | 'pdf' | 'netpd';

const FORMAT_NAMES: Record<SaveFormat, string> = {
  netpd: 'NetPD project',
  pdf: 'PDF document',
  html: 'Web page',
  csv: 'CSV table',
  xlsx: 'Excel workbook',
  json: 'JSON data',
  svg: 'SVG figure',
  png: 'PNG image',
  nwk: 'Extended Newick',
  geojson: 'GeoJSON map',
  tif: 'GeoTIFF raster',
};

// Formats are judged by content and programs name their files freely, so nothing is hidden at first.
const ANY_FILE: FileFilter = { name: 'All files', extensions: ['*'] };
const OPENING = {
  network: {
    title: 'Open a tree, a network or a project',
    filters: [ANY_FILE, { name: FORMAT_NAMES.netpd, extensions: ['netpd'] }],
  },
  species: {
    title: 'Add data',
    filters: [{ name: 'Tables', extensions: ['csv', 'tsv', 'txt', 'xlsx'] }, ANY_FILE],
  },
};

/** The system's own dialogs: the only place where a path to write to comes from. */
export class Dialogs {
  /** Where the user last opened or saved something. */
  folder: string | undefined;

  constructor(private readonly window: BrowserWindow) {}

  /** Gives no paths if the user cancels. */
  async chooseToOpen(kind: keyof typeof OPENING, several: boolean): Promise<string[]> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
      ...OPENING[kind],
      defaultPath: this.folder ?? startFolder(),
      properties: several ? ['openFile', 'multiSelections'] : ['openFile'],
    });
    return canceled ? [] : filePaths;
  }

  /** Asks for files or a folder, as Windows and Linux cannot offer both at once. Gives none if the user cancels. */
  async chooseFiles(isFolder: boolean): Promise<string[]> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
      title: isFolder ? 'Add a folder of data' : OPENING.species.title,
      defaultPath: this.folder ?? startFolder(),
      properties: isFolder ? ['openDirectory'] : ['openFile', 'multiSelections'],
    });
    return canceled ? [] : filePaths;
  }

  /** An existing file is returned only if the user agreed to replace it. */
  async chooseTarget(name: string, format: SaveFormat): Promise<string | undefined> {
    const fileName = `${name.replace(/[\p{Cc}\\/:*?"<>|]/gu, '-').slice(0, 120)}.${format}`;
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      title: `Save as ${FORMAT_NAMES[format]}`,
      defaultPath: join(this.folder ?? startFolder(), fileName),
      filters: [{ name: FORMAT_NAMES[format], extensions: [format] }],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled || !filePath) return undefined;
    this.folder = dirname(filePath);
    if (extname(filePath) !== '') return filePath;
    // The dialog asked about the name as typed, not about this one.
    const completed = `${filePath}.${format}`;
    return !existsSync(completed) || (await this.mayReplace(completed, 'It already exists.'))
      ? completed
      : undefined;
  }

  async mayReplace(path: string, detail: string): Promise<boolean> {
    return (await this.ask(`Replace "${basename(path)}"?`, detail, ['Replace', 'Cancel'], 1)) === 'Replace';
  }

  /** Asks a question. The last button is the one that Escape presses. */
  async ask<Button extends string>(
    message: string,
    detail: string,
    buttons: Button[],
    defaultId = 0,
  ): Promise<Button> {
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'warning',
      title: 'NetPD',
      message,
      detail,
      buttons,
      defaultId,
      cancelId: buttons.length - 1,
      noLink: true,
    });
    return buttons[response];
  }
}
