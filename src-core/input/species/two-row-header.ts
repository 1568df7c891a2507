import { meansMissing } from '../../base/arithmetic/judge-numeral';
import type { NameIndex } from '../names/match-names';
import { toAmount } from '../tables/amounts';
import { DEEPEST_HEADER, textOf, type Sheet } from '../tables/sheet';
import { wordNamedBy } from './cells';
import { findHeadings } from './headings';

/**
 * Joins a header to a row of units or subheadings below it. "Survival" merged over "unprotected" and
 * "protected" would otherwise make the first of the two the survival.
 */
export function withJoinedHeader(sheet: Sheet, index: NameIndex): Sheet {
  const { rows } = sheet;
  const found = rows.slice(0, DEEPEST_HEADER).map(findHeadings);
  const at = found.findIndex((columns) => columns.name !== undefined && Object.keys(columns).length > 1);
  if (at < 0 || at + 2 >= rows.length) return sheet;
  const [header, below] = rows.slice(at, at + 2);
  const words = below.cells.map(String).filter((text) => !meansMissing(text));
  const isSubheader =
    textOf(below, found[at].name) === '' &&
    words.length > 0 &&
    words.every(
      (text) =>
        toAmount(text) === undefined &&
        wordNamedBy('status', text) === undefined &&
        index.find(text) === undefined,
    );
  if (!isSubheader) return sheet;

  let merged = '';
  const cells = Array.from({ length: Math.max(header.cells.length, below.cells.length) }, (_, column) => {
    const own = textOf(header, column);
    const sub = textOf(below, column);
    const heading = own || merged;
    merged = sub === '' ? '' : heading;
    return sub === '' ? own : `${heading} ${sub}`.trim();
  });
  return { ...sheet, rows: [...rows.slice(0, at), { ...header, cells }, ...rows.slice(at + 2)] };
}
