import { meansMissing } from '../../base/arithmetic/judge-numeral';
import type { Fault } from '../../base/input-error';
import { DEEPEST_HEADER, headingOf, textOf, placeOf, type Row, type Sheet } from '../tables/sheet';
import { withoutAssumedCosts } from './assumed-costs';

const FULL_NAME = 'Genus + species';
const STATUS = 'Keep or exclude';

const EPITHET = /^(?:species(?: ?name)?|(?:specific )?epithet)$/;
const TICKS = { keep: /^(?:must )?keep$/, exclude: /^excluded?$/ };

const YES = /^(?:y|yes|true|t|x|1|✓|✔)$/i;
const NO = /^(?:n|no|false|f|0)$/i;

interface Derived {
  readonly heading: string;
  readonly sources: readonly number[];
  readonly valueOf: (row: Row) => string;
}

export interface ExtendedSheet extends Sheet {
  /** The columns of the file that each added column is made from. */
  readonly sources: ReadonlyMap<number, readonly number[]>;
}

function joinGenus(headings: string[], data: readonly Row[]): Derived[] {
  const genus = headings.findIndex((heading) => /^genus(?: ?name)?$/.test(heading));
  const epithet = headings.findIndex((heading) => EPITHET.test(heading));
  if (genus < 0 || epithet < 0) return [];
  const isWhole = (row: Row): boolean =>
    textOf(row, epithet)
      .replace('_', ' ')
      .startsWith(`${textOf(row, genus)} `);
  if (data.every(isWhole)) return [];
  const valueOf = (row: Row): string =>
    isWhole(row) ? textOf(row, epithet) : `${textOf(row, genus)} ${textOf(row, epithet)}`.trim();
  return [{ heading: FULL_NAME, sources: [genus, epithet], valueOf }];
}

/** Anything but a yes or a no is passed on, so that it is refused as a status. */
function joinTicks(headings: string[]): Derived[] {
  const ticks = Object.entries(TICKS)
    .map(([status, pattern]) => ({ status, column: headings.findIndex((heading) => pattern.test(heading)) }))
    .filter(({ column }) => column >= 0);
  if (ticks.length === 0) return [];
  const valueOf = (row: Row): string =>
    ticks
      .map(({ status, column }) => ({ status, text: textOf(row, column) }))
      .filter(({ text }) => !meansMissing(text) && !NO.test(text))
      .map(({ status, text }) => (YES.test(text) ? status : text))
      .join(' and ');
  return [{ heading: STATUS, sources: ticks.map(({ column }) => column), valueOf }];
}

/** Adds a column for a field that the table spreads over two: genus and epithet, or ticks for keep and exclude. */
export function withDerivedColumns(written: Sheet): ExtendedSheet {
  const sheet = withoutAssumedCosts(written);
  // Below the header, "keep" is a value.
  const at = sheet.rows
    .slice(0, DEEPEST_HEADER)
    .findIndex(
      ({ cells }) =>
        cells.length > 1 &&
        cells.some((cell) => /\b(?:species(?:name)?|taxon|name|epithet)\b/.test(headingOf(cell))),
    );
  const headings = sheet.rows[at]?.cells.map(headingOf) ?? [];
  const derived = [...joinGenus(headings, sheet.rows.slice(at + 1)), ...joinTicks(headings)];
  if (derived.length === 0) return { ...sheet, sources: new Map() };
  const width = sheet.rows[at].cells.length;
  const rows = sheet.rows.map((row, index) => {
    if (index < at) return row;
    const own = Array.from({ length: width }, (_, column) => row.cells[column] ?? '');
    const added = derived.map(({ heading, valueOf }) => (index === at ? heading : valueOf(row)));
    return { ...row, cells: [...own, ...added, ...row.cells.slice(width)] };
  });
  return { ...sheet, rows, sources: new Map(derived.map(({ sources }, i) => [width + i, sources])) };
}

/** Points a fault to the cells that the file has. */
export function placeInFile(fault: Fault, { rows, sources }: ExtendedSheet): Fault {
  const row = sources.size === 0 ? undefined : rows.find(({ line }) => line === fault.place?.line);
  if (row === undefined || fault.place?.column === undefined) return fault;
  const at = fault.place.column - 1;
  const column = sources.get(at)?.[0] ?? at - [...sources.keys()].filter((added) => added < at).length;
  return { ...fault, place: placeOf({ ...row, cells: row.cells.filter((_, i) => !sources.has(i)) }, column) };
}
