import { meansMissing } from '../number/judge-numeral';
import { DEEPEST_HEADER, headingOf, textOf, type Row, type Sheet } from '../read/table/sheet';

const FULL_NAME = 'Genus + species';
const STATUS = 'Keep or exclude';

const EPITHET = /^(?:species|(?:specific )?epithet)$/;
const TICKS = { keep: /^(?:must )?keep$/, exclude: /^excluded?$/ };

const YES = /^(?:y|yes|true|t|x|1|✓|✔)$/i;
const NO = /^(?:n|no|false|f|0)$/i;

interface Derived {
  readonly heading: string;
  readonly valueOf: (row: Row) => string;
}

function joinGenus(headings: string[]): Derived[] {
  const genus = headings.indexOf('genus');
  const epithet = headings.findIndex((heading) => EPITHET.test(heading));
  if (genus < 0 || epithet < 0) return [];
  return [{ heading: FULL_NAME, valueOf: (row) => `${textOf(row, genus)} ${textOf(row, epithet)}`.trim() }];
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
  return [{ heading: STATUS, valueOf }];
}

/** Whether the column headed `derived` was made from the one headed `source`. */
export function isJoinedInto(derived: string, source: string): boolean {
  const heading = headingOf(source);
  if (derived === FULL_NAME) return heading === 'genus' || EPITHET.test(heading);
  return derived === STATUS && Object.values(TICKS).some((pattern) => pattern.test(heading));
}

/** Adds a column for a field that the table spreads over two: genus and epithet, or ticks for keep and exclude. */
export function withDerivedColumns(sheet: Sheet): Sheet {
  const found = sheet.rows.slice(0, DEEPEST_HEADER).map(({ cells }, at) => {
    const headings = cells.map(headingOf);
    // Below the header, "keep" is a value.
    const isHeader = headings.some((heading) => /\b(?:species|taxon|name|epithet)\b/.test(heading));
    return {
      at,
      isHeader: isHeader && cells.length > 1,
      derived: [...joinGenus(headings), ...joinTicks(headings)],
    };
  });
  const { at = 0, derived = [] } = found.find(({ isHeader }) => isHeader) ?? {};
  if (derived.length === 0) return sheet;
  const width = sheet.rows[at].cells.length;
  const rows = sheet.rows.map((row, index) => {
    if (index < at) return row;
    const own = Array.from({ length: width }, (_, column) => row.cells[column] ?? '');
    const added = derived.map(({ heading, valueOf }) => (index === at ? heading : valueOf(row)));
    return { ...row, cells: [...own, ...added, ...row.cells.slice(width)] };
  });
  return { ...sheet, rows };
}
