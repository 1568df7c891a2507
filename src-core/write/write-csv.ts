import Papa from 'papaparse';

/**
 * CSV that a spreadsheet opens rightly: the mark makes Excel read UTF-8, and text that would run as a formula
 * gets an apostrophe, which the table reader removes.
 */
export function writeCsv(rows: readonly (readonly (string | number | undefined)[])[]): string {
  return `\ufeff${Papa.unparse(rows as unknown[][], { escapeFormulae: /^[=+\-@\t\r]/ })}\r\n`;
}
