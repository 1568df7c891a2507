export const SITE_LAYOUTS = [
  'sites-in-rows',
  'species-in-rows',
  'list',
  'sites-in-cell',
  'species-in-cell',
  'points',
  'phylocom',
  'nexus-sets',
  'marxan',
] as const;
export type Layout = (typeof SITE_LAYOUTS)[number];

/** What a column may be. Beside a `genus`, `species` is the epithet. `occurrence` says present or absent. `keep` and `exclude` hold ticks. */
export const ROLES = [
  'site',
  'species',
  'genus',
  'amount',
  'occurrence',
  'x',
  'y',
  'cost',
  'status',
  'keep',
  'exclude',
] as const;
export type Role = (typeof ROLES)[number];

/** What a file may say of a record to show that it is not of a wild, living population. */
export const RECORD_MARKS = ['extinct', 'captive', 'fossil', 'introduced', 'vagrant', 'uncertain'] as const;
export type RecordMark = (typeof RECORD_MARKS)[number];

/** What the columns of a table of sites may hold. */
export const SITE_ROLES: readonly Role[] = ['site', 'cost', 'status', 'keep', 'exclude', 'x', 'y'];
