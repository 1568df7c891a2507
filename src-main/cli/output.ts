import { plainNotices, type Notice } from '../../src-core/base/notice';
import { assumptionLabel, assumptionsForJson, type Assumption } from '../../src-core/model/assumptions';
import { readingForJson } from '../../src-core/model/reading-assumptions';
import { withHint, withRemedies } from './flags/hints';

export interface Terminal {
  readonly out: (text: string) => unknown;
  readonly err: (text: string) => unknown;
}

/** What a command has to say. Only the form that was asked for is worked out. */
export interface Result {
  readonly notices: readonly Notice[];
  /** Printed with the result itself, since standard error is often out of sight. */
  readonly assumptions?: readonly Assumption[];
  readonly json: () => object;
  /** The lines of the plain output. */
  readonly text: () => readonly string[];
}

/** A result with further parts after it. Their fields join its JSON. */
export function withParts(result: Result, parts: readonly Result[]): Result {
  return {
    notices: [result, ...parts].flatMap(({ notices }) => notices),
    assumptions: result.assumptions,
    json: () => Object.assign({}, ...[result, ...parts].map(({ json }) => json())),
    text: () => [...result.text(), ...parts.flatMap(({ text }) => ['', ...text()])],
  };
}

/** A name in a file must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}

function assumptionLine(assumption: Assumption): string {
  const { code, message, isWarning } = assumption;
  if (assumption.remedies?.length) return `${assumptionLabel(assumption)}: ${withRemedies(assumption)}`;
  const hasRemedy = isWarning || code === 'marked-records';
  return `${assumptionLabel(assumption)}: ${hasRemedy ? withHint(code, message) : message}`;
}

export function print(terminal: Terminal, result: Result, asJson: boolean): void {
  const { assumptions, json, text } = result;
  const others = result.notices.filter(({ message }) => !assumptions?.some((one) => one.message === message));
  const notices = asJson ? [...others, ...assumptionsForJson(assumptions ?? [])] : others;
  for (const { code, message } of notices) {
    const hinted = code === 'ambiguous-names' ? withHint(code, message) : message;
    terminal.err(printable(`note [${code}]: ${hinted}\n`));
  }
  const output = asJson
    ? JSON.stringify({
        ...json(),
        ...readingForJson(assumptions ?? []),
        assumptions: assumptions && assumptionsForJson(assumptions),
        notices: plainNotices(notices),
      })
    : printable([...text(), ...(assumptions ?? []).map(assumptionLine)].join('\n'));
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
