import { InputError } from '../../../base/input-error';
import { listed, quoted } from '../../../base/words/quoting';
import type { Role } from '../../../model/site-layouts';
import type { OccurrenceOptions } from '../../../model/site-options';
import { headingOf } from '../../tables/sheet';
import { bodyOf, valuesIn, type Body } from '../../tables/body';
import type { Table } from '../../tables/open-tables';
import { findHeaderRow, findRoles, isAside, rankOf } from '../records/headings';
import { looksLikeBinomial } from '../records/likely-names';
import { onlyRoles, withGivenColumns, type Columns } from '../records/options';
import {
  chooseLayout,
  hasNoHeader,
  siteSeparator,
  speciesSeparator,
  type TableLayout,
} from './choose-layout';
import {
  findIgnored,
  findOccurrence,
  findSiteColumn,
  findSpecies,
  firstColumns,
  hasRepeats,
  holdsAmounts,
  isNumeric,
  type NameTest,
} from './guess-columns';

/** How a table is to be read. Point records with a `site` column are grouped by it, and otherwise gridded. */
export interface Plan {
  readonly body: Body;
  readonly layout: TableLayout;
  readonly columns: Columns;
  readonly ignored: readonly number[];
  readonly separator?: string;
}

const OF_A_SITE: Role[] = ['site', 'x', 'y', 'cost', 'status', 'keep', 'exclude'];
const OF_A_RECORD: Role[] = ['site', 'species', 'genus', 'amount', 'occurrence'];
const ROLES_IN: Record<TableLayout, readonly Role[]> = {
  'sites-in-rows': OF_A_SITE,
  'species-in-rows': ['species', 'genus'],
  list: OF_A_RECORD,
  phylocom: OF_A_RECORD,
  points: [...OF_A_RECORD, 'x', 'y'],
  'sites-in-cell': ['site', 'species', 'genus'],
  'species-in-cell': [...OF_A_SITE, 'species'],
};

function findBody(table: Table, isTip: NameTest): Body {
  const body = bodyOf(table, findHeaderRow(table.rows, isTip));
  const { headings, headerRow } = body;
  const roles = findRoles(headings);
  if (roles.species !== undefined || Object.keys(roles).length > 1) return body;
  // A heading such as "Plant name" has the look of a binomial.
  const isName = (text: string): boolean =>
    isTip(text) || (looksLikeBinomial(text) && !/[ _.](?:name|label|code)$/.test(text));
  const { species, fits } = findSpecies(body, undefined, isName);
  const isRecord =
    (fits > 0 && isName(headings[species ?? 0])) ||
    (headings.length === 3 && isNumeric(headings[1]) && !valuesIn(body, 2).some(isNumeric));
  return isRecord ? bodyOf(table, headerRow - 1) : body;
}

function findGroup({ headings }: Body, group: string | number): number {
  const column = typeof group === 'number' ? group : headings.map(headingOf).indexOf(headingOf(group));
  if (column >= 0 && column < headings.length) return column;
  throw new InputError({
    code: 'no-such-column',
    problem: `There is no column ${typeof group === 'number' ? group + 1 : quoted(group)} to group the records by.`,
    remedy: `Choose among ${listed(headings, quoted, 60)}.`,
  });
}

/** The columns that headings and names point to, whatever the layout, and the test that found the names. */
function findColumns(body: Body, isTip: NameTest): { found: Columns; isName: NameTest } {
  const { headings } = body;
  const {
    species: headed,
    genus,
    ...named
  } = findRoles(
    headings,
    (column, role) => !isTip(headings[column]) && (role !== 'amount' || holdsAmounts(body, column)),
  );
  const ofTips = findSpecies(body, genus, isTip);
  // Where no name fits the network, as before a table of names is added, the look of a binomial must do.
  const isName = ofTips.fits > 0 || headings.some((heading) => isTip(heading)) ? isTip : looksLikeBinomial;
  const { fits, ...species } = isName === isTip ? ofTips : findSpecies(body, genus, isName);
  const inHeader = headings.filter((heading) => isName(heading)).length;
  if (inHeader > Math.max(fits, headed === undefined ? 0 : 1)) return { found: named, isName };
  const mayBePhylocom = headings.length === 3 && hasNoHeader(body) && holdsAmounts(body, 1);
  return { found: { ...named, ...(mayBePhylocom && { species: 2 }), ...species }, isName };
}

function guessSite(body: Body, layout: TableLayout, columns: Columns, isName: NameTest): number | undefined {
  const { site, ...others } = columns;
  const isPlain = site !== undefined && rankOf(body.headings[site] ?? '', 'site') === 0;
  // Records are grouped unasked only by a column that plainly names sites: a country is too large to guess.
  if (layout === 'points' || isPlain) return isPlain ? site : undefined;
  // Beside a matrix, "Area" is a size and "Region" holds many sites.
  const isAsideMatrix = (column: number): boolean =>
    layout === 'sites-in-rows' &&
    column > 0 &&
    (hasRepeats(valuesIn(body, column)) || holdsAmounts(body, column));
  return site === undefined || isAsideMatrix(site) ? findSiteColumn(body, others, isName) : site;
}

function guessColumns(body: Body, layout: TableLayout, found: Columns, isName: NameTest): Columns {
  if (layout === 'phylocom') return { site: 0, amount: 1, species: 2 };
  const own = onlyRoles(found, ROLES_IN[layout]);
  if (layout === 'species-in-rows') return { species: 0, ...own };
  const columns = { ...own, site: guessSite(body, layout, own, isName) };
  const [spare, ...more] = firstColumns(body).filter((column) => !Object.values(columns).includes(column));
  const heading = body.headings[spare];
  // Whatever it is called, the one further column of a list says how many, if it can.
  const isAmount =
    layout === 'list' &&
    spare !== undefined &&
    more.length === 0 &&
    holdsAmounts(body, spare) &&
    (heading === '' ? hasNoHeader(body) : !isAside(heading) && rankOf(heading, 'cost') === Infinity);
  if (isAmount) return { amount: spare, ...columns };
  const hasRecords = layout === 'list' || layout === 'points';
  const occurrence = columns.occurrence ?? (hasRecords ? findOccurrence(body, columns) : undefined);
  return occurrence === undefined ? columns : { ...columns, occurrence };
}

/** Fills in whatever `given` leaves open. */
export function guessPlan(table: Table, isTip: NameTest, given: OccurrenceOptions): Plan {
  const body = given.headerRow === undefined ? findBody(table, isTip) : bodyOf(table, given.headerRow);
  const stated = {
    ...given.columns,
    ...(given.group !== undefined && { site: findGroup(body, given.group) }),
  };
  const { found: guessed, isName } = findColumns(body, isTip);
  const found = withGivenColumns(guessed, stated);
  const isOfTable = given.layout !== undefined && given.layout in ROLES_IN;
  const layout = isOfTable ? (given.layout as TableLayout) : chooseLayout(body, found, isName);
  if (layout === 'points' && given.grid !== undefined) stated.site = null;
  const columns = onlyRoles(
    withGivenColumns(guessColumns(body, layout, found, isName), stated),
    ROLES_IN[layout],
  );
  const ignored = layout.endsWith('-in-rows') ? (given.ignored ?? findIgnored(body, columns, isTip)) : [];
  if (!layout.endsWith('-in-cell')) return { body, layout, columns, ignored };
  const separator =
    layout === 'sites-in-cell' ? siteSeparator(body, columns.site) : speciesSeparator(body, columns, isName);
  return { body, layout, columns, ignored, separator: given.separator ?? separator ?? ',' };
}
