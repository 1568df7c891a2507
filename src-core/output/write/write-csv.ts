import Papa from 'papaparse';

/**
 * CSV that a spreadsheet opens rightly: the mark makes Excel read UTF-8, and text that would run as a formula
 * gets an apostrophe, which the table reader removes.
 */
export function writeCsv(rows: readonly (readonly (string | number | undefined)[])[]): string {
  // Left bare, curly quotes would be read back as those of a word processor, and removed.
  const quotes = (cell: unknown): boolean => typeof cell === 'string' && /[“„]/.test(cell);
  return `\ufeff${Papa.unparse(rows as unknown[][], { quotes, escapeFormulae: /^[=+\-@\t\r]/ })}\r\n`;
}
