import { bodyOf, type Body } from '../../tables/body';
import type { Table } from '../../tables/open-tables';
import { headingOf } from '../../tables/sheet';
import { isNumeric } from '../evidence/column-facts';

export interface MarxanFiles {
  readonly puvspr?: Body;
  readonly pu?: Body;
  readonly spec?: Body;
}

export const isMarxanInput = (text: string): boolean => /^\s*PU(?:VSPR)?NAME[ \t]/im.test(text);

/** Whether these head a horizontal puvspr: the planning unit, and then a column for the id of each species. */
export const isHorizontal = (headings: readonly string[]): boolean =>
  headings.length > 1 &&
  /^(?:pu ?(?:id)?|id|)$/.test(headingOf(headings[0])) &&
  headings.slice(1).every(isNumeric);

/** Which of Marxan's files this is. Marxan reads puvspr by position, so under its usual name any headings do. */
export function marxanFileWith(headings: readonly string[], fileName = ''): keyof MarxanFiles | undefined {
  const words = headings.slice(0, 20).map(headingOf);
  const has = (...some: string[]): boolean => some.some((word) => words.includes(word));
  if (has('species') && has('pu') && has('amount')) return 'puvspr';
  const isNamedPuvspr = /puv(?:sp|feat)[^/]*$/i.test(fileName) && !/sporder/i.test(fileName);
  if (isNamedPuvspr && (words.length > 2 || isHorizontal(headings))) return 'puvspr';
  if (/\.dat$/i.test(fileName) && words[0]?.startsWith('pu') && isHorizontal(headings)) return 'puvspr';
  if (!has('id') || has('species')) return undefined;
  if (has('cost', 'status', 'xloc') || words.length === 1) return 'pu';
  return has('prop', 'target', 'spf', 'amount', 'targetocc', 'name') ? 'spec' : undefined;
}

export function findMarxanFiles(tables: readonly Table[]): MarxanFiles {
  const files: { -readonly [kind in keyof MarxanFiles]?: Body } = {};
  for (const table of tables) {
    const kinds = table.rows.slice(0, 10).map(({ cells }) => marxanFileWith(cells.map(String), table.name));
    const headerRow = kinds.findIndex(Boolean);
    const kind = kinds[headerRow];
    if (kind === undefined) continue;
    const cells = table.rows[headerRow].cells.map(String);
    const isRecord = kind === 'puvspr' && cells.every(isNumeric);
    files[kind] ??= bodyOf(table, isRecord ? headerRow - 1 : headerRow);
  }
  return files;
}
