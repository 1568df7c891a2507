import { SITE_ROLES, type Layout, type Role } from '../../../src-core/model/site-layouts';
import {
  withChange,
  type OccurrenceOptions,
  type SiteTableOptions,
} from '../../../src-core/model/site-options';

export const LAYOUT_NAMES: Record<Layout, string> = {
  'sites-in-rows': 'Matrix, a row for each site',
  'species-in-rows': 'Matrix, a row for each species',
  list: 'List of sites and species',
  'sites-in-cell': 'Each species with its sites',
  'species-in-cell': 'Each site with its species',
  points: 'Point records',
  phylocom: 'Phylocom sample',
  'nexus-sets': 'NEXUS sets of PDA',
  marxan: 'Marxan files',
};

/** `matrix` is a species or a site of a matrix, `site-part` names a site together with another column, `amount-part` is added to the amount, and `''` is not read. */
export type ColumnUse = Role | 'matrix' | 'site-part' | 'amount-part' | '';

export const ROLE_NAMES: Record<Role, string> = {
  site: 'Site',
  species: 'Species',
  genus: 'Genus',
  amount: 'Amount',
  occurrence: 'Present or absent',
  x: 'Longitude or x',
  y: 'Latitude or y',
  cost: 'Cost',
  status: 'Status',
  keep: 'Ticks for keep',
  exclude: 'Ticks for exclude',
};

function rolesOf(layout: Layout | undefined): readonly Role[] {
  if (layout === 'sites-in-rows') return SITE_ROLES;
  if (layout === 'species-in-rows') return ['species', 'genus'];
  return layout === 'marxan' ? [] : ['site', 'species', 'genus', 'amount', 'occurrence', 'x', 'y'];
}

const MATRIX_OF: Partial<Record<Layout, string>> = {
  'sites-in-rows': 'A species',
  'species-in-rows': 'A site',
};

/** What a column may be read as under these options, each with its label. */
export function columnChoices({
  layout,
  columns,
}: OccurrenceOptions): (readonly [Exclude<ColumnUse, ''>, string])[] {
  const matrix = layout && MATRIX_OF[layout];
  const mayJoin = typeof columns?.site === 'number' && layout !== 'sites-in-cell';
  return [
    ...(matrix ? [['matrix', matrix] as const] : []),
    ...rolesOf(layout).flatMap((role) => [
      [role, ROLE_NAMES[role]] as const,
      ...(role === 'site' && mayJoin ? [['site-part', 'Part of the site'] as const] : []),
      ...(role === 'amount' && typeof columns?.amount === 'number'
        ? [['amount-part', 'Added to the amount'] as const]
        : []),
    ]),
  ];
}

/** A role belongs to one column, and a column has one role. */
export function withUse(
  columns: SiteTableOptions['columns'],
  column: number,
  use: ColumnUse,
): SiteTableOptions['columns'] {
  const freed = Object.entries(columns ?? {}).map(([role, at]) => [role, at === column ? null : at]);
  return Object.fromEntries(
    use === '' || use === 'matrix' || use.endsWith('-part') ? freed : [...freed, [use, column]],
  );
}

/** Point records are grouped if some column names their sites, and gridded if none does. */
export function withColumnUse(options: OccurrenceOptions, column: number, use: ColumnUse): OccurrenceOptions {
  const columns = withUse(options.columns, column, use);
  const group = options.layout === 'points' ? (columns?.site ?? undefined) : undefined;
  const others = (some: readonly number[] = []): number[] => some.filter((other) => other !== column);
  const ignored = others(options.ignored).concat(use === '' ? column : []);
  const siteParts = others(options.siteParts).concat(use === 'site-part' ? column : []);
  const amountParts = others(options.amountParts).concat(use === 'amount-part' ? column : []);
  const presentWord = columns?.occurrence === options.columns?.occurrence ? options.presentWord : undefined;
  const isMoved = columns?.x !== options.columns?.x || columns?.y !== options.columns?.y;
  const grid = isMoved || group !== undefined ? undefined : options.grid;
  const degrees = isMoved ? undefined : options.degrees;
  // The user's own choice settles the questions about it.
  const confirmed = [`column ${column}`, ...(use === 'site' || use === 'amount' ? [use] : [])];
  return withChange(options, {
    columns,
    ignored,
    leftOutColumns: undefined,
    siteParts,
    amountParts,
    presentWord,
    group,
    grid,
    degrees,
    confirmed,
  });
}
