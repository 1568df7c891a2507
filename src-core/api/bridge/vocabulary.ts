export const THEMES = ['system', 'light', 'dark'] as const;
export type Theme = (typeof THEMES)[number];

export const EXPORT_FORMATS = ['html', 'csv', 'xlsx', 'json', 'svg', 'png', 'nwk', 'geojson', 'tif'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** Menu items that the window carries out. */
export const COMMANDS = [
  'open',
  'paste-network',
  'import-species',
  'save',
  'save-as',
  'export',
  'close',
  'undo',
  'redo',
  'find',
  'zoom-in',
  'zoom-out',
  'zoom-fit',
  'guide',
] as const;
export type Command = (typeof COMMANDS)[number];
