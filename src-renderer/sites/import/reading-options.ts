import type { Layout, Role } from '../../../src-core/model/site-layouts';
import type { OccurrenceOptions, SiteTableOptions } from '../../../src-core/model/site-options';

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

/** `matrix` is a species or a site of a matrix, and `''` a column that is not read. */
export type ColumnUse = Role | 'matrix' | '';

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

export const SITE_ROLES: readonly Role[] = ['site', 'cost', 'status', 'keep', 'exclude', 'x', 'y'];

export function rolesOf(layout: Layout | undefined): readonly Role[] {
  if (layout === 'sites-in-rows') return SITE_ROLES;
  if (layout === 'species-in-rows') return ['species', 'genus'];
  return layout === 'marxan' ? [] : ['site', 'species', 'genus', 'amount', 'occurrence', 'x', 'y'];
}

/** A role belongs to one column, and a column has one role. */
export function withUse(
  columns: SiteTableOptions['columns'],
  column: number,
  use: ColumnUse,
): SiteTableOptions['columns'] {
  const freed = Object.entries(columns ?? {}).map(([role, at]) => [role, at === column ? null : at]);
  return Object.fromEntries(use === '' || use === 'matrix' ? freed : [...freed, [use, column]]);
}

/** Point records are grouped if some column names their sites, and gridded if none does. */
export function withColumnUse(options: OccurrenceOptions, column: number, use: ColumnUse): OccurrenceOptions {
  const columns = withUse(options.columns, column, use);
  const group = options.layout === 'points' ? (columns?.site ?? undefined) : undefined;
  const ignored = options.ignored?.filter((other) => other !== column).concat(use === '' ? column : []);
  const isMoved = columns?.x !== options.columns?.x || columns?.y !== options.columns?.y;
  const [grid, degrees] = isMoved ? [] : [group === undefined ? options.grid : undefined, options.degrees];
  return { ...options, columns, ignored, group, grid, degrees };
}
