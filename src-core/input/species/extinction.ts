import { meansMissing } from '../../base/arithmetic/judge-numeral';
import { toNumber } from '../../base/arithmetic/numeral';
import type { Notice } from '../../base/notice';
import { quoted } from '../../base/words/quoting';
import { toAmount } from '../tables/amounts';
import type { Sheet } from '../tables/sheet';
import { isProtectedCase, namesExtinction } from './headings';
import type { Mapping } from './mapping';
import { findPercentages } from './percentages';

const SAMPLE_ROWS = 500;

/** The unused columns that could give the baseline as 1 minus their value, if no other gives it. */
export function findExtinctionColumns({ rows }: Sheet, { headerRow, columns }: Mapping): number[] {
  if (headerRow < 0 || (columns.baseline ?? columns.extinction) !== undefined) return [];
  const data = rows.slice(headerRow + 1, headerRow + 1 + SAMPLE_ROWS);
  return (rows[headerRow]?.cells ?? []).flatMap((heading, column) => {
    if (!namesExtinction(heading) || isProtectedCase(heading) || Object.values(columns).includes(column))
      return [];
    const cells = data.map((row) => row.cells[column] ?? '').filter((cell) => !meansMissing(String(cell)));
    const [inPercent] = findPercentages([{ heading: String(heading), cells }]).inPercent;
    const chances = cells.filter((cell) => toNumber(toAmount(cell, undefined, inPercent) ?? '2') <= 1);
    return 2 * chances.length > cells.length ? column : [];
  });
}

/** Offers those columns, and warns where the user has had one read as its opposite. */
export function describeExtinction(
  headers: readonly string[],
  { columns }: Mapping,
  offered: readonly number[],
): Notice[] {
  const offers = offered.map((column) => ({
    code: 'extinction-column',
    message: `${quoted(headers[column])} looks like a chance of extinction, and is not used. It can be read as 1 − baseline.`,
  }));
  const reversed = (['survival', 'baseline'] as const).flatMap((field) => {
    const heading = headers[columns[field] ?? -1] ?? '';
    const message = `${quoted(heading)} looks like a chance of extinction, but is read as ${field}, a chance of surviving.`;
    return namesExtinction(heading) ? { code: 'extinction-as-survival', message } : [];
  });
  return [...offers, ...reversed];
}
