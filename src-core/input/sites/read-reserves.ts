import { InputError } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import { listed, quoted } from '../../base/words/quoting';
import { countOf } from '../../base/words/words';
import { ALREADY_PROTECTED } from '../../model/site-fields';
import type { SourceFile } from '../../model/study';
import { nameOfColumn, scanBody, bodyOf, chooseTable } from '../tables/body';
import { openTables, type Table } from '../tables/open-tables';
import { cleanCell, type Row } from '../tables/sheet';
import { membersOf } from '../text/members';
import { guessSiteColumns, readSiteTable } from './read-site-table';
import { naming } from './records/tally';
import { countFound, siteFinder } from './site-finder';

/** The sites that a file says are already protected. */
export interface Reserves {
  /** Their places among the sites of the occurrences. */
  readonly sites: readonly number[];
  readonly notices: readonly Notice[];
}

/** The names that a file gives, and where they stand, to follow "Already protected:". */
interface ReserveNames {
  readonly names: readonly string[];
  readonly source: string;
}

type FindSite = ReturnType<typeof siteFinder>;

/** A name in a plain list may hold the mark that the reader of tables took to part columns. */
const wholeLine = ({ cells }: Row, { delimiter = ' ' }: Table): string => cleanCell(cells.join(delimiter));

/** The names of a list with one on each line, or all on one. Undefined if the table has columns of other things. */
async function readList(table: Table, find: FindSite): Promise<ReserveNames | undefined> {
  const { rows } = table;
  const cells = rows.flatMap((row) => row.cells.map((cell) => cleanCell(String(cell))));
  const lines = rows.map((row) => wholeLine(row, table));
  const isOnePerLine =
    rows.every((row) => row.cells.length === 1) ||
    countFound(lines, find) >= Math.max(1, countFound(cells, find));
  if (!isOnePerLine)
    return rows.length === 1 ? { names: cells, source: 'every name in the list' } : undefined;
  const names: string[] = [];
  await table.scan((row) => names.push(wholeLine(row, table)));
  const hasHeading =
    find(names[0]) === undefined &&
    /\b(?:sites?|reserves?|names?|cells?|id|pu|protected)\b/i.test(names[0]) &&
    !/\d/.test(names[0]);
  return { names: names.slice(Number(hasHeading)), source: 'every name in the list' };
}

async function readNames(
  files: readonly SourceFile[],
  siteNames: readonly string[],
  find: FindSite,
): Promise<ReserveNames> {
  const tables = await openTables(membersOf(files), siteNames);
  const meritOf = ({ rows }: Table): number =>
    countFound(
      rows.flatMap(({ cells }) => cells.map(String)),
      find,
    );
  const { sheet } = chooseTable(tables, undefined, meritOf);
  const list = await readList(tables[sheet], find);
  if (list !== undefined) return list;
  const { body, columns } = guessSiteColumns(tables[sheet], siteNames, {});
  const marks = columns.keep ?? columns.status;
  if (marks !== undefined) {
    const { sites } = await readSiteTable(files, siteNames, {
      sheet,
      columns: { cost: null, x: null, y: null },
    });
    const marked = sites.filter(({ status }) => status === 'keep' || status === ALREADY_PROTECTED);
    return { names: marked.map(({ name }) => name), source: `those marked in ${nameOfColumn(body, marks)}` };
  }
  const { site = 0 } = columns;
  const nameIn = ({ cells }: Row): string => cleanCell(String(cells[site] ?? ''));
  const names: string[] = [];
  const isHeaderASite = find(body.headings[site] ?? '') !== undefined;
  await scanBody(isHeaderASite ? bodyOf(body.table, -1) : body, (row) => names.push(nameIn(row)));
  return { names, source: `every row of ${nameOfColumn(body, site)}` };
}

/** Reads a list of sites, or a table of them. If the table has statuses or ticks, only the protected or kept ones count. */
export async function readReserves(
  files: readonly SourceFile[],
  siteNames: readonly string[],
): Promise<Reserves> {
  const find = siteFinder(siteNames);
  // The other files of a Marxan project come along with its pu.dat.
  const { names: written, source } = await readNames(files.slice(0, 1), siteNames, find);
  const names = written.filter((name) => name !== '');
  const sites = [...new Set(names.flatMap((name) => find(name) ?? []))];
  if (sites.length === 0) {
    throw new InputError({
      code: 'no-reserves',
      problem: `None of the reserves (${listed(names, quoted) || 'the file marks none'}) is among the sites.`,
      remedy: `Give one on each line, named as the occurrences name them: ${listed(siteNames, quoted)}.`,
    });
  }
  const unknown = names.filter((name) => find(name) === undefined);
  return {
    sites,
    notices: [
      { code: 'reserves-read', message: `The reserves are ${countOf(sites.length, 'site')}: ${source}.` },
      ...naming(
        'unknown-reserves',
        'Among the reserves but not in the occurrences, and so left out',
        'site',
        unknown,
      ),
    ],
  };
}
