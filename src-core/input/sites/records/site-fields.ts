import { meansMissing } from '../../../base/arithmetic/judge-numeral';
import { toNumber } from '../../../base/arithmetic/numeral';
import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { quoted } from '../../../base/words/quoting';
import { ALREADY_PROTECTED, SITE_FIELDS } from '../../../model/site-fields';
import type { Site } from '../../../model/sites';
import type { Status } from '../../../model/species-fields';
import { readCell } from '../../species/cells';
import { partsOf } from '../../tables/amounts';
import { inCell, valuesIn, type Body } from '../../tables/body';
import { headingOf, placeOf, type Row } from '../../tables/sheet';
import { markOf, NO, YES } from './amounts';
import type { RoleColumns } from './options';

/** In Marxan, 1 only puts a site in the set that the search starts from. */
const MARXAN_STATUSES = [undefined, undefined, 'keep', 'exclude'] as const;

function readSiteStatus(text: string, isMarxan: boolean): Site['status'] {
  if (isMarxan && /^[0-3](?:[.,]0+)?$/.test(text)) return MARXAN_STATUSES[Number(text[0])];
  const words = headingOf(text);
  if (SITE_FIELDS.status.words[ALREADY_PROTECTED].test(words)) return ALREADY_PROTECTED;
  if (/^(?:locked ?in|protected|conserved|reserved?|existing(?: reserve)?)$/.test(words)) return 'keep';
  if (/^(?:locked ?out|unavailable)$/.test(words)) return 'exclude';
  return /^(?:available|unprotected|0)$/.test(words)
    ? undefined
    : (readCell('status', text) as Status | undefined);
}

function readTick(text: string): boolean {
  if (text === '1' || YES.test(text)) return true;
  if (text === '0' || NO.test(text) || meansMissing(text)) return false;
  throw new InputError({
    code: 'bad-status',
    problem: `${quoted(text)} is neither yes nor no.`,
    remedy: 'Write yes or 1, or leave the cell empty.',
  });
}

function conflict(site: Site, what: string, row: Row, column: number): InputError {
  return new InputError({
    code: 'conflicting-site',
    problem: `The site ${quoted(site.name)} is given ${what}.`,
    remedy: 'Keep the one that is right.',
    place: placeOf(row, column),
  });
}

/** Makes a function that adds a row's cost and status to its site. What is assumed is added to `notices`. */
export function siteFieldReader(
  body: Body,
  columns: RoleColumns,
  notices: Notice[],
): (site: Site, row: Row) => Site {
  const mark = columns.cost === undefined ? undefined : markOf(body, [columns.cost], notices);
  // Elsewhere a column of 0 and 1 could well mean "protected", so it is refused.
  const isMarxan =
    /^(?:id|pu ?id|pu)$/.test(headingOf(body.headings[columns.site ?? 0] ?? '')) ||
    valuesIn(body, columns.status).some((text) => /^[23]$/.test(text));
  let currency: string | undefined;
  const readCost = (cell: string | number): string | undefined => {
    const own = partsOf(String(cell)).currency;
    if (own === undefined || own === (currency ??= own)) return readCell('cost', cell, { mark });
    const problem = `The costs are in both ${currency} and ${own}.`;
    throw new InputError({ code: 'mixed-currencies', problem, remedy: 'Convert them to one currency.' });
  };
  const statusIn = (text: string, role: 'status' | Status): Site['status'] => {
    if (role !== 'status') return readTick(text) ? role : undefined;
    if (isMarxan && /^[1-3]/.test(text) && !notices.some(({ code }) => code === 'marxan-status')) {
      const message =
        'Statuses are read as in Marxan: 2 keeps a site, 3 excludes it, and 0 and 1 leave it free.';
      notices.push({ code: 'marxan-status', message });
    }
    return readSiteStatus(text, isMarxan);
  };
  return (known, row) => {
    let site = known;
    if (columns.cost !== undefined) {
      const cell = row.cells[columns.cost];
      const cost = inCell(row, columns.cost, (text) => readCost(typeof cell === 'number' ? cell : text));
      if (cost !== undefined && toNumber(cost) !== toNumber(site.cost ?? cost))
        throw conflict(site, `two costs, ${site.cost} and ${cost}`, row, columns.cost);
      if (cost !== undefined) site = { ...site, cost };
    }
    for (const role of ['status', 'keep', 'exclude'] as const) {
      const column = columns[role];
      const status = column === undefined ? undefined : inCell(row, column, (text) => statusIn(text, role));
      if (column === undefined || status === undefined) continue;
      if (status !== (site.status ?? status))
        throw conflict(
          site,
          [status, site.status].includes(ALREADY_PROTECTED)
            ? `two statuses, ${site.status} and ${status}`
            : 'both to keep and to exclude',
          row,
          column,
        );
      site = { ...site, status };
    }
    return site;
  };
}
