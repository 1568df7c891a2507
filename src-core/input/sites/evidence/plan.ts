import type { Layout, Role } from '../../../model/site-layouts';
import type { Body } from '../../tables/body';
import type { ExportProfile } from '../../tables/export-profiles';
import type { ColumnSpread } from '../records/column-watch';
import type { NameTest } from '../records/likely-names';
import type { RoleColumns } from '../records/options';
import { filledDown, keysOf, type ColumnFacts } from './column-facts';

export type TableLayout = Exclude<Layout, 'nexus-sets' | 'marxan'>;

/** What the first rows of a table show, for weighing its possible readings. */
export interface Evidence {
  readonly body: Body;
  /** The test of a tip or, where no name fits the network, of the look of a binomial. */
  readonly isName: NameTest;
  /** The columns that headings, profiles and names point to, whatever the layout. */
  readonly found: RoleColumns;
  readonly factsOf: (column: number) => ColumnFacts;
  /** The species of each row that the facts speak of. There are none if the species head the columns. */
  readonly names?: readonly string[];
  readonly profiles: readonly ExportProfile[];
  /** What an unread column holds over the whole table, once a table that is longer than its sample has been read. */
  readonly spreadOf?: (column: number) => ColumnSpread | undefined;
}

/** How a table is to be read. Point records with a `site` column are grouped by it, and otherwise gridded. */
export interface Plan {
  /** The table without the rows that are left out. */
  readonly body: Body;
  readonly layout: TableLayout;
  readonly columns: RoleColumns;
  /** The columns that name a site together with `columns.site`, which comes first. */
  readonly siteParts: readonly number[];
  /** The columns that are added to `columns.amount`, such as repeat visits. */
  readonly amountParts: readonly number[];
  /** The only word under `columns.occurrence` that means present. */
  readonly presentWord?: string;
  /** Whether the row above the header is part of each site's name. */
  readonly hasUpperHeader: boolean;
  readonly fillDown: boolean;
  readonly ignored: readonly number[];
  readonly separator?: string;
  readonly evidence: Evidence;
}

const ROLES_OF_A_SITE: Role[] = ['site', 'x', 'y', 'cost', 'status', 'keep', 'exclude'];
const ROLES_OF_A_RECORD: Role[] = ['site', 'species', 'genus', 'amount', 'occurrence'];

export const ROLES_IN: Record<TableLayout, readonly Role[]> = {
  'sites-in-rows': ROLES_OF_A_SITE,
  'species-in-rows': ['species', 'genus'],
  list: ROLES_OF_A_RECORD,
  phylocom: ROLES_OF_A_RECORD,
  points: [...ROLES_OF_A_RECORD, 'x', 'y'],
  'sites-in-cell': ['site', 'species', 'genus'],
  'species-in-cell': [...ROLES_OF_A_SITE, 'species'],
};

export const LAYOUT_DESCRIPTIONS: Record<TableLayout, string> = {
  'sites-in-rows': 'a matrix with a row for each site',
  'species-in-rows': 'a matrix with a row for each species',
  list: 'a list of records',
  'sites-in-cell': 'a list of sites for each species',
  'species-in-cell': 'a list of species for each site',
  points: 'point records',
  phylocom: 'a Phylocom sample',
};

/** Whether the table is an export whose other columns are known to say nothing of sites or absences. */
export const hasFixedColumns = ({ profiles }: Evidence): boolean =>
  profiles.some(({ hasOwnColumns }) => !hasOwnColumns);

export const isMatrix = (layout: Layout): boolean => layout.endsWith('-in-rows');
export const hasNoHeader = ({ headings }: Body): boolean => headings.every((heading) => heading === '');

type ColumnUses = Pick<Plan, 'body' | 'columns' | 'siteParts' | 'amountParts' | 'ignored'>;

/** The columns that have no role and are not left out. */
export function freeColumns({ body, columns, siteParts, amountParts, ignored }: ColumnUses): number[] {
  const taken = new Set([...Object.values(columns), ...siteParts, ...amountParts, ...ignored]);
  return [...body.headings.keys()].filter((column) => !taken.has(column));
}

/** The columns of a matrix that are species or sites. */
export function matrixColumns(plan: ColumnUses): number[] {
  return freeColumns(plan).filter((column) => plan.body.headings[column] !== '');
}

export function firstSpeciesColumn(plan: Plan): number {
  return matrixColumns(plan).find((column) => plan.evidence.isName(plan.body.headings[column])) ?? 0;
}

export const siteColumns = ({ columns: { site }, siteParts }: ColumnUses): number[] =>
  site === undefined ? [] : [site, ...siteParts];

export const amountColumns = ({ columns: { amount }, amountParts }: ColumnUses): number[] =>
  amount === undefined ? [] : [amount, ...amountParts];

/** The site of each sampled row, or its place where there are only coordinates. */
export function sitesOfRows(plan: Plan): string[] {
  const { site, x, y } = plan.columns;
  const parts = (site === undefined ? [x, y] : siteColumns(plan)).flatMap((column) =>
    column === undefined ? [] : [plan.evidence.factsOf(column).cells],
  );
  return parts.length === 0 ? [] : keysOf(...(plan.fillDown ? parts.map(filledDown) : parts));
}
