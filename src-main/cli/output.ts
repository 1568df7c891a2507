import type { Notice } from '../../src-core/notice/notice';

export interface Terminal {
  readonly out: (text: string) => unknown;
  readonly err: (text: string) => unknown;
}

/** What a command has to say. Only the form that was asked for is worked out. */
export interface Result {
  readonly notices: readonly Notice[];
  readonly json: () => object;
  /** Lines. */
  readonly text: () => readonly string[];
}

/** A name in a file must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}

export function plainNotices(notices: readonly Notice[]): Notice[] {
  return notices.map(({ code, message }) => ({ code, message }));
}

export function print(terminal: Terminal, { notices, json, text }: Result, asJson: boolean): void {
  for (const { code, message } of notices) terminal.err(printable(`note [${code}]: ${message}\n`));
  const output = asJson
    ? JSON.stringify({ ...json(), notices: plainNotices(notices) })
    : printable(text().join('\n'));
  terminal.out(`${output}\n`);
}

/** Lines up the cells of each column. */
export function columns(rows: readonly (readonly (string | number)[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, i) => (widths[i] = Math.max(widths[i] ?? 0, `${cell}`.length)));
  return rows.map((row) =>
    row
      .map((cell, i) => `${cell}`.padEnd(widths[i]))
      .join('  ')
      .trimEnd(),
  );
}
